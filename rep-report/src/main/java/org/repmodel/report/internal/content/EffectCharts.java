package org.repmodel.report.internal.content;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.repmodel.api.model.EffectSpec;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Effect;
import org.repmodel.api.result.Estimate;
import org.repmodel.report.internal.document.Numbers;
import org.repmodel.report.internal.document.Precision;
import org.repmodel.report.internal.document.Text;
import org.repmodel.report.internal.drawing.Chart;
import org.repmodel.report.internal.plot.Axis;
import org.repmodel.report.internal.plot.Diagram;
import org.repmodel.report.internal.plot.IntervalPlot;

/** The figures of a reputation model's effects. */
final class EffectCharts {
    private static final int MOST_DIAGRAMS_SHOWN = 2;

    private EffectCharts() {}

    /** One row of a plot of effects. Its detail, if any, tells it from its neighbours with the same label. */
    record Entry(String label, String detail, Effect effect, int series) {}

    /** Adds the main effects' plot, with a row for each group. */
    static void addIntervals(Analysis analysis, List<Chart> charts) {
        List<String> groups = EffectTables.groups(analysis);
        List<Entry> entries = analysis.mainEffects().stream()
                .map(effect ->
                        new Entry(EffectTables.group(effect), "", effect, groups.indexOf(EffectTables.group(effect))))
                .toList();
        addIntervals(
                entries,
                groups.size() > 1 ? " by group" : "",
                analysis.fit().estimation().level(),
                charts);
    }

    /** Adds a plot for each quantity, of the entries under their effects' titles. An entry with no label takes that. */
    static void addIntervals(List<Entry> entries, String subtitle, double level, List<Chart> charts) {
        for (Quantity quantity : List.of(Quantity.CORRELATION, Quantity.SLOPE, Quantity.ELEVATION)) {
            Map<String, List<Entry>> byTitle = entries.stream()
                    .filter(entry -> Quantity.of(entry.effect().spec()) == quantity)
                    .collect(Collectors.groupingBy(
                            entry -> EffectTables.title(entry.effect()), LinkedHashMap::new, Collectors.toList()));
            if (byTitle.isEmpty()) {
                continue;
            }
            boolean correlation = quantity == Quantity.CORRELATION;
            String symbol = correlation ? quantity.symbol : quantity.standardizedSymbol;
            IntervalPlot plot = new IntervalPlot(Text.of(symbol + " [{}]", Phrases.ci(level)));
            byTitle.forEach((title, own) -> {
                if (!own.get(0).label().isEmpty()) {
                    plot.heading(title);
                }
                for (Entry entry : own) {
                    Estimate estimate = entry.effect().standardized();
                    Text value = quantity.standardizedPrecision().withInterval(estimate);
                    plot.point(
                            entry.label().isEmpty() ? title : entry.label(),
                            entry.detail(),
                            estimate,
                            value,
                            entry.series());
                }
            });
            String noun = correlation
                    ? "Correlation"
                    : quantity == Quantity.SLOPE ? "Standardized slope" : "Standardized difference";
            Axis axis =
                    Axis.covering(Text.of("{} (" + symbol + ")", noun), plot.values(), quantity != Quantity.ELEVATION);
            charts.add(new Chart(
                    noun + "s", noun + "s" + subtitle, Phrases.barsNote(level), plot.description(), plot.draw(axis)));
        }
    }

    /** Adds the diagram of the main correlations and of all paths, for each group. */
    static void addDiagrams(Analysis analysis, List<Chart> charts) {
        List<String> groups = EffectTables.groups(analysis);
        double level = analysis.fit().estimation().level();
        for (String group : groups) {
            List<Effect> edges = analysis.effects().stream()
                    .filter(effect -> EffectTables.group(effect).equals(group) && isEdge(effect.spec()))
                    .toList();
            if (!edges.isEmpty()) {
                charts.add(diagram(edges, new Roles(analysis.model()), level)
                        .about(group, groups.size() > MOST_DIAGRAMS_SHOWN));
            }
        }
    }

    private static boolean isEdge(EffectSpec spec) {
        boolean twoRoles = spec.roles().size() == 2
                && !spec.roles().get(0).equals(spec.roles().get(1));
        return twoRoles
                && (spec.kind() == EffectSpec.Kind.PATH || (spec.main() && spec.kind() == EffectSpec.Kind.WITHIN));
    }

    private static Chart diagram(List<Effect> effects, Roles names, double level) {
        Diagram diagram = new Diagram();
        effects.stream()
                .flatMap(effect -> effect.spec().roles().stream())
                .sorted(Comparator.comparing(role -> !role.equals(Roles.TARGET)))
                .forEach(role -> diagram.node(role, names.label(role), Roles.meaning(role)));
        for (Effect effect : effects) {
            List<String> roles = effect.spec().roles();
            diagram.edge(new Diagram.Edge(
                    roles.get(1),
                    roles.get(0),
                    effect.spec().kind() == EffectSpec.Kind.PATH,
                    Verdict.of(effect.standardized(), level) != Verdict.NOT_SIGNIFICANT,
                    EffectTables.title(effect),
                    Precision.BOUNDED.withInterval(effect.standardized())));
        }
        List<String> legend = Stream.of(Quantity.CORRELATION, Quantity.SLOPE)
                .filter(quantity -> !EffectTables.only(quantity, effects).isEmpty())
                .map(quantity -> quantity == Quantity.SLOPE
                        ? "standardized slopes (one-headed arrows)"
                        : "correlations (two-headed arrows)")
                .toList();
        boolean dashed = effects.stream()
                .anyMatch(effect -> Verdict.of(effect.standardized(), level) == Verdict.NOT_SIGNIFICANT);
        Text note = Text.of(
                "Numbers are {}, with {} confidence intervals.{}",
                Text.series(legend),
                Numbers.level(level),
                dashed ? " A dashed arrow is not significant." : "");
        return new Chart("triad", "The triad", note, diagram.description(), diagram.draw());
    }
}
