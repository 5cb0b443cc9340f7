package org.repmodel.numerics.shared;

import java.util.Arrays;

/** Dense matrices as arrays of rows. Loops run along rows with one index, which the JIT compiler vectorises. */
public final class Matrices {
    private Matrices() {}

    /** Returns the inner product of the first n entries. */
    public static double dot(double[] a, double[] b, int n) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds scale·x to the first n entries of target. */
    public static void addScaled(double[] target, double scale, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            target[i] += scale * x[i];
        }
    }

    /** Returns left·right. */
    public static double[][] multiply(double[][] left, double[][] right) {
        int columns = right.length == 0 ? 0 : right[0].length;
        double[][] product = new double[left.length][columns];
        multiply(left, right, right.length, product);
        return product;
    }

    /** Overwrites product with the first {@code inner} columns of left times as many rows of right. Zeros are skipped. */
    public static void multiply(double[][] left, double[][] right, int inner, double[][] product) {
        for (int i = 0; i < product.length; i++) {
            double[] row = product[i];
            Arrays.fill(row, 0);
            for (int k = 0; k < inner; k++) {
                if (left[i][k] != 0) {
                    addScaled(row, left[i][k], right[k], row.length);
                }
            }
        }
    }

    /** Returns outer·inner·outer′. */
    public static double[][] sandwich(double[][] outer, double[][] inner) {
        return multiply(multiply(outer, inner), transpose(outer));
    }

    /** Returns the rows and columns at these positions. */
    public static double[][] submatrix(double[][] matrix, int[] positions) {
        return Arrays.stream(positions)
                .mapToObj(i ->
                        Arrays.stream(positions).mapToDouble(j -> matrix[i][j]).toArray())
                .toArray(double[][]::new);
    }

    public static double[][] transpose(double[][] matrix) {
        double[][] transposed = new double[matrix.length == 0 ? 0 : matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        return transposed;
    }

    public static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = matrix[i].clone();
        }
        return copy;
    }

    /** Copies every row of source over the start of the same row of target. */
    public static void copy(double[][] source, double[][] target) {
        for (int i = 0; i < source.length; i++) {
            System.arraycopy(source[i], 0, target[i], 0, source[i].length);
        }
    }

    public static void clear(double[][] matrix) {
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
    }

    /** Copies the lower triangle of the leading n × n part over the upper one. */
    public static void mirrorLower(double[][] matrix, int n) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                matrix[j][i] = matrix[i][j];
            }
        }
    }
}
