package org.repmodel.numerics.shared;

import java.util.Arrays;

/** Dense matrices as arrays of rows. Loops run along rows with one index, which the JIT compiler vectorises. */
public final class Matrices {
    private static final int LONG_ROW = 16;

    private Matrices() {}

    /** Returns the inner product of the first n entries. */
    public static double dot(double[] a, double[] b, int n) {
        if (n >= LONG_ROW) {
            return longDot(a, b, n);
        }
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Four sums, since each addition to one must wait for the last. */
    private static double longDot(double[] a, double[] b, int n) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < n; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < n; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }

    /** Adds scale·x to the first n entries of target. */
    public static void addScaled(double[] target, double scale, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            target[i] += scale * x[i];
        }
    }

    /** Adds the first {@code count} rows, each times its weight, to the first n entries of target. Zeros are skipped. */
    public static void addCombination(double[] target, double[] weights, double[][] rows, int count, int n) {
        // Four rows at a time spare three of every four loads and stores of the target.
        int a = -1;
        int b = -1;
        int c = -1;
        for (int k = 0; k < count; k++) {
            if (weights[k] == 0) {
                continue;
            }
            if (c < 0) {
                c = b;
                b = a;
                a = k;
                continue;
            }
            addFour(target, weights[c], rows[c], weights[b], rows[b], weights[a], rows[a], weights[k], rows[k], n);
            a = -1;
            b = -1;
            c = -1;
        }
        if (c >= 0) {
            addScaled(target, weights[c], rows[c], n);
        }
        if (b >= 0) {
            addScaled(target, weights[b], rows[b], n);
        }
        if (a >= 0) {
            addScaled(target, weights[a], rows[a], n);
        }
    }

    private static void addFour(
            double[] target,
            double p,
            double[] w,
            double q,
            double[] x,
            double r,
            double[] y,
            double s,
            double[] z,
            int n) {
        for (int i = 0; i < n; i++) {
            target[i] += p * w[i] + q * x[i] + r * y[i] + s * z[i];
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
            addCombination(row, left[i], right, inner, row.length);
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
        transpose(matrix, transposed);
        return transposed;
    }

    /** Overwrites the target with the transpose. */
    public static void transpose(double[][] matrix, double[][] target) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < target.length; j++) {
                target[j][i] = matrix[i][j];
            }
        }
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
