package org.repmodel.sdk;

import java.util.List;
import org.repmodel.api.result.Result;

/**
 * A saved analysis that was run again.
 *
 * @since 1.1
 */
public final class Rerun {
    private final Result result;
    private final String savedBy;
    private final List<String> differences;

    Rerun(Result result, String savedBy, List<String> differences) {
        this.result = result;
        this.savedBy = savedBy;
        this.differences = List.copyOf(differences);
    }

    /** Returns the new result, of the class that the analysis itself returns. */
    public Result result() {
        return result;
    }

    /** Returns the version of RepModel that saved the file. */
    public String savedBy() {
        return savedBy;
    }

    /** Returns, in words, each saved number that came out otherwise, as after a correction in RepModel or a plugin. */
    public List<String> differences() {
        return differences;
    }
}
