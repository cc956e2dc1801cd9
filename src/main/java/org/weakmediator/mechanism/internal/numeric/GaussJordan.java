package org.weakmediator.mechanism.internal.numeric;

/** Gauss-Jordan elimination on small matrices. */
public final class GaussJordan {
    private static final double NEARLY_ZERO = 1e-12;

    private GaussJordan() {}

    /**
     * Brings the column's largest entry at or below the row into that row, scales it to 1 and clears the rest of the
     * column. False, with nothing changed, when no such entry exceeds the least.
     */
    static boolean pivot(double[][] matrix, int row, int column, double least) {
        int best = row;
        for (int other = row + 1; other < matrix.length; other++) {
            best = Math.abs(matrix[other][column]) > Math.abs(matrix[best][column]) ? other : best;
        }
        if (best >= matrix.length || !(Math.abs(matrix[best][column]) > least)) {
            return false;
        }
        double[] line = matrix[best];
        matrix[best] = matrix[row];
        matrix[row] = line;
        double scale = 1 / line[column];
        for (int i = column; i < line.length; i++) {
            line[i] *= scale;
        }
        for (int other = 0; other < matrix.length; other++) {
            double factor = matrix[other][column];
            for (int i = column; other != row && factor != 0 && i < line.length; i++) {
                matrix[other][i] -= factor * line[i];
            }
        }
        return true;
    }

    /** A vector other than zero that the matrix, which has one more column than rows, sends to zero. Destroys the matrix. */
    public static double[] nullVector(double[][] matrix) {
        int free = 0;
        while (pivot(matrix, free, free, NEARLY_ZERO)) {
            free++;
        }
        double[] vector = new double[matrix.length + 1];
        vector[free] = 1;
        for (int row = 0; row < free; row++) {
            vector[row] = -matrix[row][free];
        }
        return vector;
    }
}
