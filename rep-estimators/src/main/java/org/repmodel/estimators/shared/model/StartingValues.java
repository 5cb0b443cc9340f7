package org.repmodel.estimators.shared.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;

/**
 * Moment-based starting values. Each latent variable gets approximate moments from a principal-axis solution of its
 * indicators; paths are then least-squares slopes, and covariances what those leave over.
 */
public final class StartingValues {
    private static final double LEAST_LOADING = 0.15;
    private static final double GREATEST_LOADING = 0.92;
    private static final double LEAST_RESIDUAL = 0.1;
    private static final int AXIS_ITERATIONS = 12;

    /**
     * An indicator that a factor starts by following.
     *
     * @param share of the indicator's variance that the factor explains; above 1 or below 0, the start is inadmissible
     */
    public record Anchor(int variable, double share) {}

    private final CompiledModel model;
    private final Entry[] entries;
    private final int constant;
    private final double[] values;
    private final double boldness;
    private final Map<Integer, Anchor> anchors;
    private final double[][] covariance;
    private final double[] mean;
    private final boolean[] known;
    private final List<List<Entry>> incoming = new ArrayList<>();
    private final List<List<Entry>> loadings = new ArrayList<>();

    private StartingValues(
            CompiledModel model,
            int group,
            PatternMoments moments,
            double boldness,
            Map<Integer, Anchor> anchors,
            double[] values) {
        this.model = model;
        this.anchors = anchors;
        this.boldness = boldness;
        this.values = values;
        entries = model.entries(group);
        constant = model.variableCount();
        covariance = new double[constant][constant];
        mean = new double[constant];
        known = new boolean[constant];
        for (int i = 0; i < constant; i++) {
            incoming.add(new ArrayList<>());
            loadings.add(new ArrayList<>());
        }
        for (int i = 0; i < model.observedCount(); i++) {
            known[i] = true;
            mean[i] = moments.mean(i);
            for (int j = 0; j < model.observedCount(); j++) {
                covariance[i][j] = moments.covariance(i, j);
            }
        }
        for (Entry entry : entries) {
            values[entry.row()] = isFree(entry) ? 0 : model.form(entry.row()).value();
            if (entry.path() && entry.from() != constant) {
                incoming.get(entry.to()).add(entry);
            }
            if (row(entry).operator() == Operator.LOADING) {
                loadings.get(entry.from()).add(entry);
            }
        }
    }

    /**
     * Returns θ. A parameter that several rows share starts at the mean of their values.
     *
     * @param boldness from 1 down to 0, at which regressions and covariances start at zero
     */
    public static double[] of(CompiledModel model, List<PatternMoments> moments, double boldness) {
        return of(model, moments, boldness, Map.of());
    }

    /** Returns θ at which some factors, the map's keys, follow one observed variable each and not their principal axis. */
    public static double[] of(
            CompiledModel model, List<PatternMoments> moments, double boldness, Map<Integer, Anchor> anchors) {
        double[] values = new double[model.rowCount()];
        for (int group = 0; group < model.groupCount(); group++) {
            new StartingValues(model, group, moments.get(group), boldness, anchors, values).compute();
        }
        double[] theta = new double[model.parameterCount()];
        double[] weights = new double[theta.length];
        for (int row = 0; row < values.length; row++) {
            Dual form = model.form(row);
            if (form.terms() == 1 && form.slopeOf(0) == 1 && form.value() == 0) {
                theta[form.parameterOf(0)] += values[row];
                weights[form.parameterOf(0)]++;
            }
        }
        for (int parameter = 0; parameter < theta.length; parameter++) {
            double given = model.table().rows().get(model.rowOf(parameter)).value();
            theta[parameter] = Double.isNaN(given) ? theta[parameter] / weights[parameter] : given;
        }
        return theta;
    }

    private Parameter row(Entry entry) {
        return model.table().rows().get(entry.row());
    }

    private boolean isFree(Entry entry) {
        return model.form(entry.row()).terms() > 0;
    }

    private void compute() {
        for (int factor = model.observedCount(); factor < constant; factor++) {
            measure(factor);
        }
        for (int variable = 0; variable < constant; variable++) {
            regress(variable);
        }
        for (Entry entry : entries) {
            if (!isFree(entry)) {
                continue;
            }
            if (entry.isVariance()) {
                values[entry.row()] = residualVariance(entry.to());
            } else if (!entry.path()) {
                double bound = 0.9 * Math.sqrt(Math.abs(residualVariance(entry.to()) * residualVariance(entry.from())));
                values[entry.row()] = boldness * Math.max(-bound, Math.min(bound, residual(entry.to(), entry.from())));
            } else if (entry.from() == constant) {
                values[entry.row()] = mean[entry.to()];
                incoming.get(entry.to()).forEach(path -> values[entry.row()] -= values[path.row()] * mean[path.from()]);
            }
        }
    }

    /** Gives a latent variable its loadings, and moments with all variables that already have them. */
    private void measure(int factor) {
        if (known[factor]) {
            return;
        }
        known[factor] = true;
        covariance[factor][factor] = 1;
        List<Entry> paths = new ArrayList<>();
        for (Entry path : loadings.get(factor)) {
            measure(path.to());
            if (isFree(path) || values[path.row()] != 0) {
                paths.add(path);
            }
        }
        if (paths.isEmpty()) {
            return;
        }
        Anchor anchor = anchors.get(factor);
        if (anchor != null) {
            follow(factor, paths, anchor);
            locate(factor, paths);
            return;
        }
        double[] axis = principalAxis(paths);
        double sd = factorSd(factor, paths, axis);
        double information = 0;
        for (int k = 0; k < axis.length; k++) {
            Entry path = paths.get(k);
            values[path.row()] = isFree(path) ? axis[k] * sd(path.to()) / sd : values[path.row()];
            information += Math.pow(values[path.row()] / sd(path.to()), 2);
        }
        for (Entry path : paths) { // the weighted sum of the indicators that estimates the factor without bias
            double weight = values[path.row()] / covariance[path.to()][path.to()] / information;
            Matrices.addScaled(covariance[factor], weight, covariance[path.to()], constant);
        }
        covariance[factor][factor] = sd * sd;
        for (Entry path : paths) {
            covariance[factor][path.to()] = values[path.row()] * sd * sd;
        }
        for (int other = 0; other < constant; other++) {
            covariance[other][factor] = covariance[factor][other];
        }
        locate(factor, paths);
    }

    /** Gives a factor the anchor's covariances with all else, and then the scale that its fixed rows ask for. */
    private void follow(int factor, List<Entry> paths, Anchor anchor) {
        int followed = anchor.variable();
        double variance = anchor.share() * covariance[followed][followed];
        double[] row = covariance[followed].clone();
        row[followed] = variance;
        double scale = Double.NaN;
        for (Entry path : paths) {
            double least = LEAST_LOADING * LEAST_LOADING * sd(followed) * sd(path.to());
            row[path.to()] = Math.copySign(Math.max(least, Math.abs(row[path.to()])), row[path.to()]);
            if (!isFree(path) && Double.isNaN(scale)) {
                scale = row[path.to()] / variance / values[path.row()];
            }
        }
        for (Entry entry : entries) {
            if (Double.isNaN(scale) && entry.isVariance() && entry.to() == factor && values[entry.row()] > 0) {
                scale = Math.sqrt(values[entry.row()] / Math.abs(variance));
            }
        }
        scale = Double.isNaN(scale) ? 1 : scale;
        for (int other = 0; other < constant; other++) {
            covariance[factor][other] = scale * row[other];
            covariance[other][factor] = scale * row[other];
        }
        covariance[factor][factor] = scale * scale * variance;
        for (Entry path : paths) {
            values[path.row()] = isFree(path) ? row[path.to()] / variance / scale : values[path.row()];
        }
    }

    /** Returns standardized loadings of moderate size, the first one positive. */
    private double[] principalAxis(List<Entry> paths) {
        int count = paths.size();
        double[][] correlation = new double[count][count];
        int central = 0;
        double strongest = 0;
        for (int a = 0; a < count; a++) {
            int first = paths.get(a).to();
            for (int b = 0; b < count; b++) {
                int second = paths.get(b).to();
                correlation[a][b] = a == b ? 0 : covariance[first][second] / (sd(first) * sd(second));
            }
            double strength = Matrices.dot(correlation[a], correlation[a], count);
            central = strength > strongest ? a : central;
            strongest = Math.max(strongest, strength);
        }
        double[] axis = new double[count];
        for (int a = 0; a < count; a++) {
            axis[a] = Math.copySign(0.7, correlation[central][a]);
        }
        for (int iteration = 0; iteration < AXIS_ITERATIONS && count > 1; iteration++) {
            for (int a = 0; a < count; a++) {
                double others = Matrices.dot(axis, axis, count) - axis[a] * axis[a];
                double loading = Matrices.dot(correlation[a], axis, count) / others;
                loading = count == 2 ? Math.copySign(Math.sqrt(Math.abs(correlation[0][1])), loading) : loading;
                axis[a] =
                        Math.copySign(Math.max(LEAST_LOADING, Math.min(GREATEST_LOADING, Math.abs(loading))), loading);
            }
        }
        double sign = Math.signum(axis[0]);
        Arrays.setAll(axis, a -> sign * axis[a]);
        return axis;
    }

    /** Returns the factor's SD, from its fixed loadings or its fixed variance. A negative one reverses the axis. */
    private double factorSd(int factor, List<Entry> paths, double[] axis) {
        double sd = Double.POSITIVE_INFINITY;
        for (int k = 0; k < axis.length; k++) {
            Entry path = paths.get(k);
            if (!isFree(path)) {
                double share = Math.sqrt(incoming.get(path.to()).size());
                double implied = axis[k] * sd(path.to()) / values[path.row()] / share;
                sd = Math.abs(implied) < Math.abs(sd) ? implied : sd;
            }
        }
        if (Double.isFinite(sd)) {
            return sd;
        }
        for (Entry entry : entries) {
            if (entry.isVariance() && entry.to() == factor && values[entry.row()] > 0) {
                return Math.sqrt(values[entry.row()]);
            }
        }
        return axis[0] * sd(paths.get(0).to());
    }

    /** Gives a factor the mean that its indicators ask for, as far as their intercepts are fixed. */
    private void locate(int factor, List<Entry> paths) {
        double[] intercepts = new double[constant];
        for (Entry entry : entries) {
            if (entry.path() && entry.from() == constant) {
                intercepts[entry.to()] = isFree(entry) ? Double.NaN : values[entry.row()];
            }
        }
        double products = 0;
        double squares = 0;
        for (Entry path : paths) {
            double gap = mean[path.to()] - intercepts[path.to()];
            for (Entry other : incoming.get(path.to())) {
                gap -= values[other.row()] * mean[other.from()];
            }
            if (!Double.isNaN(gap)) {
                products += values[path.row()] * gap;
                squares += values[path.row()] * values[path.row()];
            }
        }
        mean[factor] = Double.isNaN(intercepts[factor]) && squares > 0 ? products / squares : 0;
    }

    private void regress(int outcome) {
        List<Entry> paths = new ArrayList<>();
        for (Entry path : incoming.get(outcome)) {
            if (isFree(path) && row(path).operator() == Operator.REGRESSION) {
                paths.add(path);
            }
        }
        double[][] predictors = new double[paths.size()][paths.size()];
        double[] slopes = new double[paths.size()];
        for (int a = 0; a < slopes.length; a++) {
            slopes[a] = covariance[paths.get(a).from()][outcome];
            for (int b = 0; b <= a; b++) {
                predictors[a][b] = covariance[paths.get(a).from()][paths.get(b).from()];
            }
        }
        if (slopes.length == 1) {
            values[paths.get(0).row()] = boldness * slopes[0] / predictors[0][0];
        } else if (Cholesky.factor(predictors, slopes.length, 1e-2) == slopes.length) {
            Cholesky.solve(predictors, slopes.length, slopes);
            for (int a = 0; a < slopes.length; a++) {
                values[paths.get(a).row()] = boldness * slopes[a];
            }
        }
    }

    private double sd(int variable) {
        return Math.sqrt(Math.abs(covariance[variable][variable]));
    }

    private double residualVariance(int variable) {
        double explained = 0;
        for (Entry a : incoming.get(variable)) {
            for (Entry b : incoming.get(variable)) {
                explained += values[a.row()] * values[b.row()] * covariance[a.from()][b.from()];
            }
        }
        double variance = covariance[variable][variable];
        boolean improper = variance < 0
                || explained < 0
                || anchors.values().stream().anyMatch(anchor -> anchor.variable() == variable);
        return improper && !anchors.isEmpty()
                ? variance - explained
                : Math.max(variance - Math.max(explained, 0), LEAST_RESIDUAL * variance);
    }

    /** The covariance of two variables' residuals. Indicators' moments are too rough to give one. */
    private double residual(int i, int j) {
        if (isIndicator(i) || isIndicator(j)) {
            return 0;
        }
        double result = residualWith(i, j);
        for (Entry path : incoming.get(j)) {
            result -= values[path.row()] * residualWith(i, path.from());
        }
        return result;
    }

    private double residualWith(int variable, int other) {
        double result = covariance[variable][other];
        for (Entry path : incoming.get(variable)) {
            result -= values[path.row()] * covariance[path.from()][other];
        }
        return result;
    }

    private boolean isIndicator(int variable) {
        for (Entry path : incoming.get(variable)) {
            if (row(path).operator() == Operator.LOADING) {
                return true;
            }
        }
        return false;
    }
}
