package org.repmodel.numerics.shared;

import java.util.List;
import org.repmodel.api.estimation.Contrast;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.Inference;
import org.repmodel.api.estimation.WaldTest;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.ParameterEstimate;

/** The inference of any fit. One that a third party implemented may have none, and gets the normal approximation. */
public final class Inferences implements Inference {
    private final Fit fit;

    private Inferences(Fit fit) {
        this.fit = fit;
    }

    public static Inference of(Fit fit) {
        return fit.inference().orElseGet(() -> new Inferences(fit));
    }

    @Override
    public Estimate estimate(Contrast contrast) {
        if (contrast.terms().size() == 1) {
            return estimate(contrast.terms().get(0));
        }
        double se = Math.sqrt(covariance(contrast, contrast));
        return Statistics.wald(
                value(contrast), se, Distributions.criticalZ(fit.estimation().level()));
    }

    @Override
    public double df(Contrast contrast) {
        return Double.NaN;
    }

    @Override
    public WaldTest testEqual(List<Contrast> contrasts) {
        return WaldTests.ofEquality(
                contrasts.stream().mapToDouble(this::value).toArray(),
                (a, b) -> covariance(contrasts.get(a), contrasts.get(b)));
    }

    private double value(Contrast contrast) {
        return contrast.terms().stream()
                .mapToDouble(term -> term.weight() * estimate(term).estimate())
                .sum();
    }

    private ParameterEstimate parameter(Contrast.Term term) {
        return fit.parameters().get(term.position(fit.table()));
    }

    private Estimate estimate(Contrast.Term term) {
        return term.standardized()
                ? parameter(term).standardized()
                : parameter(term).raw();
    }

    private double covariance(Contrast first, Contrast second) {
        double sum = 0;
        for (Contrast.Term a : first.terms()) {
            for (Contrast.Term b : second.terms()) {
                sum += a.weight() * b.weight() * covariance(a, b);
            }
        }
        return sum;
    }

    /** A fit gives the covariances of raw rows alone. Other estimates are taken as independent between groups. */
    private double covariance(Contrast.Term a, Contrast.Term b) {
        int first = a.position(fit.table());
        int second = b.position(fit.table());
        if (first == second && a.standardized() == b.standardized()) {
            return estimate(a).se() * estimate(a).se();
        }
        if (!a.standardized()
                && !b.standardized()
                && Math.max(first, second) < fit.table().rows().size()) {
            return fit.covariance(first, second);
        }
        return parameter(a).group().equals(parameter(b).group()) ? Double.NaN : 0;
    }
}
