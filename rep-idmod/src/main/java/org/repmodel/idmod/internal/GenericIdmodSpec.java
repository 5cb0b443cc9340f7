package org.repmodel.idmod.internal;

/** Does the agreement of any two ratings depend on a moderator? */
public final class GenericIdmodSpec extends ModeratedSpec {
    public GenericIdmodSpec() {
        super(
                "generic-idmod",
                new Named("rating_1", "rating 1"),
                new Named("rating_2", "rating 2"),
                new Named("rating_me", "agreement of the ratings"));
    }
}
