package org.example.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.repmodel.api.model.Definition;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.EffectSpec;
import org.repmodel.api.model.ExchangeableModel;
import org.repmodel.api.model.ExchangeableModel.Level;
import org.repmodel.api.model.Expression;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.model.ParameterTable;

/** How much of what P2 knows about the target came through P1's own view? Self predicts P1, and both predict P2. */
public final class MediationSpec implements ModelSpec {
    @Override
    public String id() {
        return "mediation";
    }

    @Override
    public String description() {
        return "hearsay accuracy by way of P1";
    }

    @Override
    public List<Set<String>> roles() {
        return List.of(Set.of("self", "p1", "p2"));
    }

    @Override
    public Model build(Design design) {
        Model paths = ExchangeableModel.of(design)
                .role("self", Level.TARGET, "self")
                .role("p1", Level.P1, "P1")
                .role("p2", Level.P2, "P2")
                .path("p1", "self", "seen", "path from self to P1")
                .path("p2", "p1", "told", "path from P1 to P2")
                .path("p2", "self", "direct", "direct effect")
                .between("p1", "self", "as_sim_1p", "first-person assumed similarity")
                .between("p2", "self", "as_sim_3p", "third-person assumed similarity")
                .between("p1", "p2", "m", "P1 with P2 residuals, between triads")
                .mainEffects("seen", "told", "direct")
                .build();
        Definition indirect = Definition.of("indirect", Expression.of("seen").times(Expression.of("told")));
        ParameterTable table = ParameterTable.of(paths.table().rows(), List.of(indirect), List.of(), List.of());
        List<EffectSpec> effects = new ArrayList<>(paths.effects());
        effects.add(
                0, new EffectSpec("indirect", "indirect effect", EffectSpec.Kind.PATH, true, List.of("p2", "self")));
        return new Model(table, effects, paths.triads(), paths.structure(), paths.saturated(), paths.moderation());
    }
}
