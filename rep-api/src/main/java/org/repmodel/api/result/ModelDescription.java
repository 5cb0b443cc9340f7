package org.repmodel.api.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.repmodel.api.Warning;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.EffectSpec;
import org.repmodel.api.model.ExchangeableModel;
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

    /**
     * Returns the title by which reports call a role: the design's or the family's. A family that lists none still names
     * its roles in the titles of their means, as {@link ExchangeableModel} does; failing that, this is the role's id.
     *
     * @since 1.1
     */
    public String roleTitle(String role) {
        String listed = design.roleTitles().get(role);
        if (listed != null) {
            return listed;
        }
        return model.effects().stream()
                .filter(effect ->
                        effect.kind() == EffectSpec.Kind.MEAN && effect.roles().contains(role))
                .map(EffectSpec::title)
                .filter(title -> title.endsWith(" mean") || title.endsWith(" intercept"))
                .map(title -> title.substring(0, title.lastIndexOf(' ')))
                .findFirst()
                .orElse(role.replace('_', ' '));
    }

    @Override
    public List<Warning> warnings() {
        return List.of();
    }

    @Override
    public Provenance provenance() {
        return Provenance.of(Map.of(), OptionalLong.empty(), Optional.empty());
    }
}
