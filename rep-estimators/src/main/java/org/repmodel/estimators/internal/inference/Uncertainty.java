package org.repmodel.estimators.internal.inference;

import org.repmodel.estimators.shared.model.Dual;
import org.repmodel.numerics.shared.Covariance;

/** How far the estimates of a solution can be trusted. */
public interface Uncertainty {
    /** The spread of one quantity. Its interval is NaN if it follows from the standard error. */
    record Spread(double se, double lower, double upper) {}

    /** Returns the spread of a row or definition, by its position in {@link Quantities}. */
    Spread spread(int position, boolean standardized, Dual quantity);

    /** Returns the covariance of two rows. */
    double covariance(int firstRow, Dual first, int secondRow, Dual second);

    /** Returns the bootstrap draws that failed. */
    default int failedDraws() {
        return 0;
    }

    /** Returns no standard errors. */
    static Uncertainty none() {
        return deltaMethod((i, j) -> Double.NaN);
    }

    /** Returns the delta method, given the covariance matrix of the parameters that the gradients are in. */
    static Uncertainty deltaMethod(Covariance ofParameters) {
        return new Uncertainty() {
            @Override
            public Spread spread(int position, boolean standardized, Dual quantity) {
                double variance = quantity.covariance(quantity, ofParameters);
                return new Spread(Math.sqrt(Math.max(variance, 0)), Double.NaN, Double.NaN);
            }

            @Override
            public double covariance(int firstRow, Dual first, int secondRow, Dual second) {
                return first.covariance(second, ofParameters);
            }
        };
    }
}
