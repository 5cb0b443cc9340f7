package org.repmodel.estimators.internal.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.shared.Limits;
import org.repmodel.api.shared.Names;
import org.repmodel.estimators.internal.data.GroupRows;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/**
 * One group's sample, as the vector of the moments that the model accounts for. Variables are divided by their standard
 * deviations, and means are measured from the sample's, so that nothing depends on units.
 */
final class SampleMoments {
    /** Weight matrices grow with the fourth power of the number of variables. */
    private static final int MOST_VARIABLES = 60;

    /** In place of a second variable, marks a mean. */
    private static final int MEAN = -1;

    private final CompiledModel model;
    private final int n;
    private final double[] means;
    private final double[][] covariances;
    private final double[] scale;
    private final int[] first;
    private final int[] second;

    private SampleMoments(CompiledModel model, int n, double[] means, double[][] covariances, boolean variances) {
        Limits.require(means.length, MOST_VARIABLES, "observed variables for a least-squares estimator");
        this.model = model;
        this.n = n;
        this.means = means;
        this.covariances = covariances;
        scale = new double[means.length];
        Arrays.setAll(scale, i -> Math.sqrt(covariances[i][i]));
        BitSet given = new BitSet();
        Arrays.stream(given()).forEach(given::set);
        List<int[]> moments = new ArrayList<>();
        for (int j = model.hasMeans() ? MEAN : 0; j < means.length; j++) {
            for (int i = Math.max(0, variances ? j : j + 1); i < means.length; i++) {
                if (!(given.get(i) && (j == MEAN || given.get(j)))) {
                    moments.add(new int[] {i, j});
                }
            }
        }
        first = moments.stream().mapToInt(moment -> moment[0]).toArray();
        second = moments.stream().mapToInt(moment -> moment[1]).toArray();
    }

    /** Returns the moments of complete rows, with covariances divided by n − 1 if {@code unbiased}, else by n. */
    static SampleMoments of(CompiledModel model, PatternMoments moments, boolean unbiased) {
        int count = model.observedCount();
        double factor = unbiased ? moments.n() / (moments.n() - 1) : 1;
        double[][] covariances = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                covariances[i][j] = factor * moments.covariance(i, j);
            }
        }
        double[] means = IntStream.range(0, count).mapToDouble(moments::mean).toArray();
        return new SampleMoments(model, (int) moments.n(), means, covariances, true);
    }

    /** Returns the correlations below the diagonal, column by column. */
    static SampleMoments ofCorrelations(CompiledModel model, int n, double[][] correlations) {
        return new SampleMoments(model, n, new double[correlations.length], correlations, false);
    }

    /** Returns the predictors on which the model is conditional. Their own moments are not in the vector. */
    private int[] given() {
        return model.isConditional() ? model.exogenous() : new int[0];
    }

    int n() {
        return n;
    }

    int size() {
        return first.length;
    }

    boolean isMean(int k) {
        return second[k] == MEAN;
    }

    /** Returns whether the baseline model leaves a moment free: a mean, a variance, or one among predictors. */
    boolean isFreeInBaseline(int k) {
        long predictors = Arrays.stream(model.exogenous())
                .filter(i -> i == first[k] || i == second[k])
                .count();
        return isMean(k) || first[k] == second[k] || predictors == 2;
    }

    private double unit(int k) {
        return scale[first[k]] * (isMean(k) ? 1 : scale[second[k]]);
    }

    double[] vector() {
        double[] vector = new double[size()];
        Arrays.setAll(vector, k -> isMean(k) ? 0 : covariances[first[k]][second[k]] / unit(k));
        return vector;
    }

    /** Overwrites the target with the model's vector. */
    void implied(ImpliedMoments implied, double[] target) {
        for (int k = 0; k < target.length; k++) {
            int i = first[k];
            target[k] = (isMean(k) ? implied.mean(i) - means[i] : implied.covariance(i, second[k])) / unit(k);
        }
    }

    /** Overwrites the target with the derivative of the model's vector in one entry. */
    void slopes(ImpliedMoments implied, Entry entry, double[] target) {
        for (int k = 0; k < target.length; k++) {
            if (isMean(k)) {
                target[k] =
                        entry.path() ? implied.total(first[k], entry.to()) * implied.mean(entry.from()) / unit(k) : 0;
            } else {
                target[k] = implied.covarianceSlope(first[k], second[k], entry) / unit(k);
            }
        }
    }

    /** Returns the sample's value of a row that is held at it. */
    double value(Entry entry) {
        return entry.path() ? means[entry.to()] : covariances[entry.to()][entry.from()];
    }

    /** Returns a vector in the variables' own units, with the sample's moments for whatever it does not hold. */
    Moments moments(double[] vector) {
        List<Double> newMeans = new ArrayList<>(Arrays.stream(means).boxed().toList());
        double[][] matrix = Matrices.copy(covariances);
        for (int k = 0; k < vector.length; k++) {
            if (isMean(k)) {
                newMeans.set(first[k], means[first[k]] + vector[k] * unit(k));
            } else {
                matrix[first[k]][second[k]] = vector[k] * unit(k);
                matrix[second[k]][first[k]] = vector[k] * unit(k);
            }
        }
        return new Moments(n, newMeans, Matrix.square(model.table().observed(), matrix));
    }

    /** Returns the root mean square of the residuals, in which the predictors' own moments count as zeros. */
    double srmr(double[] implied) {
        double[] residuals = vector();
        Matrices.addScaled(residuals, -1, implied, size());
        int given = given().length;
        int count = size() + given * (given + 1) / 2 + (model.hasMeans() ? given : 0);
        return Math.sqrt(Matrices.dot(residuals, residuals, size()) / count);
    }

    /** Returns the inverse of n times the vector's covariance matrix under normality. */
    double[][] normalWeight() {
        return normalWeight(precision(IntStream.range(0, means.length).toArray()));
    }

    private double[][] normalWeight(double[][] p) {
        double[][] weight = new double[size()][size()];
        for (int a = 0; a < size(); a++) {
            for (int b = 0; b < size(); b++) {
                if (isMean(a) || isMean(b)) {
                    weight[a][b] = isMean(a) && isMean(b) ? p[first[a]][first[b]] : 0;
                } else {
                    double sum = p[first[a]][first[b]] * p[second[a]][second[b]]
                            + p[first[a]][second[b]] * p[second[a]][first[b]];
                    weight[a][b] = sum / (first[a] == second[a] ? 2 : 1) / (first[b] == second[b] ? 2 : 1);
                }
            }
        }
        return weight;
    }

    /** Returns {@link #normalWeight} at other moments than the sample's, given as such a vector. */
    double[][] normalWeightAt(double[] vector) {
        double[][] implied = moments(vector).covariances().toArray();
        double[][] correlations = new double[implied.length][implied.length];
        for (int i = 0; i < implied.length; i++) {
            for (int j = 0; j < implied.length; j++) {
                correlations[i][j] = implied[i][j] / (scale[i] * scale[j]);
            }
        }
        return normalWeight(Cholesky.inverse(correlations).orElseThrow());
    }

    /** Returns the inverse of some variables' correlation matrix. */
    private double[][] precision(int[] variables) {
        double[][] correlations = Arrays.stream(variables)
                .mapToObj(i -> correlations(i, variables))
                .toArray(double[][]::new);
        return Cholesky.inverse(correlations)
                .orElseThrow(
                        () -> new InputException(
                                "The covariances of " + Names.list(model.table().observed())
                                        + " are not positive definite: there are too few rows, or a column is a combination of others."));
    }

    private double[] correlations(int i, int[] others) {
        return Arrays.stream(others)
                .mapToDouble(j -> covariances[i][j] / (scale[i] * scale[j]))
                .toArray();
    }

    /**
     * Returns Browne's Γ: n times the vector's covariance matrix, from the rows' moments up to the fourth. What given
     * predictors account for, through each variable's regression on them, is not sampling error and is taken out.
     */
    double[][] gamma(GroupRows rows) {
        int count = means.length;
        int[] given = given();
        double[][] slopes = Matrices.multiply(
                IntStream.range(0, count).mapToObj(i -> correlations(i, given)).toArray(double[][]::new),
                precision(given));
        double[][] gamma = new double[size()][size()];
        double[] mean = new double[size()];
        double[] row = new double[count + 1];
        double[] predicted = new double[count];
        double[] products = new double[size()];
        for (int r = 0; r < n; r++) {
            rows.read(r, row);
            for (int i = 0; i < count; i++) {
                row[i] *= rows.patterns().scale()[i] / scale[i];
            }
            double[] predictors = Arrays.stream(given).mapToDouble(i -> row[i]).toArray();
            Arrays.setAll(predicted, i -> Matrices.dot(slopes[i], predictors, given.length));
            for (int k = 0; k < products.length; k++) {
                int i = first[k];
                products[k] = isMean(k)
                        ? row[i] - predicted[i]
                        : row[i] * row[second[k]] - predicted[i] * predicted[second[k]];
                Matrices.addScaled(gamma[k], products[k] / n, products, k + 1);
            }
            Matrices.addScaled(mean, 1.0 / n, products, products.length);
        }
        for (int k = 0; k < mean.length; k++) {
            Matrices.addScaled(gamma[k], -mean[k], mean, k + 1);
        }
        Matrices.mirrorLower(gamma, size());
        return gamma;
    }
}
