package org.repmodel.api.estimation;

import java.util.List;
import org.repmodel.api.result.Estimate;

/**
 * Estimates and tests of any {@link Contrast}, by the method that gave the fit's own standard errors. Thread-safe.
 *
 * @since 1.1
 */
public interface Inference {
    /** Returns a contrast with its standard error, test and interval. A single parameter gets the fit's own. */
    Estimate estimate(Contrast contrast);

    /** Returns the degrees of freedom of that estimate's t, or NaN if its test is not a t test. */
    double df(Contrast contrast);

    /** Tests that two or more contrasts are equal. The jackknife compares correlations on Fisher's z. */
    WaldTest testEqual(List<Contrast> contrasts);
}
