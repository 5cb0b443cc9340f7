package org.repmodel.socialaccuracy.internal.mixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/** The REML estimate of one model, in the terms as they were given. It serves one thread. */
public final class MixedFit {
    /** An eigenvalue of D below this, in units of the residual variance for a standardized term, is zero. */
    private static final double SINGULAR = 1e-7;

    /** The least share of the outcome's sum of squares that must be left for a residual variance to be estimated. */
    private static final double EXACT = 1e-9;

    private final MixedData data;
    private final RowProducts work;
    private final Evaluation at;
    private final LocalModel local;
    private final double[][] curvatureRoot;

    /** A linear function of the fixed effects, with Satterthwaite's degrees of freedom. */
    public record Combination(double value, double se, double df) {}

    /** An F test. */
    public record Joint(double f, int df, double denominatorDf) {}

    /** One triad's predicted coefficients. */
    public record Prediction(int row, int triad, int group, double[] coefficients) {}

    /**
     * Fits the model, which {@code name} names in an error.
     *
     * @throws InputException if the data do not determine it
     * @throws EstimationException if the search does not converge
     */
    public MixedFit(MixedData data, String name) {
        this.data = data;
        work = new RowProducts(data);
        Search search = new Search(data, work);
        requireDetermined(search, name);
        at = search.best()
                .orElseThrow(() -> new EstimationException(
                        "The variances of " + name + " did not converge. Use more items or fewer covariates.",
                        List.of()));
        local = new LocalModel(data, work, at);
        curvatureRoot = local.curvatureRoot();
    }

    private void requireDetermined(Search search, String name) {
        if (Double.isNaN(search.start(0, 0).residualVariance())) {
            throw new InputException(
                    "The fixed effects of " + name + " are collinear: within some group, the moderator is"
                            + " constant or too few items were rated. Leave out the moderator, or that group.");
        }
        double squares = data.groups().stream()
                .flatMap(List::stream)
                .flatMap(row -> row.triads().stream())
                .mapToDouble(triad -> triad.products()[data.terms()][data.terms()])
                .sum();
        // With such variances, each triad has in effect a regression of its own.
        if (!(search.start(1e5, 0).residualVariance() * data.residualDf() > EXACT * squares)) {
            throw new InputException(
                    "In " + name + ", each triad's outcomes are predicted exactly, so there is no residual"
                            + " variance. Check that the roles have different ratings, and that raters answered more items than there are terms.");
        }
    }

    /** Returns −2 times the restricted log-likelihood. */
    public double deviance() {
        return at.deviance();
    }

    public double residualVariance() {
        return at.residualVariance();
    }

    /** Returns the covariance matrix of the triads' coefficients, and then that of the rows' if they have one. */
    public List<double[][]> covariances() {
        List<double[][]> matrices = new ArrayList<>();
        for (double[][] factor : at.factors()) {
            Eigen eigen = Eigen.ofSquare(factor);
            double[][] matrix = new double[data.terms()][data.terms()];
            for (int k = 0; k < matrix.length && eigen.values()[k] > SINGULAR; k++) {
                double[] axis = eigen.vectors()[k];
                data.fromWorking(axis);
                for (int a = 0; a < matrix.length; a++) {
                    Matrices.addScaled(
                            matrix[a], at.residualVariance() * eigen.values()[k] * axis[a], axis, axis.length);
                }
            }
            Matrices.mirrorLower(matrix, matrix.length);
            matrices.add(matrix);
        }
        return matrices;
    }

    public boolean isSingular() {
        return Arrays.stream(at.factors())
                .anyMatch(factor -> Eigen.ofSquare(factor).values()[data.terms() - 1] <= SINGULAR);
    }

    /**
     * Returns c′β, where c has a row of weights for each group. Its variance is v = σ²c′(X′V⁻¹X)⁻¹c, and Satterthwaite's df
     * are 2v²/Var(v). With σ² profiled out of the deviance, whose Hessian is then H, that is 1/df = 1/ν + h′H⁻¹h for the
     * gradient h of log v.
     */
    public Combination combination(double[][] weights) {
        double value = 0;
        double variance = 0;
        int width = data.fixed() + 1;
        double[] slope = new double[local.derivatives.corner.length];
        for (int group = 0; group < weights.length; group++) {
            if (Arrays.stream(weights[group]).anyMatch(weight -> weight != 0)) {
                double[] working = working(weights[group]);
                value += Matrices.dot(working, at.beta()[group], working.length);
                Cholesky.forward(at.roots()[group], working.length, working);
                variance += Matrices.dot(working, working, working.length);
                for (int entry = 0; entry < slope.length; entry++) {
                    double[] spread = local.derivatives.spreads[group][entry];
                    for (int r = 0; r < working.length; r++) {
                        for (int s = 0; s < working.length; s++) {
                            slope[entry] += working[r] * working[s] * spread[r * width + s];
                        }
                    }
                }
            }
        }
        for (int entry = 0; entry < slope.length; entry++) {
            slope[entry] = slope[entry] / variance - local.derivatives.corner[entry] / data.residualDf();
        }
        double[] h = Arrays.stream(local.changes)
                .mapToDouble(change -> Matrices.dot(change, slope, slope.length))
                .toArray();
        Cholesky.forward(curvatureRoot, h.length, h);
        double df = 1 / (1.0 / data.residualDf() + Matrices.dot(h, h, h.length));
        return new Combination(value, Math.sqrt(at.residualVariance() * variance), df);
    }

    private double[] working(double[] weights) {
        double[] working = new double[weights.length];
        for (int first = 0; first < weights.length; first += data.terms()) {
            double[] block = Arrays.copyOfRange(weights, first, first + data.terms());
            data.toWorking(block);
            System.arraycopy(block, 0, working, first, block.length);
        }
        return working;
    }

    /** Returns weights that are 0 but in one group. */
    public double[][] inGroup(int group, double[] weights) {
        double[][] all = new double[data.groups().size()][data.fixed()];
        all[group] = weights;
        return all;
    }

    /**
     * Tests that c′β is the same in every group. The differences are turned into uncorrelated ones, whose t² sum to df·F.
     * The denominator's df give F the mean of that sum, Σν/(ν − 2) (Fai and Cornelius).
     */
    public Joint equalOverGroups(double[] weights) {
        int groups = data.groups().size();
        double[] variances = IntStream.range(0, groups)
                .mapToDouble(
                        group -> Math.pow(combination(inGroup(group, weights)).se(), 2))
                .toArray();
        double largest = Arrays.stream(variances).max().orElseThrow();
        double mean = Arrays.stream(variances).average().orElseThrow();
        // The covariance of the groups' deviations from their mean, whose last eigenvalue is 0.
        double[][] covariance = new double[groups][groups];
        for (int a = 0; a < groups; a++) {
            for (int b = 0; b <= a; b++) {
                covariance[a][b] =
                        ((a == b ? variances[a] : 0) + (mean - variances[a] - variances[b]) / groups) / largest;
            }
        }
        List<Combination> parts = Arrays.stream(Eigen.of(covariance).vectors(), 0, groups - 1)
                .map(axis -> combination(Arrays.stream(axis)
                        .mapToObj(share -> Arrays.stream(weights)
                                .map(weight -> share * weight)
                                .toArray())
                        .toArray(double[][]::new)))
                .toList();
        double f = parts.stream()
                        .mapToDouble(part -> Math.pow(part.value() / part.se(), 2))
                        .sum()
                / parts.size();
        double least = parts.stream().mapToDouble(Combination::df).min().orElseThrow();
        double expected =
                parts.stream().mapToDouble(part -> part.df() / (part.df() - 2)).sum();
        return new Joint(f, parts.size(), least <= 2 ? least : 2 * expected / (expected - parts.size()));
    }

    /** Returns each triad's fixed effects plus the conditional means DZ′V⁻¹(y − Xβ) of its own part and its row's. */
    public List<Prediction> predictions() {
        int terms = data.terms();
        List<double[][]> covariances = Arrays.stream(at.factors())
                .map(factor -> Matrices.multiply(factor, Matrices.transpose(factor)))
                .toList();
        List<Prediction> predictions = new ArrayList<>();
        for (int group = 0; group < data.groups().size(); group++) {
            double[] beta = at.beta()[group];
            for (RowData row : data.groups().get(group)) {
                work.set(row, at.factors(), true);
                for (int t = 0; t < row.triads().size(); t++) {
                    double[] coefficients = Arrays.copyOf(beta, terms);
                    if (beta.length > terms) {
                        Matrices.addScaled(
                                coefficients,
                                row.triads().get(t).moderator(),
                                Arrays.copyOfRange(beta, terms, beta.length),
                                terms);
                    }
                    for (int level = 0; level < covariances.size(); level++) {
                        int unit = level == 0 ? 1 + t : 0;
                        for (int a = 0; a < terms; a++) {
                            Matrices.addScaled(
                                    coefficients,
                                    work.score(unit * terms + a, beta),
                                    covariances.get(level)[a],
                                    terms);
                        }
                    }
                    data.fromWorking(coefficients);
                    predictions.add(
                            new Prediction(row.position(), row.triads().get(t).position(), group, coefficients));
                }
            }
        }
        predictions.sort(Comparator.comparingInt(Prediction::row));
        return predictions;
    }
}
