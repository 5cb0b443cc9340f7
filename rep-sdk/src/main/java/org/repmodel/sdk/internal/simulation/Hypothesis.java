package org.repmodel.sdk.internal.simulation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.model.EffectSpec;
import org.repmodel.api.model.Model;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.ParameterEstimate;
import org.repmodel.groupmod.shared.GroupTests;

/**
 * One test whose power is wanted: that a main effect is zero in a group, or that it is the same in all groups.
 *
 * @param group the group's position, or nothing for the difference
 * @param truth the standardized effect, or its range over the groups
 */
record Hypothesis(EffectSpec effect, OptionalInt group, Optional<String> groupName, double truth) {
    /** What one study found. */
    record Finding(double p, double error, boolean covered) {}

    /** Returns the hypotheses of a model, with the truth taken from its fit to the population's moments. */
    static List<Hypothesis> of(Model model, Fit population) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        for (EffectSpec effect :
                model.effects().stream().filter(EffectSpec::main).toList()) {
            DoubleStream.Builder truths = DoubleStream.builder();
            for (int group = 0; group < population.table().groupCount(); group++) {
                ParameterEstimate estimate = population.parameter(effect.name(), group);
                double truth =
                        Math.rint(estimate.standardized().estimate() * 1e7) / 1e7 + 0.0; // the optimiser's precision
                hypotheses.add(new Hypothesis(effect, OptionalInt.of(group), estimate.group(), truth));
                truths.add(truth);
            }
            DoubleSummaryStatistics range = truths.build().summaryStatistics();
            if (range.getCount() > 1) {
                hypotheses.add(
                        new Hypothesis(effect, OptionalInt.empty(), Optional.empty(), range.getMax() - range.getMin()));
            }
        }
        return hypotheses;
    }

    String name() {
        return effect.name() + (group.isPresent() ? "" : "_difference");
    }

    String title() {
        return (group.isPresent() ? "" : "group difference in ") + effect.title();
    }

    Finding test(Fit fit) {
        if (group.isEmpty()) {
            return new Finding(
                    GroupTests.wald(fit, List.of(effect)).get(0).standardized().p(), Double.NaN, false);
        }
        Estimate estimate = fit.parameter(effect.name(), group.getAsInt()).standardized();
        return new Finding(
                estimate.p(), estimate.estimate() - truth, estimate.lower() <= truth && truth <= estimate.upper());
    }
}
