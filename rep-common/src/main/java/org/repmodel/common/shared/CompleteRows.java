package org.repmodel.common.shared;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.shared.Names;

/**
 * The rows that have a value in each of some columns.
 *
 * @param warning counts the others, if there are any
 */
public record CompleteRows(int[] rows, Optional<Warning> warning) {
    /**
     * Finds them.
     *
     * @param analysis what the other rows are left out of, such as "the analysis"
     * @throws InputException if there are none
     */
    public static CompleteRows of(Dataset data, List<Column> columns, String analysis) {
        BitSet dropped = new BitSet();
        List<String> reasons = new ArrayList<>();
        for (Column column : columns) {
            int missing = 0;
            for (int row = 0; row < column.size(); row++) {
                if (column.isMissing(row)) {
                    dropped.set(row);
                    missing++;
                }
            }
            if (missing == column.size()) {
                throw new InputException("Column '" + column.name() + "' is empty in the rows for " + analysis
                        + ". Fill it in, or use another column.");
            }
            if (missing > 0) {
                reasons.add(missing + " without '" + column.name() + "'");
            }
        }
        int[] rows = IntStream.range(0, data.rowCount())
                .filter(row -> !dropped.get(row))
                .toArray();
        if (rows.length == 0) {
            throw new InputException("No row is complete for " + analysis + ": there are " + Names.list(reasons) + ".");
        }
        if (dropped.isEmpty()) {
            return new CompleteRows(rows, Optional.empty());
        }
        String message = dropped.cardinality() + " of " + data.rowCount() + " rows "
                + (dropped.cardinality() == 1 ? "was" : "were") + " left out of " + analysis + ": "
                + Names.list(reasons) + ". The first is at " + data.position(dropped.nextSetBit(0)) + ".";
        return new CompleteRows(rows, Optional.of(new Warning("rows-dropped", message)));
    }
}
