package dev.lookback.procedure;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.procedure.ExchangeListener.Silence;
import dev.lookback.rule.match.BlindSpotIndex;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.rule.match.MapKey;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.support.Times;
import dev.lookback.verdict.ProcedureResult.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The requests of one procedure that wait for an answer, by key and in the order of their deadlines. Each message costs
 * one look-up, and a request is forgotten as soon as it is answered.
 *
 * <p>A field of the key that both messages lack counts as equal, so that a log without ports can be followed too.
 */
final class RequestTable {
    /** How long a request may wait for its final answer once it has a provisional one. After that it is open. */
    private static final long LONGEST_PROGRESS = 3600 * Times.SECOND;

    /** How long before its request an answer may be stamped, if another probe saw it. */
    private static final long SKEW = Times.SECOND;

    /** One way to answer this table's requests. */
    final class AnswerRule {
        private final Procedure.Answer answer;
        private final CompiledPattern pattern;
        private final Condition where;
        private final BlindSpotIndex blindSpots;

        private AnswerRule(Procedure.Answer answer, PatternCompiler compiler) {
            this.answer = answer;
            this.pattern = compiler.pattern(answer.pattern());
            this.where = compiler.condition(answer.pattern().selection().where());
            this.blindSpots = new BlindSpotIndex(pattern);
        }

        Procedure.Answer answer() {
            return answer;
        }

        RequestTable table() {
            return RequestTable.this;
        }

        /** For a message of a type that the rule admits. */
        Truth selects(Message message) {
            return where.test(message, message);
        }

        /** Returns whether the message answers a waiting request. */
        boolean offer(Message message, Truth selected, long position) {
            if (byKey.isEmpty()) {
                return false;
            }
            MessageKeys keys = pattern.ownKey().keysOfPresentTerms(message);
            for (int k = 0; k < keys.count(); k++) {
                WaitingRequest request = byKey.get(probe.probe(keys, k));
                if (request != null) {
                    answered(request, message, selected == Truth.TRUE ? answer : null);
                    return true;
                }
            }
            if (keys.isIncomplete()) {
                blindSpots.add(message, position, keys.reasonIfIncomplete());
            }
            return false;
        }

        /** Keeps an answer that no request took, in case its request is still to come. */
        void keepAsEarly(Message message) {
            MessageKeys keys = pattern.ownKey().keysOfPresentTerms(message);
            if (keys.count() > 0) {
                earlyAnswers.add(probe.probe(keys, 0).copy(), message, answer.outcome() != Outcome.OPEN);
            }
        }
    }

    private final Procedure procedure;
    private final Condition where;
    private final KeyExtractor requestKey;
    private final @Nullable CompiledPattern across;
    private final List<AnswerRule> rules;
    private final List<ExcuseLog> interruptions;
    private final List<ExcuseLog> strays;
    private final AttemptTable attempts;
    private final ExchangeListener exchanges;
    private final EarlyAnswers earlyAnswers = new EarlyAnswers();

    /** The newest request of each key. An answer goes to that one, as older ones have most likely been given up. */
    private final Map<MapKey, WaitingRequest> byKey = new HashMap<>();

    private final WaitingRequest.Queue unanswered = new WaitingRequest.Queue();
    private final WaitingRequest.Queue inProgress = new WaitingRequest.Queue();
    private final MapKey probe = new MapKey();

    RequestTable(
            Procedure procedure,
            PatternCompiler compiler,
            List<ExcuseLog> interruptions,
            List<ExcuseLog> strays,
            AttemptTable attempts,
            ExchangeListener exchanges) {
        this.procedure = procedure;
        this.where = compiler.condition(procedure.request().selection().where());
        this.requestKey = compiler.pattern(procedure.request()).parentKey();
        this.across = procedure.across().key().isEmpty() ? null : compiler.pattern(procedure.across());
        this.rules = procedure.answers().stream()
                .map(answer -> new AnswerRule(answer, compiler))
                .toList();
        this.interruptions = interruptions;
        this.strays = strays;
        this.attempts = attempts;
        this.exchanges = exchanges;
        Stream.concat(interruptions.stream(), strays.stream()).forEach(log -> log.keepFor(procedure.timeout() + SKEW));
    }

    Procedure procedure() {
        return procedure;
    }

    List<AnswerRule> rules() {
        return rules;
    }

    @Nullable
    CompiledPattern across() {
        return across;
    }

    /** For a message of a type that the procedure's request admits. */
    Truth selects(Message message) {
        return where.test(message, message);
    }

    /** Takes a request, and returns the next deadline. */
    long request(Message message, long position, boolean repeated, boolean doubtful) {
        MessageKeys keys = requestKey.keysOfPresentTerms(message);
        if (keys.count() == 0) {
            if (!repeated && procedure.counted()) {
                attempts.cannotFollow(message);
            }
            return Long.MAX_VALUE;
        }
        WaitingRequest older = byKey.get(probe.probe(keys, 0));
        if (older != null && (repeated || (!procedure.overlaps() && older.hasTypeOf(message)))) {
            older.transmissions++;
            older.resent |= repeated || older.message.source().equals(message.source());
        } else if (!repeated) {
            MapKey key = probe.copy();
            boolean unsure = doubtful || keys.isIncomplete();
            Attempt attempt = procedure.counted() ? attempts.join(message, across) : null;
            WaitingRequest request = new WaitingRequest(message, position, key, unsure, attempt);
            request.early = earlyAnswers.take(key, message.clock());
            request.stackOn(older);
            byKey.put(key, request);
            unanswered.add(request, message.clock() + procedure.timeout());
        }
        return nextDeadline();
    }

    /** The answer is null if the capture cut off what tells which answer the message is. */
    private void answered(WaitingRequest request, Message message, Procedure.@Nullable Answer answer) {
        if (!request.hasAnswer) {
            request.hasAnswer = true;
            exchanges.answered(procedure, request.message, message);
        }
        if (request.early != null && request.early.isContradictedBy(message)) {
            request.early = null;
        }
        if (answer != null && answer.outcome() == Outcome.OPEN) {
            request.leaveQueue();
            inProgress.add(request, message.clock() + LONGEST_PROGRESS);
        } else {
            close(request, answer == null ? Ending.OPEN : Ending.by(message, answer));
        }
    }

    private void close(WaitingRequest request, Ending ending) {
        request.leaveQueue();
        if (request.unstack()) {
            WaitingRequest older = request.older();
            if (older == null) {
                byKey.remove(request.key);
            } else {
                byKey.put(request.key, older);
            }
        }
        if (request.early != null) {
            exchanges.answeredEarly(request.message, request.early.first());
        }
        if (request.attempt != null) {
            attempts.ended(request.attempt, request.message, ending);
        }
    }

    void hole(Hole hole) {
        rules.forEach(rule -> rule.blindSpots.add(hole));
    }

    long nextDeadline() {
        return Math.min(unanswered.nextDeadline(), inProgress.nextDeadline());
    }

    /** Ends the waits that ran out before this clock. */
    void expire(long clock) {
        while (unanswered.nextDeadline() < clock) {
            WaitingRequest request = unanswered.first();
            close(request, withoutAnswer(request, true, request.deadline()));
        }
        while (inProgress.nextDeadline() < clock) {
            close(inProgress.first(), Ending.OPEN);
        }
    }

    /** Stops waiting for the requests up to this clock, for lack of memory. */
    void forgetUntil(long clock) {
        for (WaitingRequest.Queue queue : List.of(unanswered, inProgress)) {
            while (!queue.isEmpty() && queue.first().message.clock() <= clock) {
                close(queue.first(), Ending.OPEN);
            }
        }
    }

    /** Ends all waits, at a trace whose last packet is at {@code clock}. */
    void end(long clock, boolean atRest) {
        while (!unanswered.isEmpty()) {
            WaitingRequest request = unanswered.first();
            close(
                    request,
                    withoutAnswer(request, atRest || request.deadline() <= clock, Math.min(clock, request.deadline())));
        }
        while (!inProgress.isEmpty()) {
            close(inProgress.first(), Ending.OPEN);
        }
    }

    private Ending withoutAnswer(WaitingRequest request, boolean timedOut, long clock) {
        if (interruptions.stream().anyMatch(log -> log.hasOneAfter(request.message, request.position))) {
            return Ending.NORMAL;
        }
        boolean stray = hasStrayAnswer(request);
        if (!procedure.optional() && !request.doubtful && request.early == null && !mayHaveLostAnswer(request)) {
            Silence silence = stray ? Silence.STRAY_ANSWER : request.resent ? Silence.SENT_AGAIN : Silence.SENT_ONCE;
            exchanges.unanswered(procedure, request.message, silence, clock);
        }
        boolean gaveUp = procedure.transmissions() > 0 && request.transmissions >= procedure.transmissions();
        if (!(timedOut || gaveUp) || request.doubtful || stray || mayHaveLostAnswer(request)) {
            return Ending.OPEN;
        } else if (procedure.optional()) {
            return Ending.NORMAL;
        }
        String text = timedOut
                ? "no answer in " + Times.describe(procedure.timeout())
                : "no answer to " + request.transmissions + " transmissions";
        return Ending.unanswered(request.message, text, clock);
    }

    private boolean hasStrayAnswer(WaitingRequest request) {
        return strays.stream().anyMatch(log -> log.hasOneSince(request.message, request.message.clock() - SKEW));
    }

    private boolean mayHaveLostAnswer(WaitingRequest request) {
        // The index can only look up a whole key. Without one, any blind spot counts.
        Message parent = requestKey.hasEveryTerm(request.message) ? request.message : null;
        for (AnswerRule rule : rules) {
            if (rule.blindSpots.find(parent, requestKey, request.message.clock(), request.deadline(), request.position)
                    != null) {
                return true;
            }
        }
        return false;
    }
}
