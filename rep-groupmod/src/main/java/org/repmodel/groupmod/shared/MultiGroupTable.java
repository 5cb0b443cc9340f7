package org.repmodel.groupmod.shared;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Constraint;
import org.repmodel.api.model.Definition;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.shared.Limits;
import org.repmodel.api.shared.Names;

/** Repeats any single-group table in each group, and labels its parameters apart or together. */
public final class MultiGroupTable {
    private final ParameterTable table;
    private final Equality equality;
    private final List<String> prefixes;
    private final Map<String, String> nameOfLabel = new HashMap<>();
    private final List<Map<String, String>> labels = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    private MultiGroupTable(ParameterTable table, Equality equality, List<String> prefixes) {
        this.table = table;
        this.equality = equality;
        this.prefixes = prefixes;
        prefixes.forEach(prefix -> labels.add(new HashMap<>()));
        table.rows().forEach(row -> nameOfLabel.put(labelOf(row), row.name()));
        taken.addAll(nameOfLabel.keySet());
    }

    /** Returns the table for these groups, or the table itself if there are none. */
    public static ParameterTable of(
            ParameterTable table, List<String> groups, Equality equality, boolean genericLabels) {
        if (groups.isEmpty()) {
            return table;
        }
        Limits.require(groups.size(), Limits.GROUPS, "groups");
        if (groups.size() < 2 || new HashSet<>(groups).size() < groups.size()) {
            throw new InputException("Groups need at least two different values, not " + Names.list(groups) + ".");
        }
        return new MultiGroupTable(table, equality, prefixes(groups, genericLabels)).expand(groups);
    }

    private static String labelOf(Parameter row) {
        return row.label().isEmpty() ? row.name() : row.label();
    }

    /** Prefixes are plain ASCII, which every version of lavaan reads in every locale. */
    private static List<String> prefixes(List<String> groups, boolean genericLabels) {
        boolean generic = genericLabels || groups.stream().allMatch(GroupValues::isNumber);
        Set<String> prefixes = new LinkedHashSet<>();
        for (String group : groups) {
            String plain = Normalizer.normalize(group, Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("[^A-Za-z0-9]+", "_")
                    .replaceAll("^_|_$", "");
            if (generic || plain.isEmpty()) {
                plain = "grp" + (prefixes.size() + 1);
            }
            claim(Character.isDigit(plain.charAt(0)) ? "grp_" + plain : plain, prefixes);
        }
        return List.copyOf(prefixes);
    }

    private static String claim(String wanted, Set<String> taken) {
        String label = wanted;
        for (int copy = 2; !taken.add(label); copy++) {
            label = wanted + "_" + copy;
        }
        return label;
    }

    private ParameterTable expand(List<String> groups) {
        List<Parameter> rows = new ArrayList<>();
        List<Definition> definitions = new ArrayList<>();
        List<Constraint> constraints = new ArrayList<>();
        for (int position = 0; position < groups.size(); position++) {
            int group = position;
            UnaryOperator<String> relabel = label -> label(label, group);
            for (Parameter row : table.rows()) {
                rows.add(row.inGroup(group).labelled(relabel.apply(labelOf(row))));
            }
            for (Definition definition : table.definitions()) {
                definitions.add(new Definition(
                        relabel.apply(definition.label()),
                        definition.name(),
                        OptionalInt.of(group),
                        definition.expression().relabelled(relabel),
                        definition.standardized().map(formula -> formula.relabelled(relabel))));
            }
            for (Constraint constraint : table.constraints()) {
                constraints.add(new Constraint(
                        constraint.left().relabelled(relabel),
                        constraint.right().relabelled(relabel)));
            }
        }
        return ParameterTable.of(rows, definitions, constraints, groups).withExogenous(table.exogenous());
    }

    /** A parameter that all groups share keeps its label, and one that some share takes the first one's prefix. */
    private String label(String label, int group) {
        boolean shared = equality.holds(nameOfLabel.getOrDefault(label, ""), group);
        if (label.isEmpty() || (shared && equality.groups().size() == prefixes.size())) {
            return label;
        }
        int owner = shared ? Collections.min(equality.groups()) : group;
        return labels.get(owner).computeIfAbsent(label, key -> claim(prefixes.get(owner) + "_" + key, taken));
    }
}
