package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.model.Design;
import org.repmodel.api.result.Result;
import org.repmodel.report.ReportOptions;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Fit a reputation model: consensus, accuracy, meta-accuracy, and what moderates them.",
        footer = {
            "  rep fit examples/data/study.csv --p1 A_C_warmth,C_A_warmth --p2 B_C_warmth,D_A_warmth \\",
            "      --self C_C_warmth,A_A_warmth"
        })
final class FitCommand extends AnalysisCommand {
    @Mixin
    private DataFlags data;

    @Mixin
    private DesignFlags designFlags;

    @Mixin
    private EqualityFlags equality;

    @Mixin
    private EstimationFlags estimation;

    @Option(
            names = "--model-file",
            paramLabel = "FILE",
            order = 130,
            description = "A model that 'rep build --out' saved, in place of the flags above.")
    private @Nullable Path modelFile;

    @Mirrors("Rep.fitTraits")
    @Option(
            names = "--traits",
            paramLabel = "NAMES",
            order = 200,
            description = "Fit each trait, filling in {trait} in the names of the columns.")
    private List<String> traitList = new ArrayList<>();

    @Option(names = "--all", order = 710, description = "Show every parameter.")
    private boolean all;

    @Override
    Result analyse(Invocation invocation) {
        Rep rep = invocation.rep();
        Design design = modelFile == null
                ? designFlags.design(equality.grouping())
                : designFlags.onTopOf(rep.readDesign(modelFile), equality.grouping(), "--model-file");
        FitOptions options = estimation.options(TerminalProgress.of(invocation.terminal()));
        List<String> traits = Lists.split(traitList);
        List<String> columns = new ArrayList<>(traits.isEmpty() ? design.columns() : List.of());
        traits.forEach(trait -> columns.addAll(design.forTrait(trait).columns()));
        options.cluster().ifPresent(columns::add);
        Dataset dataset = data.read(invocation, columns);
        return traits.isEmpty() ? rep.fit(dataset, design, options) : rep.fitTraits(dataset, design, traits, options);
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return data.inputs(modelFile);
    }

    @Override
    ReportOptions reportOptions() {
        return ReportOptions.defaults().withAllParameters(all);
    }
}
