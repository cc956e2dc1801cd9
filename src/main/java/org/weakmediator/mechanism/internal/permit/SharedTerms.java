package org.weakmediator.mechanism.internal.permit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.weakmediator.game.internal.separable.TermTable;

/**
 * Finds the parts of the crowd's effect that actions have in common, such as the cost of a road that two routes use, so
 * that they cancel when the actions are compared. Each such part is a <em>term</em>.
 *
 * <p>It sorts actions into <em>groups</em>, one for each set of terms that some of them share. Within a group those
 * terms cancel, so an action need only be held against the group's best, and never against every other action in turn.
 *
 * <p>An <em>entry</em> is one action's place in one group. Its first entry is in group 0, which shares nothing and
 * holds every action. An action has up to 2^d entries, so this suits only the few axes of a grid. Immutable.
 */
final class SharedTerms {
    private final TermTable table;
    private final int[] starts;
    private final int[] groups;
    /** For each group, the ids of the terms that cancel in it. */
    private final List<List<Integer>> cancelled = new ArrayList<>(List.of(List.of()));

    /** @param moves whether anyone can move a coordinate; the others' terms are constants, which blur nothing */
    SharedTerms(TermTable table, IntPredicate moves) {
        this.table = table;
        starts = new int[table.rows() + 1];
        boolean[] shared = new boolean[table.size()];
        boolean anyShared = false;
        for (int id = 0; id < shared.length; id++) {
            shared[id] = table.rowsWith(id) > 1 && moves.test(table.term(id).coordinate());
            anyShared |= shared[id];
        }
        if (anyShared) {
            groups = findGroups(shared);
        } else {
            Arrays.setAll(starts, row -> row);
            groups = new int[table.rows()];
        }
    }

    TermTable table() {
        return table;
    }

    int groupCount() {
        return cancelled.size();
    }

    int firstEntry(int row) {
        return starts[row];
    }

    int group(int entry) {
        return groups[entry];
    }

    /** For each entry, the sum of a number over the terms that do not cancel there, always in the same order. */
    double[] sums(double[] byTerm) {
        double[] sums = new double[groups.length];
        for (int row = 0; row < table.rows(); row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                List<Integer> leftOut = cancelled.get(groups[entry]);
                int next = 0;
                for (int i = 0; i < table.length(row); i++) {
                    if (next < leftOut.size() && leftOut.get(next) == table.id(row, i)) {
                        next++;
                    } else {
                        sums[entry] += byTerm[table.id(row, i)];
                    }
                }
            }
        }
        return sums;
    }

    private int[] findGroups(boolean[] shared) {
        Map<List<Integer>, Integer> members = new HashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            subsets(row, shared).forEach(subset -> members.merge(subset, 1, Integer::sum));
        }
        Map<List<Integer>, Integer> numbers = new HashMap<>(Map.of(List.of(), 0));
        IntStream.Builder found = IntStream.builder();
        for (int row = 0; row < table.rows(); row++) {
            starts[row + 1] = starts[row];
            for (List<Integer> subset : subsets(row, shared)) {
                if (members.getOrDefault(subset, 0) > 1) {
                    found.add(numbers.computeIfAbsent(subset, this::newGroup));
                    starts[row + 1]++;
                }
            }
        }
        return found.build().toArray();
    }

    private int newGroup(List<Integer> terms) {
        cancelled.add(terms);
        return cancelled.size() - 1;
    }

    /** Every subset of a row's shared terms, the empty one first. Each lists its ids in ascending order. */
    private List<List<Integer>> subsets(int row, boolean[] shared) {
        List<List<Integer>> subsets = new ArrayList<>(List.of(List.of()));
        for (int i = 0; i < table.length(row); i++) {
            int id = table.id(row, i);
            for (int smaller = 0, known = subsets.size(); shared[id] && smaller < known; smaller++) {
                List<Integer> larger = new ArrayList<>(subsets.get(smaller));
                larger.add(id);
                subsets.add(larger);
            }
        }
        return subsets;
    }
}
