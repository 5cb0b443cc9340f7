package org.repmodel.sdk.internal.sem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Plugin;
import org.repmodel.api.RepException;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Engine;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.option.EstimationOptions;
import org.repmodel.api.option.SemOptions;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.TypedMatrix;
import org.repmodel.common.shared.ClusterIds;
import org.repmodel.estimators.shared.SettingsInForce;
import org.repmodel.io.shared.prepare.MissingCodes;
import org.repmodel.io.shared.syntax.NameLines;
import org.repmodel.sdk.internal.Advice;
import org.repmodel.sdk.internal.procedures.SyntaxRequests;

/** Takes a general model and data through one analysis. */
public final class SemAnalyser {
    private static final String INFORMATION = "information";

    private final Engine engine;

    public SemAnalyser(Engine engine) {
        this.engine = engine;
    }

    public static List<String> columns(SemRequest request) {
        return SemData.columns(new Specification(request.model()), request.options());
    }

    public SemAnalysis analyse(List<Dataset> sources, SemRequest request) {
        if (sources.isEmpty()) {
            throw new InputException("There are no data. Give at least one data set.");
        }
        Specification model = new Specification(request.model());
        boolean matrices = !request.sampleSizes().isEmpty()
                || TypedMatrix.isIn(sources.get(0).source());
        FitOptions given = OrderedVariables.options(request, model, matrices);
        FitOptions asked = request.isSam() ? ofSam(given) : given;
        String estimator = engine.estimator(asked.estimator().orElse("ml")).id();
        List<Plugin> plugins = SettingsInForce.of(engine, estimator, asked).plugins();
        boolean keepsIncomplete = plugins.stream()
                .anyMatch(plugin -> plugin instanceof Estimator each && each.keepsIncompleteRows(asked));
        SemData data = withLine(
                request.model(),
                () -> matrices
                        ? MatrixData.of(sources, request.sampleSizes(), model, keepsIncomplete)
                        : SemData.ofRows(sources, model, asked, keepsIncomplete));
        Comparisons comparisons = new Comparisons(engine, request, model, data);
        ParameterTable table = comparisons.ownTable();
        FitOptions options = table.levelCount() > 1 ? withObservedInformation(asked, plugins.get(0)) : asked;

        Fit fit = fit(model, table, data, options);
        List<Warning> warnings = new ArrayList<>(data.warnings());
        warnings.addAll(fit.warnings());
        warnings.addAll(SemWarnings.of(model, data, fit));
        data.rows().ifPresent(rows -> {
            warnings.addAll(MissingCodes.suspect(rows, model.columns()));
            options.cluster()
                    .ifPresent(name -> warnings.addAll(ClusterIds.check(rows, name, EstimationOptions.CLUSTER::set)));
            warnings.addAll(Advice.of(fit, rows));
        });
        Fit compared = comparisons.attachedTo(fit, options, warnings::add);
        Set<String> inapplicable = engine.estimator(estimator).inapplicableWarnings();
        warnings.removeIf(warning -> inapplicable.contains(warning.code()));
        return new SemAnalysis(
                model.print(table),
                compared,
                warnings,
                SyntaxRequests.provenance(request, engine, fit.estimation(), options, data.source()));
    }

    private FitOptions ofSam(FitOptions options) {
        SamOptions sam = options.sam();
        FitOptions measurement = options.estimator()
                .map(id -> sam.measurement().withEstimator(engine.estimator(id).id()))
                .orElse(sam.measurement());
        return options.withEstimator("sam").withSam(sam.withMeasurement(measurement));
    }

    /** Two levels have another default than the estimator declares, which the provenance must record. */
    private static FitOptions withObservedInformation(FitOptions options, Plugin estimator) {
        boolean declared =
                estimator.settings().stream().anyMatch(setting -> setting.name().equals(INFORMATION));
        return declared && !options.settings().containsKey(INFORMATION)
                ? options.withSetting(INFORMATION, "observed")
                : options;
    }

    /** If the data lack a variable, the error gets the line of the syntax that first names it. */
    private static SemData withLine(SemModel model, Supplier<SemData> data) {
        try {
            return data.get();
        } catch (InputException e) {
            throw model.syntax().map(text -> NameLines.placed(e, text)).orElse(e);
        }
    }

    private Fit fit(Specification model, ParameterTable table, SemData data, FitOptions options) {
        try {
            return engine.fit(table, data.observations(), options);
        } catch (EstimationException failure) {
            throw withoutVariances(failure, model, table)
                    .orElseGet(() -> withWeakMarker(failure, model, data, options));
        }
    }

    /** As in lavaan, a variance that nothing frees is 0. */
    private static Optional<EstimationException> withoutVariances(
            EstimationException failure, Specification model, ParameterTable table) {
        SemModel written = model.model();
        boolean added = written.switches()
                .getOrDefault(SemModel.Switch.AUTO_VAR, !written.options().asWritten());
        List<String> lacking = table.observed().stream()
                .filter(name -> table.rows().stream()
                        .noneMatch(row -> row.isVariance()
                                && row.lhs().equals(name)
                                && (row.status() != Parameter.Status.FIXED || row.value() != 0)))
                .toList();
        if (added || written.syntax().isEmpty() || lacking.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new EstimationException(
                Message.of(
                        "The model cannot be fitted: it gives no variance to " + Names.list(lacking)
                                + ". Write each, as in " + lacking.get(0) + " ~~ " + lacking.get(0) + ", or use ",
                        SemOptions.lavaan(SemModel.Switch.AUTO_VAR, true),
                        "."),
                failure.parameters()));
    }

    /** A marker that hardly loads sends the other loadings off to infinity. A fit without markers shows it. */
    private EstimationException withWeakMarker(
            EstimationException failure, Specification model, SemData data, FitOptions options) {
        SemModel written = model.model();
        if (written.syntax().isEmpty() || written.options().stdLv()) {
            return failure;
        }
        try {
            ParameterTable marked = model.table(data);
            ParameterTable unmarked =
                    model.withOptions(written.options().withStdLv(true)).table(data);
            if (marked.latent().isEmpty()) {
                return failure;
            }
            Fit fit = engine.fit(unmarked, data.observations(), options.withStandardErrors(StandardErrors.NONE));
            return SemWarnings.weakMarkers(marked, fit, true).stream()
                    .findFirst()
                    .map(weak -> new EstimationException(
                            Message.of("The model did not converge. ", weak.detail()), failure.parameters()))
                    .orElse(failure);
        } catch (RepException failsToo) {
            return failure;
        }
    }
}
