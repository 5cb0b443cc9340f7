package org.repmodel.numerics.shared;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Tail probabilities and quantiles. Each gives NaN for NaN. */
public final class Distributions {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double NEGLIGIBLE = 1e-17;

    private Distributions() {}

    /** Returns the two-sided p of a standard normal statistic. */
    public static double normalP(double z) {
        return Erfc.value(Math.abs(z) / ROOT_TWO);
    }

    /** Returns the z for which ±z holds this share of the standard normal distribution. */
    public static double criticalZ(double level) {
        return ROOT_TWO * InverseErfc.value(1 - level);
    }

    /** Returns the upper tail of χ², or NaN without degrees of freedom. */
    public static double chiSquareP(double chisq, int df) {
        return df <= 0 || Double.isNaN(chisq) ? Double.NaN : RegularizedGamma.Q.value(df / 2.0, Math.max(chisq, 0) / 2);
    }

    /**
     * Returns the lower tail of the noncentral χ²: the Poisson(λ/2) mixture of central ones with df + 2j degrees of
     * freedom, summed outwards from its mode with P(a + 1, x) = P(a, x) − xᵃe⁻ˣ/Γ(a + 1).
     */
    public static double noncentralChiSquare(double chisq, int df, double noncentrality) {
        double x = chisq / 2;
        double mean = noncentrality / 2;
        if (mean == 0 || x <= 0) {
            return RegularizedGamma.P.value(df / 2.0, Math.max(x, 0));
        }
        double mode = Math.floor(mean);
        double shape = df / 2.0 + mode;
        double modeWeight = Math.exp(mode * Math.log(mean) - mean - LogGamma.value(mode + 1));
        double modeTail = RegularizedGamma.P.value(shape, x);
        double modeStep = Math.exp(shape * Math.log(x) - x - LogGamma.value(shape + 1));
        double sum = modeWeight * modeTail;

        double weight = modeWeight;
        double tail = modeTail;
        double step = modeStep;
        for (int j = 1; weight > NEGLIGIBLE; j++) {
            weight *= mean / (mode + j);
            tail -= step;
            step *= x / (shape + j);
            sum += weight * Math.max(tail, 0);
        }
        weight = modeWeight;
        tail = modeTail;
        step = modeStep;
        for (int j = 0; j < mode && weight > NEGLIGIBLE; j++) {
            weight *= (mode - j) / mean;
            step *= (shape - j) / x;
            tail += step;
            sum += weight * tail;
        }
        return Math.min(sum, 1);
    }
}
