package org.repmodel.sdk.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Engine;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Words;
import org.repmodel.groupmod.shared.Equality;
import org.repmodel.groupmod.shared.GroupValues;
import org.repmodel.groupmod.shared.MultiGroupTable;
import org.repmodel.io.shared.prepare.MissingCodes;
import org.repmodel.io.shared.syntax.SyntaxPrinter;
import org.repmodel.io.shared.syntax.SyntaxReader;

/** Takes a general model and data through one analysis. */
public final class SemAnalyser {
    private final Engine engine;

    public SemAnalyser(Engine engine) {
        this.engine = engine;
    }

    public static List<String> columns(SemModel model) {
        List<String> columns = new ArrayList<>(observed(model));
        model.group().ifPresent(columns::add);
        return columns;
    }

    private static List<String> observed(SemModel model) {
        return model.table()
                .map(ParameterTable::observed)
                .orElseGet(() -> SyntaxReader.observed(model.syntax().orElseThrow()));
    }

    public SemAnalysis sem(Dataset data, SemModel model, FitOptions options) {
        return analyse(data, model, options, options);
    }

    public SemAnalysis sam(Dataset data, SemModel model, FitOptions options) {
        SamOptions sam = options.sam();
        FitOptions measurement =
                options.estimator().map(sam.measurement()::withEstimator).orElse(sam.measurement());
        return analyse(
                data, model, options.withEstimator("sam").withSam(sam.withMeasurement(measurement)), measurement);
    }

    /** {@code reading} names the estimator that reads the rows, which decides whether means must be modelled. */
    private SemAnalysis analyse(Dataset given, SemModel model, FitOptions options, FitOptions reading) {
        boolean means = engine.estimator(reading.estimator().orElse("ml")).keepsIncompleteRows();
        Dataset data = given.select(columns(model));
        List<Warning> warnings = new ArrayList<>(data.warnings());
        List<String> declared = model.table().map(ParameterTable::groups).orElse(List.of());
        List<String> groups = model.group()
                .map(column -> GroupValues.of(data.column(column), declared, warnings::add))
                .orElse(declared);
        ParameterTable table = table(model, groups, means);

        Fit fit = engine.fit(table, new Observations.Rows(data, model.group(), Optional.empty()), options);
        warnings.addAll(fit.warnings());
        warnings.addAll(MissingCodes.suspect(data, table.observed()));
        return new SemAnalysis(
                SyntaxPrinter.print(table),
                fit,
                warnings,
                settings(model, fit, options).provenance(Optional.of(data.source())));
    }

    private static ParameterTable table(SemModel model, List<String> groups, boolean means) {
        if (model.table().isEmpty()) {
            SyntaxOptions options = model.options();
            return SyntaxReader.read(model.syntax().orElseThrow(), options.withMeans(options.means() || means), groups);
        }
        ParameterTable table = model.table().get();
        return table.groups().isEmpty()
                ? MultiGroupTable.of(table, groups, Equality.NONE, false)
                : ParameterTable.of(table.rows(), table.definitions(), table.constraints(), groups)
                        .withExogenous(table.exogenous());
    }

    private static Settings settings(SemModel model, Fit fit, FitOptions options) {
        SyntaxOptions syntax = model.options();
        Settings settings = new Settings()
                .put("cmd", syntax.asWritten() || model.table().isPresent() ? "lavaan" : "sem")
                .flag("std-lv", syntax.stdLv())
                .flag("random-x", syntax.randomX())
                .flag("means", syntax.means())
                .put("group", model.group().orElse(""))
                .put(
                        "group-equal",
                        syntax.groupEqual().stream().sorted().map(Words::of).toList())
                .put("group-partial", syntax.groupPartial())
                .estimation(fit.estimation(), options);
        fit.stages()
                .map(SamStages::options)
                .ifPresent(sam -> settings.put("method", Words.of(sam.approach()))
                        .put(
                                "block",
                                sam.blocks().stream()
                                        .map(block -> String.join(",", block))
                                        .collect(Collectors.joining(";")))
                        .put("mapping", Words.of(sam.mapping()))
                        .put("alpha-correction", Names.number(sam.alphaCorrection()))
                        .flag("no-force-pd", !sam.forcePositiveDefinite())
                        .put("estimator", sam.measurement().estimator().orElse("ml"))
                        .put(
                                "structural-estimator",
                                sam.structural().estimator().orElse("")));
        return settings;
    }
}
