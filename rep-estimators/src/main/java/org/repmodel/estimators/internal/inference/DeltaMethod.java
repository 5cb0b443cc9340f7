package org.repmodel.estimators.internal.inference;

import org.repmodel.api.result.Estimate;
import org.repmodel.numerics.shared.Covariance;
import org.repmodel.numerics.shared.Distributions;
import org.repmodel.numerics.shared.Statistics;

/** Normal tests and intervals, from the parameters' covariance matrix and each quantity's gradient. */
final class DeltaMethod implements Uncertainty {
    private final Covariance ofParameters;
    private double lastLevel = Double.NaN;
    private double criticalZ;

    DeltaMethod(Covariance ofParameters) {
        this.ofParameters = ofParameters;
    }

    @Override
    public Estimate estimate(Quantity quantity, double level) {
        if (level != lastLevel) {
            lastLevel = level;
            criticalZ = Distributions.criticalZ(level);
        }
        double se = Math.sqrt(Math.max(covariance(quantity, quantity), 0));
        return quantity.onFisherZ()
                ? Statistics.fisher(quantity.value(), se, criticalZ)
                : Statistics.wald(quantity.value(), se, criticalZ);
    }

    @Override
    public double covariance(Quantity first, Quantity second) {
        return first.dual().covariance(second.dual(), ofParameters);
    }
}
