package org.repmodel.api.result;

import java.util.List;
import java.util.Optional;

/**
 * The rows behind a fit.
 *
 * @param n the rows used
 * @param rowsRead the rows of the data, those left out included
 * @param incomplete the rows used that lack a value
 * @param groups each group's rows used, in the model's order; none without groups
 * @param fingerprint a digest of the values used, whatever their order, by which fits to other rows are told apart
 */
public record Sample(
        int n, int rowsRead, int incomplete, Optional<String> groupColumn, List<Group> groups, long fingerprint) {
    public Sample {
        groups = List.copyOf(groups);
    }

    /** A group's value or value label, and its number of rows. */
    public record Group(String name, int n) {}
}
