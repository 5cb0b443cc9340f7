package org.repmodel.numerics.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    /** For y = 1, 3, 2, 6 on x = 0 to 3: Sxx = 5, Sxy = 7 and Syy = 14. The offset would defeat normal equations. */
    @Test
    void fitsALineFarFromTheOrigin() {
        LeastSquares fit = new LeastSquares(2);
        double[] y = {1, 3, 2, 6};
        for (int x = 0; x < y.length; x++) {
            fit.add(1, 1e8 + x, y[x]);
        }
        assertThat(fit.dependentColumn()).isEmpty();
        assertThat(fit.coefficients()[1]).isCloseTo(1.4, within(1e-6));
        assertThat(fit.unscaledVariance(new double[] {0, 1})).isCloseTo(0.2, within(1e-6));
        assertThat(fit.explained(1, 2)).isCloseTo(9.8, within(1e-6));
        assertThat(fit.residual()).isCloseTo(4.2, within(1e-6));
    }

    @Test
    void findsTheFirstDependentColumn() {
        LeastSquares fit = new LeastSquares(4);
        for (int x = 0; x < 9; x++) {
            fit.add(1, x, 0.3 - 0.1 * x, x * x, Math.sin(x));
        }
        assertThat(fit.dependentColumn()).hasValue(2);
    }

    /** R 4.2's qt and pf. */
    @Test
    void tailsAgreeWithR() {
        assertThat(SmallSamples.criticalT(0.95, 1)).isCloseTo(12.70620474, within(1e-8));
        assertThat(SmallSamples.criticalT(0.95, 30)).isCloseTo(2.042272456, within(1e-9));
        assertThat(SmallSamples.criticalT(0.95, 1_000_000)).isCloseTo(1.959966357, within(1e-9));
        assertThat(SmallSamples.fP(3.5, 3, 17)).isCloseTo(0.03839971815, within(1e-11));
        assertThat(SmallSamples.fP(400, 2, 1000)).isCloseTo(2.310720665e-128, withinPercentage(1e-7));
    }
}
