package org.repmodel.idmod.internal;

/** Does P2's agreement with P1 depend on a moderator? */
public final class ConsensusIdmodSpec extends ModeratedSpec {
    public ConsensusIdmodSpec() {
        super("consensus-idmod", new Named("p1", "P1"), new Named("p2", "P2"), new Named("hc_me", "hearsay consensus"));
    }
}
