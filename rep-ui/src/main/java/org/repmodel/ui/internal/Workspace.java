package org.repmodel.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.repmodel.ui.shared.Commands;

/**
 * What a step is made from.
 *
 * @param table the data as they were last read without an error
 */
record Workspace(Commands commands, Choices choices, List<Uploads.Upload> files, Optional<Reading> table) {
    Kind kind() {
        return Kind.of(choices);
    }

    List<String> columns() {
        return table.map(Reading::names).orElse(List.of());
    }

    Set<String> numericColumns() {
        return table.map(Reading::numeric).orElse(Set.of());
    }

    /** Returns the files that are not stacked as data. */
    List<String> otherFiles() {
        return files.stream()
                .map(Uploads.Upload::name)
                .filter(name -> !choices.list(DataStep.FILES).contains(name))
                .toList();
    }

    /** Returns whether a column is there, or can be scored. */
    boolean offers(String column, ScaleKey key) {
        return numericColumns().contains(column)
                || key.scales().entrySet().stream().anyMatch(scale -> {
                    int at = column.lastIndexOf(scale.getKey());
                    return at >= 0
                            && column.endsWith(scale.getKey())
                            && scale.getValue().stream()
                                    .allMatch(
                                            item -> numericColumns().contains(column.substring(0, at) + item.column()));
                });
    }

    Workspace with(Choices others) {
        return new Workspace(commands, others, files, table);
    }
}
