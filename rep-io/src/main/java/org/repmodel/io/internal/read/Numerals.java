package org.repmodel.io.internal.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number as people write it, and tells what it shows of the file's decimal mark. */
public final class Numerals {
    /** The number has no decimal mark. */
    static final int WHOLE = 0;
    /** The number has a point that can only be a decimal mark, as in 2.5 or 0.125. */
    static final int POINT = 1;
    /** The number has a point that might separate thousands, as in 1.234. */
    static final int POINT_OR_THOUSANDS = 2;

    static final int COMMA = 4;
    static final int COMMA_OR_THOUSANDS = 8;

    private static final int MOST_EXACT_DIGITS = 15;
    private static final int LONGEST = 400;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** The decimal mark that the user gave, or 0. */
    private final char mark;

    private int shape;
    private boolean code;
    private int zeros;

    public Numerals(char mark) {
        this.mark = mark;
    }

    /** Returns what the last number showed of the decimal mark. */
    int shape() {
        return shape;
    }

    /** Returns whether the last number's text says more than its value, as 007 or a 17-digit id does. */
    boolean isCode() {
        return code;
    }

    /** Returns how many zeros ended the decimals of the last number. */
    int trailingZeros() {
        return zeros;
    }

    /** Returns the value of digits with at most a sign, one decimal mark and an exponent; else NaN. */
    double plain(byte[] bytes, int from, int to) {
        boolean negative = bytes[from] == '-';
        int first = negative || bytes[from] == '+' ? from + 1 : from;
        long digits = 0;
        int markAt = -1;
        int at = first;
        for (; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (markAt < 0 && (bytes[at] == '.' || bytes[at] == ',')) {
                markAt = at;
            } else {
                break;
            }
        }
        int count = at - first - (markAt < 0 ? 0 : 1);
        if (count == 0 || (markAt >= 0 && mark != 0 && bytes[markAt] != mark)) {
            return Double.NaN;
        }
        int decimals = markAt < 0 ? 0 : at - markAt - 1;
        boolean padded = bytes[first] == '0' && (markAt < 0 ? at : markAt) > first + 1;
        // Programs write an exponent with a sign or after decimals, so that 1E2 is more likely an id.
        boolean lettered = markAt < 0 && at + 1 < to && bytes[at + 1] >= '0';
        code = padded || lettered || (markAt < 0 && at == to && count > MOST_EXACT_DIGITS);
        zeros = 0;
        while (at == to && zeros < decimals && bytes[at - 1 - zeros] == '0') {
            zeros++;
        }
        if (markAt < 0) {
            shape = WHOLE;
        } else {
            boolean thousands = decimals == 3 && count > 3 && count <= 6 && at == to && bytes[first] != '0';
            shape = (bytes[markAt] == '.' ? POINT : COMMA) << (thousands ? 1 : 0);
        }
        if (at == to && count <= MOST_EXACT_DIGITS) {
            // Both operands are exact, so the quotient is correctly rounded.
            double value = digits / POWERS[decimals];
            return negative ? -value : value;
        }
        return at == to || isExponent(bytes, at, to) ? precise(bytes, from, to, markAt) : Double.NaN;
    }

    /** As {@link #plain}, but also with a typographic minus, full-width digits or separators of thousands. */
    public double parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        char[] ascii = text.toCharArray();
        for (int i = 0; i < ascii.length; i++) {
            char c = ascii[i];
            if (c >= '\uff0b' && c <= '\uff19') {
                ascii[i] = (char) (c - '\uff10' + '0');
            } else if (c == '\u2212' || c == '\u2013') {
                ascii[i] = '-';
            } else if (c == '\u00a0' || c == '\u202f' || c == '\u2019' || c == '\'') {
                ascii[i] = i == 0 || i == ascii.length - 1 || c == '\u00a0' ? ' ' : '_';
            } else if (c > '9' && c != 'e' && c != 'E') {
                return Double.NaN;
            }
        }
        String numeral = new String(ascii).trim();
        double value = plain(numeral);
        return Double.isNaN(value) ? grouped(numeral) : value;
    }

    private double plain(String numeral) {
        byte[] bytes = numeral.getBytes(StandardCharsets.ISO_8859_1);
        return bytes.length == 0 ? Double.NaN : plain(bytes, 0, bytes.length);
    }

    private double grouped(String numeral) {
        Matcher parts = Grouped.PATTERN.matcher(numeral);
        if (!parts.matches()) {
            return Double.NaN;
        }
        String separator = parts.group(1);
        if (separator.charAt(0) == mark || separator.equals(parts.group(2))) {
            return Double.NaN;
        }
        double value = plain(numeral.replace(separator, ""));
        shape |= separator.equals(",") ? POINT : separator.equals(".") ? COMMA : WHOLE;
        return value;
    }

    private static boolean isExponent(byte[] bytes, int from, int to) {
        int at = from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+') ? from + 2 : from + 1;
        boolean valid = (bytes[from] == 'e' || bytes[from] == 'E') && at < to;
        for (; valid && at < to; at++) {
            valid = bytes[at] >= '0' && bytes[at] <= '9';
        }
        return valid;
    }

    private static double precise(byte[] bytes, int from, int to, int markAt) {
        double value;
        if (markAt < 0 || bytes[markAt] == '.') {
            value = JavaDoubleParser.parseDouble(bytes, from, to - from);
        } else {
            byte[] withPoint = Arrays.copyOfRange(bytes, from, to);
            withPoint[markAt - from] = '.';
            value = JavaDoubleParser.parseDouble(withPoint);
        }
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    /** Compiled on first use. */
    private static final class Grouped {
        static final Pattern PATTERN = Pattern.compile("[+-]?[1-9]\\d{0,2}([., _])\\d{3}(?:\\1\\d{3})*(?:([.,])\\d+)?");
    }
}
