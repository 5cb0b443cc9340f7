package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.repmodel.sdk.Plugins;
import picocli.CommandLine.Option;

/** What every command has: plugins, help and {@code --debug}. */
abstract class RepCommand {

    static final String PLUGINS = "--plugins";

    @Option(
            names = PLUGINS,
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

    /** Returns the bundled plugins, and those that the options add. */
    final Plugins plugins() {
        return Plugins.discover(plugins);
    }

    abstract void run(Invocation invocation);
}
