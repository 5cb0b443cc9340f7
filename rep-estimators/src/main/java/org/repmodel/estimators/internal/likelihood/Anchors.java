package org.repmodel.estimators.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.repmodel.api.model.Operator;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.estimators.shared.model.StartingValues;
import org.repmodel.numerics.shared.Draws;

/**
 * What else each factor could stand for. When its indicators do not share one thing, the likelihood has a maximum for each
 * thing that some of them share. And where a factor's or an indicator's variance runs off to infinity, the maximum may lie
 * on the other side, where that variance has the other sign: no search can cross, so one must start there.
 */
final class Anchors {
    /** A residual correlation counts if it is larger than this, and than chance makes the largest of so many. */
    private static final double LEAST_RESIDUAL = 0.08;
    /** A search costs about the cube of the parameters. Each kind of start gets this much in all, and two at least. */
    private static final double MOST_WORK = 3e7;
    /** A factor explains most of its anchor, or has a negative variance, or leaves the anchor one. */
    private static final double[] SHARES = {0.85, -1.5, 3};
    /** A share of an indicator's variance that is further than this from ½ is on its way to infinity. */
    private static final double RUNNING_OFF = 5;

    private static final int COMBINATIONS_PER_FACTOR = 20;

    private final CompiledModel model;
    private final List<PatternMoments> moments;
    private final List<Entry> loadings;
    private final int mostSearches;

    Anchors(CompiledModel model, List<PatternMoments> moments) {
        this.model = model;
        this.moments = moments;
        loadings = Arrays.stream(model.entries(0))
                .filter(entry -> model.table().rows().get(entry.row()).operator() == Operator.LOADING
                        && entry.to() < model.observedCount())
                .toList();
        double work = Math.pow((double) model.parameterCount() / model.groupCount(), 3) * model.groupCount();
        mostSearches = (int) Math.max(2, MOST_WORK / work);
    }

    /** Returns, for each observed variable, the sum of the squares of those of its residual correlations that count. */
    double[] residuals(Likelihood likelihood) {
        double[] sums = new double[model.observedCount()];
        // The largest of k squared standard normals is about 2·log k.
        double chance = Math.max(4, 2.3 * Math.log(moments.size() * sums.length * (sums.length - 1) / 2.0));
        for (int group = 0; group < moments.size(); group++) {
            PatternMoments sample = moments.get(group);
            double[] scale = sample.patterns().scale();
            for (int i = 0; i < sums.length; i++) {
                for (int j = 0; j < i; j++) {
                    double residual =
                            (sample.covariance(i, j) - likelihood.implied(group).covariance(i, j))
                                    / (scale[i] * scale[j]);
                    if (Math.abs(residual) > LEAST_RESIDUAL && residual * residual * sample.together(i, j) > chance) {
                        sums[i] += residual * residual;
                        sums[j] += residual * residual;
                    }
                }
            }
        }
        return sums;
    }

    /** Returns anchors of one factor each. The indicators whose correlations are least explained come first. */
    List<Map<Integer, StartingValues.Anchor>> singles(double[] residuals, boolean improperToo) {
        List<Entry> promising = loadings.stream()
                .sorted(Comparator.comparingDouble(entry -> -residuals[entry.to()]))
                .toList();
        List<Map<Integer, StartingValues.Anchor>> singles = new ArrayList<>();
        for (double share : Arrays.copyOf(SHARES, improperToo ? SHARES.length : 1)) {
            promising.forEach(entry -> singles.add(Map.of(entry.from(), new StartingValues.Anchor(entry.to(), share))));
        }
        return singles.subList(0, Math.min(singles.size(), mostSearches));
    }

    /** Returns anchors for the factors that are improper where the likelihood was evaluated, with those that run off reversed. */
    Map<Integer, StartingValues.Anchor> across(Likelihood likelihood) {
        ImpliedMoments implied = likelihood.implied(0);
        Map<Integer, StartingValues.Anchor> strongest = new HashMap<>();
        for (Entry entry : loadings) {
            double share = 1 - implied.residual(entry.to(), entry.to()) / implied.covariance(entry.to(), entry.to());
            strongest.merge(
                    entry.from(),
                    new StartingValues.Anchor(entry.to(), share),
                    (a, b) -> Math.abs(a.share()) > Math.abs(b.share()) ? a : b);
        }
        strongest.replaceAll((factor, anchor) -> Math.abs(anchor.share() - 0.5) > RUNNING_OFF
                ? new StartingValues.Anchor(anchor.variable(), -Math.copySign(RUNNING_OFF, anchor.share()))
                : anchor);
        return strongest;
    }

    /** Returns anchors for several factors at once, chosen at random. */
    List<Map<Integer, StartingValues.Anchor>> combinations() {
        List<Map<Integer, StartingValues.Anchor>> combinations = new ArrayList<>();
        int factors = model.table().latent().size();
        for (int attempt = 0;
                !loadings.isEmpty() && attempt < Math.min(mostSearches, COMBINATIONS_PER_FACTOR * factors);
                attempt++) {
            UniformRandomProvider random = Draws.random(1, attempt);
            Map<Integer, StartingValues.Anchor> anchors = new HashMap<>();
            for (int pick = 0; pick <= factors; pick++) {
                Entry entry = loadings.get(random.nextInt(loadings.size()));
                double share = SHARES[random.nextInt(SHARES.length)] * Math.exp(random.nextDouble(-1.5, 1));
                anchors.put(entry.from(), new StartingValues.Anchor(entry.to(), share));
            }
            combinations.add(anchors);
        }
        return combinations;
    }
}
