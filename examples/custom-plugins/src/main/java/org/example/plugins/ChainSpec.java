package org.example.plugins;

import java.util.List;
import java.util.Set;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.ExchangeableModel;
import org.repmodel.api.model.ExchangeableModel.Level;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ModelSpec;

/** A longer grapevine: P2 passes on what they heard to a P3, who has met neither the target nor P1. */
public final class ChainSpec implements ModelSpec {
    @Override
    public String id() {
        return "chain";
    }

    @Override
    public String description() {
        return "consensus along a chain of three";
    }

    @Override
    public List<Set<String>> roles() {
        return List.of(Set.of("p1", "p2", "p3"), Set.of("p1", "p2", "p3", "self"));
    }

    @Override
    public Model build(Design design) {
        return ExchangeableModel.of(design)
                .role("p1", Level.P1, "P1")
                .role("p2", Level.P2, "P2")
                .role("p3", Level.P2, "P3")
                .role("self", Level.TARGET, "self")
                .within("p1", "p2", "hc", "hearsay consensus")
                .within("p2", "p3", "relay", "relay consensus")
                .within("p1", "p3", "shc", "second-hand consensus")
                .within("self", "p3", "sha", "second-hand accuracy")
                .mainEffects("hc", "relay", "shc", "sha")
                .elevation("p1", "p3", "p1_p3_rel_el", "P1 − P3")
                .build();
    }
}
