package org.repmodel.io.shared.json;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.repmodel.api.Plugin;

/** Writes the list of plugins. */
public final class PluginsJson {
    private PluginsJson() {}

    /** Writes a list for each kind, such as "models"; {@code origin} gives a plugin's jar. */
    public static String write(Map<String, List<? extends Plugin>> kinds, Function<Plugin, String> origin) {
        return JsonWriter.document(out -> {
            out.integer("schema", ResultJson.SCHEMA).text("kind", "plugins");
            kinds.forEach((kind, plugins) -> out.objects(
                    kind,
                    plugins,
                    plugin -> out.text("id", plugin.id())
                            .text("description", plugin.description())
                            .text("jar", origin.apply(plugin))
                            .objects(
                                    "settings",
                                    plugin.settings(),
                                    setting -> out.text("name", setting.name())
                                            .text("type", setting.type())
                                            .text("default", setting.defaultText())
                                            .text("help", setting.help()))));
        });
    }
}
