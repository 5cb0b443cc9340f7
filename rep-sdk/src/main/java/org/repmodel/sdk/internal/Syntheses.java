package org.repmodel.sdk.internal;

import java.util.List;
import java.util.stream.Stream;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Engine;
import org.repmodel.api.meta.MetaAnalysis;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.meta.TssemAnalysis;
import org.repmodel.api.meta.TssemRequest;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.profile.ProfileAnalysis;
import org.repmodel.api.profile.ProfileRequest;
import org.repmodel.common.shared.Formula;
import org.repmodel.common.shared.LabelColumns;
import org.repmodel.io.shared.formula.FormulaParser;
import org.repmodel.io.shared.prepare.MissingCodes;
import org.repmodel.io.shared.syntax.SyntaxReader;
import org.repmodel.metaanalysis.shared.MetaAnalyses;
import org.repmodel.metaanalysis.shared.Tssem;
import org.repmodel.profile.shared.Profiles;
import org.repmodel.socialaccuracy.SocialAccuracy;
import org.repmodel.socialaccuracy.SocialAccuracyRequest;
import org.repmodel.socialaccuracy.shared.SocialAccuracies;

/** Gives the analyses that have modules of their own their parsers, the engine, and the check for missing-value codes. */
public final class Syntheses {
    private Syntheses() {}

    public static MetaAnalysis metaAnalysis(Dataset data, MetaAnalysisRequest request) {
        List<String> analysed =
                Stream.concat(Stream.of(request.effect()), moderators(request)).toList();
        return MetaAnalyses.analyse(checked(data, analysed), request, FormulaParser::parse);
    }

    public static List<String> columns(MetaAnalysisRequest request) {
        Stream<String> labels = request.label()
                .map(Stream::of)
                .orElseGet(() -> Stream.of(LabelColumns.values()).flatMap(kind -> kind.spellings().stream()));
        return Stream.of(
                        Stream.of(request.effect(), request.precision(), request.cluster()),
                        moderators(request),
                        labels)
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    private static Stream<String> moderators(MetaAnalysisRequest request) {
        return request.moderators().stream().flatMap(model -> FormulaParser.parse(model.formula()).columns().stream());
    }

    public static TssemAnalysis tssem(Dataset data, TssemRequest request, Engine engine) {
        SyntaxOptions options = SyntaxOptions.defaults().withStdLv(true).withRandomX(true);
        return Tssem.analyse(
                data, request, request.syntax().map(syntax -> SyntaxReader.read(syntax, options, List.of())), engine);
    }

    public static ProfileAnalysis profile(Dataset data, ProfileRequest request) {
        return Profiles.analyse(checked(data, columns(request)), request, FormulaParser::parse);
    }

    public static List<String> columns(ProfileRequest request) {
        Formula formula = FormulaParser.parse(request.formula());
        return Stream.of(formula.outcome().stream(), formula.columns().stream(), Stream.of(request.moderator()))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    public static SocialAccuracy socialAccuracy(Dataset data, SocialAccuracyRequest request) {
        return SocialAccuracies.analyse(data, request, MissingCodes::suspect);
    }

    /** Columns that are absent are left for the analysis to name. */
    private static Dataset checked(Dataset data, List<String> columns) {
        List<String> numeric = columns.stream()
                .distinct()
                .filter(name -> data.has(name) && data.column(name).isNumeric())
                .toList();
        Dataset checked = data;
        for (Warning warning : MissingCodes.suspect(data, numeric)) {
            checked = checked.withWarning(warning);
        }
        return checked;
    }
}
