package org.repmodel.numerics.shared;

import java.util.Arrays;

/**
 * A symmetric matrix that is block diagonal but for its last rows and columns: the information of groups that each
 * have parameters of their own and may share some. Storage and work are linear in the number of blocks. A dense matrix
 * is one block.
 */
public final class ArrowMatrix {
    private final int[] starts;
    private final int[] blockOf;
    private final int shared;
    private final double[][][] blocks;
    /** For each block, its entries with the shared parameters: shared × own. */
    private final double[][][] borders;

    private final double[][] corner;
    private final double[] own;
    private final double[] tail;

    /** Creates a zero matrix with blocks of these sizes, then {@code shared} full rows and columns. */
    public ArrowMatrix(int[] sizes, int shared) {
        this.shared = shared;
        starts = new int[sizes.length + 1];
        blocks = new double[sizes.length][][];
        borders = new double[sizes.length][][];
        int largest = 0;
        for (int b = 0; b < sizes.length; b++) {
            starts[b + 1] = starts[b] + sizes[b];
            blocks[b] = new double[sizes[b]][sizes[b]];
            borders[b] = new double[shared][sizes[b]];
            largest = Math.max(largest, sizes[b]);
        }
        blockOf = new int[starts[sizes.length]];
        for (int b = 0; b < sizes.length; b++) {
            Arrays.fill(blockOf, starts[b], starts[b + 1], b);
        }
        corner = new double[shared][shared];
        own = new double[largest];
        tail = new double[shared];
    }

    /** Returns a dense zero matrix. */
    public static ArrowMatrix dense(int size) {
        return new ArrowMatrix(new int[] {size}, 0);
    }

    public int size() {
        return blockOf.length + shared;
    }

    public void clear() {
        for (int b = 0; b < blocks.length; b++) {
            Matrices.clear(blocks[b]);
            Matrices.clear(borders[b]);
        }
        Matrices.clear(corner);
    }

    /** Overwrites this matrix with another of the same shape. */
    public void set(ArrowMatrix other) {
        for (int b = 0; b < blocks.length; b++) {
            Matrices.copy(other.blocks[b], blocks[b]);
            Matrices.copy(other.borders[b], borders[b]);
        }
        Matrices.copy(other.corner, corner);
    }

    /** Returns a copy. */
    public ArrowMatrix copy() {
        int[] sizes = new int[blocks.length];
        Arrays.setAll(sizes, b -> blocks[b].length);
        ArrowMatrix copy = new ArrowMatrix(sizes, shared);
        copy.set(this);
        return copy;
    }

    /** Adds to entry (i, j), which is also entry (j, i): call it once for the pair. */
    public void add(int i, int j, double value) {
        int row = Math.max(i, j);
        int column = Math.min(i, j);
        storage(row, column)[column - columnOffset(column)] += value;
    }

    /** Adds a lower triangle whose rows and columns are those at these positions. */
    public void add(int[] positions, double[][] lower) {
        for (int a = 0; a < positions.length; a++) {
            for (int b = 0; b <= a; b++) {
                add(positions[a], positions[b], lower[a][b]);
            }
        }
    }

    public double get(int i, int j) {
        int row = Math.max(i, j);
        int column = Math.min(i, j);
        boolean stored = row >= blockOf.length || blockOf[row] == blockOf[column];
        return stored ? storage(row, column)[column - columnOffset(column)] : 0;
    }

    /** Replaces row and column i by a unit vector times a huge number, so that solutions and the inverse are 0 there. */
    public void hold(int i) {
        for (int j = 0; j < size(); j++) {
            double entry = get(i, j);
            if (entry != 0) {
                add(i, j, -entry);
            }
        }
        add(i, i, Double.MAX_VALUE / 4);
    }

    private double[] storage(int row, int column) {
        if (row < blockOf.length) {
            return blocks[blockOf[row]][row - starts[blockOf[row]]];
        }
        return column < blockOf.length ? borders[blockOf[column]][row - blockOf.length] : corner[row - blockOf.length];
    }

    private int columnOffset(int column) {
        return column < blockOf.length ? starts[blockOf[column]] : blockOf.length;
    }

    /**
     * Overwrites the matrix with its Cholesky factor.
     *
     * @param tolerance the least share of a diagonal entry that the rows before it must leave unexplained
     * @return {@link #size()}, or the first row that fails that
     */
    public int factor(double tolerance) {
        for (int s = 0; s < shared; s++) {
            tail[s] = corner[s][s];
        }
        for (int b = 0; b < blocks.length; b++) {
            int n = blocks[b].length;
            int reached = Cholesky.factor(blocks[b], n, tolerance);
            if (reached < n) {
                return starts[b] + reached;
            }
            for (int s = 0; s < shared; s++) {
                Cholesky.forward(blocks[b], n, borders[b][s]);
                for (int t = 0; t <= s; t++) {
                    corner[s][t] -= Matrices.dot(borders[b][s], borders[b][t], n);
                }
            }
        }
        int reached = Cholesky.factor(corner, shared, 0);
        for (int s = 0; s < reached; s++) {
            if (corner[s][s] * corner[s][s] <= tolerance * tail[s]) {
                return blockOf.length + s;
            }
        }
        return blockOf.length + reached;
    }

    /** Overwrites x with A⁻¹x, once the matrix is factored. */
    public void solve(double[] x) {
        System.arraycopy(x, blockOf.length, tail, 0, shared);
        for (int b = 0; b < blocks.length; b++) {
            int n = blocks[b].length;
            System.arraycopy(x, starts[b], own, 0, n);
            Cholesky.forward(blocks[b], n, own);
            for (int s = 0; s < shared; s++) {
                tail[s] -= Matrices.dot(borders[b][s], own, n);
            }
            System.arraycopy(own, 0, x, starts[b], n);
        }
        Cholesky.solve(corner, shared, tail);
        System.arraycopy(tail, 0, x, blockOf.length, shared);
        for (int b = 0; b < blocks.length; b++) {
            int n = blocks[b].length;
            System.arraycopy(x, starts[b], own, 0, n);
            for (int s = 0; s < shared; s++) {
                Matrices.addScaled(own, -tail[s], borders[b][s], n);
            }
            Cholesky.backward(blocks[b], n, own);
            System.arraycopy(own, 0, x, starts[b], n);
        }
    }

    /** Returns Ax, while the matrix is not factored. */
    public double[] times(double[] x) {
        double[] product = new double[size()];
        for (int i = 0; i < size(); i++) {
            for (int j = i < blockOf.length ? starts[blockOf[i]] : 0; j <= i; j++) {
                double entry = get(i, j);
                product[i] += entry * x[j];
                product[j] += i == j ? 0 : entry * x[i];
            }
        }
        return product;
    }

    /** Returns tr(AV), while the matrix is not factored. */
    public double traceWith(Covariance other) {
        double trace = 0;
        for (int i = 0; i < size(); i++) {
            for (int j = i < blockOf.length ? starts[blockOf[i]] : 0; j <= i; j++) {
                trace += (i == j ? 1 : 2) * get(i, j) * other.get(i, j);
            }
        }
        return trace;
    }

    /** Returns A⁻¹ = D⁻¹ + YY′, once the matrix is factored. D is the blocks, and Y has a column for each shared row. */
    public Covariance inverse() {
        double[][][] inverses = blockInverses();
        double[][] y = lowRankPart();
        return (i, j) -> withinBlock(inverses, i, j) + Matrices.dot(y[i], y[j], shared);
    }

    /**
     * Returns A⁻¹BA⁻¹ for a B of the same shape, once this matrix is factored. With X = D⁻¹BY, that is
     * D⁻¹BD⁻¹ + XY′ + YX′ + Y(Y′BY)Y′, whose first term is block diagonal.
     */
    public Covariance sandwich(ArrowMatrix filling) {
        double[][][] inverses = blockInverses();
        double[][] y = lowRankPart();
        double[][] yColumns = Matrices.transpose(y);
        double[][] fillingTimesY = new double[size()][shared];
        for (int s = 0; s < shared; s++) {
            double[] column = filling.times(yColumns[s]);
            for (int i = 0; i < column.length; i++) {
                fillingTimesY[i][s] = column[i];
            }
        }
        double[][] x = new double[size()][shared];
        double[][][] inner = new double[blocks.length][][];
        for (int b = 0; b < blocks.length; b++) {
            double[][] block = Matrices.copy(filling.blocks[b]);
            Matrices.mirrorLower(block, block.length);
            inner[b] = Matrices.sandwich(inverses[b], block);
            double[][] rows =
                    Matrices.multiply(inverses[b], Arrays.copyOfRange(fillingTimesY, starts[b], starts[b + 1]));
            System.arraycopy(rows, 0, x, starts[b], rows.length);
        }
        double[][] yMiddle = Matrices.multiply(y, Matrices.multiply(yColumns, fillingTimesY));
        return (i, j) -> withinBlock(inner, i, j)
                + Matrices.dot(x[i], y[j], shared)
                + Matrices.dot(y[i], x[j], shared)
                + Matrices.dot(yMiddle[i], y[j], shared);
    }

    private double withinBlock(double[][][] values, int i, int j) {
        if (i >= blockOf.length || j >= blockOf.length || blockOf[i] != blockOf[j]) {
            return 0;
        }
        int start = starts[blockOf[i]];
        return values[blockOf[i]][i - start][j - start];
    }

    private double[][][] blockInverses() {
        double[][][] inverses = new double[blocks.length][][];
        for (int b = 0; b < blocks.length; b++) {
            inverses[b] = Matrices.copy(blocks[b]);
            Cholesky.invert(inverses[b], blocks[b].length);
        }
        return inverses;
    }

    /** The last columns of L′⁻¹, as rows. */
    private double[][] lowRankPart() {
        double[][] y = new double[size()][shared];
        for (int s = 0; s < shared; s++) {
            double[] column = new double[shared];
            column[s] = 1;
            Cholesky.backward(corner, shared, column);
            for (int t = 0; t < shared; t++) {
                y[blockOf.length + t][s] = column[t];
            }
            for (int b = 0; b < blocks.length; b++) {
                double[] part = new double[blocks[b].length];
                for (int t = 0; t < shared; t++) {
                    Matrices.addScaled(part, -column[t], borders[b][t], part.length);
                }
                Cholesky.backward(blocks[b], part.length, part);
                for (int i = 0; i < part.length; i++) {
                    y[starts[b] + i][s] = part[i];
                }
            }
        }
        return y;
    }
}
