package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.result.PreparedData;
import org.repmodel.report.ReportOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = {
            "Stack files, keep rows, number worded answers and score scales; show the scales' reliability.",
            "A .csv file that --out names, and --format csv, get the data with the scores. Other formats get the report."
        },
        footer = {
            "  rep prepare examples/data/answers.csv --missing=-99 --scales examples/data/scales.csv \\",
            "      --out scored.csv"
        })
final class PrepareCommand extends AnalysisCommand {

    @Mixin
    private DataFlags data;

    @Override
    PreparedData analyse(Invocation invocation) {
        return invocation.rep().prepared(data.readAll(invocation));
    }

    @Override
    Rendering render(Invocation invocation, ReportOptions options) {
        PreparedData prepared = analyse(invocation);
        return new Rendering(invocation, prepared, options, Optional.of(prepared.data()));
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return data.inputs();
    }
}
