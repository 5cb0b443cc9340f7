package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.result.Result;
import org.repmodel.api.shared.Names;
import org.repmodel.report.ReportOptions;
import org.repmodel.sdk.Rerun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Repeat an analysis that was saved as JSON, on the same data, and write it in any format.",
        footer = "  rep rerun result.json --out report.docx")
final class RerunCommand extends AnalysisCommand {
    private static final int MOST_SHOWN = 3;

    @Parameters(index = "0", paramLabel = "RESULT", description = "A result that --out saved as JSON.")
    private Path saved;

    @Parameters(
            index = "1..*",
            paramLabel = "DATA",
            description = "Its data files, if they are neither where they were nor beside it.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = "--all",
            order = 710,
            description = "Show every parameter, the residuals and the modification indices.")
    private boolean all;

    @Override
    Result analyse(Invocation invocation) {
        Rerun rerun = invocation.rep().rerun(saved, data, TerminalProgress.of(invocation.terminal()));
        List<String> differences = rerun.differences();
        if (!differences.isEmpty()) {
            invocation
                    .terminal()
                    .complain("rep: warning: this run differs in " + Names.count(differences.size(), "number")
                            + " from what RepModel " + rerun.savedBy() + " saved: "
                            + String.join("; ", differences.subList(0, Math.min(MOST_SHOWN, differences.size())))
                            + (differences.size() > MOST_SHOWN ? "; and so on." : "."));
        }

        return rerun.result();
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.concat(Stream.of(saved), data.stream());
    }

    @Override
    ReportOptions reportOptions() {
        return ReportOptions.defaults()
                .withAllParameters(all)
                .withResiduals(all)
                .withModificationIndices(all);
    }
}
