package org.repmodel.estimators.internal.likelihood;

import java.util.Arrays;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.numerics.shared.Matrices;

/**
 * One group's precision matrices and rows, in the basis U of {@link Directions}. With K the precision of a complete row
 * and m what a pattern lacks, the pattern's own is K − K<sub>·m</sub>CK<sub>m·</sub>, where C = K<sub>mm</sub>⁻¹ is the
 * conditional covariance of the missing values. It is a workspace for one thread.
 */
final class Projection {
    private final GroupLikelihood likelihood;
    private final PatternMoments moments;
    private final int size;
    /** The rows of KU. */
    private final double[][] columns;

    private final double[][] complete;
    private final double[][] selected;
    private final double[] projected;
    private final double[] conditioned;
    private int[] missing = {};

    Projection(GroupLikelihood likelihood) {
        this.likelihood = likelihood;
        moments = likelihood.moments();
        size = likelihood.weighted().length;
        columns = new double[moments.width()][size];
        complete = new double[size][size];
        selected = new double[size][size];
        projected = new double[size];
        conditioned = new double[size];
    }

    /** Moves to where the likelihood was last evaluated. */
    void update() {
        likelihood.differentiate();
        Matrices.transpose(likelihood.weighted(), columns);
        Matrices.multiply(likelihood.directions().basis(), columns, columns.length, complete);
    }

    /** Returns G = U′KU. */
    double[][] complete() {
        return complete;
    }

    /** Returns KU, a row for each variable. */
    double[][] columns() {
        return columns;
    }

    /** Turns to a pattern, and returns its C. */
    double[][] select(int pattern) {
        missing = moments.missing(pattern);
        likelihood.density().condition(pattern);
        return likelihood.density().conditional();
    }

    /** Returns G with the selected pattern's own precision in place of K. */
    double[][] ofPattern() {
        Matrices.copy(complete, selected);
        for (int a = 0; a < missing.length; a++) {
            condition(a, conditioned);
            for (int u = 0; u < size; u++) {
                Matrices.addScaled(selected[u], -columns[missing[a]][u], conditioned, size);
            }
        }
        return selected;
    }

    /** Overwrites the target with row a of the selected pattern's CK<sub>m·</sub>U. */
    void condition(int a, double[] target) {
        Arrays.fill(target, 0);
        for (int b = 0; b < missing.length; b++) {
            Matrices.addScaled(target, likelihood.density().conditional()[a][b], columns[missing[b]], size);
        }
    }

    /** Returns z = U′Ky for a row of the selected pattern with its gaps imputed, which is the same as by its own precision. */
    double[] of(double[] row) {
        double[] imputed = likelihood.density().impute(missing, row);
        Arrays.fill(projected, 0);
        Matrices.addCombination(projected, row, columns, row.length, size);
        for (int a = 0; a < missing.length; a++) {
            Matrices.addScaled(projected, imputed[a], columns[missing[a]], size);
        }
        return projected;
    }
}
