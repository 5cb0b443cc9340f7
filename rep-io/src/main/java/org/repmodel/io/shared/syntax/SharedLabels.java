package org.repmodel.io.shared.syntax;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.shared.Names;

/** Gives one label to the rows that {@code equal()} or {@code group.equal} make one parameter. */
final class SharedLabels {
    private final List<Parameter> rows;
    private final int perGroup;
    private final Set<String> labels = new HashSet<>();

    /** Works on the rows of all groups, which each have the same rows in the same order. */
    SharedLabels(List<Parameter> rows, int groupCount) {
        this.rows = rows;
        perGroup = rows.size() / groupCount;
        rows.forEach(row -> labels.add(row.label()));
    }

    /** Applies the {@code equal()} modifiers. The written terms are each group's first rows. */
    void applyEqual(WrittenModel written) {
        int position = 0;
        for (WrittenModel.Term term : written.terms()) {
            for (Modifier modifier : term.modifiers()) {
                for (int row = position; row < rows.size(); row += perGroup) {
                    Modifier.Setting setting = modifier.inGroup(row / perGroup, rows.size() / perGroup);
                    if (setting.kind() == Modifier.Kind.EQUAL && !setting.text().isEmpty()) {
                        int target = find(setting.text());
                        if (target < 0) {
                            throw modifier.at().error("equal() names '" + setting.text() + "', which is no parameter.");
                        }
                        join(target, row, modifier.at());
                    }
                }
            }
            position++;
        }
    }

    private void join(int target, int row, Token at) {
        String own = rows.get(row).label();
        String label = labelOf(target);
        if (!own.isEmpty() && !own.equals(label) && !own.startsWith(".p")) {
            throw at.error("a parameter cannot have both a label and equal(). Give both parameters the label.");
        }
        rows.replaceAll(other -> !own.isEmpty() && other.label().equals(own) ? other.named(label) : other);
        rows.set(row, rows.get(row).named(label));
    }

    /** Applies {@code group.equal} to the free rows that have no label of the user's. */
    void applyGroupEqual(SyntaxOptions options, VariableRoles roles) {
        BitSet exempt = new BitSet();
        for (String formula : options.groupPartial()) {
            int position = find(formula);
            if (position < 0) {
                throw Names.unknown(
                        "parameter",
                        formula,
                        rows.stream().limit(perGroup).map(Parameter::formula).toList());
            }
            exempt.set(position % perGroup);
        }
        List<String> exogenous = roles.exogenous();
        for (int first = 0; first < perGroup; first++) {
            Parameter row = rows.get(first);
            boolean given = exogenous.contains(row.lhs());
            if (exempt.get(first)
                    || given
                    || !row.isFree()
                    || !options.groupEqual().contains(kind(row, roles))) {
                continue;
            }
            for (int other = first + perGroup; other < rows.size(); other += perGroup) {
                if (rows.get(other).isFree() && rows.get(other).label().isEmpty()) {
                    rows.set(other, rows.get(other).named(labelOf(first)));
                }
            }
        }
    }

    private static SyntaxOptions.Equal kind(Parameter row, VariableRoles roles) {
        boolean latent = roles.isLatent(row.lhs());
        return switch (row.operator()) {
            case LOADING -> SyntaxOptions.Equal.LOADINGS;
            case REGRESSION, DEFINITION -> SyntaxOptions.Equal.REGRESSIONS;
            case INTERCEPT -> latent ? SyntaxOptions.Equal.MEANS : SyntaxOptions.Equal.INTERCEPTS;
            case COVARIANCE -> {
                if (row.isVariance()) {
                    yield latent ? SyntaxOptions.Equal.LV_VARIANCES : SyntaxOptions.Equal.RESIDUALS;
                }
                yield latent ? SyntaxOptions.Equal.LV_COVARIANCES : SyntaxOptions.Equal.RESIDUAL_COVARIANCES;
            }
        };
    }

    /** Finds a row by its label, or by lavaan's name for it: {@code f=~x2}, and in the second group {@code f=~x2.g2}. */
    private int find(String text) {
        String wanted = text.replaceAll("\\s", "");
        for (int position = 0; position < rows.size(); position++) {
            Parameter row = rows.get(position);
            String suffix = row.group() == 0 ? "" : ".g" + (row.group() + 1);
            boolean mirrored =
                    row.operator() == Operator.COVARIANCE && wanted.equals(row.rhs() + "~~" + row.lhs() + suffix);
            if (mirrored
                    || row.label().equals(text)
                    || wanted.equals(row.formula().replace(" ", "") + suffix)) {
                return position;
            }
        }
        return -1;
    }

    /** Returns a row's label, first giving it one in lavaan's style if it has none. */
    private String labelOf(int position) {
        if (rows.get(position).label().isEmpty()) {
            String label = ".p" + (position + 1) + ".";
            while (!labels.add(label)) {
                label += ".";
            }
            rows.set(position, rows.get(position).named(label));
        }
        return rows.get(position).label();
    }
}
