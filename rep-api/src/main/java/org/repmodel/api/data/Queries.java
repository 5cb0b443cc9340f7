package org.repmodel.api.data;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads a JDBC result set. */
final class Queries {
    private static final double LARGEST_EXACT = 0x1p53;

    private Queries() {}

    static Dataset read(ResultSet rows) throws SQLException {
        ResultSetMetaData columns = rows.getMetaData();
        List<String> names = new ArrayList<>();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            names.add(columns.getColumnLabel(i));
        }
        TableBuilder table = new TableBuilder("the query", names, ReadOptions.defaults());
        while (rows.next()) {
            for (int column = 0; column < names.size(); column++) {
                Object value = rows.getObject(column + 1);
                if (value instanceof Number number && Math.abs(number.doubleValue()) >= LARGEST_EXACT) {
                    table.labelled(column, number.doubleValue(), number.toString());
                } else if (value instanceof Float single) {
                    // A single-precision number is the decimal that was typed.
                    table.number(column, Double.parseDouble(single.toString()));
                } else if (value instanceof Number number) {
                    table.number(column, number.doubleValue());
                } else if (value instanceof Boolean truth) {
                    table.labelled(column, truth ? 1 : 0, truth ? "TRUE" : "FALSE");
                } else if (value != null) {
                    table.text(column, rows.getString(column + 1));
                }
            }
            table.endRow();
        }
        return table.build(Map.of());
    }
}
