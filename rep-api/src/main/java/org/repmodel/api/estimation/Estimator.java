package org.repmodel.api.estimation;

import java.util.Map;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.api.Plugin;
import org.repmodel.api.model.ParameterTable;

/**
 * A way to estimate any {@link ParameterTable}. The shortest one is
 * {@code request.engine().minimise(request, discrepancy)}; one that finds its own estimates hands them to
 * {@link Engine#estimate}.
 */
public interface Estimator extends Plugin {
    /**
     * Fits the table.
     *
     * @throws InputException if the data or the options do not suit the estimator
     * @throws EstimationException if the model is not identified or does not converge
     */
    Fit fit(FitRequest request);

    /** Returns whether rows with missing values are kept. Such an estimator needs a table with means. */
    default boolean keepsIncompleteRows() {
        return false;
    }

    /**
     * Returns whether the estimates may depend on {@link FitOptions#seed()}, which the provenance must then record.
     *
     * @since 1.1
     */
    default boolean usesSeed() {
        return true;
    }

    /**
     * Returns whether it can fit a table with two levels. If not, the engine refuses such a table in its name.
     *
     * @since 1.1
     */
    default boolean fitsTwoLevels() {
        return false;
    }

    /**
     * Returns the arguments with which R's lavaan fits as this estimator does, such as {@code estimator} = {@code GLS}.
     * Without any, a result has no R script.
     *
     * @since 1.1
     */
    default Map<String, String> lavaanArguments(FitOptions options) {
        return Map.of();
    }
}
