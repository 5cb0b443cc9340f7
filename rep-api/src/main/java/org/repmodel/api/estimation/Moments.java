package org.repmodel.api.estimation;

import java.util.List;

/**
 * The means and covariances of one group's variables.
 *
 * @param n the number of rows behind them
 * @param means in the order of the covariance matrix
 * @param covariances divided by n, not n − 1
 */
public record Moments(int n, List<Double> means, Matrix covariances) {
    public Moments {
        means = List.copyOf(means);
        if (means.size() != covariances.rowNames().size()) {
            throw new IllegalArgumentException("There must be one mean for each variable");
        }
    }

    public List<String> variables() {
        return covariances.rowNames();
    }
}
