package org.repmodel.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.repmodel.io.internal.read.Reading.numbers;
import static org.repmodel.io.internal.read.Reading.text;
import static org.repmodel.io.internal.read.Reading.texts;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;

class LongDataTest {
    private static final ReadOptions LONG = ReadOptions.defaults().withLong("session", List.of("perceiver", "target"));
    private static final String RATINGS = """
            session,site,perceiver,target,warmth,age
            99,lab,A,C,1,20
            7,web,B,C,2,
            99,lab,B,C,99,
            7,web,A,C,4,31
            8,web,A,C,5,
            """;

    @Test
    void makesARowForEachId() {
        Dataset data = text(RATINGS, LONG.withMissing(List.of("99")));
        assertThat(data.source().columnNames())
                .containsExactly("session", "site", "A_C_warmth", "B_C_warmth", "A_C_age", "B_C_age");
        assertThat(numbers(data, "session")).containsExactly(99, 7, 8);
        assertThat(texts(data, "site")).containsExactly("lab", "web", "web");
        assertThat(numbers(data, "A_C_warmth")).containsExactly(1, 4, 5);
        assertThat(numbers(data, "B_C_warmth")).containsExactly(Double.NaN, 2, Double.NaN);
    }

    @Test
    void keepsOnlyTheWideColumnsAskedFor() {
        Dataset data = text(RATINGS, LONG.withColumns(List.of("a_c_warmth", "age")));
        assertThat(data.columns()).extracting(Column::name).containsExactly("A_C_warmth", "age");
        assertThat(numbers(data, "age")).containsExactly(20, 31, Double.NaN);
        Dataset misspelt = text(RATINGS, LONG.withColumns(List.of("A_C_warmht")));
        assertThatThrownBy(() -> misspelt.column("A_C_warmht")).hasMessageContaining("'A_C_warmth'?");
    }

    @Test
    void saysWhyAColumnThatVariesWithinAnIdIsGone() {
        Dataset data = text(RATINGS + "8,lab,B,C,3,\n", LONG.withColumns(List.of("site")));
        assertThatThrownBy(() -> data.column("site"))
                .hasMessageContainingAll("differs between rows with the same 'session'", "A_C_site, B_C_site");
    }

    @Test
    void showsBothRowsOfOneCell() {
        assertThatThrownBy(() -> text(RATINGS + "7,web,B,C,3,\n", LONG))
                .hasMessageContainingAll("session '7'", "line 3", "warmth '2'", "line 7", "warmth '3'");
    }

    @Test
    void pointsAtTheLineOfTheCell() {
        Dataset data = text(RATINGS.replace("A,C,4", "A,C,four"), LONG).rows(2, 1);
        assertThatThrownBy(() -> data.numeric("A_C_warmth")).hasMessageContainingAll("'four'", "line 5");
        assertThatThrownBy(() -> text(RATINGS + "9,web,,C,3,\n", LONG)).hasMessageContainingAll("perceiver", "line 7");
    }

    @Test
    void anIdMayBeSeveralColumnsThatNothingElseUses() {
        ReadOptions options =
                ReadOptions.defaults().withLong("site,session", List.of("who")).withColumns(List.of("A_kind"));

        Dataset data = Reading.text("site,session,who,kind\nx,1,A,4\nx,1,B,3\ny,1,A,2\ny,1,B,5\n", options);

        assertThat(data.rowCount()).isEqualTo(2);
        assertThat(data.column("A_kind").number(1)).isEqualTo(2);
    }
}
