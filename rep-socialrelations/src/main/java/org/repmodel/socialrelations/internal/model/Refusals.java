package org.repmodel.socialrelations.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Remedy;
import org.repmodel.api.shared.Names;
import org.repmodel.common.shared.Network;
import org.repmodel.numerics.shared.Cholesky;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.numerics.shared.crossed.CrossedData;
import org.repmodel.socialrelations.SocialRelationsRequest;
import org.repmodel.socialrelations.internal.RelationsOptions;
import org.repmodel.socialrelations.internal.network.PersonColumn;
import org.repmodel.socialrelations.internal.network.Role;
import org.repmodel.socialrelations.internal.network.Standardized;
import org.repmodel.socialrelations.internal.network.Study;

/** The errors for designs that cannot support the model. */
final class Refusals {

    /** A few equal values are chance. */
    private static final int LEAST_REPEATS = 10;

    /** How far a saved value may be off, in standard deviations. */
    private static final double ROUNDED = 0.01;

    private Refusals() {}

    static void requireDesign(Study study, Evidence evidence, Parameters parameters) {
        for (int r = 0; r < study.ratings().size(); r++) {
            int perceiver = evidence.effect(Role.PERCEIVER, r);
            int target = evidence.effect(Role.TARGET, r);
            if (!parameters.has(perceiver, perceiver) && !parameters.has(target, target)) {
                throw new InputException(
                        "The ratings of '" + study.measures().ratings().get(r)
                                + "' are only pairs: people rate one target and are rated by one perceiver, with few exceptions"
                                + " or none. The perceiver, the target and their relationship cannot then be told apart. The model"
                                + " needs several targets for each perceiver, or several perceivers for each target. If you have"
                                + " them, check the columns of the ids and the clusters.");
            }
        }
        for (int v = 0; v < study.own().size(); v++) {
            int own = evidence.own(v);
            if (IntStream.range(0, evidence.own(0)).noneMatch(effect -> parameters.has(effect, own))) {
                PersonColumn column = study.ownColumns().get(v);
                throw new InputException(Message.of(
                                "Column '" + column.column() + "' describes the "
                                        + column.role().map(Role::word).orElse("person")
                                        + "s, but this design cannot estimate their effects, so there is nothing to correlate it with. To see whether"
                                        + " the ratings depend on it, use ",
                                RelationsOptions.COVARIATES.set(List.of(column.column())),
                                " instead.")
                        .inColumn(column.column()));
            }
        }
    }

    static void requireSize(CrossedData data, boolean randomClusters) {
        int people = data.mostConnectedUnits() - (randomClusters ? 1 : 0);
        if (people > Maximum.MOST_PEOPLE) {
            throw new InputException(Message.of(
                    String.format(
                            Locale.ROOT,
                            "%,d people are connected by %s, but the limit is %,d. If they are in separate teams whose ids"
                                    + " restart, name the teams with ",
                            people,
                            randomClusters ? "their ratings or their cluster's random mean" : "their ratings",
                            Maximum.MOST_PEOPLE),
                    RelationsOptions.CLUSTER,
                    ". Otherwise analyse a part of the network."));
        }
        data.requireMemory();
    }

    static EstimationException notIdentified(Study study, SocialRelationsRequest request, List<String> names) {
        boolean absorbed = request.clusterMeans() != SocialRelationsRequest.ClusterMeans.COMMON
                && study.network().clusters() > 1;
        String cause = study.aloneInClusters()
                .map(role -> "Each cluster has one " + role.word() + ", whose effect cannot be told from its mean.")
                .orElse("The clusters are too small to have means of their own: a round robin then needs four people,"
                        + " and other designs two perceivers and two targets.");
        return new EstimationException(
                Message.of(
                        "This design cannot determine " + Names.list(names) + ". ",
                        absorbed
                                ? Message.of(
                                        cause + " Use ",
                                        RelationsOptions.CLUSTER_MEANS.set(SocialRelationsRequest.ClusterMeans.COMMON),
                                        ", if the clusters do not differ.")
                                : "It has too few perceivers, targets or ratings. A single round robin needs four people."),
                names);
    }

    /** Refuses a rating that one of its people, another rating or its own reverse determines. */
    static void requireDistinct(Study study) {
        List<String> names = study.measures().ratings();
        for (int r = 0; r < names.size(); r++) {
            requireVaries(study, r, Role.PERCEIVER, study::perceiver);
            requireVaries(study, r, Role.TARGET, study::target);
            requireFreeMeans(study, r);
            if (repeats(study, r, r, study::reverse)) {
                throw new InputException(
                        "Both directions of every pair have the same value of '" + names.get(r)
                                + "', so it is a score of the pair and has no perceiver or target. Use each person's own rating.");
            }
            for (int s = 0; s < r; s++) {
                if (repeats(study, r, s, tie -> tie)) {
                    throw new InputException(
                            "The rating '" + names.get(r) + "' repeats '" + names.get(s) + "'. Leave one of them out.");
                }
            }
        }
    }

    /** Refuses a person's own variable that was given as a rating. */
    private static void requireVaries(Study study, int rating, Role role, IntUnaryOperator person) {
        Standardized y = study.ratings().get(rating);
        Map<Integer, Double> first = new HashMap<>();
        boolean same = IntStream.range(0, study.ties())
                .filter(y::has)
                .allMatch(tie ->
                        first.computeIfAbsent(person.applyAsInt(tie), any -> y.values()[tie]) == y.values()[tie]);
        if (same && y.count() > first.size() + LEAST_REPEATS) {
            String name = study.measures().ratings().get(rating);
            throw new InputException(Message.of(
                            "Column '" + name + "' has one value for each " + role.word()
                                    + ", so it describes the person and is no rating of one by another. Give it to ",
                            RelationsOptions.SELF,
                            " or ",
                            RelationsOptions.CORRELATES,
                            ", beside a rating.")
                    .inColumn(name));
        }
    }

    /** Refuses ratings whose sum is the same for all perceivers of a cluster who gave equally many. */
    private static void requireFreeMeans(Study study, int rating) {
        Standardized y = study.ratings().get(rating);
        int[] counts = new int[study.network().people()];
        double[] sums = new double[counts.length];
        IntStream.range(0, study.ties()).filter(y::has).forEach(tie -> {
            counts[study.perceiver(tie)]++;
            sums[study.perceiver(tie)] += y.values()[tie];
        });
        int[] perceivers = IntStream.range(0, counts.length)
                .filter(person -> counts[person] > 1)
                .toArray();
        Map<List<Integer>, Double> first = new HashMap<>();
        boolean same = Arrays.stream(perceivers).allMatch(person -> {
            List<Integer> peers = List.of(study.network().cluster(person), counts[person]);
            return Math.abs(first.computeIfAbsent(peers, any -> sums[person]) - sums[person])
                    < ROUNDED * counts[person];
        });
        if (same && perceivers.length > first.size() + 2) {
            String name = study.measures().ratings().get(rating);
            throw new InputException(Message.of("Each perceiver's values of '" + name
                            + "' have the same sum, as do rankings, points that were"
                            + " shared out, and ratings that were centred within the perceiver. The model cannot"
                            + " be fitted to those. Give the ratings as they were answered, if you have them.")
                    .inColumn(name));
        }
    }

    private static boolean repeats(Study study, int first, int second, IntUnaryOperator partner) {
        Standardized x = study.ratings().get(first);
        Standardized y = study.ratings().get(second);
        double[][] pairs = IntStream.range(0, study.ties())
                .filter(tie -> x.has(tie) && partner.applyAsInt(tie) != Network.NONE && y.has(partner.applyAsInt(tie)))
                .mapToObj(tie -> new double[] {x.values()[tie], y.values()[partner.applyAsInt(tie)]})
                .toArray(double[][]::new);
        return pairs.length > LEAST_REPEATS
                && Cholesky.factor(Matrices.multiply(Matrices.transpose(pairs), pairs), 2, 1e-9) < 2;
    }

    static EstimationException noMaximum(Study study, SocialRelationsRequest request) {
        SocialRelationsRequest.ClusterMeans means = request.clusterMeans();
        if (request.method() == SocialRelationsRequest.Method.ML
                && means == SocialRelationsRequest.ClusterMeans.FIXED) {
            return new EstimationException(
                    Message.of(
                            "ML has no maximum here, as can happen when small teams have means of their own. Use ",
                            RelationsOptions.ESTIMATOR.set(SocialRelationsRequest.Method.REML),
                            study.network().clusters() > 1
                                    ? Message.of(
                                            ", or ",
                                            RelationsOptions.CLUSTER_MEANS.set(
                                                    SocialRelationsRequest.ClusterMeans.RANDOM))
                                    : "",
                            "."),
                    List.of());
        }
        return new EstimationException(
                Message.of(
                        "The likelihood has no maximum that the search could reach. That happens when people are too few for the"
                                + " number of variables, or when the people's effects predict a rating exactly.",
                        means == SocialRelationsRequest.ClusterMeans.COMMON
                                        && study.network().clusters() > 1
                                ? " It happens too when teams of three are given one mean, but differ."
                                : "",
                        request.ratings().size() > 1
                                ? Message.of(" Fit each rating by itself with ", RelationsOptions.TRAITS, ".")
                                : "",
                        request.meta().isEmpty() ? "" : Message.of(" Try it without ", RelationsOptions.META, "."),
                        request.correlates().isEmpty()
                                ? ""
                                : Message.of(" Name fewer columns with ", RelationsOptions.CORRELATES, ".")),
                List.of());
    }

    static void requireClusters(int clusters, int least, Remedy choice, SocialRelationsRequest request) {
        boolean unnamed = request.cluster().isEmpty();
        if (clusters < least) {
            throw new InputException(Message.of(
                    choice,
                    " needs at least " + least + " clusters, but there " + (clusters == 1 ? "is " : "are ") + clusters
                            + ". Leave it out" + (unnamed ? ", or name the teams with " : ""),
                    unnamed ? RelationsOptions.CLUSTER : "",
                    "."));
        }
    }
}
