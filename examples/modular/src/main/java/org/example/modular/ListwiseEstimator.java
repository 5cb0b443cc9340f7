package org.example.modular;

import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitRequest;

/** Found through this module's descriptor. It hands the work to a built-in estimator. */
public final class ListwiseEstimator implements Estimator {
    @Override
    public String id() {
        return "listwise";
    }

    @Override
    public String description() {
        return "maximum likelihood on the complete rows";
    }

    @Override
    public Fit fit(FitRequest request) {
        return request.engine().estimator("ml").fit(request);
    }
}
