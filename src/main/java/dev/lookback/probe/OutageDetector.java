package dev.lookback.probe;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.procedure.Procedure;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.stream.ClockHistory;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds silences that are the probe's: it stopped for a while, or its clock jumped ahead. Such a silence cuts into steady
 * traffic, or between a request and an answer that could not have waited so long.
 */
final class OutageDetector {
    /** A pause this long ends a run of traffic. */
    private static final long PAUSE = Times.SECOND;

    private static final long MOMENT = 50 * Times.MILLISECOND;
    private static final int MIN_MESSAGES = 20;
    private static final long SHORTEST = 2 * Times.SECOND;
    private static final long USUAL_TIMER = 30 * Times.SECOND;
    private static final long LONGER_THAN_ANY_TIMER = 3600 * Times.SECOND;
    private static final long LONGER_THAN_ANY_KEEP_ALIVE = 12 * 3600 * Times.SECOND;

    /** How many messages beside a silence show whether traffic stopped and started at full rate. */
    private static final int EDGE = 32;

    private static final int MAX_LIKE_SILENCES = 2;
    private static final int MAX_SILENCES = 4096;
    private static final int MAX_CUT_OFF = 64;

    /** Messages with no pause between them. */
    private static final class Run {
        final Message first;
        long last;
        long count;

        /** How long its first and its last {@link #EDGE} messages took. */
        long head;

        long tail;

        /** The longest gaps among those messages. */
        long headGap;

        long tailGap;

        /** Whether it starts with an answer to nothing in it, and whether it ends with a request that waits. */
        boolean cutAtStart;

        boolean cutAtEnd;

        /** Whether a request waits at its very end, and whether an answer accepts something at its very start. */
        boolean endsWithRequest;

        boolean startsWithAnswer;

        /** Whether an answer near its start accepts a request from near the end of the run before. */
        boolean resumesExchange;

        Run(Message first) {
            this.first = Witness.of(first);
        }

        long length() {
            return last - first.clock();
        }

        /** Whether it has this many messages and lasts this long, and an edge of it is at most so many times slower. */
        boolean isSteady(long messages, long nanos, long edge, int slower) {
            return count >= messages && length() >= nanos && edge <= length() / count * EDGE * slower;
        }
    }

    private record Silence(Run before, Run after) {}

    private record Request(Procedure procedure, Message message) {}

    private final PatternCompiler compiler;

    /** The unanswered requests from just before the present run. */
    private final List<Request> cutOff = new ArrayList<>();

    private final long[] recent = new long[EDGE];

    /** By the clock at which each starts. */
    private final TreeMap<Long, Silence> silences = new TreeMap<>();

    private @Nullable Run run;
    private long messages;

    OutageDetector(PatternCompiler compiler) {
        this.compiler = compiler;
    }

    void message(Message message) {
        messages++;
        Run before = run;
        Run current = before == null || message.clock() - before.last > PAUSE ? new Run(message) : before;
        if (before != null && message.clock() - before.last >= SHORTEST) {
            before.tailGap = longestRecentGap(before.count);
            keep(new Silence(before, current));
        }
        if (current.count == 0) {
            cutOff.clear();
        }
        int at = (int) (current.count++ % EDGE);
        current.tail = message.clock() - recent[at];
        current.last = message.clock();
        current.head = current.count <= EDGE ? current.length() : current.head;
        recent[at] = message.clock();
        current.headGap = current.count == EDGE ? longestRecentGap(EDGE) : current.headGap;
        run = current;
    }

    private long longestRecentGap(long count) {
        long longest = 0;
        for (long i = Math.max(1, count - EDGE + 1); i < count; i++) {
            longest = Math.max(longest, recent[(int) (i % EDGE)] - recent[(int) ((i - 1) % EDGE)]);
        }
        return longest;
    }

    /** Only a long silence, or one after steady traffic, can prove to be the probe's. */
    private void keep(Silence silence) {
        if (silences.size() < MAX_SILENCES
                && (silence.before().count > EDGE
                        || silence.after().first.clock() - silence.before().last >= USUAL_TIMER)) {
            silences.put(silence.before().last, silence);
        }
    }

    void answered(Procedure procedure, Message request, Message answer) {
        if (run != null && request.clock() < run.first.clock()) {
            unasked(answer);
            unanswered(procedure, request);
        }
    }

    void unasked(Message answer) {
        if (run != null && answer.clock() - run.first.clock() <= PAUSE) {
            run.cutAtStart = true;
        }
    }

    /** Takes an answer without a request that is no rejection. A rejection could be the end of a timeout. */
    void lateAnswer(Message answer) {
        if (run != null && answer.clock() - run.first.clock() <= PAUSE) {
            run.startsWithAnswer |= answer.clock() - run.first.clock() <= MOMENT;
            run.resumesExchange |= cutOff.stream().anyMatch(request -> answers(answer, request));
        }
    }

    private boolean answers(Message answer, Request request) {
        return request.procedure().answers().stream()
                .anyMatch(rule -> compiler.pattern(rule.pattern()).matches(answer, request.message()) == Truth.TRUE);
    }

    /** Takes a request that was sent once, and had no answer before the next pause. */
    void unanswered(Procedure procedure, Message request) {
        Map.Entry<Long, Silence> next = silences.isEmpty() ? null : silences.ceilingEntry(request.clock());
        if (next != null && next.getKey() - request.clock() <= PAUSE) {
            Run before = next.getValue().before();
            before.cutAtEnd = true;
            before.endsWithRequest |= before.last - request.clock() <= MOMENT;
            if (next.getValue().after().equals(run) && cutOff.size() < MAX_CUT_OFF) {
                cutOff.add(new Request(procedure, request));
            }
        }
    }

    void conclude(ClockHistory history, CorrectionsBuilder corrections) {
        for (Silence silence : silences.values()) {
            Run before = silence.before();
            Run after = silence.after();
            // A silence of the messages alone says nothing of the probe.
            ClockHistory.Silence ofAll = history.longestBetween(before.last, after.first.clock());
            String evidence = ofAll == null ? null : evidence(before, after, ofAll.length(), history);
            if (ofAll != null && evidence != null && 2 * ofAll.length() > after.first.clock() - before.last) {
                corrections.loseAnywhere(Hole.Cause.OUTAGE, ofAll.from(), ofAll.until(), Set.of(), after.first);
                corrections.warn(
                        "the clock jumped forward, or the probe was off: there is no packet for "
                                + Times.describeRoughly(ofAll.length()) + " before "
                                + corrections.frame(after.first.place())
                                + evidence,
                        Hole.Cause.OUTAGE.cure());
            }
        }
    }

    private @Nullable String evidence(Run before, Run after, long length, ClockHistory history) {
        boolean suspect = before.cutAtEnd || after.cutAtStart || length >= LONGER_THAN_ANY_TIMER;
        boolean steady = suspect
                ? areSteady(before, after, length, 40, 3 * PAUSE / 2, 3)
                : areSteady(before, after, length, 200, 5 * PAUSE, 2);
        // A lab's test suite pauses again and again.
        if (steady && history.silencesOfAtLeast(length / 2) <= MAX_LIKE_SILENCES) {
            return ", in the middle of steady traffic";
        } else if ((before.cutAtEnd && after.cutAtStart && length >= LONGER_THAN_ANY_TIMER)
                || cutsAnExchange(before, after, length, history)) {
            return ", between a request and an answer";
        }
        return length >= LONGER_THAN_ANY_KEEP_ALIVE ? "" : null;
    }

    /** In a trace of a few messages, this is no more than a slow answer. */
    private boolean cutsAnExchange(Run before, Run after, long length, ClockHistory history) {
        return messages >= MIN_MESSAGES
                && ((before.endsWithRequest && after.startsWithAnswer && history.silencesOfAtLeast(length / 4) == 1)
                        || (after.resumesExchange && history.silencesOfAtLeast(length / 2) == 1));
    }

    private static boolean areSteady(Run before, Run after, long silence, long messages, long nanos, int slower) {
        long longerEdge = Math.max(before.tail, after.head);
        return before.isSteady(messages, nanos, before.tail, slower)
                && after.isSteady(messages, nanos, after.head, slower)
                && 3 * before.tailGap <= before.tail
                && 3 * after.headGap <= after.head
                && longerEdge <= Math.min(3 * Math.min(before.tail, after.head), silence);
    }
}
