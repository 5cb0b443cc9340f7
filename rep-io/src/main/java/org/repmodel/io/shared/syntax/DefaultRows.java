package org.repmodel.io.shared.syntax;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.shared.Cell;

/** Makes one group's rows from a written model: what is written, in order, and then what lavaan adds. */
final class DefaultRows {
    private final WrittenModel written;
    private final VariableRoles roles;
    private final SyntaxOptions options;
    private final boolean means;
    private final int group;
    private final int groupCount;
    private final Map<Cell, Parameter> rows = new LinkedHashMap<>();

    private DefaultRows(WrittenModel written, VariableRoles roles, SyntaxOptions options, int group, int groupCount) {
        this.written = written;
        this.roles = roles;
        this.options = options;
        this.group = group;
        this.groupCount = groupCount;
        means = written.terms().stream().anyMatch(term -> term.row().operator() == Operator.INTERCEPT)
                || (!options.asWritten() && (options.means() || groupCount > 1));
    }

    static List<Parameter> of(
            WrittenModel written, VariableRoles roles, SyntaxOptions options, int group, int groupCount) {
        return new DefaultRows(written, roles, options, group, groupCount).build();
    }

    private List<Parameter> build() {
        for (WrittenModel.Term term : written.terms()) {
            add(modified(scaled(term.row()), term.modifiers()));
        }
        List<String> exogenous = roles.exogenous();
        List<String> endogenous = new ArrayList<>(roles.observed());
        endogenous.removeAll(exogenous);
        for (String variable :
                Stream.concat(endogenous.stream(), roles.latent().stream()).toList()) {
            Parameter variance = Parameter.covariance(variable, variable);
            add(scaled(options.asWritten() || roles.isSingleIndicator(variable) ? variance.fixedAt(0) : variance));
        }
        if (!options.asWritten()) {
            pairs(roles.exogenousLatent(), 1).forEach(this::add);
            pairs(roles.pureOutcomes(), 1).forEach(this::add);
        }
        List<Parameter> given = pairs(exogenous, 0);
        if (means) {
            addIntercepts(endogenous);
            exogenous.forEach(variable -> given.add(Parameter.intercept(variable)));
        }
        given.forEach(row -> add(options.randomX() ? row : row.atSampleValue()));
        return List.copyOf(rows.values());
    }

    private void addIntercepts(List<String> endogenous) {
        for (String variable : endogenous) {
            add(options.asWritten() ? Parameter.intercept(variable).fixedAt(0) : Parameter.intercept(variable));
        }
        boolean free = isFreedBy(SyntaxOptions.Equal.INTERCEPTS, SyntaxOptions.Equal.MEANS);
        for (String variable : roles.latent()) {
            add(
                    free
                            ? Parameter.intercept(variable)
                            : Parameter.intercept(variable).fixedAt(0));
        }
    }

    /** Sets each latent variable's scale, by its first loading or its variance. */
    private Parameter scaled(Parameter row) {
        if (!options.stdLv()) {
            return !options.asWritten() && roles.isFirstLoading(row) ? row.fixedAt(1) : row;
        }
        if (!row.isVariance() || !roles.isLatent(row.lhs())) {
            return row;
        }
        return isFreedBy(SyntaxOptions.Equal.LOADINGS, SyntaxOptions.Equal.LV_VARIANCES)
                ? row.startingAt(Double.NaN)
                : row.fixedAt(1);
    }

    /** Equal measurement parameters carry the first group's scale and origin to the others. */
    private boolean isFreedBy(SyntaxOptions.Equal measurement, SyntaxOptions.Equal unless) {
        return group > 0
                && options.groupEqual().contains(measurement)
                && !options.groupEqual().contains(unless);
    }

    /** As in lavaan, a starting value on a row that a default has fixed is the value at which it is fixed. */
    private Parameter modified(Parameter original, List<Modifier> modifiers) {
        Map<Modifier.Kind, Modifier.Setting> settings = new EnumMap<>(Modifier.Kind.class);
        for (Modifier modifier : modifiers) {
            Modifier.Setting setting = modifier.inGroup(group, groupCount);
            Modifier.Setting earlier = settings.put(setting.kind(), setting);
            if ((earlier != null && !earlier.equals(setting))
                    || (settings.containsKey(Modifier.Kind.FIXED) && settings.containsKey(Modifier.Kind.FREE))) {
                throw modifier.at().error("'" + original.formula() + "' has modifiers that contradict each other.");
            }
        }
        Parameter row = settings.containsKey(Modifier.Kind.FREE) ? original.startingAt(Double.NaN) : original;
        Modifier.Setting start = settings.get(Modifier.Kind.START);
        if (start != null && !Double.isNaN(start.number())) {
            row = row.isFree() ? row.startingAt(start.number()) : row.fixedAt(start.number());
        }
        Modifier.Setting fixed = settings.get(Modifier.Kind.FIXED);
        Modifier.Setting label = settings.get(Modifier.Kind.LABEL);
        row = fixed == null ? row : row.fixedAt(fixed.number());
        return label == null ? row : row.named(label.text());
    }

    /** Returns the covariances of these variables; with an offset of 0, their variances too. */
    private static List<Parameter> pairs(List<String> variables, int offset) {
        List<Parameter> pairs = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            for (int j = i + offset; j < variables.size(); j++) {
                pairs.add(Parameter.covariance(variables.get(i), variables.get(j)));
            }
        }
        return pairs;
    }

    private void add(Parameter row) {
        rows.putIfAbsent(Cell.of(row), row.inGroup(group));
    }
}
