package org.weakmediator.mechanism.internal.presl.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weakmediator.game.Game;
import org.weakmediator.mechanism.Checkpoint;
import org.weakmediator.mechanism.internal.presl.program.DualCut;
import org.weakmediator.mechanism.internal.presl.program.LinearProgram;
import org.weakmediator.mechanism.internal.presl.program.PlayerGroups;

/**
 * PRESL's first step: finds the candidate aggregator of lowest loss that players' permitted actions can nearly produce.
 * NPRESL uses it too, with no noise.
 *
 * <p>A <em>query</em> is one candidate of the {@link Grid}: a grid point and a loss level. Its value Q, from a
 * {@link LinearProgram}, is how far the players must miss it. It <em>fires</em> if Q is at or below its cutoff, from
 * {@link QueryCutoffs}. The search returns the first query to fire, in order of loss level and then in the Z-order of
 * {@link GridCell}.
 *
 * <p>The result has the same distribution as asking each in turn, but few are asked. Where a {@link DualCut} shows that
 * Q is high over a run of levels in a <em>cell</em>, a box of grid points, {@link QueryCutoffs#sweep} deals with them
 * together. Elsewhere the cell is split.
 *
 * <p>Each query gets its cutoff at most once, and is passed over only when an earlier one has fired. Cutoffs are
 * independent, so the order in which the {@link SearchQueue} hands out the cells cannot change the distribution.
 */
public final class GridSearch {
    /** A waiting cell keeps a longer list of open types than this only if it has under half of the outer cell's. */
    private static final int LONG_LIST = 1 << 18;

    private static final int LEAST_ROOM = 16 << 10;
    /** The bytes for the cells of one dive (see {@link SearchQueue}), apart from their lists of players. */
    private static final int DIVE_BYTES = 64 << 10;

    private final Grid grid;
    private final QueryCutoffs cutoffs;
    private final SearchQueue queue;
    private final SplitAxisChooser axisChooser;
    private final Checkpoint checkpoint;
    private @Nullable Query fired;
    private List<PlayerGroups> firedGroups = List.of();

    /** A query's grid point and loss level, and the players with the options that they are permitted there. */
    public record Hit(int[] point, long level, List<PlayerGroups> groups) {}

    /**
     * All of a cell's queries from a level upwards.
     *
     * @param stuck whether it must be divided, because no cut lets that level be swept
     */
    private record Region(GridCell cell, long level, CellResponses responses, boolean stuck)
            implements SearchQueue.Task {}

    /** One query, whose cutoff has been drawn and whose value has yet to be compared with it. */
    private record Query(GridCell cell, long level, CellResponses responses, long cutoff) implements SearchQueue.Task {}

    public GridSearch(Grid grid, QueryCutoffs cutoffs, Checkpoint checkpoint) {
        this(grid, cutoffs, new SearchQueue(room(grid.layout().game())), new SplitAxisChooser(), checkpoint);
    }

    GridSearch(
            Grid grid, QueryCutoffs cutoffs, SearchQueue queue, SplitAxisChooser axisChooser, Checkpoint checkpoint) {
        this.grid = grid;
        this.cutoffs = cutoffs;
        this.queue = queue;
        this.axisChooser = axisChooser;
        this.checkpoint = checkpoint;
    }

    /** The bytes that waiting cells may hold before the search goes depth first. */
    static long room(Game game) {
        return LEAST_ROOM + (long) Integer.BYTES * game.seats();
    }

    /**
     * The bytes to set aside for a search: the {@link #room}, as much again for lists of players, and a dive's cells.
     */
    public static long mostBytes(Game game) {
        return 2 * room(game) + DIVE_BYTES;
    }

    /** The first query to fire, or null when none does. */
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

    /** The highest loss level that still matters. Those above one that has fired do not. */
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
            queue.addParts(axisChooser.halves(region.cell, part -> lowerBound(region, part), closeness()).stream()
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
     * Whether a cell should keep its own narrowed responses. If it keeps the outer cell's instead, the only cost is
     * more players to look at. Lists that each halve the one before add up to at most twice the first, so a dive has
     * room for them however deep it goes.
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

    /**
     * How many of the region's levels the cut is high enough to sweep. It is 0 for none, and also when they are so few
     * that splitting the cell is quicker.
     */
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
