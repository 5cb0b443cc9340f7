package org.repmodel.api.meta;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.estimation.FitOptions;

/**
 * A two-stage meta-analytic SEM to run, on data with one row for each correlation of each study and the columns
 * {@link #COLUMNS}. Each {@code with} method returns a changed copy.
 */
public final class TssemRequest {
    /** The study, its sample size, the two variables, and their correlation. */
    public static final List<String> COLUMNS = List.of("study", "n", "var1", "var2", "r");

    private final @Nullable String syntax;
    private final boolean fixed;
    private final double level;

    private TssemRequest(@Nullable String syntax, boolean fixed, double level) {
        this.syntax = syntax;
        this.fixed = fixed;
        this.level = level;
    }

    /** Returns a request to pool the correlations and fit a model, given in lavaan syntax, to them. */
    public static TssemRequest of(String syntax) {
        return new TssemRequest(syntax, false, 0.95);
    }

    /** Returns a request for stage 1 alone. */
    public static TssemRequest poolOnly() {
        return new TssemRequest(null, false, 0.95);
    }

    public Optional<String> syntax() {
        return Optional.ofNullable(syntax);
    }

    /** Returns whether all studies are taken to share one correlation matrix. By default they are not. */
    public boolean fixed() {
        return fixed;
    }

    public TssemRequest withFixed(boolean value) {
        return new TssemRequest(syntax, value, level);
    }

    /** Returns the confidence level of intervals, by default 0.95. */
    public double level() {
        return level;
    }

    public TssemRequest withLevel(double value) {
        return new TssemRequest(
                syntax, fixed, FitOptions.defaults().withLevel(value).level());
    }
}
