package org.repmodel.estimators.internal;

import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.estimators.internal.likelihood.MaximumLikelihood;

/** Maximum likelihood on the complete rows, with standard errors from the expected information. */
public final class MlEstimator implements Estimator {
    @Override
    public String id() {
        return "ml";
    }

    @Override
    public String description() {
        return "maximum likelihood";
    }

    @Override
    public Fit fit(FitRequest request) {
        return MaximumLikelihood.fit(this, request);
    }
}
