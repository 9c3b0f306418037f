package dev.lookback.procedure;

import dev.lookback.event.Message;
import dev.lookback.verdict.ProcedureResult.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the wait of one request ended.
 *
 * @param message the answer, or the request if it is unanswered; null if no message ended the wait
 * @param text the cause in words, for when the message gives none; may be empty
 * @param clock when the wait ended
 */
record Ending(Outcome outcome, @Nullable Message message, String text, long clock) {
    static final Ending OPEN = new Ending(Outcome.OPEN, null, "", 0);
    static final Ending NORMAL = new Ending(Outcome.NORMAL, null, "", 0);

    /** Of several forks, one that succeeds decides, and one that may still succeed keeps the attempt open. */
    private static final List<Outcome> PRECEDENCE =
            List.of(Outcome.SUCCEEDED, Outcome.OPEN, Outcome.REJECTED, Outcome.NORMAL, Outcome.UNANSWERED);

    static Ending by(Message message, Procedure.Answer answer) {
        return new Ending(answer.outcome(), message, answer.text(), message.clock());
    }

    static Ending unanswered(Message request, String text, long clock) {
        return new Ending(Outcome.UNANSWERED, request, text, clock);
    }

    /** The one that stands for both. Of two that are alike, it is the earlier. */
    Ending orEarlier(@Nullable Ending earlier) {
        return earlier == null || PRECEDENCE.indexOf(outcome) < PRECEDENCE.indexOf(earlier.outcome) ? this : earlier;
    }
}
