package org.repmodel.models.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ModelSpec;

/** Consensus, and how well P1 and P2 know each other's view; with self-reports, accuracy too. */
public final class MetaSpec implements ModelSpec {
    @Override
    public String id() {
        return "meta";
    }

    @Override
    public String description() {
        return "hearsay consensus and meta-accuracy";
    }

    @Override
    public List<Set<String>> roles() {
        return List.of(
                Set.of("p1", "p2", "mp1"),
                Set.of("p1", "p2", "mp2"),
                Set.of("p1", "p2", "mp1", "mp2"),
                Set.of("p1", "p2", "self", "mp1"),
                Set.of("p1", "p2", "self", "mp2"),
                Set.of("p1", "p2", "self", "mp1", "mp2"));
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public Map<String, String> roleTitles() {
        return Correlational.TITLES;
    }

    @Override
    public Model build(Design design) {
        return Correlational.build(design);
    }
}
