package org.repmodel.groupmod.shared;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.shared.Limits;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.SimilarLevels;

/** Finds a data set's groups, and matches them with those that a model was built for. */
public final class GroupValues {
    private GroupValues() {}

    /**
     * Returns the groups in order, as the data spell them.
     *
     * @param declared the groups that the model was built for, whose order is then kept; or none
     * @param warnings takes the notes about loose matches
     */
    public static List<String> of(Column column, List<String> declared, Consumer<Warning> warnings) {
        List<String> levels = column.levels();
        Limits.require(levels.size(), Limits.GROUPS, "groups in column '" + column.name() + "'");
        if (!declared.isEmpty()) {
            return matched(column.name(), levels, declared, warnings);
        }
        if (levels.size() < 2) {
            throw new InputException("The group column '" + column.name() + "' has "
                    + (levels.isEmpty() ? "no values" : "only the value '" + levels.get(0) + "'")
                    + ". Groups need at least two; leave out the group column to fit all rows together.");
        }
        SimilarLevels.ofGroups(column).forEach(warnings);
        return levels;
    }

    private static List<String> matched(
            String column, List<String> levels, List<String> declared, Consumer<Warning> warnings) {
        Set<String> found = new LinkedHashSet<>();
        declared.forEach(name -> find(name, levels, warnings).ifPresent(found::add));
        if (found.size() != declared.size() || found.size() != levels.size()) {
            throw new InputException("The model was built for the groups " + Names.list(declared) + ", but column '"
                    + column + "' has " + Names.list(levels) + ". Build it again for these groups.");
        }
        return List.copyOf(found);
    }

    /** Returns the one group that a user's text means: exactly, as the same number, or loosely and with a note. */
    static Optional<String> find(String name, List<String> groups, Consumer<Warning> warnings) {
        List<String> found = Names.matches(name, groups);
        if (found.isEmpty() && isNumber(name)) {
            return groups.stream()
                    .filter(group -> isNumber(group) && Double.parseDouble(group) == Double.parseDouble(name))
                    .findFirst();
        }
        if (found.size() > 1) {
            throw new InputException(
                    "The group '" + name + "' could be any of " + Names.list(found) + ". Spell it as the data do.");
        }
        if (found.size() == 1 && !found.get(0).equals(name)) {
            warnings.accept(
                    new Warning("name-matched", "'" + name + "' was taken to be group '" + found.get(0) + "'."));
        }
        return found.stream().findFirst();
    }

    static boolean isNumber(String text) {
        return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    }
}
