package org.weakmediator.mechanism.internal.numeric;

/** Solves the small systems of linear equations that arise in PRESL and NPRESL, by Gauss-Jordan elimination. */
public final class GaussJordan {
    private static final double NEARLY_ZERO = 1e-12;

    private GaussJordan() {}

    /**
     * Does one step of elimination: brings the column's largest entry at or below the row into that row, scales it to 1
     * and clears the rest of the column. Returns false, with nothing changed, when no such entry is larger in size than
     * {@code least}.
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

    /**
     * Finds a vector other than zero whose product with the matrix is zero. The matrix must have one more column than
     * it has rows, and is overwritten.
     */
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
