package org.repmodel.api.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Numbers in APA style. One that is undefined is a dash.
 *
 * @since 1.1
 */
public final class Numbers {
    public static final Text UNDEFINED = Text.plain("—");

    private static final double LARGEST_FIXED = 1e10;

    private Numbers() {}

    public static Text fixed(double value, int decimals) {
        return Double.isFinite(value) ? number(digits(value, decimals)) : UNDEFINED;
    }

    /** Writes a number that cannot pass 1, such as a correlation, without its leading zero. */
    public static Text bounded(double value, int decimals) {
        return Double.isFinite(value) ? number(withoutZero(digits(value, decimals))) : UNDEFINED;
    }

    public static Text r(double value) {
        return bounded(value, 2);
    }

    /** Writes a p value for a table: ".032" or "&lt; .001". */
    public static Text p(double p) {
        if (p < 0.001) {
            return number("< .001");
        }
        if (p > 0.999) {
            return number("> .999");
        }
        // Rounded to .050, a significant p would look as if it were not.
        return p >= 0.0495 && p < 0.05 ? bounded(Math.min(p, 0.0499), 4) : bounded(p, 3);
    }

    /** Writes a p value for a sentence: "p = .032", "p &lt; .001", or nothing if there is none. */
    public static Text pClause(double p) {
        return Double.isNaN(p) ? Text.EMPTY : Text.of(p < 0.001 || p > 0.999 ? "*p* {}" : "*p* = {}", p(p));
    }

    /** Writes a count with commas between the thousands. */
    public static Text count(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int i = digits.length() - 3; i > (value < 0 ? 1 : 0); i -= 3) {
            digits.insert(i, ',');
        }
        return number(digits.toString());
    }

    /** Returns "1 row" or "1,200 rows". */
    public static Text count(long value, String noun) {
        return Text.of("{} {}", count(value), value == 1 ? noun : noun + "s");
    }

    /** Returns "1 row" or "1,200 rows", in the researcher's {@link Text#unit unit}. */
    public static Text rows(long value) {
        return Text.of("{} {}", count(value), Text.unit(value == 1 ? "row" : "rows"));
    }

    /** Writes a share as a percentage. */
    public static Text percent(double share, int decimals) {
        return Double.isFinite(share) ? number(digits(100 * share, decimals) + "%") : UNDEFINED;
    }

    /** Writes a confidence level with the decimals that it has: "95%" or "99.9%". */
    public static String level(double level) {
        return BigDecimal.valueOf(level).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    /** Writes this many significant digits and an exponent. */
    public static Text scientific(double value, int digits) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return number(rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent);
    }

    /** Returns the plain digits of a finite number, never "-0.00". */
    private static String digits(double value, int decimals) {
        if (Math.abs(value) >= LARGEST_FIXED) {
            return scientific(value, 4).toString();
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    private static String withoutZero(String digits) {
        if (digits.startsWith("0.")) {
            return digits.substring(1);
        }
        return digits.startsWith("-0.") ? "-" + digits.substring(2) : digits;
    }

    private static Text number(String digits) {
        return Text.styled(digits, Text.Style.NUMBER);
    }
}
