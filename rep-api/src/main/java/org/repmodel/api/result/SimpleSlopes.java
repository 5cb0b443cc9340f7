package org.repmodel.api.result;

import java.util.List;
import java.util.Optional;

/**
 * How a slope changes with the moderator, in one group. Values of the moderator are on the scale that was analysed, so
 * they are centred unless the user brought the products.
 *
 * @param slopes at one SD below the moderator's mean, at the mean, and at one SD above
 * @param bounds the Johnson–Neyman bounds in order: where the slope's interval has an end at 0
 * @param observedMin with {@code observedMax}, the range of the moderator in the data
 * @param band the slope and its interval at even steps over that range
 * @param centre what was subtracted from the moderator, or 0
 */
public record SimpleSlopes(
        Optional<String> group,
        List<Slope> slopes,
        List<Double> bounds,
        double observedMin,
        double observedMax,
        List<Slope> band,
        double centre) {
    public SimpleSlopes {
        slopes = List.copyOf(slopes);
        bounds = List.copyOf(bounds);
        band = List.copyOf(band);
    }

    /**
     * Returns whether the moderator takes just two values in this group, which are then the ends of the band.
     *
     * @since 1.1
     */
    public boolean isTwoValued() {
        return !band.isEmpty() && !band.get(0).at().isEmpty();
    }

    /**
     * Returns the slopes to report: those at the moderator's values if it has just two, and otherwise {@link #slopes()}.
     *
     * @since 1.1
     */
    public List<Slope> reported() {
        return isTwoValued() ? List.of(band.get(0), band.get(band.size() - 1)) : slopes;
    }

    /** Returns whether a value of the moderator lies within the data. */
    public boolean isObserved(double moderator) {
        return moderator >= observedMin && moderator <= observedMax;
    }

    /**
     * The slope at one value of the moderator.
     *
     * @param at {@code -1sd}, {@code mean} or {@code +1sd}; empty in the band, but for {@code low} and {@code high}
     *     at the ends of that of a moderator with two values
     */
    public record Slope(String at, double moderator, Estimate estimate) {}
}
