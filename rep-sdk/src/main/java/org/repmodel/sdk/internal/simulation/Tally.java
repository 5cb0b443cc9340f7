package org.repmodel.sdk.internal.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.result.PowerAnalysis;

/** What the studies of one size found for one hypothesis. Threads may record different studies at once. */
final class Tally {
    private final Hypothesis hypothesis;
    private final double[] p;
    private final double[] errors;
    private final boolean[] covered;

    Tally(Hypothesis hypothesis, int studies) {
        this.hypothesis = hypothesis;
        p = new double[studies];
        errors = new double[studies];
        covered = new boolean[studies];
        Arrays.fill(p, Double.NaN);
    }

    void record(int study, Fit fit) {
        Hypothesis.Finding finding = hypothesis.test(fit);
        p[study] = finding.p();
        errors[study] = finding.error();
        covered[study] = finding.covered();
    }

    PowerAnalysis.Power summary(int n, double level) {
        int[] tested = IntStream.range(0, p.length)
                .filter(study -> !Double.isNaN(p[study]))
                .toArray();
        double power =
                (double) Arrays.stream(p).filter(value -> value < 1 - level).count() / p.length;
        double coverage =
                (double) Arrays.stream(tested).filter(study -> covered[study]).count() / tested.length;
        return new PowerAnalysis.Power(
                hypothesis.name(),
                hypothesis.title(),
                hypothesis.groupName(),
                n,
                hypothesis.truth(),
                power,
                Math.sqrt(power * (1 - power) / p.length),
                hypothesis.group().isPresent() ? coverage : Double.NaN,
                Arrays.stream(tested)
                        .mapToDouble(study -> errors[study])
                        .average()
                        .orElse(Double.NaN),
                p.length - tested.length);
    }
}
