package org.repmodel.sdk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.repmodel.api.InputException;
import org.repmodel.api.Plugin;
import org.repmodel.api.data.DataReader;
import org.repmodel.api.estimation.Accelerator;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Optimiser;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.shared.Names;
import org.repmodel.io.shared.json.PluginsJson;
import org.repmodel.sdk.internal.PluginLoader;

/** An immutable set of plugins: model families, estimators, data readers, accelerators and an optimiser. */
public final class Plugins {
    static final List<Class<? extends Plugin>> KINDS =
            List.of(ModelSpec.class, Estimator.class, DataReader.class, Accelerator.class, Optimiser.class);

    /** Ids that were free in release 1.0, so that a plugin written then may have one. */
    private static final Set<String> ONCE_FREE = Set.of("mlr", "mlm");

    private final List<Plugin> all;

    Plugins(List<Plugin> all) {
        this.all = all.stream()
                .filter(plugin -> !givesWay(plugin, all))
                .sorted(Comparator.comparing(Plugin::id))
                .toList();
        for (Class<? extends Plugin> kind : KINDS) {
            Map<String, Plugin> byId = new HashMap<>();
            for (Plugin plugin : ofKind(kind)) {
                Plugin other = byId.put(plugin.id(), plugin);
                if (other != null) {
                    throw new InputException("Two " + kind.getSimpleName() + " plugins have the id '" + plugin.id()
                            + "': " + PluginLoader.describe(other) + " and " + PluginLoader.describe(plugin)
                            + ". Remove one, or in Java use Plugins.replacing.");
                }
            }
        }
        if (ofKind(Optimiser.class).size() > 1) {
            throw new InputException("There are several optimisers: "
                    + Names.list(ofKind(Optimiser.class).stream()
                            .map(PluginLoader::describe)
                            .toList()) + ". Keep one.");
        }
    }

    /** A built-in estimator with such an id leaves it to that plugin. */
    private static boolean givesWay(Plugin plugin, List<Plugin> all) {
        return ONCE_FREE.contains(plugin.id())
                && isBuiltInEstimator(plugin)
                && all.stream()
                        .anyMatch(other -> other instanceof Estimator
                                && other.id().equals(plugin.id())
                                && !isBuiltInEstimator(other));
    }

    private static boolean isBuiltInEstimator(Plugin plugin) {
        return plugin.getClass().getName().startsWith("org.repmodel.estimators.");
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

    /**
     * Returns these plugins less one, which may be built in.
     *
     * @param kind its interface, such as {@code Estimator.class}
     * @throws InputException if there is no such plugin
     * @since 1.1
     */
    public Plugins without(Class<? extends Plugin> kind, String id) {
        List<Plugin> rest = new ArrayList<>(all);
        if (!rest.removeIf(plugin -> kind.isInstance(plugin) && plugin.id().equals(id))) {
            throw Names.unknown(
                    kind.getSimpleName() + " plugin",
                    id,
                    ofKind(kind).stream().map(Plugin::id).toList());
        }
        return new Plugins(rest);
    }

    /**
     * Returns these plugins with one in the place of any of its kind and id.
     *
     * @since 1.1
     */
    public Plugins replacing(Plugin plugin) {
        List<Plugin> rest = new ArrayList<>(all);
        rest.removeIf(other -> other.id().equals(plugin.id())
                && KINDS.stream().anyMatch(kind -> kind.isInstance(other) && kind.isInstance(plugin)));
        rest.add(plugin);
        return new Plugins(rest);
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

    /**
     * Returns the optimiser that takes the place of the engine's own, if there is one.
     *
     * @since 1.1
     */
    public Optional<Optimiser> optimiser() {
        return ofKind(Optimiser.class).stream().findFirst();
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
        kinds.put("optimisers", ofKind(Optimiser.class));
        return PluginsJson.write(kinds, Plugins::origin);
    }

    <P extends Plugin> List<P> ofKind(Class<P> kind) {
        return all.stream().filter(kind::isInstance).map(kind::cast).distinct().toList();
    }
}
