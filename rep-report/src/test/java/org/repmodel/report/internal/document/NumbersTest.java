package org.repmodel.report.internal.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repmodel.api.report.Numbers;
import org.repmodel.api.report.Precision;
import org.repmodel.api.result.Estimate;

/** The expected forms are those of the APA's Publication Manual, 7th edition, sections 6.36 and 6.43. */
class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.0009, < .001",
        "0.001, .001",
        "0.0324, .032",
        "0.0497, .0497",
        "0.049999, .0499",
        "0.05, .050",
        "1, > .999",
        "NaN, —"
    })
    void writesP(double p, String expected) {
        assertThat(Numbers.p(p)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.615, .62", "-0.16, -.16", "-0.001, .00", "0.999, 1.00", "-1.2, -1.20", "NaN, —", "Infinity, —"})
    void writesCorrelations(double r, String expected) {
        assertThat(Numbers.r(r)).hasToString(expected);
    }

    @Test
    void writesCountsAndLevels() {
        assertThat(Numbers.count(1_234_567, "row")).hasToString("1,234,567 rows");
        assertThat(Numbers.count(1, "row")).hasToString("1 row");
        assertThat(Numbers.level(0.999)).isEqualTo("99.9%");
        assertThat(Numbers.level(0.9)).isEqualTo("90%");
    }

    @Property(seed = "1", tries = 200)
    void anEstimateKeepsItsDigitsInAnyUnit(@ForAll @IntRange(min = -30, max = 30) int power) {
        double unit = Math.pow(10, power);
        Estimate estimate = new Estimate(-3.21 * unit, 0.4 * unit, -8, 0, -4 * unit, -2.4 * unit);
        String written =
                Precision.of(2, List.of(estimate)).format(estimate.estimate()).toString();
        assertThat(Double.parseDouble(written)).isCloseTo(estimate.estimate(), within(estimate.se() / 2));
    }
}
