package org.repmodel.api.result;

import java.lang.module.ModuleDescriptor;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.repmodel.api.data.Source;

/**
 * What a result was made from.
 *
 * @param version RepModel's version
 * @param options the settings in force, named as on the command line without the dashes
 * @param seed the seed, if anything was drawn at random
 * @param source the data, if there were any
 */
public record Provenance(String version, Map<String, String> options, OptionalLong seed, Optional<Source> source) {
    public Provenance {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }

    /** Returns the provenance of a result of the running version. */
    public static Provenance of(Map<String, String> options, OptionalLong seed, Optional<Source> source) {
        // On the module path, the version is the module's, and the package has none.
        ModuleDescriptor module = Provenance.class.getModule().getDescriptor();
        String version = module == null
                ? Provenance.class.getPackage().getImplementationVersion()
                : module.rawVersion().orElse(null);
        return new Provenance(version == null ? "development" : version, options, seed, source);
    }
}
