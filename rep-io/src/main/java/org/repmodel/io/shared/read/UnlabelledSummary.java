package org.repmodel.io.shared.read;

import java.math.BigDecimal;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;

/** Notices a row near the end whose every number is the mean, or the sum, of the column above it. */
final class UnlabelledSummary {

    private static final int LAST_ROWS = 6;
    private static final int FEWEST_ABOVE = 5;

    /** A row of data may agree with the means by this chance at most. */
    private static final double CHANCE = 1e-5;

    /** What a value counts for that equals a sum far outside the column's values. */
    private static final double CHANCE_OF_SUM = 1e-3;

    private UnlabelledSummary() {}

    /** The row is kept, since someone who gave no answers may have been given the means on purpose. */
    static Dataset warn(Dataset data) {
        for (int row = Math.max(FEWEST_ABOVE, data.rowCount() - LAST_ROWS); row < data.rowCount(); row++) {
            if (isSummary(data, row)) {
                return data.withWarning(new Warning(
                        "suspect-summary-row",
                        "The numbers at " + data.position(row) + " of "
                                + data.source().name()
                                + " are the means or totals of the rows above. They were used as data. If the table"
                                + " ends above them, delete that row and any below it."));
            }
        }
        return data;
    }

    private static boolean isSummary(Dataset data, int row) {
        double chance = 1;
        int numbers = 0;
        for (Column column : data.columns()) {
            if (Double.isFinite(column.number(row))) {
                chance *= chanceOfAgreeing(column, row);
                numbers++;
                if (Double.isNaN(chance)) {
                    return false;
                }
            }
        }
        return numbers > 1 && chance < CHANCE;
    }

    /** Returns about how likely a value is to agree so closely with the mean or sum above it, or NaN if it does not. */
    private static double chanceOfAgreeing(Column column, int row) {
        double value = column.number(row);
        int count = 0;
        double sum = 0;
        double distance = 0;
        for (int above = 0; above < row; above++) {
            double other = column.number(above);
            if (!Double.isNaN(other)) {
                count++;
                sum += other;
                distance += Math.abs(other - value);
            }
        }
        double lastDigit = Math.max(
                Math.min(1, BigDecimal.valueOf(value).stripTrailingZeros().ulp().doubleValue()),
                1e-9 * Math.abs(value));
        if (Math.abs(value - sum / count) <= lastDigit / 2) {
            return Math.min(1, lastDigit * count / distance);
        }
        if (Math.abs(value - sum) <= lastDigit / 2) {
            // Among mostly zeros, one value often equals the sum of the others.
            return Math.abs(value) > 10 * lastDigit ? CHANCE_OF_SUM : 1;
        }
        return Double.NaN;
    }
}
