package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.result.Result;
import org.repmodel.report.ReportOptions;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Mixin;

/** A command whose outcome is a {@link Result}, which it writes as the output flags say. */
abstract class AnalysisCommand extends RepCommand {
    @Mixin
    private OutputFlags output;

    /** Runs the analysis. */
    abstract Result analyse(Invocation invocation);

    /** Returns the files that the command reads, which no output may overwrite. Options that were not given are null. */
    abstract Stream<@Nullable Path> inputs();

    /** Returns what the report shows. */
    ReportOptions reportOptions() {
        return ReportOptions.defaults();
    }

    /** Returns what the report shows, in the researcher's words. */
    final ReportOptions wordedOptions(Rep rep) {
        return output.worded(reportOptions(), rep);
    }

    /** Runs the analysis, and writes nothing. */
    Rendering render(Invocation invocation, ReportOptions options) {
        return new Rendering(invocation, analyse(invocation), options, Optional.empty());
    }

    @Override
    final void run(Invocation invocation) {
        OutputFiles files = new OutputFiles(Stream.concat(inputs(), Stream.<@Nullable Path>of(output.labels())));
        output.check(files);
        ReportOptions options = wordedOptions(invocation.rep());
        Rendering rendering = render(invocation, options);
        // A saved result names data files that the command line does not.
        rendering
                .result()
                .provenance()
                .source()
                .ifPresent(source -> source.files()
                        .forEach(file -> files.protect(invocation
                                .terminal()
                                .directory()
                                .getFileSystem()
                                .getPath(file.name()))));
        output.write(invocation, rendering, options, files);
    }
}
