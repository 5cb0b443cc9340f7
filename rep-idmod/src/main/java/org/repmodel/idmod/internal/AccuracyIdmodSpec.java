package org.repmodel.idmod.internal;

/** Does P2's agreement with the target depend on a moderator? */
public final class AccuracyIdmodSpec extends ModeratedSpec {
    public AccuracyIdmodSpec() {
        super(
                "accuracy-idmod",
                new Named("self", "self"),
                new Named("p2", "P2"),
                new Named("ha_me", "hearsay accuracy"));
    }
}
