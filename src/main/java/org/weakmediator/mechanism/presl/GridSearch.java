package org.weakmediator.mechanism.presl;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.weakmediator.mechanism.Checkpoint;

/**
 * Finds the first query to fire, in the order of loss level and then Z-order, with the same distribution as asking each
 * in turn. Cells are opened in that order. Where a cut shows that Q is high over a run of levels in a cell, the judge
 * sweeps them together; elsewhere the cell is split.
 */
final class GridSearch {
    /** A waiting cell keeps a list of open players this long only if it is much shorter than the one it came from. */
    private static final int LONG_LIST = 1 << 21;

    /** After this many splits, a region with few open players is worth trying along each axis. */
    private static final int PLAIN_SPLITS = 4096;

    private static final int FEW_KINDS = 32;

    private final Grid grid;
    private final Judge judge;
    private final Checkpoint checkpoint;
    private final PriorityQueue<Entry> queue = new PriorityQueue<>(Comparator.comparingLong(Entry::level)
            .thenComparing(entry -> entry.cell().low(), Cell::compare));

    private int plainSplitsLeft;

    record Hit(int[] point, long level, List<Groups> groups) {}

    /** Work whose first query is the low corner of the cell at this level. The responses may be a larger cell's. */
    private sealed interface Entry {
        Cell cell();

        long level();
    }

    /** All of a cell's queries from a level upwards. A stuck region has no cut for that level. */
    private record Region(Cell cell, long level, Responses responses, boolean stuck) implements Entry {}

    private record Query(Cell cell, long level, Responses responses, long cutoff) implements Entry {}

    GridSearch(Grid grid, Judge judge, Checkpoint checkpoint) {
        this(grid, judge, checkpoint, PLAIN_SPLITS);
    }

    GridSearch(Grid grid, Judge judge, Checkpoint checkpoint, int plainSplits) {
        this.plainSplitsLeft = plainSplits;
        this.grid = grid;
        this.judge = judge;
        this.checkpoint = checkpoint;
    }

    /** Null when no query fires. */
    @Nullable
    Hit first(Responses anywhere) {
        queue.add(new Region(grid.whole(), 0, anywhere, true));
        for (Entry entry = queue.poll(); entry != null; entry = queue.poll()) {
            if (entry instanceof Query query) {
                List<Groups> groups = narrow(query.responses, query.cell).reach();
                double[] bounds = grid.bounds(query.cell, query.level);
                if (new Program(grid.axes(), groups, checkpoint)
                        .isAtMost(bounds, (double) query.cutoff, Judge.TOLERANCE)) {
                    return new Hit(query.cell.low(), query.level, groups);
                }
            } else if (entry instanceof Region region && region.stuck) {
                divide(region);
            } else if (entry instanceof Region region) {
                examine(region);
            }
        }
        return null;
    }

    private void divide(Region region) {
        if (!region.cell.isPoint()) {
            halves(region).forEach(half -> queue.add(new Region(half, region.level, region.responses, false)));
            return;
        }
        queue.add(new Query(region.cell, region.level, region.responses, judge.drawCutoff()));
        if (region.level < grid.lastLevel()) {
            queue.add(new Region(region.cell, region.level + 1, region.responses, false));
        }
    }

    /**
     * With a few types of player, the loss can be flat over a whole face of the grid. Splitting only where the bound
     * rises deals with that face at once, and not point by point.
     */
    private List<Cell> halves(Region region) {
        if (plainSplitsLeft > 0 || region.responses.openKinds() > FEW_KINDS) {
            plainSplitsLeft = Math.max(0, plainSplitsLeft - 1);
            return region.cell.halves();
        }
        double progress = lowerBound(region, region.cell) + closeness();
        return region.cell.longAxes().stream()
                .map(region.cell::halves)
                .filter(halves -> halves.stream().anyMatch(half -> lowerBound(region, half) > progress))
                .findFirst()
                .orElseGet(region.cell::halves);
    }

    private double lowerBound(Region region, Cell part) {
        return new Program(grid.axes(), narrow(region.responses, part).reach(), checkpoint)
                .solve(grid.bounds(part, region.level), (lower, upper) -> upper - lower <= closeness())
                .lower();
    }

    private double closeness() {
        return Math.max(judge.blur(), Judge.TOLERANCE);
    }

    private void examine(Region region) {
        Responses.Narrowed narrowed = narrow(region.responses, region.cell);
        int open = narrowed.responses().listed();
        Responses kept =
                open > LONG_LIST && open > region.responses.listed() / 2 ? region.responses : narrowed.responses();
        Program program = new Program(grid.axes(), narrowed.reach(), checkpoint);
        for (long level = region.level; level <= grid.lastLevel(); ) {
            Region rest = new Region(region.cell, level, kept, true);
            Cut cut = cut(program, rest);
            long levels = sweepable(cut, rest);
            if (levels == 0) {
                queue.add(rest);
                return;
            }
            sweep(cut, rest, levels);
            level += levels;
        }
    }

    private Cut cut(Program program, Region region) {
        double forOneLevel = floorFor(region, 1);
        double forAllLevels = floorFor(region, grid.lastLevel() - region.level + 1);
        Program.Enough enough = (lower, upper) -> upper < forOneLevel
                || upper - lower <= closeness()
                || (lower >= forAllLevels && upper - lower <= lower - forOneLevel);
        return program.solve(grid.bounds(region.cell, region.level), enough).cut();
    }

    /** How many levels the cut clears; 0 too when that is so little progress that splitting the cell is quicker. */
    private long sweepable(Cut cut, Region region) {
        long left = grid.lastLevel() - region.level + 1;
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
        return 4 * cleared >= left || fall >= judge.blur() ? cleared : 0;
    }

    private double floorFor(Region region, long levels) {
        return judge.floorFor(region.cell.points() * (double) levels, region.responses.openKinds());
    }

    private void sweep(Cut cut, Region region, long levels) {
        long floor = (long) Math.floor(cut.at(grid.bounds(region.cell, region.level + levels - 1)));
        judge.sweep(region.cell, levels, floor, (index, cutoff) -> {
            Cell point = Cell.of(region.cell.point(index / levels));
            long level = region.level + index % levels;
            if (cut.at(grid.bounds(point, level)) <= (double) cutoff) {
                queue.add(new Query(point, level, region.responses, cutoff));
            }
        });
    }

    private Responses.Narrowed narrow(Responses responses, Cell cell) {
        return cell.isPoint()
                ? responses.at(grid.aggregator(cell.low()), checkpoint)
                : responses.over(grid.aggregator(cell.low()), grid.aggregator(cell.high()), checkpoint);
    }
}
