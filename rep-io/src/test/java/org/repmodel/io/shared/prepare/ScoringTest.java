package org.repmodel.io.shared.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.Scales;
import org.repmodel.io.internal.read.Reading;

class ScoringTest {
    private static final String KEY = """
            scale,item,reversed,min,max
            warmth,kind,no,1,5
            warmth,cold,yes,1,5
            social_warmth,kind,no,1,5
            """;
    private static final Scales SCALES = Scales.from(Reading.text(KEY));
    private static final String ITEMS = """
            A_kind,A_cold,B_kind,B_cold
            1,4,3,2
            2,5,4,3
            5,1,,
            """;

    private static Scoring.Scored score(String items, String... columns) {
        return Scoring.score(Reading.text(items), SCALES, Map.of("p1", List.of(columns)));
    }

    @Test
    void averagesTheAnsweredItems() {
        Dataset data = score(ITEMS + ",2,3,\n", "A_warmth", "B_warmth").data();
        assertThat(Reading.numbers(data, "A_warmth")).containsExactly(1.5, 1.5, 5, 4);
        assertThat(Reading.numbers(data, "B_warmth")).containsExactly(3.5, 3.5, Double.NaN, 3);
    }

    @Test
    void poolsAlphaOverTheColumnsOfARole() {
        // Keyed, the items are (1, 2, 5, 3, 4) and (2, 1, 5, 4, 3): variances 2.5, covariance 2, so α = 2 (1 − 5/9).
        assertThat(score(ITEMS, "A_warmth", "B_warmth").scales())
                .singleElement()
                .satisfies(scale -> assertThat(scale.alpha()).isCloseTo(8.0 / 9, within(1e-14)));
    }

    @Test
    void leavesAColumnThatTheDataHave() {
        assertThat(score("A_warmth,A_kind\n1,2\n", "A_warmth").scales()).isEmpty();
    }

    @Test
    void takesTheLongestScaleThatEndsAName() {
        assertThat(SCALES.itemColumns("A_Social_Warmth")).containsExactly("A_kind");
        assertThat(SCALES.itemColumns("warmth")).containsExactly("kind", "cold");
        assertThat(SCALES.itemColumns("A_lukewarmth")).isEmpty();
    }

    @Test
    void refusesWhatCannotBeScored() {
        assertThatThrownBy(() -> score(ITEMS + "1,9,1,1\n", "A_warmth"))
                .hasMessageContainingAll("'A_cold'", "has 9", "line 5", "1 to 5");
        assertThatThrownBy(() -> score(ITEMS.replace("A_cold", "A_clod"), "A_warmth"))
                .hasMessageContainingAll("1 of its 2 items (A_cold)", "'A_clod'?");
        assertThatThrownBy(() -> score(ITEMS, "A_wramth")).hasMessageContaining("'A_warmth'?");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "warmth,nice,maybe,1,5|yes or no",
                "warmth,nice,no,5,1|lowest",
                "warmth,nice,no,,5|'min' is empty",
                "warmth,Kind,no,1,5|twice",
                "warmth,nice,no,one,5|not a number"
            })
    void namesTheLineOfAMistakeInTheKey(String row, String advice) {
        assertThatThrownBy(() -> Scales.from(Reading.text(KEY + row))).hasMessageContainingAll("line 5", advice);
    }
}
