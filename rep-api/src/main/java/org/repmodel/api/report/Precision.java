package org.repmodel.api.report;

import java.util.List;
import org.repmodel.api.result.Estimate;

/**
 * How the numbers of one column are written: with the same decimals, and enough of them for the data's units.
 *
 * @since 1.1
 */
public final class Precision {
    /** For correlations and standardized slopes. */
    public static final Precision BOUNDED = new Precision(2, true, false);
    /** For other numbers without units. */
    public static final Precision TWO = new Precision(2, false, false);

    private static final int MOST_DECIMALS = 5;

    private final int decimals;
    private final boolean bounded;
    private final boolean tinyUnits;

    private Precision(int decimals, boolean bounded, boolean tinyUnits) {
        this.decimals = decimals;
        this.bounded = bounded;
        this.tinyUnits = tinyUnits;
    }

    /** Returns at least this many decimals, and more if a standard error would otherwise show as zero. */
    public static Precision of(int least, List<Estimate> estimates) {
        double smallest = Double.POSITIVE_INFINITY;
        for (Estimate estimate : estimates) {
            double size = Double.isNaN(estimate.se()) ? Math.abs(estimate.estimate()) : estimate.se();
            // A standard error that is rounding noise belongs to a value that constraints determine.
            if (size > 1e-7 * Math.abs(estimate.estimate())) {
                smallest = Math.min(smallest, size);
            }
        }
        return showing(least, smallest);
    }

    /** Returns at least this many decimals, and enough to show a digit of a number of this size. */
    public static Precision showing(int least, double size) {
        int needed = size > 0 && Double.isFinite(size) ? (int) -Math.floor(Math.log10(size)) : least;
        return new Precision(Math.max(least, Math.min(needed, MOST_DECIMALS)), false, needed > MOST_DECIMALS);
    }

    /** Returns whether the numbers cannot pass 1, and so are written without a leading zero. */
    public boolean isBounded() {
        return bounded;
    }

    public Text format(double value) {
        if (tinyUnits && value != 0 && Math.abs(value) < 1e-3) {
            return Numbers.scientific(value, 3);
        }
        return bounded ? Numbers.bounded(value, decimals) : Numbers.fixed(value, decimals);
    }

    public Text interval(Estimate estimate) {
        return hasInterval(estimate)
                ? Text.of("[{}, {}]", format(estimate.lower()), format(estimate.upper()))
                : Numbers.UNDEFINED;
    }

    /** Returns ".62 [.52, .70]", or the estimate alone if it has no interval. */
    public Text withInterval(Estimate estimate) {
        return hasInterval(estimate)
                ? Text.of("{} {}", format(estimate.estimate()), interval(estimate))
                : format(estimate.estimate());
    }

    public static boolean hasInterval(Estimate estimate) {
        return estimate.se() != 0 && !Double.isNaN(estimate.lower() + estimate.upper());
    }
}
