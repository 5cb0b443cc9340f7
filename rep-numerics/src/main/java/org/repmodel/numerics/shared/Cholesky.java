package org.repmodel.numerics.shared;

import java.util.Optional;

/** Symmetric positive-definite matrices, as arrays of rows, without allocation. Only lower triangles are read. */
public final class Cholesky {
    private Cholesky() {}

    /**
     * Overwrites the lower triangle of the leading n × n part of {@code a} with L, where a = LL′.
     *
     * @param tolerance the least share of a diagonal entry that the rows before it must leave unexplained
     * @return n, or the first row that fails that
     */
    public static int factor(double[][] a, int n, double tolerance) {
        for (int i = 0; i < n; i++) {
            double[] row = a[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - Matrices.dot(row, a[j], j)) / a[j][j];
            }
            double pivot = row[i] - Matrices.dot(row, row, i);
            if (!(pivot > tolerance * row[i] && pivot > 0)) {
                return i;
            }
            row[i] = Math.sqrt(pivot);
        }
        return n;
    }

    /** Returns log|LL′|. */
    public static double logDeterminant(double[][] factor, int n) {
        double sum = 0;
        double product = 1;
        for (int i = 0; i < n; i++) {
            product *= factor[i][i];
            if (product < 1e-100 || product > 1e100) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return 2 * (sum + Math.log(product));
    }

    /** Overwrites x with L⁻¹x. */
    public static void forward(double[][] factor, int n, double[] x) {
        for (int i = 0; i < n; i++) {
            x[i] = (x[i] - Matrices.dot(factor[i], x, i)) / factor[i][i];
        }
    }

    /** Overwrites x with L′⁻¹x. */
    public static void backward(double[][] factor, int n, double[] x) {
        for (int i = n - 1; i >= 0; i--) {
            x[i] /= factor[i][i];
            Matrices.addScaled(x, -x[i], factor[i], i);
        }
    }

    /** Overwrites x with (LL′)⁻¹x. */
    public static void solve(double[][] factor, int n, double[] x) {
        forward(factor, n, x);
        backward(factor, n, x);
    }

    /** Overwrites L with the whole of (LL′)⁻¹. */
    public static void invert(double[][] a, int n) {
        for (int i = 0; i < n; i++) { // L⁻¹, row by row
            double[] row = a[i];
            double reciprocal = 1 / row[i];
            for (int k = 0; k < i; k++) {
                double weight = -row[k] * reciprocal;
                row[k] = 0;
                Matrices.addScaled(row, weight, a[k], k + 1);
            }
            row[i] = reciprocal;
        }
        for (int i = 0; i < n; i++) { // L′⁻¹L⁻¹, whose row i needs only rows i and later of L⁻¹
            double[] row = a[i];
            double diagonal = row[i];
            for (int j = 0; j <= i; j++) {
                row[j] *= diagonal;
            }
            for (int k = i + 1; k < n; k++) {
                Matrices.addScaled(row, a[k][i], a[k], i + 1);
            }
        }
        Matrices.mirrorLower(a, n);
    }

    /** Returns the inverse in new arrays, or nothing if the matrix is not positive definite. */
    public static Optional<double[][]> inverse(double[][] matrix) {
        double[][] inverse = Matrices.copy(matrix);
        if (factor(inverse, matrix.length, 1e-12) < matrix.length) {
            return Optional.empty();
        }
        invert(inverse, matrix.length);
        return Optional.of(inverse);
    }
}
