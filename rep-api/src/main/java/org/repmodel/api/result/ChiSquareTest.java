package org.repmodel.api.result;

/**
 * A likelihood-ratio or Wald test. With no degrees of freedom, p is NaN.
 *
 * @param scaled whether the statistic has been scaled to be robust to non-normality
 */
public record ChiSquareTest(double chisq, int df, double p, boolean scaled) {}
