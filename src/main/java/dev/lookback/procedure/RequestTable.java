package dev.lookback.procedure;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.MessagePacker;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.procedure.key.ExchangeKey;
import dev.lookback.procedure.key.ExchangeKeys;
import dev.lookback.procedure.key.ExcuseLog;
import dev.lookback.rule.match.BlindSpotIndex;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.rule.match.MapKey;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.support.Times;
import dev.lookback.verdict.ProcedureResult.Outcome;
import java.util.List;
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

    /** One way to answer this table's requests. */
    final class AnswerRule {
        private final Procedure.Answer answer;
        private final CompiledPattern pattern;
        private final Condition where;
        private final ExchangeKey key;
        private final BlindSpotIndex blindSpots;

        private AnswerRule(Procedure.Answer answer, PatternCompiler compiler, ExchangeKeys keys) {
            this.key = keys.ofAnswer(answer.pattern());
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
            for (int k = 0, count = key.load(message); k < count; k++) {
                key.select(k);
                WaitingRequest request = byKey.find(key);
                if (request != null) {
                    answered(request, message, selected == Truth.TRUE ? answer : null);
                    return true;
                }
            }
            if (key.isIncomplete()) {
                blindSpots.add(message, position, pattern.ownKey().keys(message).reasonIfIncomplete());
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

    /** What the tables of one protocol share. */
    record Shared(
            PatternCompiler compiler,
            ExchangeKeys keys,
            MessagePacker packer,
            AttemptTable attempts,
            ExchangeListener exchanges) {}

    private final Procedure procedure;
    private final Condition where;
    private final ExchangeKey key;
    private final KeyExtractor requestKey;
    private final AttemptTable.@Nullable Across across;
    private final List<AnswerRule> rules;
    private final MessagePacker packer;
    private final AttemptTable attempts;
    private final ExchangeListener exchanges;
    private final SilenceJudge silences;
    private final EarlyAnswers earlyAnswers = new EarlyAnswers();

    /** The newest request of each key. An answer goes to that one, as older ones have most likely been given up. */
    private final RequestIndex byKey;

    private final WaitingRequest.Queue unanswered;
    private final WaitingRequest.Queue inProgress;
    private final MapKey probe = new MapKey();

    RequestTable(Procedure procedure, List<ExcuseLog> interruptions, List<ExcuseLog> strays, Shared shared) {
        PatternCompiler compiler = shared.compiler();
        this.procedure = procedure;
        packer = shared.packer();
        attempts = shared.attempts();
        exchanges = shared.exchanges();
        where = compiler.condition(procedure.request().selection().where());
        key = shared.keys().ofRequest(procedure.request());
        requestKey = compiler.pattern(procedure.request()).parentKey();
        across = attempts.across(procedure, compiler, shared.keys());
        rules = procedure.answers().stream()
                .map(answer -> new AnswerRule(answer, compiler, shared.keys()))
                .toList();
        silences = new SilenceJudge(
                procedure,
                interruptions,
                strays,
                rules.stream().map(rule -> rule.blindSpots).toList(),
                shared);
        byKey = RequestIndex.byKey(packer);
        unanswered = new WaitingRequest.Queue(packer);
        inProgress = new WaitingRequest.Queue(packer);
    }

    Procedure procedure() {
        return procedure;
    }

    List<AnswerRule> rules() {
        return rules;
    }

    boolean hasUnanswered() {
        return !unanswered.isEmpty();
    }

    boolean isInterruptedBy(ExcuseLog log) {
        return silences.isExcusedBy(log);
    }

    AttemptTable.@Nullable Across across() {
        return across;
    }

    /** For a message of a type that the procedure's request admits. */
    Truth selects(Message message) {
        return where.test(message, message);
    }

    /** Takes a request, and returns the next deadline. */
    long request(Message message, long position, boolean repeated, boolean doubtful) {
        if (key.load(message) == 0) {
            if (!repeated && procedure.counted()) {
                attempts.cannotFollow(message);
            }
            return Long.MAX_VALUE;
        }
        WaitingRequest older = byKey.find(key);
        if (older != null && (repeated || (!procedure.overlaps() && older.hasTypeOf(message)))) {
            older.transmissions++;
            older.resent |= repeated || older.message(packer).source().equals(message.source());
        } else if (!repeated) {
            add(new WaitingRequest(message, position, key.hash(), doubtful || key.isIncomplete()), message, older);
        }
        return nextDeadline();
    }

    private void add(WaitingRequest request, Message message, @Nullable WaitingRequest older) {
        if (across != null && procedure.counted()) {
            attempts.join(request, message, across);
        }
        if (earlyAnswers.hasAny(message.clock())) {
            request.setEarly(earlyAnswers.take(probe.probe(requestKey.keysOfPresentTerms(message), 0)));
        }
        if (older != null) {
            request.stackOn(older);
            byKey.remove(older);
        }
        byKey.add(request);
        unanswered.add(request, message.clock() + procedure.timeout());
    }

    /** The answer is null if the capture cut off what tells which answer the message is. */
    private void answered(WaitingRequest request, Message message, Procedure.@Nullable Answer answer) {
        Message asked = request.message(packer);
        leaveQueue(request);
        if (!request.hasAnswer) {
            request.hasAnswer = true;
            exchanges.answered(procedure, asked, message);
        }
        EarlyAnswers.Early early = request.early();
        if (early != null && early.isContradictedBy(message)) {
            request.setEarly(null);
        }
        if (answer != null && answer.outcome() == Outcome.OPEN) {
            inProgress.add(request, message.clock() + LONGEST_PROGRESS);
        } else {
            close(request, asked, answer == null ? Ending.OPEN : Ending.by(message, answer));
        }
    }

    private void leaveQueue(WaitingRequest request) {
        (request.hasAnswer ? inProgress : unanswered).remove(request);
    }

    /** For a request that has left its queue. */
    private void close(WaitingRequest request, Message message, Ending ending) {
        if (request.unstack()) {
            byKey.remove(request);
            WaitingRequest older = request.older();
            if (older != null) {
                byKey.add(older);
            }
        }
        EarlyAnswers.Early early = request.early();
        if (early != null) {
            exchanges.answeredEarly(procedure, message, early.first());
        }
        if (procedure.counted()) {
            attempts.ended(request, message, ending, across);
        }
    }

    private void leaveOpen(WaitingRequest request) {
        leaveQueue(request);
        close(request, request.message(packer), Ending.OPEN);
    }

    /** Ends the wait of the oldest unanswered request at this clock. */
    private void giveUp(boolean timedOut, long clock) {
        WaitingRequest request = unanswered.first();
        Message message = request.message(packer);
        unanswered.remove(request);
        close(request, message, silences.endingOf(request, message, timedOut, clock));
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
            giveUp(true, unanswered.nextDeadline());
        }
        while (inProgress.nextDeadline() < clock) {
            leaveOpen(inProgress.first());
        }
    }

    /** Stops waiting for the requests up to this clock, for lack of memory. */
    void forgetUntil(long clock) {
        for (WaitingRequest.Queue queue : List.of(unanswered, inProgress)) {
            while (!queue.isEmpty() && queue.first().message(packer).clock() <= clock) {
                leaveOpen(queue.first());
            }
        }
    }

    /** Ends all waits, at a trace whose last packet is at {@code clock}. */
    void end(long clock, boolean atRest) {
        while (!unanswered.isEmpty()) {
            giveUp(atRest || unanswered.nextDeadline() <= clock, Math.min(clock, unanswered.nextDeadline()));
        }
        while (!inProgress.isEmpty()) {
            WaitingRequest request = inProgress.first();
            silences.noteIfStalled(request, request.message(packer), clock);
            leaveOpen(request);
        }
    }
}
