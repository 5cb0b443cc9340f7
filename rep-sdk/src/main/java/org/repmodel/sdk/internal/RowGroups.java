package org.repmodel.sdk.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Fit;

/** Tells which of a fit's groups each row of its data is in. */
final class RowGroups {
    private RowGroups() {}

    /** Returns each row's group, or −1. */
    static int[] of(Fit fit, Dataset data) {
        int[] groups = new int[data.rowCount()];
        fit.sample().groupColumn().map(data::column).ifPresent(column -> {
            Map<String, Integer> numbers = new HashMap<>();
            fit.table().groups().forEach(name -> numbers.put(name, numbers.size()));
            Arrays.setAll(groups, row -> numbers.getOrDefault(column.text(row), -1));
        });
        return groups;
    }
}
