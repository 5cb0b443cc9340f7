package org.repmodel.metaanalysis.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/**
 * The three-level model, in τ² = (within, between). A cluster's covariance matrix is V = diag(v + τ²₂) + τ²₃·11′. With
 * w = 1/(v + τ²₂), S = Σw, d = 1/(1 + τ²₃S) and c = τ²₃d, its inverse is diag(w) − c·ww′ and its determinant is
 * 1/(d·Πw), so every sum takes one pass over the effects.
 *
 * <p>The restricted likelihood adds ½log|X′V⁻¹X| − ½log|X′X| − (p/2)log 2π, which has metafor's constants.
 */
final class ThreeLevelLikelihood extends MixedLikelihood {
    static final int WITHIN = 0;
    static final int BETWEEN = 1;

    private final Effects effects;
    private final SparseDesign design;
    private final double[] weights;
    /** a = V⁻¹(y − Xβ). */
    private final double[] scores;

    private final double[] work;
    private final double[] totals;
    /** Each cluster's d. */
    private final double[] shrinkage;

    private final double[] clusterRow;
    private double between;
    private final boolean restricted;

    /** What the restricted likelihood adds that does not depend on τ², twice. */
    private final double constant;

    ThreeLevelLikelihood(Effects effects, SparseDesign design) {
        this(effects, design, false);
    }

    ThreeLevelLikelihood(Effects effects, SparseDesign design, boolean restricted) {
        super(design.size(), 2);
        this.restricted = restricted;
        constant = restricted ? -design.logDeterminant() - design.size() * LOG_TWO_PI : 0;
        this.effects = effects;
        this.design = design;
        weights = new double[effects.size()];
        scores = new double[effects.size()];
        work = new double[effects.size()];
        totals = new double[effects.clusters()];
        shrinkage = new double[effects.clusters()];
        clusterRow = new double[design.size()];
    }

    /** Returns the estimate; {@code model} names it in an error. */
    Solution fit(String model) {
        return fit(model, starts());
    }

    Solution fit(String model, List<double[]> starts) {
        double[] tau2 = minimise(this, starts, model);
        if (effects.clusters() == effects.size()) { // only the sum is determined
            tau2 = new double[] {tau2[WITHIN] + tau2[BETWEEN], 0};
        }
        return solution(tau2, restricted);
    }

    /** Precise effects that agree can make a second minimum near a boundary, so each boundary gets two starts. */
    private List<double[]> starts() {
        double spread = Effects.spread(effects.y());
        double[] corner = {0, 0};
        List<double[]> starts = new ArrayList<>(List.of(new double[] {spread / 4, spread / 4}, corner));
        for (double size : new double[] {spread, spread / 30}) {
            starts.add(new double[] {0, size});
            starts.add(new double[] {size, 0});
        }
        return starts;
    }

    @Override
    public double value(double[] tau2) {
        between = tau2[BETWEEN];
        double logDeterminant = weigh(tau2[WITHIN]);
        Matrices.clear(information);
        design.addCrossProducts(weights, information);
        for (int j = 0; j < totals.length; j++) {
            addToInformation(j, -between * shrinkage[j]);
            solveCluster(j, effects.y(), work);
        }
        Arrays.fill(beta, 0);
        design.addRows(0, work.length, work, beta);
        if (!solveCoefficients()) {
            return Double.NaN;
        }
        for (int i = 0; i < work.length; i++) {
            work[i] = effects.y()[i] - design.predict(i, beta);
        }
        for (int j = 0; j < totals.length; j++) {
            solveCluster(j, work, scores);
        }
        residualSquares = Matrices.dot(work, scores, work.length);
        logDeterminant += restricted ? Cholesky.logDeterminant(information, beta.length) + constant : 0;
        return (effects.size() * LOG_TWO_PI + logDeterminant + residualSquares) / 2;
    }

    /** Sets w, S and d, and returns log|V|. Factors are multiplied up, since a logarithm costs more than all the rest. */
    private double weigh(double within) {
        int[] starts = effects.starts();
        double log = 0;
        double product = 1;
        for (int j = 0; j < totals.length; j++) {
            double total = 0;
            for (int i = starts[j]; i < starts[j + 1]; i++) {
                double variance = effects.variances()[i] + within;
                weights[i] = 1 / variance;
                total += weights[i];
                product *= variance;
                if (product < 1e-100 || product > 1e100) {
                    log += Math.log(product);
                    product = 1;
                }
            }
            totals[j] = total;
            shrinkage[j] = 1 / (1 + between * total);
            product *= 1 + between * total;
        }
        return log + Math.log(product);
    }

    /** Adds a multiple of a cluster's (X′w)(X′w)′ to the information. */
    private void addToInformation(int j, double multiple) {
        Arrays.fill(clusterRow, 0);
        design.addRows(effects.starts()[j], effects.starts()[j + 1], weights, clusterRow);
        for (int k = 0; k < clusterRow.length; k++) {
            if (clusterRow[k] != 0) {
                Matrices.addScaled(information[k], multiple * clusterRow[k], clusterRow, k + 1);
            }
        }
    }

    /** Sets a cluster's part of the target to V⁻¹x. */
    private void solveCluster(int j, double[] x, double[] target) {
        int from = effects.starts()[j];
        int to = effects.starts()[j + 1];
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += weights[i] * x[i];
        }
        double shared = sum * between * shrinkage[j];
        for (int i = from; i < to; i++) {
            target[i] = weights[i] * (x[i] - shared);
        }
    }

    @Override
    void addDerivatives(double[] gradient) {
        for (int j = 0; j < totals.length; j++) {
            addCluster(j, gradient);
        }
        design.addRows(0, work.length, work, cross[BETWEEN]);
        for (int j = 0; j < totals.length; j++) {
            solveCluster(j, scores, work);
        }
        design.addRows(0, work.length, work, cross[WITHIN]);
        quadratic[WITHIN][WITHIN] = Matrices.dot(scores, work, work.length);
        for (int column = 0; restricted && column < beta.length; column++) {
            addRestriction(column, gradient);
        }
    }

    /**
     * REML has P = V⁻¹ − ZZ′ in the place of V⁻¹ in the traces, where Z = V⁻¹XL′⁻¹ and LL′ = X′V⁻¹X. With uₖ = Vₖz, a column z
     * takes z′uₖ from tr(PVₖ), and adds (Z′uₖ)′(Z′uₗ) − 2uₖ′V⁻¹uₗ to tr(PVₖPVₗ).
     */
    private void addRestriction(int column, double[] gradient) {
        double[] direction = new double[beta.length];
        direction[column] = 1;
        Cholesky.backward(information, beta.length, direction);
        int size = work.length;
        Arrays.setAll(work, i -> design.predict(i, direction));
        double[][] u = new double[2][size];
        double[][] solved = new double[2][size];
        for (int j = 0; j < totals.length; j++) {
            solveCluster(j, work, u[WITHIN]);
            int from = effects.starts()[j];
            int to = effects.starts()[j + 1];
            Arrays.fill(u[BETWEEN], from, to, sum(u[WITHIN], from, to));
            solveCluster(j, u[WITHIN], solved[WITHIN]);
            solveCluster(j, u[BETWEEN], solved[BETWEEN]);
        }
        double[][] projected = new double[2][beta.length];
        for (int k = 0; k < 2; k++) {
            gradient[k] -= Matrices.dot(u[WITHIN], u[k], size) / 2;
            design.addRows(0, size, solved[k], projected[k]);
            Cholesky.forward(information, beta.length, projected[k]);
            for (int l = 0; l <= k; l++) {
                expected[k][l] +=
                        Matrices.dot(projected[k], projected[l], beta.length) / 2 - Matrices.dot(u[k], solved[l], size);
            }
        }
    }

    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }

    /**
     * Returns β and then τ² without each cluster, or null where β is then not determined, by one Newton step from the
     * solution. β moves by −(X′V⁻¹X − Xⱼ′Vⱼ⁻¹Xⱼ)⁻¹Xⱼ′aⱼ at fixed τ², and follows τ², which moves by
     * H⁻¹gⱼ, where gⱼ is the cluster's gradient with that move of β allowed for.
     */
    List<double @Nullable []> stepsWithoutEachCluster(double[] tau2) {
        value(tau2);
        gradient(new double[2]);
        int size = beta.length;
        int[] free = IntStream.range(0, 2).filter(k -> tau2[k] > 0).toArray();
        double[][] hessian = {{hessian(WITHIN, WITHIN), 0}, {hessian(BETWEEN, WITHIN), hessian(BETWEEN, BETWEEN)}};
        double[][] inverse =
                Cholesky.inverse(Matrices.submatrix(hessian, free)).orElse(new double[free.length][free.length]);
        double[][] shifts = Matrices.copy(cross);
        Arrays.stream(shifts).forEach(shift -> Cholesky.backward(information, size, shift));
        double[][] whole = new double[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b <= a; b++) {
                whole[a][b] = Matrices.dot(information[a], information[b], b + 1);
            }
        }
        double[] negated = Arrays.stream(weights).map(weight -> -weight).toArray();
        List<double @Nullable []> estimates = new ArrayList<>();
        for (int j = 0; j < totals.length; j++) {
            int from = effects.starts()[j];
            int to = effects.starts()[j + 1];
            Matrices.copy(whole, information);
            design.addCrossProducts(from, to, negated, information);
            addToInformation(j, between * shrinkage[j]);
            if (!factorWithout(whole)) {
                estimates.add(null);
                continue;
            }
            double[] estimate = new double[size + 2];
            design.addRows(from, to, scores, estimate);
            double[] own = {Matrices.dot(shifts[WITHIN], estimate, size), Matrices.dot(shifts[BETWEEN], estimate, size)
            };
            Cholesky.solve(information, size, estimate);
            addCluster(j, own);
            for (int a = 0; a < size; a++) {
                estimate[a] = beta[a] - estimate[a];
            }
            for (int k = 0; k < free.length; k++) {
                double step = Matrices.dot(
                        inverse[k], Arrays.stream(free).mapToDouble(l -> own[l]).toArray(), free.length);
                estimate[size + free[k]] = tau2[free[k]] + step;
                Matrices.addScaled(estimate, -step, shifts[free[k]], size);
            }
            estimates.add(estimate);
        }
        return estimates;
    }

    /** Factors the information of all clusters but one, in which a pivot that is only rounding error counts as 0. */
    private boolean factorWithout(double[][] whole) {
        return Cholesky.factor(information, beta.length, 1e-11) == beta.length
                && IntStream.range(0, beta.length)
                        .allMatch(a -> information[a][a] * information[a][a] > 1e-11 * whole[a][a]);
    }

    /** Also leaves V⁻¹11′a in the work array. */
    private void addCluster(int j, double[] gradient) {
        int from = effects.starts()[j];
        int to = effects.starts()[j + 1];
        double squares = 0;
        double cubes = 0;
        double score = 0;
        double scoreSquares = 0;
        double weightedScore = 0;
        for (int i = from; i < to; i++) {
            squares += weights[i] * weights[i];
            cubes += weights[i] * weights[i] * weights[i];
            score += scores[i];
            scoreSquares += scores[i] * scores[i];
            weightedScore += weights[i] * scores[i];
        }
        double d = shrinkage[j];
        double c = between * d;
        double precision = d * totals[j];
        gradient[WITHIN] += (totals[j] - c * squares - scoreSquares) / 2;
        gradient[BETWEEN] += (precision - score * score) / 2;
        // tr V⁻² is at least what the direction of 1 gives, which also bounds its rounding error.
        double traceOfSquare =
                Math.max(squares - 2 * c * cubes + c * c * squares * squares, d * d * squares / (to - from));
        expected[WITHIN][WITHIN] += traceOfSquare / 2;
        expected[BETWEEN][WITHIN] += d * d * squares / 2;
        expected[BETWEEN][BETWEEN] += precision * precision / 2;
        quadratic[BETWEEN][WITHIN] += score * d * weightedScore;
        quadratic[BETWEEN][BETWEEN] += score * score * precision;
        for (int i = from; i < to; i++) {
            work[i] = score * d * weights[i];
        }
    }
}
