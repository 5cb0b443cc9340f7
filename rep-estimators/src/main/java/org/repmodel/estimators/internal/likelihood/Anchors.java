package org.repmodel.estimators.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.repmodel.api.model.Operator;
import org.repmodel.estimators.internal.data.PatternMoments;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Entry;
import org.repmodel.estimators.shared.model.ImpliedMoments;

/**
 * What else a factor could stand for. When its indicators do not share one thing, the likelihood has a maximum for each
 * thing that some of them share, and the correlations that the factor then fails to explain point to the others.
 */
final class Anchors {
    /** A residual correlation counts if it is larger than this, and than two of its standard errors. */
    private static final double LEAST_RESIDUAL = 0.08;
    /** Searches cost about the cube of the parameters. A large model gets this much in all, and at least two. */
    private static final double MOST_WORK = 3e7;

    /** A factor, an observed variable that it could follow, and how much of that variable's correlations is unexplained. */
    record Candidate(int factor, int variable, double residual) {}

    private Anchors() {}

    /** Returns the anchors worth a search from where the likelihood was last evaluated, the most promising first.
     * There are none if that is a proper solution with small residuals. */
    static List<Candidate> of(
            CompiledModel model, List<PatternMoments> moments, Likelihood likelihood, boolean improper) {
        double[] residuals = new double[model.observedCount()];
        for (int group = 0; group < moments.size(); group++) {
            addResiduals(moments.get(group), likelihood.implied(group), residuals);
        }
        if (!improper && Arrays.stream(residuals).allMatch(residual -> residual == 0)) {
            return List.of();
        }
        List<Candidate> anchors = new ArrayList<>();
        for (Entry entry : model.entries(0)) {
            if (model.table().rows().get(entry.row()).operator() == Operator.LOADING && entry.to() < residuals.length) {
                anchors.add(new Candidate(entry.from(), entry.to(), residuals[entry.to()]));
            }
        }
        anchors.sort(Comparator.comparingDouble(Candidate::residual).reversed());
        double work = Math.pow((double) model.parameterCount() / model.groupCount(), 3) * model.groupCount();
        return anchors.subList(0, (int) Math.min(anchors.size(), Math.max(2, MOST_WORK / work)));
    }

    /** Adds, for each variable, the squares of its residual correlations that count. */
    private static void addResiduals(PatternMoments sample, ImpliedMoments implied, double[] sums) {
        double[] scale = sample.patterns().scale();
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j < i; j++) {
                double residual = (sample.covariance(i, j) - implied.covariance(i, j)) / (scale[i] * scale[j]);
                double square = residual * residual;
                if (Math.abs(residual) > LEAST_RESIDUAL && square * sample.together(i, j) > 4) {
                    sums[i] += square;
                    sums[j] += square;
                }
            }
        }
    }
}
