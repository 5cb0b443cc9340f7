package org.repmodel.io.shared.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.shared.Limits;

/** Turns lavaan syntax into a parameter table. */
public final class SyntaxReader {
    private SyntaxReader() {}

    /** Returns the observed variables that the syntax names. */
    public static List<String> observed(String syntax) {
        return new VariableRoles(new WrittenModel(syntax)).observed();
    }

    /**
     * Returns the table.
     *
     * @param groups the groups' values, in the order that {@code c()} refers to; none for a single group
     * @throws InputException with the line and column of a mistake
     */
    public static ParameterTable read(String syntax, SyntaxOptions options, List<String> groups) {
        if (groups.isEmpty() && !options.groupEqual().isEmpty()) {
            throw new InputException("--group-equal needs groups. Name their column with --group.");
        }
        if (options.groupEqual().isEmpty() && !options.groupPartial().isEmpty()) {
            throw new InputException("--group-partial lists exceptions to --group-equal, which is not given.");
        }
        Limits.require(groups.size(), Limits.GROUPS, "groups");
        WrittenModel written = new WrittenModel(syntax);
        VariableRoles roles = new VariableRoles(written);
        int groupCount = Math.max(1, groups.size());
        List<Parameter> rows = new ArrayList<>();
        for (int group = 0; group < groupCount; group++) {
            rows.addAll(DefaultRows.of(written, roles, options, group, groupCount));
        }
        SharedLabels labels = new SharedLabels(rows, groupCount);
        labels.applyEqual(written);
        labels.applyGroupEqual(options, roles);
        written.checkLabels(rows.stream()
                .map(Parameter::label)
                .filter(label -> !label.isEmpty())
                .collect(Collectors.toSet()));
        return ParameterTable.of(rows, written.definitions(), written.constraints(), groups)
                .withExogenous(roles.exogenous());
    }
}
