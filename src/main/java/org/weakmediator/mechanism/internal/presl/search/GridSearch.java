package org.weakmediator.mechanism.internal.presl.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.presl.program.DualCut;
import org.weakmediator.mechanism.internal.presl.program.LinearProgram;
import org.weakmediator.mechanism.internal.presl.program.PlayerGroups;

/**
 * Finds the first query to fire, in the order of loss level and then Z-order, with the same distribution as asking each
 * in turn. Where a cut shows that Q is high over a run of levels in a cell, the judge sweeps them together; elsewhere
 * the cell is split.
 *
 * <p>Each query gets its cutoff at most once, and is passed over only when an earlier one has fired. Cutoffs are
 * independent, so the order in which the {@link SearchQueue} hands out the cells cannot change the distribution.
 */
public final class GridSearch {
    /** A waiting cell keeps a list of open players this long only if it is much shorter than the one it came from. */
    private static final int LONG_LIST = 1 << 18;

    private static final int LEAST_ROOM = 16 << 10;
    /** The cells of one dive, apart from their lists of players. */
    private static final int DIVE_BYTES = 64 << 10;

    private final Grid grid;
    private final QueryCutoffs cutoffs;
    private final SearchQueue queue;
    private final SplitAxisChooser splitter;
    private final Checkpoint checkpoint;
    private @Nullable Query fired;
    private List<PlayerGroups> firedGroups = List.of();

    public record Hit(int[] point, long level, List<PlayerGroups> groups) {}

    /** All of a cell's queries from a level upwards. A stuck region has no cut for that level. */
    private record Region(GridCell cell, long level, CellResponses responses, boolean stuck)
            implements SearchQueue.Task {}

    private record Query(GridCell cell, long level, CellResponses responses, long cutoff) implements SearchQueue.Task {}

    public GridSearch(Grid grid, QueryCutoffs cutoffs, Checkpoint checkpoint) {
        this(grid, cutoffs, new SearchQueue(room(grid.layout().game())), new SplitAxisChooser(), checkpoint);
    }

    GridSearch(Grid grid, QueryCutoffs cutoffs, SearchQueue queue, SplitAxisChooser splitter, Checkpoint checkpoint) {
        this.grid = grid;
        this.cutoffs = cutoffs;
        this.queue = queue;
        this.splitter = splitter;
        this.checkpoint = checkpoint;
    }

    /** The bytes that waiting cells may hold before the search goes depth first. */
    static long room(Game game) {
        return LEAST_ROOM + (long) Integer.BYTES * game.seats();
    }

    /** The memory to set aside for a search: that room, a dive's cells, and as much again for their lists. */
    public static long mostBytes(Game game) {
        return 2 * room(game) + DIVE_BYTES;
    }

    /** Null when no query fires. */
    public @Nullable Hit first(CellResponses anywhere) {
        queue.addRest(new Region(grid.whole(), 0, anywhere, true));
        for (SearchQueue.Task task = queue.next(); task != null; task = queue.next()) {
            if (fired != null && !task.comesBefore(fired)) {
                continue;
            }
            if (task instanceof Query query) {
                ask(query);
            } else if (task instanceof Region region && region.stuck) {
                divide(region);
            } else if (task instanceof Region region) {
                examine(region);
            }
        }
        return fired == null ? null : new Hit(fired.cell.low(), fired.level, firedGroups);
    }

    /** Levels above one that has fired no longer matter. */
    private long lastLevel() {
        return fired == null ? grid.lastLevel() : fired.level;
    }

    private void ask(Query query) {
        List<PlayerGroups> groups = narrow(query.responses, query.cell).reach();
        double[] bounds = grid.bounds(query.cell, query.level);
        if (new LinearProgram(grid.layout(), groups, checkpoint)
                .isAtMost(bounds, (double) query.cutoff, QueryCutoffs.TOLERANCE)) {
            fired = query;
            firedGroups = groups;
        }
    }

    private void divide(Region region) {
        if (!region.cell.isPoint()) {
            queue.addParts(splitter.halves(region.cell, part -> lowerBound(region, part), closeness()).stream()
                    .map(half -> new Region(half, region.level, region.responses, false))
                    .toList());
            return;
        }
        queue.addParts(List.of(new Query(region.cell, region.level, region.responses, cutoffs.drawCutoff())));
        if (region.level < lastLevel()) {
            queue.addRest(new Region(region.cell, region.level + 1, region.responses, false));
        }
    }

    private double lowerBound(Region region, GridCell part) {
        return new LinearProgram(grid.layout(), narrow(region.responses, part).reach(), checkpoint)
                .solve(grid.bounds(part, region.level), (lower, upper) -> upper - lower <= closeness())
                .lower();
    }

    private double closeness() {
        return Math.max(cutoffs.blur(), QueryCutoffs.TOLERANCE);
    }

    private void examine(Region region) {
        CellResponses.Narrowed narrowed = narrow(region.responses, region.cell);
        CellResponses kept =
                isWorthKeeping(narrowed.responses(), region.responses) ? narrowed.responses() : region.responses;
        LinearProgram program = new LinearProgram(grid.layout(), narrowed.reach(), checkpoint);
        for (long level = region.level; level <= lastLevel(); ) {
            Region rest = new Region(region.cell, level, kept, true);
            DualCut cut = cut(program, rest);
            long levels = sweepable(cut, rest);
            if (levels == 0) {
                queue.addRest(rest);
                return;
            }
            sweep(cut, rest, levels);
            level += levels;
        }
    }

    /**
     * A cell that keeps the outer responses only has more players to look at. Lists that each halve the one before add up
     * to at most twice the first, so a dive has room for them however deep it goes.
     */
    private boolean isWorthKeeping(CellResponses narrowed, CellResponses outer) {
        boolean halves = 2 * narrowed.openTypes() < outer.openTypes();
        return (halves || !(queue.isDiving() || narrowed.listed() > LONG_LIST)) && queue.canKeep(narrowed);
    }

    private DualCut cut(LinearProgram program, Region region) {
        double forOneLevel = floorFor(region, 1);
        double forAllLevels = floorFor(region, lastLevel() - region.level + 1);
        LinearProgram.Enough enough = (lower, upper) -> upper < forOneLevel
                || upper - lower <= closeness()
                || (lower >= forAllLevels && upper - lower <= lower - forOneLevel);
        return program.solve(grid.bounds(region.cell, region.level), enough).cut();
    }

    /** How many levels the cut clears; 0 too when that is so little progress that splitting the cell is quicker. */
    private long sweepable(DualCut cut, Region region) {
        long left = lastLevel() - region.level + 1;
        long cleared = 0;
        long failed = left + 1;
        for (long levels = left; failed - cleared > 1; levels = (cleared + failed) / 2) {
            if (cut.at(grid.bounds(region.cell, region.level + levels - 1)) >= floorFor(region, levels)) {
                cleared = levels;
            } else {
                failed = levels;
            }
        }
        double fall = cut.at(grid.bounds(region.cell, region.level))
                - cut.at(grid.bounds(region.cell, region.level + cleared));
        return 4 * cleared >= left || fall >= cutoffs.blur() ? cleared : 0;
    }

    private double floorFor(Region region, long levels) {
        return cutoffs.floorFor(region.cell.points() * (double) levels, region.responses.openTypes());
    }

    private void sweep(DualCut cut, Region region, long levels) {
        long floor = (long) Math.floor(cut.at(grid.bounds(region.cell, region.level + levels - 1)));
        cutoffs.sweep(region.cell, levels, floor, (index, cutoff) -> {
            GridCell point = GridCell.of(region.cell.point(index / levels));
            long level = region.level + index % levels;
            if (cut.at(grid.bounds(point, level)) <= (double) cutoff) {
                queue.addParts(List.of(new Query(point, level, region.responses, cutoff)));
            }
        });
    }

    private CellResponses.Narrowed narrow(CellResponses responses, GridCell cell) {
        return cell.isPoint()
                ? responses.at(grid.aggregator(cell.low()), checkpoint)
                : responses.over(grid.aggregator(cell.low()), grid.aggregator(cell.high()), checkpoint);
    }
}
