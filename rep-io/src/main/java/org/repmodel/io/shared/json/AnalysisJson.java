package org.repmodel.io.shared.json;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.repmodel.api.report.JsonOut;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.GroupTest;
import org.repmodel.api.result.SimpleSlopes;
import org.repmodel.api.result.TraitAnalysis;

/** Writes fitted reputation models. */
final class AnalysisJson {
    private AnalysisJson() {}

    static void write(JsonOut out, TraitAnalysis result) {
        out.flag("converged", true).objects("traits", result.traits(), trait -> {
            ResultJson.warnings(
                    out.text("trait", trait.name()), trait.analysis().warnings());
            write(out, trait.analysis(), trait.adjustedP());
        });
    }

    /** Writes an analysis; {@code adjustedP} has a value for each main effect, or none. */
    static void write(JsonOut out, Analysis analysis, List<Double> adjustedP) {
        ModelJson.write(out, analysis.model());
        FitJson.summary(out, analysis.fit());
        Iterator<Double> adjusted = adjustedP.iterator();
        out.objects("effects", analysis.effects(), effect -> {
            ModelJson.spec(out, effect.spec()).text("group", effect.group()).flag("held_equal", effect.heldEqual());
            FitJson.estimates(out, effect.raw(), effect.standardized());
            if (!adjustedP.isEmpty()) {
                out.number("std_p_adjusted", effect.spec().main() ? adjusted.next() : Double.NaN);
            }
        });
        out.object("exchangeability", analysis.exchangeability(), out::test);
        out.object(
                "adjusted_fit",
                analysis.adjustedFit(),
                fit -> out.test(fit.test()).number("cfi", fit.cfi()).number("rmsea", fit.rmsea()));
        out.object("comparison", analysis.comparison(), out::test);
        groupTests(out, analysis.groupTests());
        slopes(out, analysis.slopes());
        out.objects(
                "scales",
                analysis.scales(),
                scale -> out.text("scale", scale.scale())
                        .text("role", scale.role())
                        .texts("columns", scale.columns())
                        .integer("items", scale.items().get(0).size())
                        .number("alpha", scale.alpha()));
        FitJson.parameters(out, analysis.fit());
    }

    private static void groupTests(JsonOut out, List<GroupTest> tests) {
        List<Runnable> rows = new ArrayList<>();
        for (GroupTest test : tests) {
            rows.add(() ->
                    out.text("name", test.effect().name()).text("scale", "raw").test(test.raw()));
            rows.add(() ->
                    out.text("name", test.effect().name()).text("scale", "std").test(test.standardized()));
        }
        out.objects("group_tests", rows, Runnable::run);
    }

    private static void slopes(JsonOut out, List<SimpleSlopes> groups) {
        List<Runnable> rows = new ArrayList<>();
        for (SimpleSlopes group : groups) {
            for (SimpleSlopes.Slope slope : group.slopes()) {
                rows.add(() -> out.text("at", slope.at())
                        .text("group", group.group())
                        .number("moderator", slope.moderator())
                        .estimate(slope.estimate()));
            }
        }
        out.objects("slopes", rows, Runnable::run);
        out.object("johnson_neyman", groups.stream().findFirst(), first -> {
            if (groups.size() == 1) {
                out.numbers("bounds", first.bounds());
            } else {
                out.nothing("bounds");
            }
            out.number("centre", first.centre());
            out.objects(
                    "groups",
                    groups,
                    group -> out.text("group", group.group())
                            .numbers("bounds", group.bounds())
                            .numbers(
                                    "bounds_outside_data",
                                    group.bounds().stream()
                                            .filter(bound -> !group.isObserved(bound))
                                            .toList())
                            .interval("observed", group.observedMin(), group.observedMax()));
        });
    }
}
