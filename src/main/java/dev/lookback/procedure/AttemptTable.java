package dev.lookback.procedure;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.MessagePacker;
import dev.lookback.procedure.fault.Fault;
import dev.lookback.procedure.key.ExchangeKey;
import dev.lookback.procedure.key.ExchangeKeys;
import dev.lookback.procedure.key.RecentKeys;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.rule.match.MapKey;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.support.Times;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.ProcedureResult.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The attempts of one protocol that are under way. It joins the copies of a request, and counts each attempt once. */
final class AttemptTable {
    /** For how long a rejection that is passed on over another hop is known as the same. */
    private static final long RELAY_TIME = 32 * Times.SECOND;

    /** The attempts of the procedures that have one {@code across}, each under its first request. */
    record Across(CompiledPattern pattern, ExchangeKey ofRequest, ExchangeKey ofAnswer, RequestIndex firsts) {}

    private final ProcedureNamer namer;
    private final OutcomeCollector outcomes;
    private final MessagePacker packer;
    private final Map<List<MessagePattern.KeyTerm>, Across> byTerms = new HashMap<>();
    private final RecentKeys rejected = new RecentKeys(RELAY_TIME);
    private final RetryTable[] retries;
    private final MapKey probe = new MapKey();

    AttemptTable(
            ProtocolProcedures declared, PatternCompiler compiler, OutcomeCollector outcomes, MessagePacker packer) {
        this.namer = new ProcedureNamer(declared, compiler, outcomes);
        this.outcomes = outcomes;
        this.packer = packer;
        this.retries = declared.retries().stream()
                .map(rule -> new RetryTable(rule, compiler, this::retryEnded))
                .toArray(RetryTable[]::new);
    }

    /** Null if the requests of a procedure cannot have copies. */
    @Nullable
    Across across(Procedure procedure, PatternCompiler compiler, ExchangeKeys keys) {
        MessagePattern pattern = procedure.across();
        return pattern.key().isEmpty()
                ? null
                : byTerms.computeIfAbsent(
                        pattern.key(),
                        same -> new Across(
                                compiler.pattern(pattern),
                                keys.ofRequest(pattern),
                                keys.ofAnswer(pattern),
                                RequestIndex.byAttempt(packer)));
    }

    RetryTable[] retries() {
        return retries;
    }

    /** Makes a new request part of the attempt that it is a copy of, or else the first of its own. */
    void join(WaitingRequest request, Message message, Across across) {
        ExchangeKey key = across.ofRequest();
        if (key.load(message) == 0 || !key.hasEveryTerm()) {
            return;
        }
        WaitingRequest first = across.firsts().find(key);
        if (first == null) {
            request.leadsAttempt = true;
            request.attemptHash = key.hash();
            across.firsts().add(request);
        } else {
            Attempt attempt = attemptOf(first);
            attempt.addCopy(message);
            request.setAttempt(attempt);
        }
    }

    private Attempt attemptOf(WaitingRequest first) {
        Attempt attempt = first.attempt();
        if (attempt == null) {
            attempt = new Attempt(first, first.message(packer).source());
            first.setAttempt(attempt);
        }
        return attempt;
    }

    private boolean aimProbe(KeyExtractor extractor, Message message) {
        MessageKeys keys = extractor.keys(message);
        if (keys.count() > 0) {
            probe.probe(keys, 0);
        }
        return keys.count() > 0;
    }

    /** Whether a third node answers the receiver of a waiting request, of which no copy was seen to go further. */
    boolean isOnUnseenHop(Message answer, @Nullable Across across) {
        if (across == null
                || across.ofAnswer().load(answer) == 0
                || !across.ofAnswer().hasEveryTerm()) {
            return false;
        }
        WaitingRequest first = across.firsts().find(across.ofAnswer());
        if (first == null || attemptOf(first).hasInnerCopy()) {
            return false;
        }
        Message request = first.message(packer);
        String proxy = request.destination().shown();
        return answer.destination().shown().equals(proxy)
                && !answer.source().shown().equals(proxy)
                && !answer.source().shown().equals(request.source().shown())
                && !request.source().shown().equals(proxy);
    }

    /** Counts a request whose key the capture cut off. */
    void cannotFollow(Message request) {
        namer.ofRequest(request).count(Outcome.OPEN, request);
    }

    /** Notes a request that has had no answer for a suspiciously long time when the trace ends at {@code clock}. */
    void stillWaits(Message request, int transmissions, long clock, List<String> remarks) {
        namer.ofRequest(request)
                .stillWaits(new ProcedureResult.Waiting(
                        MessageSummary.of(request),
                        clock - request.clock(),
                        transmissions,
                        Stream.concat(remarks.stream(), namer.detailsOf(List.of(request), null).stream())
                                .toList()));
    }

    /** Notes how the wait of one copy of a request ended. */
    void ended(WaitingRequest copy, Message message, Ending ofCopy, @Nullable Across across) {
        Attempt attempt = copy.attempt();
        Ending ending = attempt == null ? ofCopy : attempt.copyEnded(message, ofCopy);
        if (ending == null) {
            return;
        }
        WaitingRequest first = attempt == null ? copy : attempt.first;
        Message request = attempt == null ? message : first.message(packer);
        if (across != null && first.leadsAttempt) {
            across.firsts().remove(first);
            if (ending.outcome() == Outcome.REJECTED
                    && aimProbe(across.pattern().parentKey(), request)) {
                rejected.put(probe.copy(), ofCopy.clock(), 0);
            }
        }
        OutcomeCollector.Tally tally = namer.ofRequest(request);
        if (!awaitsRetry(request, ending)) {
            tally.count(ending.outcome(), request);
        }
        if (ending.outcome() == Outcome.UNANSWERED) {
            outcomes.trouble(
                    tally,
                    ending,
                    new TroubleCause(null, ending.text()),
                    request,
                    requireNonNull(ending.message()),
                    namer);
        } else if (ending.message() != null) {
            tally.delays.add(ending.clock() - request.clock());
        }
        if (ending.outcome() == Outcome.REJECTED) {
            rejected(tally, request, ending, attempt == null ? null : attempt.innerRejection());
        }
    }

    private void rejected(OutcomeCollector.Tally tally, Message request, Ending ending, @Nullable Message origin) {
        Message rejection = requireNonNull(ending.message());
        TroubleCause cause = namer.causeOf(rejection, ending.text());
        boolean passedOn =
                origin != null && namer.causeOf(origin, ending.text()).equals(cause);
        outcomes.trouble(tally, ending, cause, request, passedOn ? requireNonNull(origin) : rejection, namer);
    }

    private boolean awaitsRetry(Message request, Ending ending) {
        if (ending.outcome() == Outcome.NORMAL && ending.message() != null) {
            for (RetryTable table : retries) {
                if (table.hold(request, ending)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void retryEnded(Message request, Ending ending, @Nullable String text) {
        OutcomeCollector.Tally tally = namer.ofRequest(request);
        tally.count(text == null ? Outcome.NORMAL : Outcome.REJECTED, request);
        if (text != null) {
            Message answer = requireNonNull(ending.message());
            TroubleCause cause = namer.causeOf(answer, ending.text());
            outcomes.trouble(
                    tally,
                    new Ending(Outcome.REJECTED, answer, text, ending.clock()),
                    new TroubleCause(cause.number(), cause.text() + ": " + text),
                    request,
                    answer,
                    namer);
        }
    }

    void fault(Message message, Fault fault) {
        OutcomeCollector.Tally tally = namer.ofFault(fault.name());
        tally.count(Outcome.REJECTED, message);
        outcomes.trouble(
                tally,
                new Ending(Outcome.REJECTED, message, fault.text(), message.clock()),
                fault.text().isEmpty() ? namer.causeOf(message, "") : new TroubleCause(null, fault.text()),
                null,
                message,
                namer);
    }

    /** Counts a rejection that no waiting request took, unless it belongs to an attempt that is counted anyway. */
    void rejectedWithoutRequest(Message rejection, Procedure.Answer answer, @Nullable Across across) {
        Ending ending = Ending.by(rejection, answer);
        if (across != null && aimProbe(across.pattern().ownKey(), rejection)) {
            across.ofAnswer().load(rejection);
            WaitingRequest first = across.firsts().find(across.ofAnswer());
            if (first != null) {
                attemptOf(first).addInner(ending);
                return;
            } else if (rejected.has(probe, rejection.clock())) {
                return;
            }
            rejected.put(probe.copy(), rejection.clock(), 0);
        }
        OutcomeCollector.Tally tally = namer.ofRejection(rejection, answer.name());
        tally.count(Outcome.REJECTED, rejection);
        outcomes.trouble(tally, ending, namer.causeOf(rejection, answer.text()), null, rejection, namer);
    }
}
