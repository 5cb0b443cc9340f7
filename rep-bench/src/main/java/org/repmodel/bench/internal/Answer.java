package org.repmodel.bench.internal;

/**
 * What one program made of a workload, and how long it took.
 *
 * @param se the standard error of one parameter
 */
record Answer(double milliseconds, double loglik, double se) {
    /** Refuses a timing that is not of the same result. */
    void requireAgreement(Answer peer, double seTolerance, String work) {
        if (!(Math.abs(loglik / peer.loglik - 1) < 1e-6 && Math.abs(se / peer.se - 1) < seTolerance)) {
            throw new IllegalStateException("The answers to " + work + " differ: " + this + " and " + peer);
        }
    }

    Answer taking(double time) {
        return new Answer(time, loglik, se);
    }
}
