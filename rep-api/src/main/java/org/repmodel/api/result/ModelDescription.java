package org.repmodel.api.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.repmodel.api.Warning;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ParameterTable;

/**
 * A reputation model, built but not fitted.
 *
 * @param id the model family
 * @param description the family in words
 * @param model what the family built for one group
 * @param table what is fitted, with the groups and their constraints
 * @param syntax that table in lavaan syntax
 */
public record ModelDescription(
        String id, String description, Design design, Model model, ParameterTable table, String syntax)
        implements Result {

    @Override
    public List<Warning> warnings() {
        return List.of();
    }

    @Override
    public Provenance provenance() {
        return Provenance.of(Map.of(), OptionalLong.empty(), Optional.empty());
    }
}
