package dev.lookback.verdict.session;

import dev.lookback.event.Frame;
import java.util.List;
import java.util.Map;

/**
 * One call, registration or subscriber, across all protocols and hops.
 *
 * @param label a few words that tell it from others, such as "IMSI 001010000000001"
 * @param ids the first twenty values of each of its identifiers
 * @param start the time of its first message, in nanoseconds since 1970
 * @param failed the ids of the invariants that fail in it, worst first
 * @param outcome its last trouble, such as "Create Session rejected: 73", or "no trouble"
 * @param outcomeInWords the same, with the name of the cause
 * @param joins the first twenty places where an identifier tied another part to it
 */
public record SessionSummary(
        String kind,
        String label,
        Map<String, List<String>> ids,
        List<String> protocols,
        Frame first,
        Frame last,
        long start,
        long end,
        long messages,
        long troubles,
        long failures,
        List<String> failed,
        String outcome,
        String outcomeInWords,
        List<Join> joins) {

    /** The message in this frame had an identifier that the session already had. */
    public record Join(Frame frame, String id, String value) {}

    public boolean hasProblems() {
        return troubles + failures > 0;
    }
}
