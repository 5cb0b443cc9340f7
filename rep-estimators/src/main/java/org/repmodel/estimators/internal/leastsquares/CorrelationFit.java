package org.repmodel.estimators.internal.leastsquares;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.Plugin;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.result.Sample;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Words;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.internal.inference.EngineFit;
import org.repmodel.estimators.internal.inference.Identification;
import org.repmodel.estimators.internal.inference.Solution;
import org.repmodel.estimators.internal.inference.Uncertainty;
import org.repmodel.estimators.internal.likelihood.Machinery;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/** Fits a table to estimated correlations by weighted least squares: the second stage of meta-analytic SEM. */
public final class CorrelationFit {
    private static final double STEP = 1e-5;

    private CorrelationFit() {}

    /** Fits the request, whose observations are {@code pooled}. */
    public static Fit fit(Plugin estimator, FitRequest request, Observations.Correlations pooled) {
        StandardErrors kind = request.options().standardErrors().orElse(StandardErrors.STANDARD);
        if (kind != StandardErrors.STANDARD && kind != StandardErrors.NONE) {
            throw new InputException(
                    "With pooled correlations, standard errors are standard or none, not " + Words.of(kind) + ".");
        }
        UnitVariances structure = new UnitVariances(request.table());
        CompiledModel model = structure.model();
        int[] variables = model.table().observed().stream()
                .mapToInt(name -> position(name, pooled.correlations().rowNames()))
                .toArray();
        double[][] correlations = Matrices.submatrix(pooled.correlations().toArray(), variables);
        if (Cholesky.inverse(correlations).isEmpty()) {
            throw new InputException(
                    "The pooled correlations of " + Names.list(model.table().observed())
                            + " are not positive definite, so no model can fit them. Check the studies, or remove a variable.");
        }
        int n = pooled.n();
        Loss loss =
                new QuadraticLoss(SampleMoments.ofCorrelations(model, n, correlations), n, weight(pooled, variables));
        MomentObjective objective = new MomentObjective(model, List.of(loss), structure::rows);
        PatternMoments moments = PatternMoments.of(n, new double[variables.length], correlations);
        double[] theta = objective.minimise(
                DoubleStream.of(1, 0.5, 0)
                        .mapToObj(boldness -> structure.start(moments, boldness))
                        .toList(),
                Machinery.of(request).minimiser(model));
        Uncertainty uncertainty =
                kind == StandardErrors.NONE ? Uncertainty.none() : uncertainty(model, objective, theta);
        double minimum = 2 * objective.value(theta);
        Sample sample = new Sample(
                n,
                n,
                0,
                Optional.empty(),
                List.of(),
                pooled.correlations().hashCode()
                        + Set.copyOf(model.table().observed()).hashCode());
        return new EngineFit(
                estimator,
                request.options(),
                new Solution(structure.modelAt(objective.rows()), objective.rows(), kind, uncertainty),
                new MomentAssessment(
                        objective,
                        minimum,
                        theta.length,
                        Double.NaN,
                        Double.NaN,
                        () -> sample,
                        Optional.empty(),
                        List.of()));
    }

    private static int position(String name, List<String> names) {
        List<String> found = Names.matches(name, names);
        if (found.size() != 1) {
            throw Names.unknown("variable", name, names);
        }
        return names.indexOf(found.get(0));
    }

    /** Returns the inverse of n times the sampling covariance of these variables' correlations, in their order. */
    private static double[][] weight(Observations.Correlations pooled, int[] variables) {
        int size = pooled.correlations().rowNames().size();
        if (pooled.samplingCovariance().rowNames().size() != size * (size - 1) / 2) {
            throw new InputException("The sampling covariance needs a row for each correlation below the diagonal.");
        }
        IntStream.Builder positions = IntStream.builder();
        for (int j = 0; j < variables.length; j++) {
            for (int i = j + 1; i < variables.length; i++) {
                int column = Math.min(variables[i], variables[j]);
                int row = Math.max(variables[i], variables[j]);
                positions.add(column * size - column * (column + 1) / 2 + row - column - 1);
            }
        }
        double[][] gamma = Matrices.submatrix(
                pooled.samplingCovariance().toArray(), positions.build().toArray());
        Arrays.setAll(
                gamma,
                k -> Arrays.stream(gamma[k]).map(entry -> entry * pooled.n()).toArray());
        return Cholesky.inverse(gamma)
                .orElseThrow(
                        () -> new InputException("The correlations' sampling covariance is not positive definite."));
    }

    /** Inverts half the χ²'s Hessian, taken by central differences of the analytic gradient. */
    private static Uncertainty uncertainty(CompiledModel model, MomentObjective objective, double[] theta) {
        double[][] hessian = new double[theta.length][theta.length];
        double[] gradient = new double[theta.length];
        for (int k = 0; k < theta.length; k++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] moved = theta.clone();
                moved[k] += sign * STEP;
                objective.value(moved);
                objective.gradient(gradient);
                Matrices.addScaled(hessian[k], sign / (2 * STEP), gradient, theta.length);
            }
        }
        double[][] covariance = Cholesky.inverse(hessian)
                .orElseThrow(() -> Identification.notConverged(model, objective.information()));
        return Uncertainty.deltaMethod((i, j) -> covariance[i][j]);
    }
}
