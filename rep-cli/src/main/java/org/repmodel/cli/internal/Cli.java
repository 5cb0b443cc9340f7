package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.repmodel.api.EstimationException;
import org.repmodel.api.RepException;
import org.repmodel.api.result.Provenance;
import org.repmodel.api.shared.Names;
import org.repmodel.sdk.Rep;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Parses the arguments, runs one command, and turns every failure into a message and an exit code. */
final class Cli {
    private static final int FAULT = 1;
    private static final int MISTAKE = 2;
    private static final int NOT_ESTIMATED = 3;

    private final Terminal terminal;

    Cli(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns the commands in the order of the help. */
    static Map<String, Supplier<RepCommand>> commands() {
        Map<String, Supplier<RepCommand>> commands = new LinkedHashMap<>();
        commands.put("fit", FitCommand::new);
        commands.put("social-accuracy", SocialAccuracyCommand::new);
        commands.put("build", BuildCommand::new);
        commands.put("describe", DescribeCommand::new);
        commands.put("prepare", PrepareCommand::new);
        commands.put("power", PowerCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("sem", SemCommand::new);
        commands.put("sam", SamCommand::new);
        commands.put("meta-analysis", MetaAnalysisCommand::new);
        commands.put("tssem", TssemCommand::new);
        commands.put("profile", ProfileCommand::new);
        commands.put("rerun", RerunCommand::new);
        commands.put("ui", UiCommand::new);
        commands.put("plugins", PluginsCommand::new);
        return commands;
    }

    int run(String... args) {
        try {
            dispatch(args);
            return 0;
        } catch (CommandLine.ParameterException e) {
            terminal.complain("rep: " + e.getMessage());
            if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
                terminal.complain(suggestion(unmatched) + "See 'rep " + args[0] + " --help'.");
            }
            return MISTAKE;
        } catch (RepException e) {
            return fail(
                    e,
                    String.valueOf(e.getMessage()),
                    e instanceof EstimationException ? NOT_ESTIMATED : MISTAKE,
                    args);
        } catch (OutOfMemoryError e) {
            return fail(e, "There is not enough memory. Give Java more, as in REP_JAVA_OPTS=-Xmx8g.", MISTAKE, args);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return fail(
                    e, "A fault in RepModel or in a plugin: " + e + ". Run with --debug for the details.", FAULT, args);
        }
    }

    /** Only the command in use is described to picocli, since reading all their options would slow every start. */
    private void dispatch(String[] args) {
        Map<String, Supplier<RepCommand>> commands = commands();
        String name = args.length == 0 ? "help" : args[0];
        if (name.equals("help") && args.length > 1) {
            dispatch(new String[] {args[1], "--help"});
        } else if (Set.of("help", "--help", "-h").contains(name)) {
            terminal.print(overview(commands));
        } else if (name.equals("--version")) {
            terminal.print("RepModel "
                    + Provenance.of(Map.of(), OptionalLong.empty(), Optional.empty())
                            .version() + "\n");
        } else {
            Supplier<RepCommand> supplier = commands.get(name);
            if (supplier == null) {
                throw Names.unknown("command", name, commands.keySet());
            }
            run(name, supplier.get(), args);
        }
    }

    private void run(String name, RepCommand command, String[] args) {
        // Loading Guice and the plugins takes about as long as reading the options, so the two overlap, unless the
        // options name more plugins.
        Optional<CompletableFuture<Rep>> early =
                Arrays.stream(args).anyMatch(word -> word.startsWith(RepCommand.PLUGINS))
                        ? Optional.empty()
                        : Optional.of(CompletableFuture.supplyAsync(Rep::create));
        CommandLine parser = parser(command, terminal.directory()).setCommandName("rep " + name);
        Lists.refuseCut(List.of(args));

        if (parser.parseArgs(Arrays.copyOfRange(args, 1, args.length)).isUsageHelpRequested()) {
            terminal.print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
        } else {
            Rep rep = early.map(Cli::await).orElseGet(() -> Rep.create(command.plugins()));
            command.run(new Invocation(rep, terminal, List.of(args)));
        }
    }

    private static Rep await(CompletableFuture<Rep> facade) {
        try {
            return facade.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Returns the parser of a command's options, whose paths are relative to a directory. */
    static CommandLine parser(Object command, Path directory) {
        CommandLine parser = new CommandLine(command)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30)
                .registerConverter(Path.class, directory::resolve);
        parser.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .footerHeading("%nExample:%n");
        return parser;
    }

    private String overview(Map<String, Supplier<RepCommand>> commands) {
        CommandSpec root = CommandSpec.create().name("rep");
        root.usageMessage()
                .width(100)
                .customSynopsis("rep COMMAND [OPTIONS]")
                .description("The statistics of reputation. 'rep COMMAND --help' explains a command.")
                .footerHeading("%nExample:%n")
                .footer(FitCommand.class.getAnnotation(Command.class).footer());
        commands.forEach((name, supplier) -> root.addSubcommand(name, new CommandLine(supplier.get())));
        return new CommandLine(root).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private static String suggestion(CommandLine.UnmatchedArgumentException e) {
        String option =
                e.getUnmatched().isEmpty() ? "" : e.getUnmatched().get(0).replaceAll("=.*", "");
        // Without their dashes, since those alone would make any two short options look alike.
        List<String> names = e.getCommandLine().getCommandSpec().optionsMap().keySet().stream()
                .filter(name -> name.startsWith("--"))
                .map(name -> name.substring(2))
                .toList();
        String suggestion = Names.suggestion(option.replaceFirst("^-+", ""), names);
        return suggestion.isEmpty() || !option.startsWith("-")
                ? ""
                : suggestion.strip().replaceFirst("'", "'--") + " ";
    }

    private int fail(Throwable failure, String message, int code, String[] args) {
        terminal.complain("rep: " + FlagNames.translate(message));
        if (List.of(args).contains("--debug")) {
            failure.printStackTrace(terminal.err());
        }
        return code;
    }
}
