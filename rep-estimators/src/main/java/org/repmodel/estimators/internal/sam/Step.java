package org.repmodel.estimators.internal.sam;

import org.repmodel.api.estimation.Fit;

/** One fit of SAM's: a measurement block, or the structure. */
record Step(Part part, Fit fit) {
    /** Returns the estimate of each row of the part. */
    double[] values() {
        return fit.parameters().stream()
                .limit(part.origins().size())
                .mapToDouble(row -> row.raw().estimate())
                .toArray();
    }

    /** Copies the estimates to the rows of the whole table. */
    void copyEstimates(double[] whole) {
        double[] own = values();
        for (int row = 0; row < own.length; row++) {
            if (part.origins().get(row) != Part.ADDED) {
                whole[part.origins().get(row)] = own[row];
            }
        }
    }

    /** Returns whether its minimum is a χ², as it is for every estimator that is as efficient as maximum likelihood. */
    boolean isEfficient() {
        return Double.isFinite(fit.deviance().value());
    }
}
