package org.repmodel.estimators.internal.likelihood;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.repmodel.api.estimation.Accelerator;
import org.repmodel.numerics.shared.Matrices;

/**
 * Sums many outer products ab′ as matrix products, a batch at a time, and hands on each row of each batch's sum. The
 * whole sum is never held. It is a workspace for one thread.
 */
final class OuterProducts {
    /** Plain Java wants a batch that stays in the cache, and an accelerator one that is worth copying. */
    private static final int PLAIN_BATCH = 64;

    private static final int ACCELERATED_BATCH = 1024;
    private static final int ACCELERATED_ROWS = 512;

    private final Optional<Accelerator> accelerator;
    private final ObjIntConsumer<double[]> sink;
    private final double[][] lefts;
    private final double[][] rights;
    private final double[] row;
    private int filled;

    /**
     * Creates the sum.
     *
     * @param length of the vectors
     * @param count how many products a sum has
     * @param sink takes a row of a batch's sum, and its number
     */
    OuterProducts(int length, int count, Optional<Accelerator> available, ObjIntConsumer<double[]> sink) {
        int rows = Math.max(1, Math.min(length, ACCELERATED_ROWS));
        int inner = Math.min(count, ACCELERATED_BATCH);
        long repeats = Math.round((double) length / rows * count / inner);
        accelerator = available.filter(candidate -> candidate.pays(rows, inner, length, repeats));
        this.sink = sink;
        int batch = accelerator.isPresent() ? inner : Math.min(count, PLAIN_BATCH);
        lefts = new double[batch][length];
        rights = new double[batch][length];
        row = new double[length];
    }

    /** Returns the place for the next a. */
    double[] left() {
        return lefts[filled];
    }

    /** Returns the place for the next b. */
    double[] right() {
        return rights[filled];
    }

    /** Adds the product of the vectors just written. */
    void add() {
        filled++;
        if (filled == lefts.length) {
            flush();
        }
    }

    /** Hands on what has been added since the last batch. */
    void flush() {
        if (filled == 0) {
            return;
        }
        if (accelerator.isPresent()) {
            flush(accelerator.get());
        } else {
            for (int i = 0; i < row.length; i++) {
                Arrays.fill(row, 0);
                for (int k = 0; k < filled; k++) {
                    Matrices.addScaled(row, lefts[k][i], rights[k], row.length);
                }
                sink.accept(row, i);
            }
        }
        filled = 0;
    }

    private void flush(Accelerator fast) {
        double[][] left = Matrices.transpose(Arrays.copyOf(lefts, filled));
        double[][] right = Arrays.copyOf(rights, filled);
        for (int first = 0; first < left.length; first += ACCELERATED_ROWS) {
            double[][] rows = fast.multiply(
                    Arrays.copyOfRange(left, first, Math.min(left.length, first + ACCELERATED_ROWS)), right);
            for (int i = 0; i < rows.length; i++) {
                sink.accept(rows[i], first + i);
            }
        }
    }
}
