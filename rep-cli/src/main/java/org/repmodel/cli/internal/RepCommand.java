package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.repmodel.sdk.Plugins;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Option;

/** What every command has: plugins, help and {@code --debug}. */
abstract class RepCommand {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 900,
            description = "Add the plugin jars in a directory. Repeats.")
    private List<Path> plugins = new ArrayList<>();

    @Option(names = "--debug", order = 901, description = "Show the stack trace of an error.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 902,
            description = "Show this help.")
    boolean help;

    /** {@code bundled} is the facade without {@code --plugins}. If making it failed, making it again gives the error. */
    final void execute(CompletableFuture<Rep> bundled, Terminal terminal, List<String> arguments) {
        Rep ready = bundled.exceptionally(failure -> null).join();
        Rep rep = ready != null && plugins.isEmpty() ? ready : Rep.create(Plugins.discover(plugins));
        run(new Invocation(rep, terminal, arguments));
    }

    abstract void run(Invocation invocation);
}
