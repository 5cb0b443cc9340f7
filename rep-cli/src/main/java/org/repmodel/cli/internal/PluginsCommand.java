package org.repmodel.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.repmodel.api.Plugin;
import org.repmodel.api.Setting;
import org.repmodel.api.shared.Names;
import org.repmodel.sdk.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "List the models, estimators and readers that were found, with their settings.",
        footer = "  rep plugins")
final class PluginsCommand extends RepCommand {
    private static final List<String> FORMATS = List.of("text", "json");

    @Option(names = "--format", paramLabel = "NAME", order = 700, description = "text (default) or json.")
    private String format = "text";

    @Override
    void run(Invocation invocation) {
        if (!FORMATS.contains(format)) {
            throw Names.unknown("format", format, FORMATS);
        }
        Plugins plugins = invocation.rep().plugins();
        invocation.terminal().print(format.equals("json") ? plugins.toJson() : text(plugins));
    }

    private static String text(Plugins plugins) {
        StringJoiner text = new StringJoiner("\n");
        text.add(section("Models", plugins.models()));
        text.add(section("Estimators", plugins.estimators()));
        text.add(section("Readers", plugins.readers()));
        if (!plugins.accelerators().isEmpty()) {
            text.add(section("Accelerators", plugins.accelerators()));
        }
        plugins.optimiser().ifPresent(optimiser -> text.add(section("Optimiser", List.of(optimiser))));
        return text.toString();
    }

    private static String section(String title, List<? extends Plugin> plugins) {
        StringBuilder text = new StringBuilder(title + "\n");
        for (Plugin plugin : plugins) {
            text.append(String.format(
                    Locale.ROOT, "  %-16s %s (%s)\n", plugin.id(), plugin.description(), Plugins.origin(plugin)));
            for (Setting<?> setting : plugin.settings()) {
                text.append(String.format(
                        Locale.ROOT,
                        "      --set %s=%s (%s)\n          %s\n",
                        setting.name(),
                        setting.defaultText(),
                        setting.type(),
                        setting.help()));
            }
        }
        return text.toString();
    }
}
