package org.repmodel.estimators.internal.levels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.shared.Cell;

/**
 * Turns a table of two levels into one of a single level, and back. A variable of both levels becomes two that do not
 * covary, so that the engine can resolve equalities, imply moments and standardize as it always does. Rows keep their
 * positions. A table of one level stays as it is, and its variables count as between.
 */
public final class Flattening {
    private final ParameterTable flat;
    private final boolean twoLevels;
    private final Map<String, String> twins = new HashMap<>();
    private final Map<String, String> ownNames = new HashMap<>();
    private final Set<String> within = new HashSet<>();

    public Flattening(ParameterTable table) {
        twoLevels = table.levelCount() > 1;
        if (!twoLevels) {
            flat = table;
            return;
        }
        Set<String> between = new HashSet<>();
        Set<String> predicted = new HashSet<>();
        for (int position = 0; position < table.rows().size(); position++) {
            Parameter row = table.rows().get(position);
            Collections.addAll(
                    table.level(position) == 1 ? within : between,
                    row.lhs(),
                    row.rhs().isEmpty() ? row.lhs() : row.rhs());
        }
        for (String name : between) {
            String twin = name;
            while (within.contains(twin) || (!twin.equals(name) && between.contains(twin))) {
                twin += " (level 2)";
            }
            twins.put(name, twin);
            ownNames.put(twin, name);
        }
        List<Parameter> rows = new ArrayList<>();
        for (Parameter row : table.rows()) {
            Parameter renamed = table.level(rows.size()) == 1 ? row : renamed(row, twins);
            Cell cell = Cell.of(renamed);
            predicted.add(cell.operator() == Operator.REGRESSION ? cell.first() : "");
            rows.add(renamed);
        }
        List<String> given = table.exogenous().stream()
                .flatMap(name -> Stream.of(name, nameAt(2, name)))
                .filter(name -> !predicted.contains(name))
                .toList();
        flat = ParameterTable.of(rows, table.definitions(), table.constraints(), table.groups())
                .withExogenous(given);
    }

    private static Parameter renamed(Parameter row, Map<String, String> names) {
        return new Parameter(
                names.getOrDefault(row.lhs(), row.lhs()),
                row.operator(),
                names.getOrDefault(row.rhs(), row.rhs()),
                row.group(),
                row.label(),
                row.name(),
                row.status(),
                row.value());
    }

    public ParameterTable flat() {
        return flat;
    }

    public boolean hasTwoLevels() {
        return twoLevels;
    }

    /** Returns the level of a flat variable. */
    public int level(String name) {
        return within.contains(name) ? 1 : 2;
    }

    /** Returns the name that the user knows a flat variable by. */
    public String ownName(String name) {
        return ownNames.getOrDefault(name, name);
    }

    /** Returns the flat name of a variable's part at a level. */
    public String nameAt(int level, String name) {
        return level == 1 ? name : twins.getOrDefault(name, name);
    }

    /** Returns the table of two levels that some flat rows stand for. */
    public ParameterTable restore(ParameterTable some) {
        if (!twoLevels) {
            return some;
        }
        return ParameterTable.ofLevels(
                        some.rows().stream().map(row -> renamed(row, ownNames)).toList(),
                        some.rows().stream().map(row -> level(row.lhs())).toList(),
                        some.definitions(),
                        some.constraints(),
                        some.groups())
                .withExogenous(some.exogenous().stream().map(this::ownName).toList());
    }

    /** Returns the layout of the observed variables, in which the two parts of one add up. */
    public MomentLayout layout() {
        return layout(flat, this::ownName);
    }

    /** Returns the layout of a flat table in which each part is observed by itself, as in each level's separate moments. */
    public MomentLayout layoutOfParts(ParameterTable some) {
        return layout(some, UnaryOperator.identity());
    }

    /** Returns whether a flat variable is the part at level 1 of a variable that has its mean at level 2. */
    public boolean lacksMean(String name) {
        return level(name) == 1 && twins.containsKey(name) && flat.observed().contains(name);
    }

    private MomentLayout layout(ParameterTable some, UnaryOperator<String> naming) {
        List<String> observed = some.observed();
        return new MomentLayout(
                observed.stream().map(naming).distinct().toList(),
                observed.stream().filter(within::contains).map(naming).toList(),
                observed.stream()
                        .filter(name -> !within.contains(name))
                        .map(naming)
                        .toList());
    }
}
