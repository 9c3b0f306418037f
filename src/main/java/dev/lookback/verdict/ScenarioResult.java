package dev.lookback.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How one trace compares with one scenario.
 *
 * @param listing every event, in the scenario's order, with each unexpected message under the action before it
 * @param allowed how many messages {@code allow} took
 * @param outOfScope how many messages were about other nodes, or ignored
 * @param unsought how many expected messages have no line, because their cause is missing and they did not come
 * @param firstAccount the failing events before the chains were lined up, which is how lookback 0.1.0 reported them
 */
public record ScenarioResult(
        String id,
        String title,
        Verdict verdict,
        List<Entry> listing,
        long allowed,
        long outOfScope,
        long unsought,
        List<MessageCount> byMessage,
        List<Timer> timers,
        List<Entry> firstAccount) {

    /** The user asked for exactly this behaviour, so a scenario that fails is as bad as the worst invariant. */
    public static final Severity OF_FAILURE = Severity.CRITICAL;

    /** What became of an event. */
    public enum Status {
        /** A tester's action. The events that follow it are listed under it. */
        ACTION,
        MATCHED,
        MISSING,
        /** On a link that nobody monitored, or in a hole. */
        HIDDEN,
        /** Its guard timer was still running when the trace ended. */
        OPEN,
        DIFFERENT,
        OUT_OF_ORDER,
        LATE,
        UNEXPECTED;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public String words() {
            return id().replace('-', ' ');
        }

        public Verdict verdict() {
            return this == ACTION || this == MATCHED
                    ? Verdict.PASS
                    : this == HIDDEN || this == OPEN ? Verdict.INCONCLUSIVE : Verdict.FAIL;
        }
    }

    /**
     * One line of the listing.
     *
     * @param depth how deeply it is nested under its causes
     * @param time when it happened or, if it did not, when its cause did
     * @param expected what the scenario says; null for an unexpected message
     * @param actual the message, if there was one
     * @param note more about it; may be empty
     * @param neighbour for a missing message, one that shows where it belonged
     */
    public record Entry(
            Status status,
            int depth,
            long time,
            @Nullable Expected expected,
            @Nullable MessageSummary actual,
            List<Difference> differences,
            String note,
            @Nullable MessageSummary neighbour) {
        /** Where the scenario expects it; empty for an unexpected message. */
        public String place() {
            return expected == null ? "" : expected.place().get();
        }
    }

    /** An expected message, or an action, as a report shows it. An end that the scenario leaves open is empty. */
    public record Expected(String label, String source, String destination, String detail, Supplier<String> place) {
        public String description() {
            return label + (detail.isEmpty() ? "" : " where " + detail);
        }
    }

    /** A field whose values are not those expected. */
    public record Difference(String field, String expected, String actual) {}

    /** The events of one type of message. {@code wrong} counts those that differ, are out of order or are late. */
    public record MessageCount(
            String name, long matched, long missing, long hidden, long wrong, long unexpected, long allowed) {}

    /**
     * The delays seen for one timer of one node, in nanoseconds.
     *
     * @param claimed what the network file says; -1 if nothing
     */
    public record Timer(
            String node, String name, long claimed, DelaySummary first, DelaySummary all, List<String> notes) {}

    public long count(Status status) {
        long count = 0;
        for (Entry entry : listing) {
            count += entry.status() == status ? 1 : 0;
        }
        return count;
    }

    /** The events that make the scenario fail. */
    public List<Entry> divergences() {
        return listing.stream()
                .filter(entry -> entry.status().verdict() == Verdict.FAIL)
                .toList();
    }

    public ScenarioResult withFirstAccount(List<Entry> failing) {
        return new ScenarioResult(
                id, title, verdict, listing, allowed, outOfScope, unsought, byMessage, timers, failing);
    }

    /** (2 × missing + unexpected) ÷ matched, where a message that is there but wrong weighs as an unexpected one. */
    public double severity() {
        long weight = divergences().size() + count(Status.MISSING);
        return weight == 0 ? 0 : (double) weight / count(Status.MATCHED);
    }

    /** The earliest event that makes the scenario fail or be inconclusive; null if it passes. */
    public @Nullable Entry firstDivergence() {
        return listing.stream()
                .filter(entry -> entry.status().verdict() == verdict && verdict != Verdict.PASS)
                .min(Comparator.comparingLong(Entry::time))
                .orElse(null);
    }
}
