package org.repmodel.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write a simulated study as CSV, for teaching or for trying out an analysis.",
        footer = "  rep simulate --triads 2 --effect hc=0.5,ha=0.2,da=0.4 --n 10")
final class SimulateCommand extends RepCommand {
    @Option(
            names = "--n",
            paramLabel = "N",
            order = 1,
            description = "The number of rows (groups of participants). Default: 100.")
    private int rows = 100;

    @Option(names = "--seed", paramLabel = "N", order = 2, description = "The seed. Default: 1.")
    private long seed = 1;

    @Mixin
    private ScenarioFlags scenarioFlags;

    @Option(names = "--format", paramLabel = "NAME", order = 700, description = "csv, the only one.")
    private String format = "csv";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 701,
            description = "Save to this .csv file, and print nothing.")
    private @Nullable Path file;

    @Override
    void run(Invocation invocation) {
        if (!format.equals("csv")
                || (file != null && !file.toString().toLowerCase(Locale.ROOT).endsWith(".csv"))) {
            throw new InputException(
                    "rep simulate writes CSV only. Leave out --format, and end the file's name in .csv.");
        }
        Rep rep = invocation.rep();
        String csv = rep.toCsv(rep.simulate(scenarioFlags.scenario(rep), rows, seed));
        if (file == null) {
            invocation.terminal().print(csv);
            return;
        }
        OutputFiles output = new OutputFiles(Stream.ofNullable(scenarioFlags.pilot()));
        output.add(file, csv.getBytes(StandardCharsets.UTF_8));
        output.commit();
    }
}
