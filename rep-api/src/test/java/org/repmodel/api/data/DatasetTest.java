package org.repmodel.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.sql.rowset.CachedRowSet;
import javax.sql.rowset.RowSetMetaDataImpl;
import javax.sql.rowset.RowSetProvider;
import org.junit.jupiter.api.Test;
import org.repmodel.api.Warning;

class DatasetTest {
    @Test
    void ordersLevelsByTheirOwnOrderThenValueThenAlphabet() {
        assertThat(Column.factor("x", List.of("z", "low", "high"), List.of("low", "mid", "high"))
                        .levels())
                .containsExactly("low", "high", "z");
        assertThat(Column.numeric("x", 10, 2, Double.NaN, -0.0, 0, 2).levels()).containsExactly("0", "2", "10");
        assertThat(Column.text("x", Arrays.asList("Zoo", null, "été", "apple", "fig"))
                        .levels())
                .containsExactly("apple", "été", "fig", "Zoo");
    }

    @Test
    void aLabelledColumnIsBothNumbersAndGroups() {
        Column column = Column.labelled("x", new double[] {4, 1, 2, 3}, Map.of(1.0, "web", 2.0, "lab", 3.0, "lab"));
        assertThat(Dataset.of(List.of(column)).numeric("x").number(1)).isEqualTo(1);
        assertThat(column.levels()).containsExactly("web", "lab (2)", "lab (3)", "4");
    }

    @Test
    void matchesNamesAndGroupsThatDifferInCaseWithANote() {
        Dataset data = Dataset.of(List.of(Column.text("Site", List.of("WEB", "web", "web", "a", "A"))))
                .select(List.of("site"));
        assertThat(data.column("site").levels()).containsExactly("A", "a", "web");
        assertThat(data.warnings()).extracting(Warning::code).containsExactly("name-matched", "name-matched");
        assertThat(data.select(List.of("site")).warnings()).hasSize(2);
    }

    @Test
    void rowsKeepTheirPositions() {
        double[][] rows = {{1, 2}, {3, Double.POSITIVE_INFINITY}, {5, 6}};
        Dataset data = Dataset.ofRows(List.of("x", "y"), rows);
        assertThatThrownBy(() -> data.rows(2, 2, 1).numeric("y")).hasMessageContainingAll("Infinity", "row 2");
        assertThat(data.rows(2, 0).numeric("y").number(0)).isEqualTo(6);
        assertThatThrownBy(() -> Dataset.ofRows(List.of("x"), rows)).hasMessageContaining("Row 1 has 2 values");
    }

    @Test
    void copiesTheArraysItIsGiven() {
        double[] values = {1, 2};
        Dataset data = Dataset.ofColumns(Map.of("x", values));
        values[0] = 9;
        assertThat(data.numeric("x").number(0)).isEqualTo(1);
    }

    @Test
    void readsAResultSet() throws SQLException {
        RowSetMetaDataImpl columns = new RowSetMetaDataImpl();
        columns.setColumnCount(2);
        columns.setColumnLabel(1, "site");
        columns.setColumnType(1, Types.VARCHAR);
        columns.setColumnLabel(2, "rating");
        columns.setColumnType(2, Types.DECIMAL);
        try (CachedRowSet rows = RowSetProvider.newFactory().createCachedRowSet()) {
            rows.setMetaData(columns);
            for (BigDecimal rating : Arrays.asList(new BigDecimal("2.50"), null)) {
                rows.afterLast();
                rows.moveToInsertRow();
                rows.updateString(1, "lab  ");
                rows.updateObject(2, rating);
                rows.insertRow();
                rows.moveToCurrentRow();
            }
            rows.beforeFirst();
            Dataset data = Dataset.ofResultSet(rows);
            assertThat(data.column("site").levels()).containsExactly("lab");
            assertThat(List.of(
                            data.numeric("rating").number(0),
                            data.numeric("rating").number(1)))
                    .containsExactlyInAnyOrder(2.5, Double.NaN);
        }
    }
}
