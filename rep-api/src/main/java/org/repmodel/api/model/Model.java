package org.repmodel.api.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a model family makes of a design, for one group.
 *
 * @param effects what to report, in order; each names rows or a definition of the table
 * @param triads the number of targets in a row
 * @param saturated the model that is saturated under exchangeability (I-SAT), for the exchangeability test and the
 *     adjusted fit; it may be {@code table} itself
 */
public record Model(
        ParameterTable table,
        List<EffectSpec> effects,
        int triads,
        Structure structure,
        Optional<ParameterTable> saturated,
        Optional<Moderation> moderation) {
    public Model {
        effects = List.copyOf(effects);
    }

    /** Returns the model of a hand-written table, which gets no exchangeability test. */
    public static Model of(ParameterTable table, List<EffectSpec> effects, int triads) {
        return new Model(table, effects, triads, Structure.EXCHANGEABLE, Optional.empty(), Optional.empty());
    }

    public Model withModeration(Moderation value) {
        return new Model(table, effects, triads, structure, saturated, Optional.of(value));
    }

    /** Returns the legacy form of this model, with these rows and those effects that still have one. */
    public Model asLegacy(List<Parameter> rows) {
        Set<String> names = new HashSet<>();
        rows.forEach(row -> names.add(row.name()));
        table.definitions().forEach(definition -> names.add(definition.name()));
        List<EffectSpec> kept =
                effects.stream().filter(effect -> names.contains(effect.name())).toList();
        return new Model(table.withRows(rows), kept, triads, Structure.LEGACY, Optional.empty(), moderation);
    }
}
