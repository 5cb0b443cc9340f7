package org.example.plugins;

import org.repmodel.api.estimation.Engine;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.sdk.Rep;
import org.repmodel.testkit.EstimatorContract;

class GlsEstimatorTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return new GlsEstimator();
    }

    @Override
    protected Engine engine() {
        return Rep.create().engine();
    }
}
