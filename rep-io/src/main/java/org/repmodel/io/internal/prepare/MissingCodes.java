package org.repmodel.io.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.internal.Names;

/**
 * Looks for codes such as -99 or 999 that were left among the ratings. A suspect is a column's smallest or largest
 * value, looks like a code, occurs more than once, and lies far both from the median and from every other value. The
 * gap is what tells it from a heavy tail, which thins out gradually and does not repeat itself.
 */
public final class MissingCodes {
    /** Distances from the median, in scaled MADs. A single 9 stands much nearer to five-point ratings than 99. */
    private static final double FAR = 8;

    private static final double FAR_FOR_ONE_DIGIT = 3;
    private static final double MAD_TO_SD = 1.4826;
    private static final int MOST_CODES = 4;

    private MissingCodes() {}

    /** Returns a {@code suspect-missing-code} warning for each code found in these columns. */
    public static List<Warning> suspect(Dataset data, List<String> numericColumns) {
        Map<Double, List<Suspect>> byCode = new TreeMap<>();
        for (String name : numericColumns) {
            for (Suspect suspect : suspects(data.column(name))) {
                byCode.computeIfAbsent(suspect.code(), unused -> new ArrayList<>())
                        .add(suspect);
            }
        }
        if (byCode.isEmpty()) {
            return List.of();
        }
        byCode.values().removeIf(found -> found.size() == 1 && found.get(0).count() == 1);
        String codes = byCode.keySet().stream().map(Names::number).collect(Collectors.joining(","));
        List<Warning> warnings = new ArrayList<>();
        byCode.forEach((code, found) -> {
            List<String> places = found.stream()
                    .map(each -> "'" + each.column().name() + "' (" + Names.count(each.count(), "time") + ", first at "
                            + data.position(each.column(), each.firstRow()) + ")")
                    .toList();
            warnings.add(new Warning(
                    "suspect-missing-code",
                    "The value " + Names.number(code) + " lies far from the other values of " + Names.list(places)
                            + ". It was used as a number. If it marks a missing value, add --missing=" + codes + "."));
        });
        return warnings;
    }

    private static List<Suspect> suspects(Column column) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < column.size(); row++) {
            double value = column.number(row);
            if (value < min) {
                min = value;
            }
            if (value > max) {
                max = value;
            }
        }
        if (!looksLikeCode(min) && !looksLikeCode(max)) {
            return List.of();
        }
        // The ordinary values lie between the runs of codes at the two ends, as in -99, -98, 1 ... 5, 999.
        double low = min;
        double high = max;
        List<Double> codes = new ArrayList<>();
        while (looksLikeCode(high) && high > 0 && codes.size() < MOST_CODES) {
            codes.add(high);
            high = next(column, high, -1);
        }
        while (looksLikeCode(low) && low < 0 && codes.size() < 2 * MOST_CODES) {
            codes.add(low);
            low = next(column, low, 1);
        }
        List<Suspect> suspects = new ArrayList<>();
        for (double code : codes) {
            double gap = code > high ? code - high : low - code;
            boolean apart = Math.abs(code) < 10 ? gap >= (high - low) * 0.75 && gap >= 3 : gap >= high - low;
            if (low < high && apart) {
                confirm(column, code, low, high).ifPresent(suspects::add);
            }
        }
        return suspects;
    }

    /** Whole numbers such as 9, 99, -999, 98, 997, 888, -77, -100 and 1000. */
    private static boolean looksLikeCode(double value) {
        if (value != Math.rint(value) || Math.abs(value) < 7 || Math.abs(value) > 1e12) {
            return false;
        }
        String digits = Long.toString((long) Math.abs(value));
        if (digits.length() == 1) {
            return value == 9 || value < 0;
        }
        return digits.matches("9+[5-9]|6+|7+|8+|1000+") || (value < 0 && digits.matches("10+|9+0"));
    }

    /** Returns the nearest value above (direction 1) or below (-1), or an infinity if there is none. */
    private static double next(Column column, double from, int direction) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int row = 0; row < column.size(); row++) {
            double value = direction * column.number(row);
            if (value > direction * from && value < nearest) {
                nearest = value;
            }
        }
        return direction * nearest;
    }

    private static Optional<Suspect> confirm(Column column, double code, double low, double high) {
        double[] ordinary = new double[column.size()];
        int size = 0;
        int count = 0;
        int firstRow = -1;
        for (int row = 0; row < column.size(); row++) {
            double value = column.number(row);
            if (value >= low && value <= high) {
                ordinary[size++] = value;
            } else if (value == code && count++ == 0) {
                firstRow = row;
            }
        }
        if (size < 10 || count > size) {
            return Optional.empty();
        }
        double median = median(ordinary, size);
        double meanDeviation = 0;
        for (int i = 0; i < size; i++) {
            ordinary[i] = Math.abs(ordinary[i] - median);
            meanDeviation += ordinary[i] / size;
        }
        // Most of a five-point rating may sit on one point, which leaves the MAD at zero.
        double spread = Math.max(MAD_TO_SD * median(ordinary, size), meanDeviation);
        boolean oneDigit = Math.abs(code) < 10;
        // A few nines are no surprise in a count, which starts at zero.
        boolean mayBeCount = code == 9 && low < 1 && high > 1;
        boolean far = Math.abs(code - median) > (oneDigit ? FAR_FOR_ONE_DIGIT : FAR) * spread;
        return far && !mayBeCount ? Optional.of(new Suspect(column, code, count, firstRow)) : Optional.empty();
    }

    private static double median(double[] values, int size) {
        Arrays.sort(values, 0, size);
        return (values[(size - 1) / 2] + values[size / 2]) / 2;
    }

    private record Suspect(Column column, double code, int count, int firstRow) {}
}
