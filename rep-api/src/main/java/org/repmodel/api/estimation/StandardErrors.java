package org.repmodel.api.estimation;

/** How standard errors and intervals are computed. */
public enum StandardErrors {
    /** From the information matrix. */
    STANDARD,
    /** The sandwich estimator, with a scaled χ². */
    ROBUST,
    /** The SD and percentiles of draws that resample rows within groups. */
    BOOTSTRAP,
    /** For SAM: from the information matrix, with the uncertainty of the measurement step added. */
    TWOSTEP,
    /** None are computed. */
    NONE,
    /**
     * From refits that each leave out one row or cluster, with Student's t. It holds its level in small, skewed samples.
     *
     * @since 1.1
     */
    JACKKNIFE
}
