package org.repmodel.report;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a report shows. Start from {@link #defaults()}; each {@code with} method returns a changed copy. */
public final class ReportOptions {
    private static final ReportOptions DEFAULTS = new ReportOptions();

    // Assigned only on a fresh copy, before it is handed out.
    private boolean allParameters;
    private boolean modificationIndices;
    private boolean residuals;
    private boolean funnelFilled = true;
    private boolean funnelDensity;
    private @Nullable String command;
    private UnaryOperator<String> messages = UnaryOperator.identity();

    private ReportOptions() {}

    public static ReportOptions defaults() {
        return DEFAULTS;
    }

    /** Returns whether every parameter is shown, and the terminal's text has the minor tables too. */
    public boolean allParameters() {
        return allParameters;
    }

    public ReportOptions withAllParameters(boolean value) {
        ReportOptions copy = copy();
        copy.allParameters = value;
        return copy;
    }

    /** Returns whether a fit's largest modification indices are shown. */
    public boolean modificationIndices() {
        return modificationIndices;
    }

    public ReportOptions withModificationIndices(boolean value) {
        ReportOptions copy = copy();
        copy.modificationIndices = value;
        return copy;
    }

    /** Returns whether a fit's residual covariances and means are shown. */
    public boolean residuals() {
        return residuals;
    }

    public ReportOptions withResiduals(boolean value) {
        ReportOptions copy = copy();
        copy.residuals = value;
        return copy;
    }

    /** Returns whether the funnel plot shows the studies that trim-and-fill added, as it does by default. */
    public boolean funnelFilled() {
        return funnelFilled;
    }

    public ReportOptions withFunnelFilled(boolean value) {
        ReportOptions copy = copy();
        copy.funnelFilled = value;
        return copy;
    }

    /** Returns whether the funnel plot shows the density of the effects. */
    public boolean funnelDensity() {
        return funnelDensity;
    }

    public ReportOptions withFunnelDensity(boolean value) {
        ReportOptions copy = copy();
        copy.funnelDensity = value;
        return copy;
    }

    /** Returns the command line that made the result, which the report quotes. */
    public Optional<String> command() {
        return Optional.ofNullable(command);
    }

    public ReportOptions withCommand(String value) {
        ReportOptions copy = copy();
        copy.command = value;
        return copy;
    }

    UnaryOperator<String> messages() {
        return messages;
    }

    /**
     * Rewords the warnings and notes, which name Java methods, for a front that has its own names for options.
     *
     * @since 1.1
     */
    public ReportOptions withMessages(UnaryOperator<String> value) {
        ReportOptions copy = copy();
        copy.messages = value;
        return copy;
    }

    private ReportOptions copy() {
        ReportOptions copy = new ReportOptions();
        copy.allParameters = allParameters;
        copy.modificationIndices = modificationIndices;
        copy.residuals = residuals;
        copy.funnelFilled = funnelFilled;
        copy.funnelDensity = funnelDensity;
        copy.command = command;
        copy.messages = messages;
        return copy;
    }
}
