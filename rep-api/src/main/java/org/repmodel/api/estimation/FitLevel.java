package org.repmodel.api.estimation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.repmodel.api.result.RSquared;

/**
 * One level of a two-level fit. A variable of both levels has its mean at the second, and a mean of 0 at the first.
 *
 * @since 1.1
 */
public interface FitLevel {
    /** Returns 1 for the level within clusters, or 2 for that between them. */
    int number();

    /** Returns the root mean square of this level's residual correlations. */
    double srmr();

    /** Returns the moments that the estimates imply at this level, as of the group's rows or of its clusters. */
    Moments implied(int group);

    /** Returns this level's moments under no model, or nothing if the data do not determine them. */
    Optional<Moments> unrestricted(int group);

    /** Returns the explained share of the variance, at this level, of every variable that something predicts here. */
    List<RSquared> rSquared();

    /**
     * Returns the share of each unrestricted variance that lies at this level, for the variables of both levels. At level
     * 2 these are the intraclass correlations.
     */
    Map<String, Double> varianceShares(int group);
}
