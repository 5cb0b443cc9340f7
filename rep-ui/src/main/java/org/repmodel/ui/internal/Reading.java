package org.repmodel.ui.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.result.DataDescription;
import org.repmodel.sdk.Rep;

/** The data as they were read, with their description and what might be settled about them. */
record Reading(Dataset data, DataDescription description, Set<String> numeric, List<Suggestion> suggestions) {
    static Reading of(Rep rep, Dataset data) {
        DataDescription description = rep.describe(data);
        Set<String> numeric = data.columns().stream()
                .filter(Column::isNumeric)
                .map(Column::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new Reading(data, description, numeric, Suggestion.of(data, description));
    }

    List<String> names() {
        return data.columns().stream().map(Column::name).toList();
    }

    /** Returns the columns with few enough values to be groups. */
    List<String> categories() {
        return data.columns().stream()
                .filter(Reading::isCategories)
                .map(Column::name)
                .toList();
    }

    private static boolean isCategories(Column column) {
        Set<String> seen = new HashSet<>();
        for (int row = 0;
                row < column.size() && seen.size() <= DataDescription.MOST_LEVELS;
                row += 1 + column.size() / 2000) {
            seen.add(Objects.requireNonNullElse(column.text(row), ""));
        }
        seen.remove("");
        return seen.size() > 1 && seen.size() <= DataDescription.MOST_LEVELS;
    }
}
