package org.repmodel.api.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A general structural equation model, as lavaan syntax or as a table, with the column of its groups. */
public final class SemModel {
    private final @Nullable String syntax;
    private final SyntaxOptions options;
    private final @Nullable ParameterTable table;
    private final @Nullable String group;

    private SemModel(
            @Nullable String syntax, SyntaxOptions options, @Nullable ParameterTable table, @Nullable String group) {
        this.syntax = syntax;
        this.options = options;
        this.table = table;
        this.group = group;
    }

    /** Returns the model that {@code lavaan::sem} makes of this syntax. */
    public static SemModel of(String syntax) {
        return of(syntax, SyntaxOptions.defaults());
    }

    public static SemModel of(String syntax, SyntaxOptions options) {
        return new SemModel(syntax, options, null, null);
    }

    /** Returns the model of a table, to which nothing is added. */
    public static SemModel of(ParameterTable table) {
        return new SemModel(null, SyntaxOptions.defaults(), table, null);
    }

    /** Returns the model in each group of a column. A table without groups is free in each. */
    public SemModel withGroup(String column) {
        return new SemModel(syntax, options, table, column);
    }

    /** Returns the syntax, unless the model was given as a table. */
    public Optional<String> syntax() {
        return Optional.ofNullable(syntax);
    }

    public SyntaxOptions options() {
        return options;
    }

    /** Returns the table, unless the model was given as syntax. */
    public Optional<ParameterTable> table() {
        return Optional.ofNullable(table);
    }

    public Optional<String> group() {
        return Optional.ofNullable(group);
    }
}
