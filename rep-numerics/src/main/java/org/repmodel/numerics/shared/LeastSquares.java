package org.repmodel.numerics.shared;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Ordinary least squares by Givens rotations. Rows are added one at a time, and only the triangle R of [X y] = QR is
 * kept, so memory does not grow with the rows and X′X, which squares the condition number, is never formed.
 */
public final class LeastSquares {
    /** A column is dependent if those before it leave less than this share of its length. */
    private static final double TOLERANCE = 1e-10;

    private final int size;
    private final double[][] triangle;

    /** Creates a regression on this many columns, the intercept included. */
    public LeastSquares(int size) {
        this.size = size;
        triangle = new double[size + 1][size + 1];
    }

    /** Adds a row: the columns' values, then the outcome. The array is overwritten. */
    public void add(double... row) {
        for (int i = 0; i <= size; i++) {
            double[] upper = triangle[i];
            double length = Math.sqrt(upper[i] * upper[i] + row[i] * row[i]);
            if (row[i] == 0 || length == 0) {
                continue;
            }
            double cosine = upper[i] / length;
            double sine = row[i] / length;
            for (int j = i; j <= size; j++) {
                double above = upper[j];
                upper[j] = cosine * above + sine * row[j];
                row[j] = cosine * row[j] - sine * above;
            }
        }
    }

    /**
     * Adds the rows of a wider regression, with its extra leading columns partialled out. So several groups can share
     * these coefficients while each has its own for those columns.
     */
    public void addPartialled(LeastSquares wider) {
        int skipped = wider.size - size;
        for (int i = skipped; i <= wider.size; i++) {
            add(Arrays.copyOfRange(wider.triangle[i], skipped, wider.size + 1));
        }
    }

    /** Returns the first column that is zero or a combination of those before it. */
    public OptionalInt dependentColumn() {
        for (int j = 0; j < size; j++) {
            double squares = 0;
            for (int i = 0; i <= j; i++) {
                squares += triangle[i][j] * triangle[i][j];
            }
            if (!(Math.abs(triangle[j][j]) > TOLERANCE * Math.sqrt(squares))) {
                return OptionalInt.of(j);
            }
        }
        return OptionalInt.empty();
    }

    public double[] coefficients() {
        double[] coefficients = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            coefficients[i] = (triangle[i][size] - Matrices.dot(triangle[i], coefficients, size)) / triangle[i][i];
        }
        return coefficients;
    }

    /** Returns c′(X′X)⁻¹c: the variance of the contrast c′b, for a residual variance of 1. */
    public double unscaledVariance(double[] contrast) {
        double[] solved = contrast.clone();
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double entry = solved[i] / triangle[i][i];
            Matrices.addScaled(solved, -entry, triangle[i], size);
            sum += entry * entry;
        }
        return sum;
    }

    /** Returns the sum of squares that the columns from {@code from} up to {@code to} add to those before them. */
    public double explained(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += triangle[i][size] * triangle[i][size];
        }
        return sum;
    }

    /** Returns the residual sum of squares. */
    public double residual() {
        return explained(size, size + 1);
    }
}
