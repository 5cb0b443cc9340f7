package org.repmodel.estimators.internal.levels;

import java.util.Arrays;

/**
 * The values of one cluster. Every array has a place for each variable, with NaN for what is missing or does not belong.
 *
 * @param rows the values of the variables that have a part within clusters
 * @param constants the values of the variables that are between clusters alone
 */
public record Cluster(double[][] rows, double[] constants) {
    /** Returns the cluster with only the variables at these positions. */
    Cluster only(int[] variables) {
        return new Cluster(
                Arrays.stream(rows).map(row -> pick(row, variables)).toArray(double[][]::new),
                pick(constants, variables));
    }

    private static double[] pick(double[] values, int[] variables) {
        double[] some = new double[variables.length];
        Arrays.setAll(some, i -> values[variables[i]]);
        return some;
    }

    /** Returns each variable's mean in the cluster, or NaN if it has no value. */
    double[] means() {
        double[] means = constants.clone();
        for (int variable = 0; variable < means.length; variable++) {
            double sum = 0;
            int count = 0;
            for (double[] row : rows) {
                if (!Double.isNaN(row[variable])) {
                    sum += row[variable];
                    count++;
                }
            }
            means[variable] = count > 0 ? sum / count : means[variable];
        }
        return means;
    }
}
