package org.repmodel.api.estimation;

import java.util.Optional;
import org.repmodel.api.InputException;
import org.repmodel.api.model.ParameterTable;

/** The machinery that estimators share. It is thread-safe. */
public interface Engine {
    /**
     * Returns the estimator with this id.
     *
     * @throws InputException if there is none
     */
    Estimator estimator(String id);

    /** Fits a table by minimising a discrepancy, with groups, constraints and the requested standard errors. */
    Fit minimise(FitRequest request, Discrepancy discrepancy);

    /** Returns the accelerator of large matrix products, if one is installed. */
    Optional<Accelerator> accelerator();

    /** Fits a table with the estimator that the options name, or {@code ml}. */
    default Fit fit(ParameterTable table, Observations observations, FitOptions options) {
        String id = options.estimator().orElse("ml");
        return estimator(id).fit(new FitRequest(table, observations, options.withEstimator(id), this));
    }
}
