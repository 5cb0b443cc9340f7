package org.repmodel.common.shared;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.repmodel.api.data.Column;

/**
 * A column without missing values, as levels.
 *
 * @param codes each row's position in {@code levels}
 */
public record Factor(List<String> levels, int[] codes) {
    /** Codes a column with its levels in their own order. */
    public static Factor of(Column column) {
        return of(column, column.levels());
    }

    /** Codes a column with these levels first, and any others in order of appearance. */
    public static Factor of(Column column, List<String> first) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        for (String level : first) {
            positions.putIfAbsent(level, positions.size());
        }
        int[] codes = new int[column.size()];
        for (int row = 0; row < codes.length; row++) {
            Integer known = positions.putIfAbsent(Objects.requireNonNull(column.text(row)), positions.size());
            codes[row] = known == null ? positions.size() - 1 : known;
        }
        return new Factor(List.copyOf(positions.keySet()), codes);
    }
}
