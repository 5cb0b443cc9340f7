package org.repmodel.profile.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.profile.FTest;
import org.repmodel.api.profile.GroupProfile;
import org.repmodel.api.profile.ProfileAnalysis;
import org.repmodel.api.profile.Regression;
import org.repmodel.api.result.Estimate;
import org.repmodel.numerics.shared.LeastSquares;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.numerics.shared.SmallSamples;

/**
 * The regression on the predictors, the groups and their products. That is one regression in each group with a pooled
 * residual variance, and is computed so.
 */
final class StageOne {
    /** A residual sum of squares below this share of the total is rounding. */
    private static final double EXACT = 1e-20;

    private final ProfileData data;
    private final int v;
    /** Each group on 1 and the predictors. */
    private final LeastSquares[] bySlopes;
    /** The same fits on 1, the level, and v − 1 differences between predictors, which span the pattern. */
    private final LeastSquares[] byParts;

    private final double total;
    private final double residual;
    private final int residualDf;
    private final double criticalT;

    StageOne(ProfileData data, double level) {
        this.data = data;
        v = data.predictors().size();
        bySlopes = new LeastSquares[data.groups().size()];
        byParts = new LeastSquares[bySlopes.length];
        Arrays.setAll(bySlopes, group -> new LeastSquares(v + 1));
        Arrays.setAll(byParts, group -> new LeastSquares(v + 1));
        LeastSquares mean = new LeastSquares(1);
        for (int row = 0; row < data.n(); row++) {
            add(row);
            mean.add(1, data.outcome().number(row));
        }
        for (int group = 0; group < bySlopes.length; group++) {
            requireIndependent(group);
        }
        total = mean.residual();
        residual = Arrays.stream(bySlopes).mapToDouble(LeastSquares::residual).sum();
        if (!(residual > EXACT * total)) {
            throw new InputException("The predictors give '" + data.outcome().name()
                    + "' exactly, so there is no error to test against. Check that it was not computed from them.");
        }
        residualDf = data.n() - bySlopes.length * (v + 1);
        criticalT = SmallSamples.criticalT(level, residualDf);
    }

    private void add(int row) {
        double[] slopes = new double[v + 2];
        slopes[0] = 1;
        slopes[v + 1] = data.outcome().number(row);
        double[] parts = slopes.clone();
        for (int j = 1; j <= v; j++) {
            slopes[j] = data.predictors().get(j - 1).number(row);
            parts[j] = slopes[j] - slopes[1];
            parts[1] += slopes[j] / v;
        }
        bySlopes[data.groupOf()[row]].add(slopes);
        byParts[data.groupOf()[row]].add(parts);
    }

    private void requireIndependent(int group) {
        bySlopes[group].dependentColumn().ifPresent(column -> {
            throw new InputException("The slope of '" + name(column) + "' cannot be estimated in group '"
                    + data.groups().get(group) + "': there it is collinear with the predictors before it, as when"
                    + " scores have the same sum in every row. Remove one of them.");
        });
    }

    private String name(int column) {
        return column == 0 ? "intercept" : data.predictors().get(column - 1).name();
    }

    /** Returns the coefficients of the first group, then each other group's differences from them. */
    Regression regression() {
        List<Regression.Term> terms = new ArrayList<>();
        double[] reference = bySlopes[0].coefficients();
        for (int group = 0; group < bySlopes.length; group++) {
            double[] own = bySlopes[group].coefficients();
            String level = data.moderator() + "=" + data.groups().get(group);
            for (int j = 0; j <= v; j++) {
                double variance = bySlopes[0].unscaledVariance(unit(j));
                if (group == 0) {
                    terms.add(new Regression.Term(name(j), estimate(own[j], variance)));
                } else {
                    variance += bySlopes[group].unscaledVariance(unit(j));
                    String name = j == 0 ? level : name(j) + ":" + level;
                    terms.add(new Regression.Term(name, estimate(own[j] - reference[j], variance)));
                }
            }
        }
        return new Regression(terms, 1 - residual / total, residualDf);
    }

    /** Returns the sequential analysis of variance. Its last row is the exact test. */
    List<ProfileAnalysis.Share> anova() {
        LeastSquares commonSlopes = new LeastSquares(v);
        LeastSquares commonPattern = new LeastSquares(v - 1);
        for (LeastSquares group : byParts) {
            commonSlopes.addPartialled(group);
            commonPattern.addPartialled(group);
        }
        int others = byParts.length - 1;
        return List.of(
                share(
                        ProfileAnalysis.Source.GROUP,
                        total - commonSlopes.explained(0, v) - commonSlopes.residual(),
                        others),
                share(ProfileAnalysis.Source.LEVEL, commonSlopes.explained(0, 1), 1),
                share(ProfileAnalysis.Source.PATTERN, commonSlopes.explained(1, v), v - 1),
                share(
                        ProfileAnalysis.Source.LEVEL_DIFFERENCE,
                        commonSlopes.residual() - commonPattern.residual(),
                        others),
                share(
                        ProfileAnalysis.Source.PATTERN_DIFFERENCE,
                        commonPattern.residual() - residual,
                        others * (v - 1)));
    }

    private ProfileAnalysis.Share share(ProfileAnalysis.Source source, double difference, int df) {
        double squares = Math.max(difference, 0);
        return new ProfileAnalysis.Share(source, squares, squares / total, test(squares, df));
    }

    /** Returns the test of a sum of squares against the residual variance. */
    FTest test(double squares, int df) {
        double f = squares / df / (residual / residualDf);
        return new FTest(f, df, residualDf, SmallSamples.fP(f, df, residualDf));
    }

    List<GroupProfile> groups(double k) {
        int[] sizes = data.sizes();
        return IntStream.range(0, sizes.length)
                .mapToObj(group -> group(group, sizes[group], k))
                .toList();
    }

    private GroupProfile group(int group, int n, double k) {
        List<GroupProfile.Weight> weights = new ArrayList<>();
        for (int j = 1; j <= v; j++) {
            double[] centred = everySlope(-k / v);
            centred[j] += k;
            weights.add(new GroupProfile.Weight(name(j), contrast(group, unit(j)), contrast(group, centred)));
        }
        double level = byParts[group].explained(1, 2);
        double pattern = byParts[group].explained(2, v + 1);
        double own = level + pattern + byParts[group].residual();
        return new GroupProfile(
                data.groups().get(group),
                n,
                (level + pattern) / own,
                contrast(group, everySlope(1)),
                level / own,
                pattern / own,
                test(pattern, v - 1),
                weights);
    }

    private Estimate contrast(int group, double[] weights) {
        LeastSquares fit = bySlopes[group];
        return estimate(Matrices.dot(weights, fit.coefficients(), v + 1), fit.unscaledVariance(weights));
    }

    private Estimate estimate(double value, double unscaledVariance) {
        double se = Math.sqrt(unscaledVariance * residual / residualDf);
        return SmallSamples.estimate(value, se, residualDf, criticalT);
    }

    private double[] unit(int column) {
        double[] unit = new double[v + 1];
        unit[column] = 1;
        return unit;
    }

    private double[] everySlope(double weight) {
        double[] weights = new double[v + 1];
        Arrays.fill(weights, 1, v + 1, weight);
        return weights;
    }
}
