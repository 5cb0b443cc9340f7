package org.repmodel.api.shared;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;

/** Recognises a table with a row for each perceiver and a column for each target. */
public final class SquareTables {
    private SquareTables() {}

    /** Returns whether most rows of a table's first column name another of its columns. */
    public static boolean isOne(Dataset table) {
        // Stacked files have their names first.
        int first = table.source().files().size() > 1 ? 1 : 0;
        return table.columns().size() > first + 2
                && namesColumns(table.columns().get(first), table);
    }

    /** Returns whether most of a column's values are names of the table's columns. R puts an X before a number. */
    public static boolean namesColumns(Column column, Dataset table) {
        Set<String> names =
                table.columns().stream().map(each -> Names.fold(each.name())).collect(Collectors.toSet());
        List<String> ids = column.levels();
        long named = ids.stream()
                .map(Names::fold)
                .filter(id -> names.contains(id) || names.contains("x" + id))
                .count();
        return 2 * named > Math.max(2, ids.size());
    }
}
