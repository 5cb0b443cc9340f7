package org.repmodel.api;

import java.util.List;
import java.util.ServiceLoader;

/**
 * Something that {@link ServiceLoader} finds. A plugin is stateless, has a public constructor without
 * arguments, and is called from many threads at once.
 */
public interface Plugin {
    /** Returns the name that users type, in lower case with hyphens. It is unique among plugins of one kind. */
    String id();

    /** Returns a short phrase for lists and reports, such as "full-information maximum likelihood". */
    String description();

    /**
     * Returns what users may set. The options of a fit carry the values to its estimator and its optimiser.
     *
     * @since 1.1
     */
    default List<Setting<?>> settings() {
        return List.of();
    }
}
