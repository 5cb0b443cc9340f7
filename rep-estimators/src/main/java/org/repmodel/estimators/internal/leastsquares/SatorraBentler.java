package org.repmodel.estimators.internal.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.repmodel.api.estimation.Fit;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.inference.Scaling;
import org.repmodel.estimators.internal.likelihood.MaximumLikelihood;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Matrices;

/**
 * Satorra and Bentler's standard errors and scaled χ² for maximum-likelihood estimates. With Δ the derivatives of the
 * moments, W their normal weight at the implied moments and Γ their covariance by the rows, A = Δ′WΔ and B = Δ′WΓWΔ. The
 * covariance matrix is A⁻¹BA⁻¹, and c·df = tr WΓ − tr A⁻¹B.
 */
public final class SatorraBentler {
    private SatorraBentler() {}

    public static Fit of(MaximumLikelihood estimates) {
        ObservedData data = estimates.data();
        data.source("Robust standard errors");
        CompiledModel model = data.model();
        double[] values = estimates.values();
        List<Loss> losses = new ArrayList<>();
        for (int group = 0; group < model.groupCount(); group++) {
            SampleMoments sample = SampleMoments.of(model, data.moments().get(group), false);
            ImpliedMoments implied = new ImpliedMoments(model, group);
            implied.update(values);
            double[] vector = new double[sample.size()];
            sample.implied(implied, vector);
            losses.add(new QuadraticLoss(sample, sample.n(), sample.normalWeightAt(vector)));
        }
        MomentObjective objective = MomentObjective.of(model, losses);
        objective.value(model.parameters(values));
        ArrowMatrix information = objective.information();
        information.factor(0);
        ArrowMatrix filling = model.newInformation();
        double unrestricted = 0;
        double baseline = 0;
        for (int group = 0; group < losses.size(); group++) {
            SampleMoments sample = losses.get(group).sample();
            double[][] gamma = sample.gamma(data.rows().get(group));
            objective.addGradientCovariance(group, gamma, filling);
            for (int k = 0; k < gamma.length; k++) {
                unrestricted += Matrices.dot(losses.get(group).weight()[k], gamma[k], gamma.length);
            }
            baseline += baselineGap(sample, gamma);
        }
        return estimates.withRobustErrors(
                information.sandwich(filling),
                new Scaling(unrestricted - filling.traceWith(information.inverse()), baseline));
    }

    /** At the baseline's moments W joins no free moment with a fixed one, so c·df is tr WΓ over those fixed at zero. */
    private static double baselineGap(SampleMoments sample, double[][] gamma) {
        double[] vector = sample.vector();
        int[] zeros = IntStream.range(0, vector.length)
                .filter(k -> !sample.isFreeInBaseline(k))
                .toArray();
        Arrays.stream(zeros).forEach(k -> vector[k] = 0);
        double[][] weight = sample.normalWeightAt(vector);
        double trace = 0;
        for (int a : zeros) {
            for (int b : zeros) {
                trace += weight[a][b] * gamma[a][b];
            }
        }
        return trace;
    }
}
