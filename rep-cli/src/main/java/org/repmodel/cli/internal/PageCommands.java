package org.repmodel.cli.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.repmodel.api.InputException;
import org.repmodel.api.Progress;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.result.Result;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Quotes;
import org.repmodel.report.Figure;
import org.repmodel.sdk.Rep;
import org.repmodel.ui.shared.Commands;
import org.repmodel.ui.shared.Page;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Runs the page's arguments through the command line's own parser and commands. Nothing is printed or written. */
final class PageCommands implements Commands {

    /** The page has fields of its own for the data, and downloads for the output. */
    private static final Set<String> NOT_OFFERED =
            Set.of("--format", "--out", "--plots", RepCommand.PLUGINS, "--debug", "--help");

    private final Rep rep;
    private final Map<String, List<Flag>> flags = new ConcurrentHashMap<>();

    private PageCommands(Rep rep) {
        this.rep = rep;
    }

    static Page serve(Rep rep, int port) {
        return Page.start(new PageCommands(rep), port);
    }

    @Override
    public Rep rep() {
        return rep;
    }

    @Override
    public Dataset read(List<String> arguments, Path folder) {
        return parsed(new DataFlags(), arguments, folder).readAll(invocation(arguments, folder, Progress.NONE));
    }

    @Override
    public Outcome analyse(List<String> arguments, Path folder, Progress progress) {
        AnalysisCommand command =
                command(arguments.get(0)).orElseThrow(() -> Names.unknown("analysis", arguments.get(0), List.of()));
        Invocation invocation = invocation(arguments, folder, progress);
        parsed(command, arguments.subList(1, arguments.size()), folder);
        return new Finished(command.render(invocation, command.wordedOptions(rep)), invocation.commandLine());
    }

    @Override
    public List<Flag> flags(String name) {
        return flags.computeIfAbsent(
                name, unused -> command(name).map(PageCommands::flags).orElse(List.of()));
    }

    @Override
    public String withFlags(String message) {
        return FlagNames.translate(message);
    }

    private static Optional<AnalysisCommand> command(String name) {
        return Optional.ofNullable(Cli.commands().get(name))
                .map(Supplier::get)
                .filter(AnalysisCommand.class::isInstance)
                .map(AnalysisCommand.class::cast);
    }

    private static List<Flag> flags(AnalysisCommand command) {
        Set<String> ofData =
                new CommandLine(new DataFlags()).getCommandSpec().optionsMap().keySet();
        return new CommandLine(command)
                .getCommandSpec().options().stream()
                        .filter(option ->
                                !NOT_OFFERED.contains(option.longestName()) && !ofData.contains(option.longestName()))
                        .sorted(Comparator.comparingInt(OptionSpec::order))
                        .map(PageCommands::flag)
                        .toList();
    }

    private static Flag flag(OptionSpec option) {
        String help = String.join(" ", option.description());
        Takes takes;
        if (option.arity().max() == 0) {
            takes = Takes.NOTHING;
        } else if (option.auxiliaryTypes()[0] == Path.class) {
            takes = Takes.FILE;
        } else if (option.isMultiValue() && help.matches(".*(May repeat|Repeats)\\..*")) {
            takes = Takes.LINES;
        } else {
            takes = option.paramLabel().equals("COLUMN") ? Takes.COLUMN : Takes.TEXT;
        }
        // The help lists what to analyse from 100, and how from 120.
        return new Flag(option.longestName(), takes, help, option.required(), option.order() < 120);
    }

    private Invocation invocation(List<String> arguments, Path folder, Progress progress) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        return new Invocation(
                rep,
                new Terminal(InputStream.nullInputStream(), nowhere, nowhere, folder, Optional.of(progress)),
                arguments);
    }

    private static <T> T parsed(T command, List<String> arguments, Path folder) {
        try {
            Cli.parser(command, folder).parseArgs(arguments.toArray(String[]::new));
            return command;
        } catch (CommandLine.MissingParameterException e) {
            throw new InputException(
                    e.getMissing().get(0) instanceof OptionSpec option
                            ? "Fill in " + option.longestName() + "."
                            : "Drop a data file first.",
                    e);
        } catch (CommandLine.ParameterException e) {
            throw new InputException(
                    e.getArgSpec() instanceof OptionSpec option && e.getValue() != null
                            ? option.longestName() + " cannot be " + Quotes.of(e.getValue()) + ". Give "
                                    + (option.paramLabel().equals("X")
                                            ? "a number, with a decimal point."
                                            : "a whole number.")
                            : String.valueOf(e.getMessage()),
                    e);
        }
    }

    private record Finished(Rendering rendering, String commandLine) implements Outcome {

        @Override
        public Result result() {
            return rendering.result();
        }

        @Override
        public byte[] file(String format) {
            return rendering.file(format);
        }

        @Override
        public List<Figure> figures() {
            return rendering.report().figures();
        }
    }
}
