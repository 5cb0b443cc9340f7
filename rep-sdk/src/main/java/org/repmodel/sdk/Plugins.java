package org.repmodel.sdk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.repmodel.api.InputException;
import org.repmodel.api.Plugin;
import org.repmodel.api.data.DataReader;
import org.repmodel.api.estimation.Accelerator;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.io.shared.json.PluginsJson;
import org.repmodel.sdk.internal.PluginLoader;

/** An immutable set of plugins: model families, estimators, data readers and accelerators. */
public final class Plugins {
    private static final List<Class<? extends Plugin>> KINDS =
            List.of(ModelSpec.class, Estimator.class, DataReader.class, Accelerator.class);

    private final List<Plugin> all;

    private Plugins(List<Plugin> all) {
        this.all = all.stream().sorted(Comparator.comparing(Plugin::id)).toList();
        for (Class<? extends Plugin> kind : KINDS) {
            Map<String, Plugin> byId = new HashMap<>();
            for (Plugin plugin : ofKind(kind)) {
                Plugin other = byId.put(plugin.id(), plugin);
                if (other != null) {
                    throw new InputException("Two " + kind.getSimpleName() + " plugins have the id '" + plugin.id()
                            + "': " + PluginLoader.describe(other) + " and " + PluginLoader.describe(plugin)
                            + ". Remove one.");
                }
            }
        }
    }

    /**
     * Returns the plugins on the class path.
     *
     * @throws InputException naming the jar of a plugin that fails to load or repeats an id
     */
    public static Plugins discover() {
        return discover(Plugins.class.getClassLoader());
    }

    /** Returns the plugins that this class loader sees. */
    public static Plugins discover(ClassLoader loader) {
        List<Plugin> found = new ArrayList<>();
        KINDS.forEach(kind -> found.addAll(PluginLoader.load(kind, loader)));
        return new Plugins(found);
    }

    /** Returns the plugins on the class path, and those in these jars or directories of jars. */
    public static Plugins discover(List<Path> locations) {
        return locations.isEmpty() ? discover() : discover(PluginLoader.withJars(locations, KINDS));
    }

    /** Returns these plugins and one more, which needs no service file. */
    public Plugins with(Plugin plugin) {
        List<Plugin> more = new ArrayList<>(all);
        more.add(plugin);
        return new Plugins(more);
    }

    public List<ModelSpec> models() {
        return ofKind(ModelSpec.class);
    }

    public List<Estimator> estimators() {
        return ofKind(Estimator.class);
    }

    public List<DataReader> readers() {
        return ofKind(DataReader.class);
    }

    public List<Accelerator> accelerators() {
        return ofKind(Accelerator.class);
    }

    /** Returns the name of the jar or directory that a plugin came from. */
    public static String origin(Plugin plugin) {
        return PluginLoader.origin(plugin);
    }

    /** Returns the list of plugins as JSON. */
    public String toJson() {
        Map<String, List<? extends Plugin>> kinds = new LinkedHashMap<>();
        kinds.put("models", models());
        kinds.put("estimators", estimators());
        kinds.put("readers", readers());
        kinds.put("accelerators", accelerators());
        return PluginsJson.write(kinds, Plugins::origin);
    }

    private <P extends Plugin> List<P> ofKind(Class<P> kind) {
        return all.stream().filter(kind::isInstance).map(kind::cast).distinct().toList();
    }
}
