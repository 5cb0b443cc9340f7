package org.repmodel.sdk.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.repmodel.api.InputException;
import org.repmodel.api.Plugin;

/** Loads plugins with {@link ServiceLoader}, and finds the jar to blame when that fails. */
public final class PluginLoader {
    private PluginLoader() {}

    public static <P extends Plugin> List<P> load(Class<P> kind, ClassLoader loader) {
        List<P> plugins = new ArrayList<>();
        try {
            for (P plugin : ServiceLoader.load(kind, loader)) {
                requireId(plugin);
                plugins.add(plugin);
            }
            return plugins;
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            // Providers load in the order in which they are listed, so the culprit is the first that did not.
            Map<String, List<String>> listed = providers(kind, loader);
            plugins.forEach(plugin -> listed.remove(plugin.getClass().getName()));
            String culprit = listed.entrySet().stream()
                    .findFirst()
                    .map(entry -> entry.getKey() + " in " + entry.getValue().get(0))
                    .orElse("of kind " + kind.getSimpleName());
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new InputException(
                    "The plugin " + culprit + " failed to load (" + cause + "). Mend or remove that jar.", e);
        }
    }

    private static void requireId(Plugin plugin) {
        if (plugin.id().isBlank()) {
            throw new IllegalStateException("its id is blank");
        }
    }

    /** Returns a class loader that adds these jars, or the jars in these directories. */
    public static ClassLoader withJars(List<Path> locations, List<Class<? extends Plugin>> kinds) {
        List<URL> urls = new ArrayList<>();
        for (Path location : locations) {
            jars(location).forEach(jar -> urls.add(url(jar)));
        }
        // Two versions of one plugin have one class name, of which ServiceLoader would silently take the first.
        try (URLClassLoader alone =
                new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
            for (Class<? extends Plugin> kind : kinds) {
                providers(kind, alone).forEach((name, jars) -> {
                    if (jars.size() > 1) {
                        throw new InputException(
                                "The plugin " + name + " is in " + String.join(" and ", jars) + ". Remove one.");
                    }
                });
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new URLClassLoader(urls.toArray(new URL[0]), PluginLoader.class.getClassLoader());
    }

    private static List<Path> jars(Path location) {
        if (Files.isRegularFile(location)) {
            return List.of(location);
        }
        try (Stream<Path> files = Files.list(location)) {
            List<Path> jars = files.filter(file -> file.toString().matches("(?i).*(?<!-sources|-javadoc|-tests)\\.jar"))
                    .sorted()
                    .toList();
            if (jars.isEmpty()) {
                throw new InputException(
                        "There is no jar in the plugin directory " + location + ". Build the plugin first.");
            }
            return jars;
        } catch (IOException e) {
            throw new InputException("The plugin directory " + location + " does not exist or cannot be read.", e);
        }
    }

    private static URL url(Path jar) {
        try {
            new ZipFile(jar.toFile()).close(); // a class loader would pass over a damaged jar in silence
            return jar.toUri().toURL();
        } catch (IOException e) {
            throw new InputException("The plugin jar " + jar + " is damaged or cannot be read. Build it again.", e);
        }
    }

    /** Returns the listed providers in order, each with the jars that list it. */
    private static Map<String, List<String>> providers(Class<?> kind, ClassLoader loader) {
        String resource = "META-INF/services/" + kind.getName();
        Map<String, List<String>> providers = new LinkedHashMap<>();
        try {
            for (URL url : Collections.list(loader.getResources(resource))) {
                String jar = fileName(url.toString().replace(resource, ""));
                URLConnection connection = url.openConnection();
                connection.setUseCaches(false);
                try (InputStream in = connection.getInputStream()) {
                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.replaceAll("#.*", "").strip())
                            .filter(name -> !name.isEmpty())
                            .distinct()
                            .forEach(name -> providers
                                    .computeIfAbsent(name, key -> new ArrayList<>())
                                    .add(jar));
                }
            }
        } catch (IOException e) {
            throw new InputException("A list of plugins cannot be read: " + e.getMessage(), e);
        }
        return providers;
    }

    /** Returns "the class in its jar", for a message. */
    public static String describe(Plugin plugin) {
        return plugin.getClass().getName() + " in " + origin(plugin);
    }

    public static String origin(Plugin plugin) {
        CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? "an unknown place"
                : fileName(source.getLocation().toString());
    }

    private static String fileName(String url) {
        String path = url.replaceAll("!?/+$", "");
        return URLDecoder.decode(path.substring(path.lastIndexOf('/') + 1).replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
