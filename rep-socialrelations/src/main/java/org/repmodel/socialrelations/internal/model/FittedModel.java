package org.repmodel.socialrelations.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.result.ParameterEstimate;
import org.repmodel.api.shared.Names;
import org.repmodel.numerics.shared.crossed.ParameterMatrix;
import org.repmodel.numerics.shared.crossed.Work;
import org.repmodel.socialrelations.SocialRelations;
import org.repmodel.socialrelations.SocialRelationsRequest;
import org.repmodel.socialrelations.internal.RelationsOptions;
import org.repmodel.socialrelations.internal.network.Study;

/** One trait's fit in one group. */
public record FittedModel(
        Study study,
        Optional<String> group,
        FoundDesign design,
        double logLikelihood,
        int parameterCount,
        List<ParameterEstimate> parameters,
        List<NamedEffect> effects,
        Scores scores)
        implements SocialRelations.Model {

    private static final int LEAST_RANDOM_CLUSTERS = 3;

    /** With fewer people in a role, beyond their means, the intervals of their variance were not found to hold. */
    private static final int FEW_PEOPLE = 10;

    /** If one role has fewer than this share of the other's people, they may be numbered apart. */
    private static final double UNEQUAL_ROLES = 0.75;

    private static final int MOST_NAMED = 6;

    /**
     * Fits a study.
     *
     * @throws InputException if the design cannot support the model
     * @throws EstimationException if the parameters are not identified, or the search fails
     */
    public static FittedModel of(
            Study study,
            Optional<String> group,
            SocialRelationsRequest request,
            Work work,
            Consumer<Warning> warnings) {
        requireClusters(study, request);
        Maximum maximum = Maximum.of(study, request, work);
        Uncertainty uncertainty = Uncertainty.of(maximum, request, work);
        List<Rows.Row> rows = new Rows(maximum, uncertainty, group)
                .all(request.clusterMeans() == SocialRelationsRequest.ClusterMeans.FIXED);
        FittedModel model = new FittedModel(
                study,
                group,
                FoundDesign.of(maximum),
                maximum.logLikelihood(request.method() == SocialRelationsRequest.Method.REML),
                maximum.parameterCount(),
                rows.stream().map(Rows.Row::estimate).toList(),
                NamedEffect.among(rows, study.measures().scales()),
                new Scores(maximum));
        ConstructKeying.check(study).forEach(warnings);
        model.inadmissible().ifPresent(warnings);
        model.cautions(maximum, request).forEach(warnings);
        if (uncertainty.failures() > 0) {
            warnings.accept(new Warning(
                    "failed-draws",
                    Names.count(uncertainty.failures(), "jackknife refit")
                            + " gave no estimate. The jackknife uses the others, so its intervals may be too narrow."));
        }
        return model;
    }

    private static void requireClusters(Study study, SocialRelationsRequest request) {
        BitSet clusters = new BitSet();
        for (int tie = 0; tie < study.ties(); tie++) {
            clusters.set(study.cluster(tie));
        }
        if (request.clusterMeans() == SocialRelationsRequest.ClusterMeans.RANDOM) {
            Refusals.requireClusters(
                    clusters.cardinality(),
                    LEAST_RANDOM_CLUSTERS,
                    RelationsOptions.CLUSTER_MEANS.set(request.clusterMeans()),
                    request);
        }
        if (request.standardErrors() == StandardErrors.JACKKNIFE) {
            Refusals.requireClusters(
                    clusters.cardinality(),
                    Uncertainty.LEAST_CLUSTERS,
                    RelationsOptions.SE.set(request.standardErrors()),
                    request);
        }
    }

    private Optional<Warning> inadmissible() {
        List<String> negative = new ArrayList<>();
        List<String> beyond = new ArrayList<>();
        for (ParameterEstimate row : parameters) {
            boolean variance = row.lhs().equals(row.rhs());
            if (variance && row.raw().estimate() < 0 && !row.lhs().endsWith("@cluster")) {
                negative.add(row.lhs());
            } else if (!variance && Math.abs(row.standardized().estimate()) > 1 + 1e-6) {
                beyond.add(row.lhs() + " with " + row.rhs());
            }
        }
        List<String> sentences = new ArrayList<>();
        if (!negative.isEmpty()) {
            sentences.add(
                    negative.size() == 1
                            ? "The estimated variance of " + some(negative)
                                    + " is negative, so its correlations are undefined."
                            : "The estimated variances of " + some(negative)
                                    + " are negative, so their correlations are undefined.");
        }
        if (!beyond.isEmpty()) {
            sentences.add(
                    beyond.size() == 1
                            ? "The estimated correlation of " + some(beyond) + " lies beyond ±1."
                            : "The estimated correlations of " + some(beyond) + " lie beyond ±1.");
        }
        return sentences.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "inadmissible",
                        String.join(" ", sentences) + " This happens by chance when a true variance is near zero."));
    }

    private static String some(List<String> names) {
        return names.size() <= MOST_NAMED
                ? Names.list(names)
                : Names.list(names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }

    private List<Warning> cautions(Maximum maximum, SocialRelationsRequest request) {
        List<Warning> found = new ArrayList<>();
        int means = study.ratings().get(0).means();
        int fewest = Math.min(design.perceivers(), design.targets());
        if (fewest - means < FEW_PEOPLE) {
            found.add(new Warning(
                    "small-sample",
                    "There " + (fewest == 1 ? "is" : "are") + " only "
                            + Names.count(fewest, fewest == design.perceivers() ? "perceiver" : "target")
                            + (means > 1 ? " in " + means + " clusters" : "")
                            + ", so their variance and its interval are rough guesses."));
        }
        boolean diagonal =
                study.ownColumns().stream().anyMatch(own -> own.role().isEmpty());
        if (diagonal
                && fewest < UNEQUAL_ROLES * design.people()
                && design.people() == Math.max(design.perceivers(), design.targets())) {
            found.add(new Warning(
                    "shared-ids",
                    "There are " + design.perceivers() + " perceivers and " + design.targets()
                            + " targets, and an id in both"
                            + " columns was taken to be one person, with a self-rating. If judges and targets were numbered apart, give the judges other ids,"
                            + " as reciprocity and self–other agreement are then meaningless."));
        }
        if (design.separateNetworks() > 0 && request.cluster().isEmpty()) {
            found.add(new Warning(
                    "separate-networks",
                    Message.of(
                            "The people form " + (design.separateNetworks() + design.clusters())
                                    + " round robins that share one mean, so differences between the teams count as"
                                    + " differences between people. To give each its own, name the teams with ",
                            RelationsOptions.CLUSTER,
                            ".")));
        }
        if (request.method() == SocialRelationsRequest.Method.ML && means > 1) {
            found.add(new Warning(
                    "biased-variances",
                    Message.of(
                            "ML does not allow for the " + means + " clusters’ means, so the people’s variances are too"
                                    + " small, however many clusters there are",
                            Message.aside("use ", RelationsOptions.ESTIMATOR.set(SocialRelationsRequest.Method.REML)),
                            ".")));
        }
        if (maximum.holdsPeopleAtBound()) {
            found.add(
                    new Warning(
                            "boundary",
                            "The likelihood had no maximum until the people’s variances were kept from falling below 0, and their"
                                    + " correlations within ±1. Some are at that bound, so do not interpret the intervals and"
                                    + " tests of the people’s effects. This happens when an effect hardly varies, or ratings are few."));
        }
        ParameterMatrix cluster = maximum.parameters.cluster;
        if (Parameters.isAtBound(cluster, maximum.point.values())) {
            found.add(new Warning(
                    "boundary",
                    "The clusters’ " + (cluster.size() == 1 ? "variance is 0" : "covariance matrix is singular")
                            + ", which is its bound, so do not interpret its standard errors and intervals."));
        }
        return found;
    }

    @Override
    public Optional<String> trait() {
        return study.measures().trait();
    }

    @Override
    public List<SocialRelations.Reliability> reliabilities() {
        return scores.reliabilities();
    }
}
