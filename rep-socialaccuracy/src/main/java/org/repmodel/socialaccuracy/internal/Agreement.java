package org.repmodel.socialaccuracy.internal;

import java.util.List;
import java.util.Set;

/** Whose ratings a model predicts, and from whose. */
record Agreement(String name, String title, List<String> outcomes, String predictor) {
    static final List<Agreement> ALL = List.of(
            new Agreement("hc", "hearsay consensus", List.of("p2"), "p1"),
            new Agreement("ha", "hearsay accuracy", List.of("p2"), "self"),
            new Agreement("da", "direct accuracy", List.of("p1"), "self"),
            new Agreement("p1ma", "P1 meta-accuracy", List.of("mp1"), "p2"),
            new Agreement("p2ma", "P2 meta-accuracy", List.of("mp2"), "p1"));

    /** Its terms are those of direct accuracy, and then their products with being P2. */
    static final Agreement STACKED =
            new Agreement("ha_vs_da", "hearsay against direct accuracy", List.of("p1", "p2"), "self");

    boolean isAllowedBy(Set<String> roles) {
        return roles.contains(predictor) && roles.containsAll(outcomes);
    }

    boolean uses(String role) {
        return predictor.equals(role) || outcomes.contains(role);
    }
}
