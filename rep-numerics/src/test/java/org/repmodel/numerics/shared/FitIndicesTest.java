package org.repmodel.numerics.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repmodel.api.result.ChiSquareTest;

class FitIndicesTest {
    /** From R 4.2's pchisq(chisq, df, ncp). */
    @ParameterizedTest
    @CsvSource({
        "11.34, 12, 0.5, 0.461155680658",
        "85.3, 24, 60, 0.552449100926",
        "3, 1, 9, 0.102406936279",
        "1200, 40, 1100, 0.815795900577"
    })
    void theNoncentralChiSquareAgreesWithR(double chisq, int df, double noncentrality, double expected) {
        assertThat(Distributions.noncentralChiSquare(chisq, df, noncentrality)).isCloseTo(expected, within(1e-10));
    }

    /** By definition, each limit is the noncentrality that puts the χ² at its quantile. */
    @ParameterizedTest
    @CsvSource({"85.306, 24", "9, 1", "2.5e7, 30", "700, 600"})
    void theRmseaLimitsAreRoots(double chisq, int df) {
        for (double probability : new double[] {0.95, 0.05}) {
            double limit = FitIndices.rmseaLimit(Statistics.chiSquare(chisq, df), 300, 2, probability);
            assertThat(Distributions.noncentralChiSquare(chisq, df, limit * limit * df * 300 / 2))
                    .isCloseTo(probability, within(1e-6));
        }
    }

    @Test
    void aSaturatedModelFitsPerfectlyAndAnUnknownOneIsUndefined() {
        ChiSquareTest baseline = Statistics.chiSquare(50, 3);
        assertThat(FitIndices.tli(Statistics.chiSquare(0, 0), baseline)).isEqualTo(1);
        assertThat(FitIndices.rmseaLimit(Statistics.chiSquare(0, 0), 100, 1, 0.05))
                .isZero();
        assertThat(FitIndices.cfi(Statistics.chiSquare(Double.NaN, 2), baseline))
                .isNaN();
        assertThat(FitIndices.rmseaLimit(Statistics.chiSquare(Double.NaN, 2), 100, 1, 0.05))
                .isNaN();
    }
}
