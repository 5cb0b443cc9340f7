package org.repmodel.api.meta;

import java.util.List;
import java.util.Optional;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.result.ChiSquareTest;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.Provenance;
import org.repmodel.api.result.Result;
import org.repmodel.api.shared.Names;

/**
 * A three-level meta-analysis. Numbers are on the scale on which effects are pooled unless they are called transformed.
 *
 * @param request what was asked, with the columns, the transform and the confidence level
 * @param baseline the model without moderators
 * @param homogeneity Cochran's Q
 * @param i2Within the share of all variance that lies within clusters, at level 2, from 0 to 1
 * @param i2Between the share between clusters, at level 3
 * @param effects the effects used, in the order of the data
 * @param clusterMeans each cluster's inverse-variance mean, in order of first appearance
 */
public record MetaAnalysis(
        MetaAnalysisRequest request,
        ThreeLevelFit baseline,
        ChiSquareTest homogeneity,
        double i2Within,
        double i2Between,
        List<ModeratorModel> moderators,
        List<EffectSize> effects,
        List<EffectSize> clusterMeans,
        Optional<TrimAndFill> trimFill,
        List<Warning> warnings,
        Provenance provenance)
        implements Result {
    public MetaAnalysis {
        moderators = List.copyOf(moderators);
        effects = List.copyOf(effects);
        clusterMeans = List.copyOf(clusterMeans);
        warnings = List.copyOf(warnings);
    }

    /** Returns the pooled effect: the baseline's only coefficient. */
    public Coefficient pooled() {
        return baseline.coefficients().get(0);
    }

    /**
     * Returns the interval in which the true effect of a new cluster is expected: the mean ± z·√(se² + τ²₂ + τ²₃). Under the
     * jackknife, z is the t of the pooled effect's own interval.
     *
     * @since 1.1
     */
    public Interval predictionInterval() {
        Estimate mean = pooled().estimate();
        double critical = (mean.upper() - mean.estimate()) / mean.se();
        double half = critical
                * Math.sqrt(mean.se() * mean.se()
                        + baseline.within().tau2()
                        + baseline.between().tau2());
        return new Interval(mean.estimate(), mean.estimate() - half, mean.estimate() + half);
    }

    /**
     * Returns the prediction interval under the analysis's transform, if it has one.
     *
     * @since 1.1
     */
    public Optional<Interval> transformedPredictionInterval() {
        Interval pooled = predictionInterval();
        return request.transform()
                .map(to ->
                        new Interval(to.apply(pooled.estimate()), to.apply(pooled.lower()), to.apply(pooled.upper())));
    }

    /** Returns what the funnel plot and trim-and-fill use: the clusters' means if so requested, else the effects. */
    public List<EffectSize> funnel() {
        return request.aggregate() ? clusterMeans : effects;
    }

    /**
     * Returns the moderator model of this name.
     *
     * @throws InputException if there is none
     */
    public ModeratorModel moderator(String name) {
        List<String> names = moderators.stream().map(ModeratorModel::name).toList();
        if (!names.contains(name)) {
            throw Names.unknown("moderator model", name, names);
        }
        return moderators.get(names.indexOf(name));
    }
}
