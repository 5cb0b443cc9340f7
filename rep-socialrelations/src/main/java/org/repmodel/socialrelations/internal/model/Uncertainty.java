package org.repmodel.socialrelations.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.repmodel.api.EstimationException;
import org.repmodel.api.Message;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.result.Estimate;
import org.repmodel.numerics.shared.Distributions;
import org.repmodel.numerics.shared.Draws;
import org.repmodel.numerics.shared.JackknifeSpread;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.numerics.shared.SmallSamples;
import org.repmodel.numerics.shared.crossed.CrossedData;
import org.repmodel.numerics.shared.crossed.CrossedPoint;
import org.repmodel.numerics.shared.crossed.Work;
import org.repmodel.socialrelations.SocialRelationsRequest;
import org.repmodel.socialrelations.internal.RelationsOptions;

/** The estimates of one fit, and how far they may be off: by their covariance matrix, or by the jackknife over clusters. */
final class Uncertainty {
    static final int LEAST_CLUSTERS = 5;

    private final CrossedPoint point;
    private final int variances;
    private final double[] estimates;
    private final double[][] covariance;

    /** The estimates without each cluster, where they could be found; none without the jackknife. */
    private final List<double[]> replicates;

    private final int failures;
    private final double level;
    private final double criticalZ;
    private final Map<Double, Double> criticalT = new HashMap<>();

    private Uncertainty(Maximum maximum, List<double[]> replicates, int failures, double level) {
        point = maximum.point;
        variances = maximum.parameters.size();
        estimates = maximum.estimates(point);
        covariance = maximum.covariance();
        this.replicates = replicates;
        this.failures = failures;
        this.level = level;
        criticalZ = Distributions.criticalZ(level);
    }

    static Uncertainty of(Maximum maximum, SocialRelationsRequest request, Work work) {
        if (request.standardErrors() != StandardErrors.JACKKNIFE) {
            return new Uncertainty(maximum, List.of(), 0, request.level());
        }
        CrossedData data = maximum.assembly.data;
        int[] clusters = data.clusterIds();
        boolean restricted = request.method() == SocialRelationsRequest.Method.REML;
        double[][] found = new double[clusters.length][0];
        FitOptions options = FitOptions.defaults().withProgress(work.progress());
        Draws.run(
                clusters.length,
                1,
                "Jackknife",
                work.parallel() ? options : options.withThreads(1),
                () -> left -> CrossedPoint.maximum(
                                data.without(clusters[left]),
                                restricted,
                                maximum.space(),
                                List.of(maximum.point.values()),
                                Work.QUIET)
                        .ifPresent(point -> found[left] = maximum.estimates(point)));
        List<double[]> replicates =
                Arrays.stream(found).filter(values -> values.length > 0).toList();
        if (2 * replicates.size() <= clusters.length) {
            throw new EstimationException(
                    Message.of(
                            "The jackknife fits the model again without each cluster, and most of those fits gave no estimate. Use ",
                            RelationsOptions.SE.set(StandardErrors.STANDARD),
                            "."),
                    List.of());
        }
        return new Uncertainty(maximum, replicates, clusters.length - replicates.size(), request.level());
    }

    /** Returns how many of the jackknife's refits failed. */
    int failures() {
        return failures;
    }

    double value(Quantity quantity) {
        return quantity.at(estimates);
    }

    /**
     * Returns a variance or covariance with a normal test and interval. A fixed effect gets Student's t on Satterthwaite's
     * degrees of freedom, 2v²/Var(v), which are few if it varies only between clusters.
     */
    Estimate estimate(Quantity.Sum sum) {
        double[] weights = Arrays.copyOfRange(sum.weights(), variances, estimates.length);
        double variance = point.covariance(weights, weights);
        if (variance == 0) {
            return estimate(sum, Link.NONE, Double.POSITIVE_INFINITY);
        }
        double[] slope = Arrays.copyOf(Arrays.copyOf(point.varianceGradient(weights), variances), estimates.length);
        return estimate(sum, Link.NONE, 2 * variance * variance / variance(slope));
    }

    /**
     * Returns the estimate with its test and interval made on a link's scale, or on its own if it lies outside that.
     *
     * @param df the degrees of freedom of Student's t, unless the jackknife gives them
     */
    Estimate estimate(Quantity quantity, Link link, double df) {
        double value = value(quantity);
        // A correlation that a bound holds at ±1 stays there in every refit, and would look certain.
        if (Double.isNaN(value) || (quantity instanceof Quantity.Correlation && Math.abs(Math.abs(value) - 1) < 1e-6)) {
            return new Estimate(value, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        JackknifeSpread spread = spread(quantity, df);
        Link used = Double.isFinite(link.apply(value)) ? link : Link.NONE;
        double linked = used.apply(value);
        double se = spread.se() * used.slope(value);
        double z = Double.isFinite(used.apply(0)) ? (linked - used.apply(0)) / se : value / spread.se();
        boolean normal = spread.df() == Double.POSITIVE_INFINITY;
        double critical =
                normal ? criticalZ : criticalT.computeIfAbsent(spread.df(), own -> SmallSamples.criticalT(level, own));
        return new Estimate(
                value,
                spread.se(),
                z,
                normal || Double.isNaN(z) ? Distributions.normalP(z) : SmallSamples.fP(z * z, 1, spread.df()),
                used.inverse(linked - critical * se),
                used.inverse(linked + critical * se));
    }

    private JackknifeSpread spread(Quantity quantity, double df) {
        if (!replicates.isEmpty()) {
            return JackknifeSpread.of(List.<double[]>of(replicates(quantity)));
        }
        return new JackknifeSpread(Math.sqrt(variance(quantity.gradient(estimates))), df);
    }

    private double variance(double[] gradient) {
        double variance = 0;
        for (int k = 0; k < gradient.length; k++) {
            variance += gradient[k] == 0 ? 0 : gradient[k] * Matrices.dot(covariance[k], gradient, gradient.length);
        }
        return variance;
    }

    /** Returns a quantity's value without each cluster; none without the jackknife. */
    double[] replicates(Quantity quantity) {
        return replicates.stream().mapToDouble(quantity::at).toArray();
    }
}
