package org.repmodel.models.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ModelSpec;

/** How far P2's view of the target agrees with P1's. */
public final class ConsensusSpec implements ModelSpec {
    @Override
    public String id() {
        return "consensus";
    }

    @Override
    public String description() {
        return "hearsay consensus";
    }

    @Override
    public List<Set<String>> roles() {
        return List.of(Set.of("p1", "p2"));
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
