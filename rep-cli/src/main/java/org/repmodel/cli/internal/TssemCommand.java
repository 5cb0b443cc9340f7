package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.meta.TssemRequest;
import org.repmodel.api.result.Result;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Pool correlation matrices over studies, and fit a model in lavaan syntax to them.",
            "The data have the columns study, n, var1, var2 and r."
        },
        footer = "  rep tssem examples/data/correlations.csv --model-file examples/models/hearsay_chain.lav")
final class TssemCommand extends AnalysisCommand {
    @Mixin
    private DataFlags data;

    @Option(
            names = "--model-file",
            paramLabel = "FILE",
            order = 100,
            description = "The model, as a file of lavaan syntax. Without a model, the correlations are only pooled.")
    private @Nullable Path file;

    @Option(names = "--syntax", paramLabel = "TEXT", order = 101, description = "The model, as text.")
    private @Nullable String syntax;

    @Option(names = "--fixed", order = 102, description = "Take all studies to share one correlation matrix.")
    private boolean fixed;

    @Mixin
    private LevelFlag level;

    @Override
    Result analyse(Invocation invocation) {
        Rep rep = invocation.rep();
        TssemRequest request = file == null && syntax == null
                ? TssemRequest.poolOnly()
                : TssemRequest.of(SyntaxFlags.text(rep, file, syntax));
        return rep.tssem(
                data.read(invocation, TssemRequest.COLUMNS),
                request.withFixed(fixed).withLevel(level.value()));
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return data.inputs(file);
    }
}
