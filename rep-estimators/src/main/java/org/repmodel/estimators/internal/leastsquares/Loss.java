package org.repmodel.estimators.internal.leastsquares;

import org.repmodel.estimators.internal.data.ObservedData;

/** One group's discrepancy F, as a function of its vector of implied moments. The fit minimises the sum of n·F. */
interface Loss {
    SampleMoments sample();

    /** Returns the n that multiplies F. */
    double n();

    /** Returns half of F's Hessian at the sample. Callers must not change it. */
    double[][] weight();

    /** Returns whether the weight is the inverse of n times the moments' covariance, so that the minimum is a χ². */
    boolean isEfficient();

    double value(double[] implied);

    /** Returns half of F's gradient. */
    double[] halfGradient(double[] implied);

    /** Returns the same kind of loss for a group of a bootstrap draw. */
    Loss redrawn(ObservedData drawn, int group);
}
