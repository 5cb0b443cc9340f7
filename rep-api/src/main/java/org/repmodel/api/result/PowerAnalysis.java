package org.repmodel.api.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.repmodel.api.Warning;

/**
 * How often studies of each size find each effect, by simulation.
 *
 * @param draws the data sets simulated for each size
 * @param level the confidence level; tests reject at 1 − level
 * @param missingRate the share of ratings deleted at random
 * @param requiredSizes for each effect that is not zero, if a target power was given
 */
public record PowerAnalysis(
        ModelDescription model,
        int draws,
        double level,
        double missingRate,
        List<Power> power,
        OptionalDouble targetPower,
        List<RequiredSize> requiredSizes,
        List<Warning> warnings,
        Provenance provenance)
        implements Result {

    public PowerAnalysis {
        power = List.copyOf(power);
        requiredSizes = List.copyOf(requiredSizes);
        warnings = List.copyOf(warnings);
    }

    /**
     * One test at one sample size.
     *
     * @param name a main effect, or {@code <effect>_difference} for the test that it differs between the groups
     * @param group the group, for a main effect of a design with groups
     * @param n the rows of a study, over all its groups
     * @param population the true standardized value; for a difference, the largest value less the smallest
     * @param power the share of studies that reject; one that gives no estimate does not reject
     * @param mcSe the Monte Carlo standard error of {@code power}
     * @param coverage the share of intervals that hold the true value; NaN for a difference
     * @param bias the mean standardized estimate less the true value; NaN for a difference
     * @param failed the studies that gave no estimate
     */
    public record Power(
            String name,
            String title,
            Optional<String> group,
            int n,
            double population,
            double power,
            double mcSe,
            double coverage,
            double bias,
            int failed) {}

    /** The smallest number of rows at which a test reaches the target power, if the search found one. */
    public record RequiredSize(String name, String title, Optional<String> group, OptionalInt n) {}
}
