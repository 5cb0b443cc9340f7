package org.repmodel.api.estimation;

import java.util.List;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;

/**
 * A table and its data, for an estimator that finds its own {@link Estimates}. Values are those of the independent
 * parameters, so fixed rows, shared labels and constraints hold at any values. It serves one thread.
 *
 * @since 1.1
 */
public interface Problem {
    ParameterTable table();

    /** Returns the options. When the engine resamples, they ask for no standard errors, and a draw has its own seed. */
    FitOptions options();

    /** Returns the row of the table that stands for each independent parameter. */
    List<Parameter> parameters();

    /**
     * Returns a copy of a group's rows in use, with the columns of {@link ParameterTable#observed()}. NaN is missing,
     * which happens only if the estimator {@linkplain Estimator#keepsIncompleteRows keeps incomplete rows}.
     *
     * @throws InputException if the data are moments, not rows
     */
    double[][] rows(int group);

    /** Returns values to start from, at which the likelihood is defined. */
    double[] start();

    /** Returns the moments that these values imply in a group. */
    Moments implied(double[] values, int group);

    /** Returns the normal log-likelihood of the rows in use, or NaN if the implied covariances have none. */
    double logLikelihood(double[] values);

    /**
     * Returns a group's maximum-likelihood moments under no model.
     *
     * @throws InputException if the data do not determine them
     */
    Moments unrestricted(int group);

    /** Returns what another estimator finds for these data, with its covariance matrix unless the options want none. */
    Estimates solveWith(String estimator);

    /** Returns the same for other values in the place of each group's {@link #rows}, such as imputed ones. */
    Estimates solveWith(String estimator, List<double[][]> rows);
}
