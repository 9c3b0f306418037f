package dev.lookback.procedure;

import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.procedure.ExchangeListener.Silence;
import dev.lookback.procedure.key.ExchangeKey;
import dev.lookback.procedure.key.ExcuseLog;
import dev.lookback.rule.match.BlindSpotIndex;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.support.Times;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges the requests of one procedure that got no final answer: whether that is trouble, or has an excuse. */
final class SilenceJudge {
    /** How long before its request an answer may be stamped, if another probe saw it. */
    private static final long SKEW = Times.SECOND;

    /** A wait that the end of the trace cuts short is told of if it has lasted this long, and a tenth of its timeout. */
    private static final long SUSPICIOUS_WAIT = 2 * Times.SECOND;

    /** The same for a request that has had a provisional answer. */
    private static final long STALLED = 8 * Times.SECOND;

    private final Procedure procedure;
    private final List<ExcuseLog> interruptions;
    private final List<ExcuseLog> strays;
    /** Those of each kind of answer. */
    private final List<BlindSpotIndex> blindSpots;

    private final @Nullable Condition prompt;
    private final ExchangeKey key;
    private final KeyExtractor requestKey;
    private final AttemptTable attempts;
    private final ExchangeListener exchanges;
    private final String timedOutText;

    SilenceJudge(
            Procedure procedure,
            List<ExcuseLog> interruptions,
            List<ExcuseLog> strays,
            List<BlindSpotIndex> blindSpots,
            RequestTable.Shared shared) {
        this.procedure = procedure;
        this.interruptions = interruptions;
        this.strays = strays;
        this.blindSpots = blindSpots;
        prompt = procedure.prompt() == null ? null : shared.compiler().condition(procedure.prompt());
        key = shared.keys().ofRequest(procedure.request());
        requestKey = shared.compiler().pattern(procedure.request()).parentKey();
        attempts = shared.attempts();
        exchanges = shared.exchanges();
        timedOutText = "no answer in " + Times.describe(procedure.timeout());
        Stream.concat(interruptions.stream(), strays.stream()).forEach(log -> log.keepFor(procedure.timeout() + SKEW));
    }

    boolean isExcusedBy(ExcuseLog interruption) {
        return interruptions.contains(interruption);
    }

    /** Takes a request that has had only a provisional answer when the trace ends at this clock. */
    void noteIfStalled(WaitingRequest request, Message message, long clock) {
        if (clock - message.clock() >= STALLED
                && prompt != null
                && prompt.test(message, message) == Truth.TRUE
                && !request.doubtful
                && !mayHaveLostAnswer(request, message)
                && !hasStrayAnswer(message)) {
            attempts.stillWaits(message, request.transmissions, clock, List.of("it has had only a provisional answer"));
        }
    }

    /** How the wait of a request with no answer ends at this clock. */
    Ending endingOf(WaitingRequest request, Message message, boolean timedOut, long clock) {
        for (ExcuseLog log : interruptions) {
            if (log.hasOneAfter(message, request.position)) {
                return Ending.NORMAL;
            }
        }
        boolean stray = hasStrayAnswer(message);
        boolean unsure = request.doubtful || mayHaveLostAnswer(request, message);
        if (!procedure.optional() && !unsure && request.early() == null) {
            Silence silence = stray ? Silence.STRAY_ANSWER : request.resent ? Silence.SENT_AGAIN : Silence.SENT_ONCE;
            exchanges.unanswered(procedure, message, silence, clock);
        }
        boolean gaveUp = procedure.transmissions() > 0 && request.transmissions >= procedure.transmissions();
        if (unsure || stray) {
            return Ending.OPEN;
        } else if (!timedOut && !gaveUp) {
            boolean suspicious = clock - message.clock() >= Math.max(SUSPICIOUS_WAIT, procedure.timeout() / 10);
            if (suspicious && procedure.counted() && !procedure.optional() && request.early() == null) {
                attempts.stillWaits(message, request.transmissions, clock, List.of());
            }
            return Ending.OPEN;
        } else if (procedure.optional() && !gaveUp) {
            return Ending.NORMAL;
        }
        String text = timedOut ? timedOutText : "no answer to " + request.transmissions + " transmissions";
        return Ending.unanswered(message, text, clock);
    }

    private boolean hasStrayAnswer(Message request) {
        for (ExcuseLog log : strays) {
            if (log.hasOneSince(request, request.clock() - SKEW)) {
                return true;
            }
        }
        return false;
    }

    private boolean mayHaveLostAnswer(WaitingRequest request, Message message) {
        // The index can only look up a whole key. Without one, any blind spot counts.
        key.load(message);
        Message parent = key.hasEveryTerm() ? message : null;
        for (BlindSpotIndex spots : blindSpots) {
            if (spots.find(parent, requestKey, message.clock(), request.deadline(), request.position) != null) {
                return true;
            }
        }
        return false;
    }
}
