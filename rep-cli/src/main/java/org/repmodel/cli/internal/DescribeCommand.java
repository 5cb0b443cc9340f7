package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Show how a data file is read, and each column's type, range and missing count.",
        footer = "  rep describe examples/data/study.csv")
final class DescribeCommand extends AnalysisCommand {
    @Mixin
    private DataFlags data;

    @Override
    Result analyse(Invocation invocation) {
        return invocation.rep().describe(data.readAll(invocation));
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return data.inputs();
    }
}
