package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.result.Result;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.report.ReportOptions;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Fit a structural equation model that is written in lavaan syntax.",
        footer = "  rep sem examples/data/items.csv --model-file examples/models/latent_hearsay.lav")
class SemCommand extends AnalysisCommand {
    @Mixin
    private DataFlags data;

    @Mixin
    private SyntaxFlags syntax;

    @Mixin
    private EstimationFlags estimation;

    @Option(names = "--all", order = 710, description = "Show residuals, modification indices and every stage.")
    private boolean all;

    @Option(names = "--residuals", order = 711, description = "Show the residuals.")
    private boolean residuals;

    @Option(names = "--modification-indices", order = 712, description = "Show the largest modification indices.")
    private boolean modificationIndices;

    @Override
    final Result analyse(Invocation invocation) {
        Rep rep = invocation.rep();
        SemModel model = syntax.model(rep);
        FitOptions options = estimation.options(TerminalProgress.of(invocation.terminal()));
        return fit(rep, data.read(invocation, rep.columns(model)), model, options);
    }

    SemAnalysis fit(Rep rep, Dataset dataset, SemModel model, FitOptions options) {
        return rep.sem(dataset, model, options);
    }

    @Override
    final Stream<@Nullable Path> inputs() {
        return data.inputs(syntax.file());
    }

    @Override
    final ReportOptions reportOptions() {
        return ReportOptions.defaults()
                .withAllParameters(all)
                .withResiduals(all || residuals)
                .withModificationIndices(all || modificationIndices);
    }
}
