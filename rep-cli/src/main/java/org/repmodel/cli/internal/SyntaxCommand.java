package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.api.result.Result;
import org.repmodel.report.ReportOptions;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code rep sem} and {@code rep sam} share. */
abstract class SyntaxCommand extends AnalysisCommand {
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
        SemRequest request =
                completed(rep, syntax.request(rep, estimation.options(TerminalProgress.of(invocation.terminal()))));
        return request.sampleSizes().isEmpty()
                ? rep.sem(data.read(invocation, rep.columns(request)), request)
                : rep.sem(data.readEach(invocation), request);
    }

    /** Adds what the command's own flags ask for. */
    abstract SemRequest completed(Rep rep, SemRequest request);

    @Override
    Stream<@Nullable Path> inputs() {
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
