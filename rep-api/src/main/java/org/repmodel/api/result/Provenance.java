package org.repmodel.api.result;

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
        String version = Provenance.class.getPackage().getImplementationVersion();
        return new Provenance(version == null ? "development" : version, options, seed, source);
    }
}
