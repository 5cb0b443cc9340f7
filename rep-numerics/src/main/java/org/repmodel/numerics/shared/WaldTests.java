package org.repmodel.numerics.shared;

import java.util.Arrays;
import java.util.List;
import org.repmodel.api.estimation.WaldTest;
import org.repmodel.api.result.ChiSquareTest;

/** Tests that several differences are all zero. */
public final class WaldTests {
    private WaldTests() {}

    private record Outcome(ChiSquareTest test, double f, double denominatorDf) implements WaldTest {}

    /** Returns the χ² test of d′V⁻¹d. It has no statistic if V is singular. */
    public static WaldTest chiSquare(double[] differences, double[][] covariance) {
        int count = differences.length;
        double[][] root = Matrices.copy(covariance);
        double statistic = factor(root) ? squaredLength(root, differences.clone()) : Double.NaN;
        return new Outcome(Statistics.chiSquare(statistic, count), Double.NaN, Double.NaN);
    }

    /**
     * Returns the jackknife's F test of q differences.
     *
     * <p>V is taken for a Wishart matrix with η degrees of freedom, so that the statistic is Hotelling's T², and
     * (η − q + 1)/(ηq) times it is F on q and η − q + 1. In units that make V the identity, a Wishart matrix's entries have
     * variances that sum to q(q + 1)/η. A stratum with deviations d and W = Σdd′ adds Σ|d|⁴ − tr W²/n to that sum, but no
     * less than it would under normality, (tr W² + (tr W)²)/(n − 1). For q = 1, η is the df of {@link JackknifeSpread}.
     *
     * @param strata for each stratum and difference, its {@link JackknifeSpread#deviations}
     */
    public static WaldTest jackknife(double[] differences, List<double[][]> strata) {
        int count = differences.length;
        double[][] root = new double[count][count];
        for (double[][] deviations : strata) {
            for (int a = 0; a < count; a++) {
                for (int b = 0; b <= a; b++) {
                    root[a][b] += Matrices.dot(deviations[a], deviations[b], deviations[a].length);
                }
            }
        }
        if (!factor(root)) {
            return new Outcome(Statistics.chiSquare(Double.NaN, count), Double.NaN, Double.NaN);
        }
        double statistic = squaredLength(root, differences.clone());
        double eta = count
                * (count + 1)
                / strata.stream().mapToDouble(one -> totalVariance(root, one)).sum();
        double df = eta - count + 1;
        double f = df > 0 ? statistic * df / (eta * count) : Double.NaN;
        return new Outcome(
                new ChiSquareTest(statistic, count, SmallSamples.fP(f, count, df), false), f, df > 0 ? df : Double.NaN);
    }

    private static double totalVariance(double[][] root, double[][] deviations) {
        int count = root.length;
        double[][] units = Matrices.transpose(deviations);
        double[][] products = new double[count][count];
        double fourths = 0;
        double trace = 0;
        for (double[] unit : units) {
            double square = squaredLength(root, unit);
            trace += square;
            fourths += square * square;
            for (int a = 0; a < count; a++) {
                Matrices.addScaled(products[a], unit[a], unit, count);
            }
        }
        double traceOfSquare = Arrays.stream(products)
                .mapToDouble(row -> Matrices.dot(row, row, count))
                .sum();
        return Math.max(fourths - traceOfSquare / units.length, (traceOfSquare + trace * trace) / (units.length - 1));
    }

    private static boolean factor(double[][] covariance) {
        return Cholesky.factor(covariance, covariance.length, 1e-12) == covariance.length;
    }

    /** Overwrites x with L⁻¹x, and returns the square of its length. */
    private static double squaredLength(double[][] root, double[] x) {
        Cholesky.forward(root, x.length, x);
        return Matrices.dot(x, x, x.length);
    }

    /** Returns the χ² test that some quantities with these covariances are equal. */
    public static WaldTest ofEquality(double[] values, Covariance covariance) {
        double[] differences = new double[values.length - 1];
        double[][] matrix = new double[differences.length][differences.length];
        for (int a = 1; a < values.length; a++) {
            differences[a - 1] = values[a] - values[0];
            for (int b = 1; b <= a; b++) {
                matrix[a - 1][b - 1] =
                        covariance.get(a, b) - covariance.get(a, 0) - covariance.get(0, b) + covariance.get(0, 0);
            }
        }
        return chiSquare(differences, matrix);
    }
}
