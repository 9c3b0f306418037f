package dev.lookback.engine.operator;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Message;

/** Takes the outcome of clauses that may have had to wait for later messages. */
interface OutcomeListener {
    /** {@code leaf} says which of the listener's clauses it is, if the listener has several. */
    void decided(int leaf, Message trigger, long position, ClauseOutcome outcome);
}
