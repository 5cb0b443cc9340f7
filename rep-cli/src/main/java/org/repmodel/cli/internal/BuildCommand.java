package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Print a reputation model as lavaan syntax, without data; --out model.json saves it.",
        footer = "  rep build --p1 A_C_warmth,C_A_warmth --p2 B_C_warmth,D_A_warmth")
final class BuildCommand extends AnalysisCommand {
    @Mixin
    private DesignFlags designFlags;

    @Mixin
    private EqualityFlags equality;

    @Mirrors("Grouping.withGroups")
    @Option(
            names = "--groups",
            paramLabel = "VALUES",
            order = 121,
            description = "The groups that the data will have, in order.")
    private List<String> groups = new ArrayList<>();

    @Option(
            names = "--model-file",
            paramLabel = "FILE",
            order = 130,
            description = "A saved model, in place of the flags above.")
    private @Nullable Path modelFile;

    @Override
    Result analyse(Invocation invocation) {
        Grouping grouping = equality.grouping().withGroups(Lists.array(groups));
        Design design = modelFile == null
                ? designFlags.design(grouping)
                : designFlags.onTopOf(invocation.rep().readDesign(modelFile), grouping, "--model-file");
        return invocation.rep().build(design);
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.ofNullable(modelFile);
    }
}
