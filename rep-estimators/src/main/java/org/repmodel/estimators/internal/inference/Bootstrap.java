package org.repmodel.estimators.internal.inference;

import java.util.function.Supplier;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.estimators.internal.data.ObservedData;

/** The bootstrap of an estimator that is composed of others. */
public final class Bootstrap {
    private Bootstrap() {}

    public static Uncertainty run(ObservedData data, FitOptions options, Supplier<Refit> refits) {
        return Resampling.run(data, new double[0], StandardErrors.BOOTSTRAP, options, refits);
    }

    public static Refit byRefitting(Estimator estimator, FitRequest request) {
        return Refit.of(estimator, request);
    }
}
