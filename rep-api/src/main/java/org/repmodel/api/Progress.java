package org.repmodel.api;

import java.util.concurrent.CancellationException;

/**
 * Follows long work: a bootstrap or a power analysis. Calls come from several threads. To cancel the work, return
 * true from {@link #cancelled()} or interrupt the calling thread; it then ends with a {@link CancellationException}.
 */
@FunctionalInterface
public interface Progress {
    /** Reports nothing and never cancels. */
    Progress NONE = (task, done, total) -> {};

    /** Reports that {@code done} of the task's {@code total} steps are finished. */
    void update(String task, long done, long total);

    /** Returns whether the work should stop. */
    default boolean cancelled() {
        return false;
    }
}
