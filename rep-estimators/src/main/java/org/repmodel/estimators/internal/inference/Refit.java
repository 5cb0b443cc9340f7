package org.repmodel.estimators.internal.inference;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.RepException;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.StandardErrors;

/** Estimates a model again, for a bootstrap or a jackknife. One serves one thread. */
@FunctionalInterface
public interface Refit {
    /** Returns the value of every row; a draw fails by returning null, or with a {@link RepException}. */
    double @Nullable [] rowValues(Resample resample);

    /** Announces the next draws of a bootstrap, so that they can share work. */
    default void expect(List<Resample> coming) {}

    /** Returns the refit that works for any estimator: the request's own, on the drawn rows. */
    static Refit of(Estimator estimator, FitRequest request) {
        FitOptions options = request.options().withStandardErrors(StandardErrors.NONE);
        return resample ->
                estimator
                        .fit(new FitRequest(request.table(), resample.observations(), options, request.engine()))
                        .parameters()
                        .stream()
                        .limit(request.table().rows().size())
                        .mapToDouble(row -> row.raw().estimate())
                        .toArray();
    }
}
