package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.result.Result;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find by simulation how many groups of participants a study needs.",
        footer = "  rep power --triads 2 --effect hc=0.3,ha=0.15 --n 50,100 --draws 500")
final class PowerCommand extends AnalysisCommand {
    @Option(
            names = "--n",
            paramLabel = "SIZES",
            split = ",",
            order = 1,
            description = "Numbers of rows (groups of participants) to try.")
    private List<Integer> sizes = new ArrayList<>();

    @Option(
            names = "--target-power",
            paramLabel = "X",
            order = 2,
            description = "Also find the smallest N with this power, such as 0.8.")
    private @Nullable Double target;

    @Mixin
    private ScenarioFlags scenarioFlags;

    @Mixin
    private EstimationFlags estimation;

    @Override
    Result analyse(Invocation invocation) {
        if (sizes.isEmpty() && target == null) {
            throw new InputException("Give the sample sizes with --n, or a --target-power.");
        }
        Rep rep = invocation.rep();
        Scenario scenario = scenarioFlags.scenario(rep);
        FitOptions options = estimation.options(TerminalProgress.of(invocation.terminal()));
        return target == null ? rep.power(scenario, sizes, options) : rep.power(scenario, sizes, target, options);
    }

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.ofNullable(scenarioFlags.pilot());
    }
}
