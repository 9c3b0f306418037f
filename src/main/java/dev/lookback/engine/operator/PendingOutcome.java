package dev.lookback.engine.operator;

/** Clauses that are waiting for later messages. */
interface PendingOutcome {
    /** Stops waiting, because the outcome no longer matters. The listener is not called. */
    void cancel();
}
