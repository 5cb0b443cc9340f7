package org.repmodel.estimators.internal.inference;

import java.util.List;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.WaldTest;
import org.repmodel.api.result.Estimate;
import org.repmodel.numerics.shared.Covariance;
import org.repmodel.numerics.shared.WaldTests;

/** How far the estimates of a solution can be trusted. Its owner calls it from one thread at a time. */
public interface Uncertainty {
    /** Returns a quantity's standard error, test and interval. */
    Estimate estimate(Quantity quantity, double level);

    double covariance(Quantity first, Quantity second);

    /** Returns the degrees of freedom of a quantity's t, or NaN if its test is not a t test. */
    default double df(Quantity quantity) {
        return Double.NaN;
    }

    /** Tests that some quantities are equal. */
    default WaldTest testEqual(List<Quantity> quantities) {
        return WaldTests.ofEquality(
                quantities.stream().mapToDouble(Quantity::value).toArray(),
                (a, b) -> covariance(quantities.get(a), quantities.get(b)));
    }

    /** Returns whether intervals are percentiles, which are the same on Fisher's z as on any other scale. */
    default boolean givesPercentiles() {
        return false;
    }

    /** Returns the number of draws or refits, the failed ones included. */
    default int draws() {
        return 0;
    }

    default int failedDraws() {
        return 0;
    }

    /** Returns what the reader must know about the draws, at this confidence level. */
    default List<Warning> warnings(double level) {
        return List.of();
    }

    /** Returns no standard errors. */
    static Uncertainty none() {
        return deltaMethod((i, j) -> Double.NaN);
    }

    /** Returns the delta method, given the covariance matrix of the parameters that the gradients are in. */
    static Uncertainty deltaMethod(Covariance ofParameters) {
        return new DeltaMethod(ofParameters);
    }
}
