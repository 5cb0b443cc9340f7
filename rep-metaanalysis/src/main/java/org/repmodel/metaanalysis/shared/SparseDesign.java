package org.repmodel.metaanalysis.shared;

import java.util.Arrays;
import org.repmodel.numerics.shared.Cholesky;

/**
 * A design matrix in which each term of the formula has one entry in each row, so that a factor costs the same
 * however many levels it has.
 *
 * @param columns for each term and row, the entry's column
 * @param values for each term and row, its value, which is 0 at a reference level
 */
record SparseDesign(int size, int[][] columns, double[][] values) {
    /** Returns the design of the baseline. */
    static SparseDesign intercept(int rows) {
        double[] ones = new double[rows];
        Arrays.fill(ones, 1);
        return new SparseDesign(1, new int[][] {new int[rows]}, new double[][] {ones});
    }

    /** Returns x′β for a row. */
    double predict(int row, double[] beta) {
        double sum = 0;
        for (int term = 0; term < columns.length; term++) {
            sum += values[term][row] * beta[columns[term][row]];
        }
        return sum;
    }

    /** Adds Σ weight·x over the rows from {@code from} up to {@code to}. */
    void addRows(int from, int to, double[] weights, double[] target) {
        for (int term = 0; term < columns.length; term++) {
            int[] column = columns[term];
            double[] value = values[term];
            for (int row = from; row < to; row++) {
                target[column[row]] += weights[row] * value[row];
            }
        }
    }

    /** Adds X′WX to a lower triangle. Later terms have later columns. */
    void addCrossProducts(double[] weights, double[][] target) {
        addCrossProducts(0, weights.length, weights, target);
    }

    void addCrossProducts(int from, int to, double[] weights, double[][] target) {
        for (int term = 0; term < columns.length; term++) {
            for (int earlier = 0; earlier <= term; earlier++) {
                for (int row = from; row < to; row++) {
                    target[columns[term][row]][columns[earlier][row]] +=
                            weights[row] * values[term][row] * values[earlier][row];
                }
            }
        }
    }

    /** Returns log|X′X|, or NaN if the columns are collinear. */
    double logDeterminant() {
        double[][] products = new double[size][size];
        addCrossProducts(intercept(values[0].length).values[0], products);
        return Cholesky.factor(products, size, 1e-11) < size ? Double.NaN : Cholesky.logDeterminant(products, size);
    }

    /** Returns the design of some rows. */
    SparseDesign rows(int[] rows) {
        SparseDesign some =
                new SparseDesign(size, new int[columns.length][rows.length], new double[columns.length][rows.length]);
        for (int term = 0; term < columns.length; term++) {
            for (int i = 0; i < rows.length; i++) {
                some.columns[term][i] = columns[term][rows[i]];
                some.values[term][i] = values[term][rows[i]];
            }
        }
        return some;
    }
}
