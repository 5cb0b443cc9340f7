package org.repmodel.io.internal.read;

import java.time.LocalDate;
import java.util.function.DoubleFunction;
import org.repmodel.api.data.TableBuilder;

/**
 * Writes the dates and times that files store as counts. A date is a text and never its count: a rating that a
 * spreadsheet took for a date must not be analysed as 45,000.
 */
public final class Dates {
    public static final int DAY = 86_400;
    public static final LocalDate UNIX = LocalDate.of(1970, 1, 1);
    /** Where Stata and SAS count from. */
    public static final LocalDate NINETEEN_SIXTY = LocalDate.of(1960, 1, 1);

    /** About ten thousand years. */
    private static final double MOST_SECONDS = 3.2e11;

    private Dates() {}

    /** Adds a number of one column to a table, as what it stands for. */
    @FunctionalInterface
    public interface Writer {
        Writer NUMBERS = TableBuilder::number;

        void add(TableBuilder table, int column, double value);
    }

    /** Returns the writer of dates that are counted from a day in units of so many seconds. */
    public static Writer since(LocalDate epoch, double unit) {
        return written(value -> text(epoch, value * unit));
    }

    public static Writer written(DoubleFunction<String> text) {
        return (table, column, value) -> table.text(column, Double.isNaN(value) ? "" : text.apply(value));
    }

    /** A time may be a duration, so it keeps its seconds as its number. */
    public static Writer times() {
        return (table, column, value) -> table.labelled(column, value, Double.isFinite(value) ? time(value) : "");
    }

    /** Returns 2024-03-01 or, unless it is midnight, 2024-03-01 09:30:00. */
    public static String text(LocalDate epoch, double seconds) {
        if (!(Math.abs(seconds) < MOST_SECONDS)) {
            return "(a date)";
        }
        // Rounding to milliseconds first undoes the error of a fraction of a day.
        long whole = Math.floorDiv(Math.round(seconds * 1000), 1000);
        int time = Math.floorMod(whole, DAY);
        return epoch.plusDays(Math.floorDiv(whole, DAY)) + (time == 0 ? "" : " " + time(time));
    }

    public static String time(double seconds) {
        long whole = Math.round(Math.abs(seconds) * 1000) / 1000;
        return (seconds < 0 ? "-" : "") + twoDigits(whole / 3600) + ":" + twoDigits(whole / 60 % 60) + ":"
                + twoDigits(whole % 60);
    }

    private static String twoDigits(long value) {
        return (value < 10 ? "0" : "") + value;
    }
}
