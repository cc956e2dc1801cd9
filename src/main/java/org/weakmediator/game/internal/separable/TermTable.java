package org.weakmediator.game.internal.separable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * Lists the parts of the crowd's effect on each action, so that a comparison can tell which parts two actions share.
 *
 * <p>Each action has a row of {@link Term}s, and equal terms have one id. The rows lie end to end in one array, and
 * each row's ids ascend. Immutable.
 */
public final class TermTable {
    private final List<Term> terms = new ArrayList<>();
    private final int[] starts;
    private final int[] ids;
    private final int[] rowsWith;

    public TermTable(int rows, IntFunction<List<Term>> termsOfRow) {
        Map<Term, Integer> known = new HashMap<>();
        int[] found = new int[rows];
        starts = new int[rows + 1];
        for (int row = 0; row < rows; row++) {
            int end = starts[row];
            for (Term term : termsOfRow.apply(row)) {
                Integer id = known.putIfAbsent(term, terms.size());
                if (end == found.length) {
                    found = Arrays.copyOf(found, 2 * end);
                }
                found[end++] = id == null ? terms.size() : id;
                if (id == null) {
                    terms.add(term);
                }
            }
            Arrays.sort(found, starts[row], end);
            starts[row + 1] = end;
        }
        ids = Arrays.copyOf(found, starts[rows]);
        rowsWith = new int[terms.size()];
        for (int id : ids) {
            rowsWith[id]++;
        }
    }

    public int rows() {
        return starts.length - 1;
    }

    /** The number of distinct terms. */
    public int size() {
        return terms.size();
    }

    public Term term(int id) {
        return terms.get(id);
    }

    /** The number of terms in a row. */
    public int length(int row) {
        return starts[row + 1] - starts[row];
    }

    public int id(int row, int position) {
        return ids[starts[row] + position];
    }

    public boolean has(int row, int id) {
        return Arrays.binarySearch(ids, starts[row], starts[row + 1], id) >= 0;
    }

    /** How many rows have this term. */
    public int rowsWith(int id) {
        return rowsWith[id];
    }

    /** Adds up the numbers of a row's terms, from an array that has a number for each term id. */
    public double sum(int row, double[] byTerm) {
        double sum = 0;
        for (int i = starts[row]; i < starts[row + 1]; i++) {
            sum += byTerm[ids[i]];
        }
        return sum;
    }

    /** Works out a number for each distinct term, as an array by id. */
    public double[] map(ToDoubleFunction<Term> number) {
        double[] numbers = new double[terms.size()];
        Arrays.setAll(numbers, id -> number.applyAsDouble(terms.get(id)));
        return numbers;
    }
}
