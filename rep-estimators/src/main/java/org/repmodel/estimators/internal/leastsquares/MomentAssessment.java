package org.repmodel.estimators.internal.leastsquares;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Deviance;
import org.repmodel.api.estimation.Moments;
import org.repmodel.api.result.FitMeasures;
import org.repmodel.api.result.Sample;
import org.repmodel.estimators.internal.data.Units;
import org.repmodel.estimators.internal.inference.Assessment;
import org.repmodel.estimators.internal.inference.Measures;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.NewtonSearch;
import org.repmodel.numerics.shared.Objective;
import org.repmodel.numerics.shared.Statistics;

/**
 * How well a minimum of a discrepancy fits. There is no likelihood, and a χ² only if the discrepancy is efficient.
 *
 * @param objective evaluated at the estimates
 * @param minimum the sum of n·F
 * @param robustTrace tr(A⁻¹B) if the χ² is to be scaled, else NaN
 * @param unrestrictedTrace the same for the unrestricted model
 */
record MomentAssessment(
        MomentObjective objective,
        double minimum,
        int parameters,
        double robustTrace,
        double unrestrictedTrace,
        Supplier<Sample> rows,
        Optional<Units> clusters,
        List<Warning> warnings)
        implements Assessment {
    @Override
    public Sample sample() {
        return rows.get();
    }

    private boolean isEfficient() {
        return objective.losses().stream().allMatch(Loss::isEfficient);
    }

    @Override
    public Deviance deviance() {
        return new Deviance(isEfficient() ? minimum : Double.NaN, parameters, robustTrace);
    }

    @Override
    public FitMeasures measures() {
        List<Loss> losses = objective.losses();
        double n = losses.stream().mapToDouble(Loss::n).sum();
        double srmr = 0;
        double baseline = 0;
        int moments = 0;
        int baselineDf = 0;
        for (int group = 0; group < losses.size(); group++) {
            Loss loss = losses.get(group);
            SampleMoments sample = loss.sample();
            int[] free = IntStream.range(0, sample.size())
                    .filter(sample::isFreeInBaseline)
                    .toArray();
            srmr += loss.n() / n * sample.srmr(objective.vector(group));
            baseline += isEfficient() ? new Baseline(loss, free).chiSquare() : Double.NaN;
            moments += sample.size();
            baselineDf += sample.size() - free.length;
        }
        return new Measures(
                        (int) n,
                        losses.size(),
                        parameters,
                        Double.NaN,
                        Statistics.chiSquare(deviance().value(), moments - parameters),
                        Statistics.chiSquare(baseline, baselineDf),
                        srmr,
                        unrestrictedTrace - robustTrace)
                .toFitMeasures();
    }

    @Override
    public Optional<Moments> unrestricted(int group) {
        SampleMoments sample = objective.losses().get(group).sample();
        return Optional.of(sample.moments(sample.vector()));
    }

    /** One group's baseline model, in which some moments are free and the rest are zero. */
    private static final class Baseline implements Objective {
        private final Loss loss;
        private final int[] free;
        private final double[] implied;

        Baseline(Loss loss, int[] free) {
            this.loss = loss;
            this.free = free;
            implied = new double[loss.sample().size()];
        }

        double chiSquare() {
            double[] sample = loss.sample().vector();
            double[] start = Arrays.stream(free).mapToDouble(k -> sample[k]).toArray();
            NewtonSearch optimiser = new NewtonSearch(ArrowMatrix.dense(free.length));
            return optimiser.minimise(this, start, NewtonSearch.PRECISE) ? 2 * optimiser.minimum() : Double.NaN;
        }

        @Override
        public double value(double[] x) {
            for (int a = 0; a < free.length; a++) {
                implied[free[a]] = x[a];
            }
            return loss.n() * loss.value(implied) / 2;
        }

        @Override
        public void gradient(double[] gradient) {
            double[] half = loss.halfGradient(implied);
            Arrays.setAll(gradient, a -> loss.n() * half[free[a]]);
        }

        @Override
        public void addScoringMatrix(ArrowMatrix matrix) {
            for (int a = 0; a < free.length; a++) {
                for (int b = 0; b <= a; b++) {
                    matrix.add(a, b, loss.n() * loss.weight()[free[a]][free[b]]);
                }
            }
        }
    }
}
