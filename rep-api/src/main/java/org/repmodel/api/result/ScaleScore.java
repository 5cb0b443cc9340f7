package org.repmodel.api.result;

import java.util.List;

/**
 * How one role's columns were scored from items.
 *
 * @param columns the scored columns
 * @param items the items of each of those columns, in the same order
 * @param alpha Cronbach's α of the role's ratings, pooled over its columns
 */
public record ScaleScore(String scale, String role, List<String> columns, List<List<Item>> items, double alpha) {
    public ScaleScore {
        columns = List.copyOf(columns);
        items = items.stream().map(List::copyOf).toList();
    }

    /** An item's column in the data. A reversed one counts as min + max − x. */
    public record Item(String column, boolean reversed, double min, double max) {}
}
