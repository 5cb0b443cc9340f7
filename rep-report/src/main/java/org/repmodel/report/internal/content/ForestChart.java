package org.repmodel.report.internal.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.repmodel.api.meta.Coefficient;
import org.repmodel.api.meta.EffectSize;
import org.repmodel.api.meta.MetaAnalysis;
import org.repmodel.api.meta.ModeratorModel;
import org.repmodel.api.result.Estimate;
import org.repmodel.report.internal.document.Characters;
import org.repmodel.report.internal.document.Numbers;
import org.repmodel.report.internal.document.Text;
import org.repmodel.report.internal.drawing.Chart;
import org.repmodel.report.internal.plot.Axis;
import org.repmodel.report.internal.plot.IntervalPlot;

/** The forest plot of a meta-analysis, with the pooled effect and each moderator's means under the studies. */
final class ForestChart {
    private static final int MOST_ROWS = 150;
    private static final int MOST_LEVELS = 30;

    private ForestChart() {}

    static Chart of(MetaAnalysis analysis) {
        MetaScale scale = MetaScale.of(analysis);
        boolean fits = analysis.effects().size() <= MOST_ROWS;
        List<EffectSize> studies = fits
                ? analysis.effects()
                : analysis.clusterMeans().size() <= MOST_ROWS ? analysis.clusterMeans() : List.of();
        IntervalPlot plot =
                new IntervalPlot(Text.of("{} [{}]", Characters.capitalised(scale.noun()), Phrases.ci(scale.level())));
        double heaviest = studies.stream()
                .mapToDouble(EffectSize::weight)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        List<Double> reach = new ArrayList<>(List.of(0.0));
        if (!studies.isEmpty()) {
            plot.heading(fits ? "Effects" : "Cluster means");
        }
        for (EffectSize study : studies) {
            Estimate value = MetaScale.estimate(study.value());
            plot.weighted(
                    study.label(),
                    value,
                    scale.shown(value, study.transformed()),
                    study.weight() > 0 ? study.weight() / heaviest : 0);
            reach.add(value.estimate());
        }
        reach.addAll(usualLimits(studies));
        plot.heading("Overall");
        addSummary(plot, "Pooled effect", analysis.pooled(), scale, reach);
        Set<String> factors = new HashSet<>();
        for (ModeratorModel model : analysis.moderators()) {
            List<Coefficient> means = model.levelMeans();
            // A factor with and without an intercept has the same means.
            if (!means.isEmpty()
                    && means.size() <= MOST_LEVELS
                    && factors.add(means.get(0).term())) {
                plot.heading(model.name());
                means.forEach(mean -> addSummary(plot, mean.level().orElse(mean.name()), mean, scale, reach));
            }
        }
        Axis axis = scale.axis(reach.stream().mapToDouble(Double::doubleValue));
        List<String> notes = new ArrayList<>();
        if (!studies.isEmpty()) {
            notes.add("Bars are " + Numbers.level(scale.level())
                    + " confidence intervals, and a point’s area shows its weight.");
        }
        if (!plot.values().filter(Double::isFinite).allMatch(axis::contains)) {
            notes.add("An arrow marks an interval that leaves the axis.");
        }
        notes.add("Diamonds span the intervals of pooled estimates; n counts their effects.");
        if (!fits) {
            notes.add("There are too many effects to list.");
        }
        return new Chart("forest", "Forest plot", Text.join(" ", notes), plot.description(), plot.draw(axis));
    }

    /** Returns the limits of all but the widest twentieth of the intervals on each side, which would squeeze the rest. */
    private static List<Double> usualLimits(List<EffectSize> studies) {
        int skipped = studies.size() / 20;
        return Stream.concat(
                        studies.stream()
                                .map(study -> study.value().lower())
                                .sorted()
                                .skip(skipped),
                        studies.stream()
                                .map(study -> study.value().upper())
                                .sorted()
                                .limit((long) studies.size() - skipped))
                .toList();
    }

    private static void addSummary(
            IntervalPlot plot, String label, Coefficient mean, MetaScale scale, List<Double> reach) {
        plot.summary(
                label + " (n = " + Numbers.count(mean.effects()) + ")",
                mean.estimate(),
                scale.shown(mean.estimate(), mean.transformed()));
        reach.add(mean.estimate().lower());
        reach.add(mean.estimate().upper());
    }
}
