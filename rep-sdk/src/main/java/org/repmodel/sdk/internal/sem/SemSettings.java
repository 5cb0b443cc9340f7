package org.repmodel.sdk.internal.sem;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.shared.Joined;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Words;
import org.repmodel.sdk.internal.Settings;

/** Writes a request to the provenance, named as on the command line, and reads it back. */
public final class SemSettings {
    private static final String COMPARE = "compare ";

    private SemSettings() {}

    static Settings of(SemRequest request, Fit fit, FitOptions options) {
        SemModel model = request.model();
        SyntaxOptions syntax = model.options();
        Settings settings = new Settings()
                .put("cmd", syntax.asWritten() || model.table().isPresent() ? "lavaan" : "sem")
                .put("syntax", model.syntax().orElse(""))
                .put(
                        "lavaan",
                        model.switches().entrySet().stream()
                                .map(each -> Words.of(each.getKey()).replace('-', '.')
                                        + (each.getValue() ? "=TRUE" : "=FALSE"))
                                .toList())
                .flag("std-lv", syntax.stdLv())
                .flag("random-x", syntax.randomX())
                .flag("means", syntax.means())
                .put("n", request.sampleSizes().stream().map(String::valueOf).toList())
                .put("group", model.group().orElse(""))
                .put("groups", Joined.of(model.groupOrder(), ','))
                .put(
                        "group-equal",
                        syntax.groupEqual().stream().sorted().map(Words::of).toList())
                .put("group-partial", Joined.of(syntax.groupPartial(), ','))
                .flag("invariance", request.testsInvariance())
                .estimation(fit.estimation(), options);
        request.comparisons().forEach((name, text) -> settings.put(COMPARE + name, text));
        if (request.isSam()) {
            SamOptions sam = options.sam();
            settings.put("method", Words.of(sam.approach()))
                    .put(
                            "block",
                            sam.blocks().stream()
                                    .map(block -> String.join(",", block))
                                    .collect(Collectors.joining(";")))
                    .put("mapping", Words.of(sam.mapping()))
                    .put("alpha-correction", Names.number(sam.alphaCorrection()))
                    .flag("no-force-pd", !sam.forcePositiveDefinite())
                    .put("estimator", sam.measurement().estimator().orElse("ml"))
                    .put("structural-estimator", sam.structural().estimator().orElse(""));
        }
        return settings;
    }

    /**
     * Returns the request that a provenance records.
     *
     * @param printed the result's own syntax, with every default written out, which serves if the original is not recorded
     * @param groups the result's groups, to which that syntax refers
     * @param options the estimator, the standard errors and the plugins' settings, which every analysis records alike
     */
    public static SemRequest request(
            Map<String, String> recorded, String printed, List<String> groups, FitOptions options) {
        SemModel model = recorded.containsKey("syntax")
                ? written(recorded)
                : SemModel.of(
                                printed,
                                SyntaxOptions.defaults()
                                        .withAsWritten(true)
                                        .withRandomX(recorded.containsKey("random-x")))
                        .withGroupOrder(groups);
        model = recorded.containsKey("group") ? model.withGroup(recorded.getOrDefault("group", "")) : model;
        SemRequest request = SemRequest.of(model)
                .withOptions(options)
                .withSampleSizes(
                        list(recorded, "n").stream().map(SemSettings::size).toList());
        for (Map.Entry<String, String> entry : recorded.entrySet()) {
            if (entry.getKey().startsWith(COMPARE)) {
                request = request.withComparison(entry.getKey().substring(COMPARE.length()), entry.getValue());
            }
        }
        request = recorded.containsKey("invariance") ? request.withInvariance() : request;
        return recorded.containsKey("method") ? request.asSam().withOptions(ofSam(recorded, options)) : request;
    }

    private static int size(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new InputException("The provenance has the sample size '" + text + "', which is no whole number.");
        }
        return Integer.parseInt(text);
    }

    private static SemModel written(Map<String, String> recorded) {
        SyntaxOptions options = new SyntaxOptions(
                recorded.getOrDefault("cmd", "").equals("lavaan"),
                recorded.containsKey("std-lv"),
                recorded.containsKey("random-x"),
                recorded.containsKey("means"),
                list(recorded, "group-equal").stream()
                        .map(word -> Words.parse(SyntaxOptions.Equal.class, "kind of parameter", word))
                        .collect(Collectors.toSet()),
                list(recorded, "group-partial"));
        SemModel model =
                SemModel.of(recorded.getOrDefault("syntax", ""), options).withGroupOrder(list(recorded, "groups"));
        for (String pair : list(recorded, "lavaan")) {
            model = model.withSwitch(
                    Words.parse(SemModel.Switch.class, "switch", pair.replaceAll("=.*", "")), pair.endsWith("=TRUE"));
        }
        return model;
    }

    private static FitOptions ofSam(Map<String, String> recorded, FitOptions options) {
        FitOptions all = options.withSetting("force-pd", String.valueOf(!recorded.containsKey("no-force-pd")));
        for (String name : List.of("method", "block", "mapping", "alpha-correction", "structural-estimator")) {
            all = recorded.containsKey(name) ? all.withSetting(name, recorded.getOrDefault(name, "")) : all;
        }
        return all;
    }

    private static List<String> list(Map<String, String> recorded, String name) {
        return Joined.split(recorded.getOrDefault(name, ""), ',');
    }
}
