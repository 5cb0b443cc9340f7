package org.repmodel.api.estimation;

import org.repmodel.api.model.ParameterTable;

/**
 * What an {@link Estimator} is asked to do.
 *
 * @param engine does the work for an estimator that only supplies a discrepancy, or is composed of others
 */
public record FitRequest(ParameterTable table, Observations observations, FitOptions options, Engine engine) {}
