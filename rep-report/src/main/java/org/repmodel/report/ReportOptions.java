package org.repmodel.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.Source;
import org.repmodel.api.report.DocumentOptions;
import org.repmodel.api.shared.Remedy;
import org.repmodel.report.internal.document.Labels;
import org.repmodel.report.internal.document.Vocabulary;

/** What a report shows. Start from {@link #defaults()}; each {@code with} method returns a changed copy. */
public final class ReportOptions implements DocumentOptions {
    private static final ReportOptions DEFAULTS = new ReportOptions();

    // Assigned only on a fresh copy, before it is handed out.
    private boolean allParameters;
    private boolean modificationIndices;
    private boolean residuals;
    private boolean funnelFilled = true;
    private boolean funnelDensity;
    private @Nullable String command;
    private Map<String, String> labels = Map.of();
    private Vocabulary.Unit unit = Vocabulary.Unit.ROW;
    private UnaryOperator<String> messages = UnaryOperator.identity();

    private ReportOptions() {}

    public static ReportOptions defaults() {
        return DEFAULTS;
    }

    /** Returns whether every parameter is shown, and the terminal's text has the minor tables too. */
    @Override
    public boolean allParameters() {
        return allParameters;
    }

    public ReportOptions withAllParameters(boolean value) {
        ReportOptions copy = copy();
        copy.allParameters = value;
        return copy;
    }

    /** Returns whether a fit's largest modification indices are shown. */
    @Override
    public boolean modificationIndices() {
        return modificationIndices;
    }

    public ReportOptions withModificationIndices(boolean value) {
        ReportOptions copy = copy();
        copy.modificationIndices = value;
        return copy;
    }

    /** Returns whether a fit's residual covariances and means are shown. */
    @Override
    public boolean residuals() {
        return residuals;
    }

    public ReportOptions withResiduals(boolean value) {
        ReportOptions copy = copy();
        copy.residuals = value;
        return copy;
    }

    /** Returns whether the funnel plot shows the studies that trim-and-fill added, as it does by default. */
    @Override
    public boolean funnelFilled() {
        return funnelFilled;
    }

    public ReportOptions withFunnelFilled(boolean value) {
        ReportOptions copy = copy();
        copy.funnelFilled = value;
        return copy;
    }

    /** Returns whether the funnel plot shows the density of the effects. */
    @Override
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

    @Override
    public Optional<String> label(String name) {
        return Optional.ofNullable(labels.get(name));
    }

    /**
     * Shows these labels in place of the names of columns, traits, roles and groups.
     *
     * @since 1.1
     */
    public ReportOptions withLabels(Map<String, String> value) {
        ReportOptions copy = copy();
        copy.labels = Map.copyOf(value);
        return copy;
    }

    /**
     * Takes the labels from a table with the columns {@code name} and {@code label}. A name without a label keeps its own.
     *
     * @throws InputException if it lacks either column, or gives a name two labels
     * @since 1.1
     */
    public ReportOptions withLabels(Dataset table) {
        return withLabels(Labels.read(table));
    }

    /** Returns these options with a file's own short labels, for the columns that have none yet. */
    ReportOptions withLabelsOf(Source source) {
        Map<String, String> all = new HashMap<>(Labels.of(source));
        all.putAll(labels);
        return withLabels(all);
    }

    /**
     * Says what a row stands for, such as "team". Its plural is formed by rule.
     *
     * @since 1.1
     */
    public ReportOptions withUnit(String singular) {
        return withUnit(singular, Vocabulary.Unit.of(singular.strip()).plural());
    }

    /**
     * Says what a row stands for, with a plural that no rule gives.
     *
     * @throws InputException if either is blank
     * @since 1.1
     */
    public ReportOptions withUnit(String singular, String plural) {
        if (singular.isBlank() || plural.isBlank()) {
            throw new InputException(
                    "The unit is blank. Give a noun, as in " + Remedy.call("ReportOptions.withUnit", "team") + ".");
        }
        ReportOptions copy = copy();
        copy.unit = new Vocabulary.Unit(singular.strip(), plural.strip());
        return copy;
    }

    Vocabulary vocabulary(Map<String, String> roles) {
        return new Vocabulary(labels, roles, unit, messages);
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
        copy.labels = labels;
        copy.unit = unit;
        copy.messages = messages;
        return copy;
    }
}
