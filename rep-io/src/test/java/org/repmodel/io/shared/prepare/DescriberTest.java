package org.repmodel.io.shared.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.repmodel.api.result.DataDescription;
import org.repmodel.api.result.DataDescription.ColumnSummary;
import org.repmodel.io.internal.read.Reading;

class DescriberTest {
    @Test
    void summarisesEachColumn() {
        DataDescription description =
                Describer.describe(Reading.text("x,site,none,typed\n1.5,b,,1\n,a,,two\n-2,b,,3\n"));
        List<ColumnSummary> columns = description.columns();
        assertThat(description.rows()).isEqualTo(3);
        assertThat(columns)
                .extracting(column -> column.type().name())
                .containsExactly("NUMERIC", "TEXT", "EMPTY", "TEXT");
        assertThat(columns).extracting(ColumnSummary::missing).containsExactly(1, 0, 3, 0);
        assertThat(List.of(columns.get(0).min(), columns.get(0).max())).containsExactly(-2.0, 1.5);
        assertThat(columns.get(1).levels()).containsExactly("a", "b");
        assertThat(columns.get(3).note()).contains("Mostly numbers, but line 3 has 'two'.");
    }
}
