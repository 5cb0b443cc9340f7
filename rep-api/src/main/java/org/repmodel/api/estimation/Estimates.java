package org.repmodel.api.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.Warning;

/**
 * What an estimator found for a {@link Problem}: a value for each of its parameters and, if it has them, their
 * covariance matrix or draws, and a log-likelihood. Each {@code with} method returns a changed copy.
 *
 * @since 1.1
 */
public final class Estimates {
    private final double[] values;
    // Assigned only on a fresh copy, before it is handed out.
    private double @Nullable [][] covariance;
    private boolean robust;
    private List<double[]> draws = List.of();
    private double logLikelihood = Double.NaN;
    private List<Warning> warnings = List.of();

    private Estimates(double[] values) {
        this.values = values;
    }

    /** Returns estimates without standard errors, in the order of {@link Problem#parameters()}. */
    public static Estimates of(double... values) {
        return new Estimates(values.clone());
    }

    /** Adds the estimates' covariance matrix, from which the delta method gives every standard error. */
    public Estimates withCovariance(double[][] matrix) {
        return withMatrix(matrix, false);
    }

    /** Adds a covariance matrix that answers a request for {@link StandardErrors#ROBUST}, clusters included. */
    public Estimates withRobustCovariance(double[][] matrix) {
        return withMatrix(matrix, true);
    }

    /** Adds draws, as from a posterior, in place of a covariance matrix. They give SDs, percentiles and p values. */
    public Estimates withDraws(List<double[]> sampled) {
        if (sampled.size() < 2) {
            throw new IllegalArgumentException("There must be at least two draws");
        }
        Estimates copy = copy();
        copy.draws = List.of(checkedCopy(sampled.toArray(new double[0][])));
        copy.covariance = null;
        copy.robust = false;
        return copy;
    }

    /** Adds the maximum of {@link Problem#logLikelihood}, which gives χ², the fit indices and nested comparisons. */
    public Estimates withLogLikelihood(double value) {
        Estimates copy = copy();
        copy.logLikelihood = value;
        return copy;
    }

    /** Adds something that the reader must know. */
    public Estimates withWarning(Warning warning) {
        Estimates copy = copy();
        copy.warnings = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        return copy;
    }

    public double[] values() {
        return values.clone();
    }

    public Optional<double[][]> covariance() {
        return Optional.ofNullable(covariance).map(this::checkedCopy);
    }

    /** Returns whether the covariance matrix is robust. */
    public boolean isRobust() {
        return robust;
    }

    /** Returns the draws, or none. */
    public List<double[]> draws() {
        return draws.stream().map(double[]::clone).toList();
    }

    /** Returns the log-likelihood, or NaN. */
    public double logLikelihood() {
        return logLikelihood;
    }

    public List<Warning> warnings() {
        return warnings;
    }

    private Estimates withMatrix(double[][] matrix, boolean isRobust) {
        if (matrix.length != values.length) {
            throw new IllegalArgumentException(
                    "The covariance matrix needs a row for each of the " + values.length + " values");
        }
        Estimates copy = copy();
        copy.covariance = checkedCopy(matrix);
        copy.robust = isRobust;
        copy.draws = List.of();
        return copy;
    }

    private double[][] checkedCopy(double[][] rows) {
        if (Arrays.stream(rows).anyMatch(row -> row.length != values.length)) {
            throw new IllegalArgumentException(
                    "Each row or draw needs an entry for each of the " + values.length + " values");
        }
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    private Estimates copy() {
        Estimates copy = new Estimates(values);
        copy.covariance = covariance;
        copy.robust = robust;
        copy.draws = draws;
        copy.logLikelihood = logLikelihood;
        copy.warnings = warnings;
        return copy;
    }
}
