package org.repmodel.estimators.internal.likelihood;

import java.util.Arrays;
import java.util.Optional;
import org.repmodel.api.estimation.Accelerator;
import org.repmodel.numerics.shared.Matrices;

/** Adds many outer products ±xx′ to a lower triangle, as matrix products of a batch at a time. It serves one thread. */
final class OuterProducts {
    /** Plain Java wants a batch that stays in the cache, and an accelerator one that is worth copying. */
    private static final int PLAIN_BATCH = 32;

    private static final int ACCELERATED_BATCH = 1024;
    private static final int ACCELERATED_ROWS = 512;

    private final Optional<Accelerator> accelerator;
    private final double[][] sums;
    private final double[][] vectors;
    private final double[] weights;
    private final double[] column;
    private int filled;

    /** Creates the workspace for about {@code count} products. */
    OuterProducts(double[][] sums, long count, Optional<Accelerator> available) {
        this.sums = sums;
        int length = sums.length;
        int rows = Math.max(1, Math.min(length, ACCELERATED_ROWS));
        int inner = (int) Math.max(1, Math.min(count, ACCELERATED_BATCH));
        // Plain Java computes one triangle, which is as much as half of the accelerator's products.
        long repeats = Math.round((double) length / rows * count / inner / 2);
        accelerator = available.filter(candidate -> candidate.pays(rows, inner, length, repeats));
        vectors = new double[accelerator.isPresent() ? inner : Math.min(inner, PLAIN_BATCH)][length];
        weights = new double[vectors.length];
        column = new double[vectors.length];
    }

    /** Adds weight·xx′, which may wait for {@link #flush}. */
    void add(double weight, double[] x) {
        System.arraycopy(x, 0, vectors[filled], 0, x.length);
        weights[filled++] = weight;
        if (filled == vectors.length) {
            flush();
        }
    }

    void flush() {
        if (filled > 0 && accelerator.isPresent()) {
            flush(accelerator.get());
        } else {
            for (int i = 0; i < sums.length; i++) {
                for (int k = 0; k < filled; k++) {
                    column[k] = weights[k] * vectors[k][i];
                }
                Matrices.addCombination(sums[i], column, vectors, filled, i + 1);
            }
        }
        filled = 0;
    }

    private void flush(Accelerator fast) {
        double[][] right = Arrays.copyOf(vectors, filled);
        double[][] left = Matrices.transpose(right);
        for (double[] row : left) {
            Arrays.setAll(row, k -> weights[k] * row[k]);
        }
        for (int first = 0; first < left.length; first += ACCELERATED_ROWS) {
            double[][] rows = fast.multiply(
                    Arrays.copyOfRange(left, first, Math.min(left.length, first + ACCELERATED_ROWS)), right);
            for (int i = 0; i < rows.length; i++) {
                Matrices.addScaled(sums[first + i], 1, rows[i], first + i + 1);
            }
        }
    }
}
