package dev.lookback.verdict.session;

import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.TraceResult;
import java.util.List;

/**
 * Some of a trace's sessions, each with messages for a ladder.
 *
 * @param sessions those with trouble or failures first, and otherwise in the order that they start
 * @param total how many the trace has
 */
public record SessionListing(List<Entry> sessions, long total) {
    /** The excerpt is from around the session's first trouble or failure, or else from its start. */
    public record Entry(SessionSummary summary, SessionExcerpt excerpt, List<Problem> problems) {}

    /** A trouble, or else a failure, at one message of an excerpt. */
    public record Problem(MessageSummary message, boolean trouble, String text) {}

    /** Lists at most {@code max} sessions of the trace that has this index in the run, and this result. */
    public interface Source {
        SessionListing list(int trace, TraceResult result, int max);
    }
}
