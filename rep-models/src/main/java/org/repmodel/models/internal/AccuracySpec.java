package org.repmodel.models.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ModelSpec;

/** Consensus, and how far both views agree with the target's own. */
public final class AccuracySpec implements ModelSpec {
    @Override
    public String id() {
        return "accuracy";
    }

    @Override
    public String description() {
        return "hearsay consensus and accuracy";
    }

    @Override
    public List<Set<String>> roles() {
        return List.of(Set.of("p1", "p2", "self"));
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
