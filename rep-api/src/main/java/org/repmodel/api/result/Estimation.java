package org.repmodel.api.result;

import org.repmodel.api.estimation.StandardErrors;

/**
 * How a fit was estimated.
 *
 * @param estimator the estimator's id
 * @param description the estimator in words, such as "full-information maximum likelihood"
 * @param level the confidence level of intervals
 * @param fisherZ whether the intervals and tests of correlations are on Fisher's z
 * @param draws the bootstrap draws asked for, the jackknife's refits, an estimator's own draws, or 0
 * @param failedDraws those of them that gave no estimate
 */
public record Estimation(
        String estimator,
        String description,
        StandardErrors standardErrors,
        double level,
        boolean fisherZ,
        int draws,
        int failedDraws) {}
