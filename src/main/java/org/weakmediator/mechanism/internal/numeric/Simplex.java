package org.weakmediator.mechanism.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves the small linear program at the heart of the search in PRESL and NPRESL, by the simplex method.
 *
 * <p>Given some vectors, called <em>columns</em>, it finds the weighted mean of them whose largest entry is least. With
 * weights λ, that is: minimise a, subject to Σ λⱼ·columnⱼ − a + slack = 0 and Σ λ = 1.
 *
 * <p>There are at most nine rows, so the basis is inverted afresh at each pivot and errors do not build up. A general
 * solver takes hundreds of times as long on programs this small, and a search solves tens of thousands.
 */
public final class Simplex {
    private static final double OPTIMAL = 1e-14;
    private static final double SMALLEST_PIVOT = 1e-11;

    /** The size of the offsets that make the right-hand sides differ, which keeps degenerate pivots from cycling. */
    private static final double NUDGE = 1e-14;

    private static final int VALUE = Integer.MIN_VALUE;

    private final List<double[]> columns;
    private final int rows;
    // Each entry names a variable: a column by its index, a row's slack by ~row, or the objective a by VALUE.
    private final int[] basis;
    private final int valueAt;
    private final double[] rightSide;
    private final double[][] inverse;

    /**
     * Starts from one of the known columns.
     *
     * @param attempt varies that column and the nudges, so that a restart takes another path
     */
    public Simplex(List<double[]> known, int attempt) {
        columns = new ArrayList<>(known);
        rows = known.get(0).length;
        int first = Math.floorMod(columns.size() - 1 - attempt, columns.size());
        double[] start = columns.get(first);
        rightSide = new double[rows + 1];
        basis = new int[rows + 1];
        int worst = 0;
        for (int row = 0; row < rows; row++) {
            rightSide[row] = NUDGE * (1 + attempt) * Math.sqrt(2 + (row + attempt) % rows);
            basis[row] = ~row;
            worst = start[row] - rightSide[row] > start[worst] - rightSide[worst] ? row : worst;
        }
        rightSide[rows] = 1;
        basis[rows] = first;
        basis[worst] = VALUE;
        valueAt = worst;
        inverse = new double[rows + 1][2 * (rows + 1)];
        invert();
    }

    public void add(double[] column) {
        columns.add(column);
    }

    /** Makes one pivot. False when no known column improves the mix. */
    public boolean improve() {
        int entering = VALUE;
        double steepest = -OPTIMAL;
        for (int variable = -rows; variable < columns.size(); variable++) {
            double reducedCost = -solveRow(valueAt, variable);
            if (reducedCost < steepest && !isBasic(variable)) {
                steepest = reducedCost;
                entering = variable;
            }
        }
        int leaving = entering == VALUE ? -1 : leavingFor(entering);
        if (leaving < 0) {
            return false;
        }
        basis[leaving] = entering;
        invert();
        return true;
    }

    /** The dual solution: a distribution over the rows. */
    public double[] weights() {
        double[] weights = new double[rows];
        Arrays.setAll(weights, row -> -solveRow(valueAt, ~row));
        return normalised(weights);
    }

    /** The primal solution: a distribution over the columns. */
    public double[] mix() {
        double[] mix = new double[columns.size()];
        for (int position = 0; position <= rows; position++) {
            if (basis[position] >= 0) {
                mix[basis[position]] = level(position);
            }
        }
        return normalised(mix);
    }

    public double worstViolation(double[] mix) {
        double worst = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < rows; row++) {
            double violation = 0;
            for (int column = 0; column < mix.length; column++) {
                violation += mix[column] * columns.get(column)[row];
            }
            worst = Math.max(worst, violation);
        }
        return worst;
    }

    private boolean isBasic(int variable) {
        for (int basic : basis) {
            if (basic == variable) {
                return true;
            }
        }
        return false;
    }

    private int leavingFor(int entering) {
        int leaving = -1;
        double shortest = Double.POSITIVE_INFINITY;
        for (int position = 0; position <= rows; position++) {
            double rate = solveRow(position, entering);
            if (position != valueAt && rate > SMALLEST_PIVOT) {
                double step = Math.max(0, level(position)) / rate;
                if (step < shortest) {
                    shortest = step;
                    leaving = position;
                }
            }
        }
        return leaving;
    }

    private double level(int position) {
        double level = 0;
        for (int row = 0; row <= rows; row++) {
            level += inverse[position][rows + 1 + row] * rightSide[row];
        }
        return level;
    }

    /** One row of the inverse basis, times a variable's column. */
    private double solveRow(int position, int variable) {
        double[] line = inverse[position];
        if (variable < 0) {
            return line[rows + 1 + ~variable];
        }
        double[] column = columns.get(variable);
        double sum = line[2 * rows + 1];
        for (int row = 0; row < rows; row++) {
            sum += line[rows + 1 + row] * column[row];
        }
        return sum;
    }

    private double entry(int row, int variable) {
        if (variable == VALUE) {
            return row < rows ? -1 : 0;
        }
        if (variable < 0) {
            return row == ~variable ? 1 : 0;
        }
        return row < rows ? columns.get(variable)[row] : 1;
    }

    /** Reduces [basis | identity], which leaves the inverse in the right half. */
    private void invert() {
        for (int row = 0; row <= rows; row++) {
            for (int position = 0; position <= rows; position++) {
                inverse[row][position] = entry(row, basis[position]);
                inverse[row][rows + 1 + position] = row == position ? 1 : 0;
            }
        }
        for (int position = 0; position <= rows; position++) {
            GaussJordan.pivot(inverse, position, position, 0);
        }
    }

    /**
     * Scales the weights, in place, to add up to 1. It drops negative and undefined entries, so that the result is a
     * distribution whatever the arithmetic did.
     */
    private static double[] normalised(double[] weights) {
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weights[i] > 0 && Double.isFinite(weights[i]) ? weights[i] : 0;
            total += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] = total > 0 ? weights[i] / total : 1.0 / weights.length;
        }
        return weights;
    }
}
