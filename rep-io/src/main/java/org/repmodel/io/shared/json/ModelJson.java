package org.repmodel.io.shared.json;

import org.repmodel.api.model.Design;
import org.repmodel.api.model.EffectSpec;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Structure;
import org.repmodel.api.model.Triad;
import org.repmodel.api.report.JsonOut;
import org.repmodel.api.result.ModelDescription;
import org.repmodel.api.shared.Words;

/** Writes the {@code model} of a result, and reads the design back from it. */
final class ModelJson {
    private ModelJson() {}

    static void write(JsonOut out, ModelDescription description) {
        Design design = description.design();
        Grouping grouping = design.grouping();
        out.object("model", () -> {
            out.text("id", description.id()).text("description", description.description());
            out.text("structure", Words.of(design.structure()));
            out.integer("triads", description.model().triads());
            out.integer("p1s_per_target", design.p1sPerTarget()).integer("p2s_per_p1", design.p2sPerP1());
            out.texts("people", design.people().stream().map(Triad::toString).toList());
            out.object("roles", () -> design.roles().forEach(out::texts));
            out.text("group", grouping.column()).texts("groups", grouping.groups());
            out.texts("equal_groups", grouping.equalGroups()).texts("equal_params", grouping.equalParameters());
            out.flag("generic_labels", grouping.genericLabels());
            out.objects("effects", description.model().effects(), effect -> spec(out, effect));
            out.text("syntax", description.syntax());
        });
    }

    static JsonOut spec(JsonOut out, EffectSpec effect) {
        return out.text("name", effect.name())
                .text("title", effect.title())
                .text("kind", Words.of(effect.kind()))
                .flag("main", effect.main());
    }

    static Design read(JsonIn model) {
        Design.Builder design = Design.builder()
                .model(model.get("id").text())
                .structure(Words.parse(
                        Structure.class, "structure", model.get("structure").text()))
                .p1sPerTarget(model.get("p1s_per_target").integer())
                .p2sPerP1(model.get("p2s_per_p1").integer())
                .grouping(new Grouping(
                        model.find("group").map(JsonIn::text),
                        model.get("groups").texts(),
                        model.get("equal_groups").texts(),
                        model.get("equal_params").texts(),
                        model.get("generic_labels").flag()));
        model.find("people").ifPresent(people -> design.people(people.texts().toArray(String[]::new)));
        JsonIn roles = model.get("roles");
        roles.names().forEach(role -> design.role(role, roles.get(role).texts()));
        return design.build();
    }
}
