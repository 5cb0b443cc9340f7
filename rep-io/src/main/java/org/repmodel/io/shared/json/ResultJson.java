package org.repmodel.io.shared.json;

import java.util.List;
import java.util.function.UnaryOperator;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Source;
import org.repmodel.api.meta.MetaAnalysis;
import org.repmodel.api.meta.TssemAnalysis;
import org.repmodel.api.profile.ProfileAnalysis;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.DataDescription;
import org.repmodel.api.result.ModelDescription;
import org.repmodel.api.result.PowerAnalysis;
import org.repmodel.api.result.Provenance;
import org.repmodel.api.result.Result;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.api.result.TraitAnalysis;

/** Writes any result as one JSON object. */
public final class ResultJson {
    /** The format's version. Fields may be added within a version, but none is removed or changes its meaning. */
    static final int SCHEMA = 1;

    private ResultJson() {}

    public static String write(Result result) {
        return write(result, UnaryOperator.identity());
    }

    /** Writes the result with each of its messages reworded. */
    public static String write(Result result, UnaryOperator<String> messages) {
        return JsonOut.document(messages, out -> {
            out.integer("schema", SCHEMA);
            provenance(out, result.provenance());
            warnings(out, result.warnings());
            body(out, result);
        });
    }

    private static void body(JsonOut out, Result result) {
        if (result instanceof Analysis analysis) {
            AnalysisJson.write(out.text("kind", "fit"), analysis, List.of());
        } else if (result instanceof TraitAnalysis traits) {
            AnalysisJson.write(out.text("kind", "traits"), traits);
        } else if (result instanceof SemAnalysis sem) {
            FitJson.write(out.text("kind", "sem"), sem);
        } else if (result instanceof MetaAnalysis meta) {
            MetaAnalysisJson.write(out.text("kind", "meta-analysis"), meta);
        } else if (result instanceof TssemAnalysis tssem) {
            MetaAnalysisJson.write(out.text("kind", "tssem"), tssem);
        } else if (result instanceof ProfileAnalysis profile) {
            ProfileJson.write(out.text("kind", "profile"), profile);
        } else if (result instanceof ModelDescription model) {
            ModelJson.write(out.text("kind", "model"), model);
        } else if (result instanceof PowerAnalysis power) {
            PowerJson.write(out.text("kind", "power"), power);
        } else if (result instanceof DataDescription description) {
            DescriptionJson.write(out.text("kind", "describe"), description);
        } else {
            throw new InputException(
                    "There is no JSON for a " + result.getClass().getName() + ".");
        }
    }

    static void warnings(JsonOut out, List<Warning> warnings) {
        out.objects(
                "warnings",
                warnings,
                warning -> out.text("code", warning.code()).message("message", warning.message()));
    }

    private static void provenance(JsonOut out, Provenance provenance) {
        out.object("provenance", () -> {
            out.text("version", provenance.version());
            out.object("options", () -> provenance.options().forEach(out::text));
            provenance.seed().ifPresentOrElse(seed -> out.integer("seed", seed), () -> out.nothing("seed"));
            out.text("sha256", provenance.source().flatMap(Source::sha256));
            out.object("data", provenance.source(), source -> {
                out.text("name", source.name()).text("format", source.format());
                out.object("details", () -> source.details().forEach(out::text));
            });
        });
    }
}
