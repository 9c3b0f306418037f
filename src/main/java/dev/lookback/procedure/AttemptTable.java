package dev.lookback.procedure;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.rule.match.MapKey;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.support.Times;
import dev.lookback.verdict.ProcedureResult.Outcome;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attempts of one protocol that are under way. It joins the copies of a request, and counts each attempt once. */
final class AttemptTable {
    /** For how long a rejection that is passed on over another hop is known as the same. */
    private static final long RELAY_TIME = 32 * Times.SECOND;

    private final ProcedureNamer namer;
    private final OutcomeCollector outcomes;
    private final Map<MapKey, Attempt> byKey = new HashMap<>();
    private final RecentKeys rejected = new RecentKeys(RELAY_TIME);
    private final RetryTable[] retries;
    private final MapKey probe = new MapKey();

    AttemptTable(ProtocolProcedures declared, PatternCompiler compiler, OutcomeCollector outcomes) {
        this.namer = new ProcedureNamer(declared, compiler, outcomes);
        this.outcomes = outcomes;
        this.retries = declared.retries().stream()
                .map(rule -> new RetryTable(rule, compiler, this::retryEnded))
                .toArray(RetryTable[]::new);
    }

    RetryTable[] retries() {
        return retries;
    }

    /** The attempt that a new request belongs to. */
    Attempt join(Message request, @Nullable CompiledPattern across) {
        if (across == null || !aimProbe(across.parentKey(), request)) {
            return new Attempt(request, null);
        }
        Attempt attempt = byKey.get(probe);
        if (attempt == null) {
            MapKey key = probe.copy();
            attempt = new Attempt(request, key);
            byKey.put(key, attempt);
        } else {
            attempt.addCopy(request);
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

    /** Counts a request whose key the capture cut off. */
    void cannotFollow(Message request) {
        namer.ofRequest(request).count(Outcome.OPEN, request);
    }

    /** Notes how the wait of one copy of a request ended. */
    void ended(Attempt attempt, Message copy, Ending ofCopy) {
        Ending ending = attempt.copyEnded(copy, ofCopy);
        if (ending == null) {
            return;
        }
        if (attempt.key != null) {
            byKey.remove(attempt.key);
        }
        OutcomeCollector.Tally tally = namer.ofRequest(attempt.request);
        if (!awaitsRetry(attempt, ending)) {
            tally.count(ending.outcome(), attempt.request);
        }
        if (ending.outcome() == Outcome.UNANSWERED) {
            outcomes.trouble(
                    tally,
                    ending,
                    new TroubleCause(null, ending.text()),
                    attempt.request,
                    requireNonNull(ending.message()));
        } else if (ending.message() != null) {
            tally.delays.add(ending.clock() - attempt.request.clock());
        }
        if (ending.outcome() == Outcome.REJECTED) {
            Message rejection = requireNonNull(ending.message());
            TroubleCause cause = namer.causeOf(rejection, ending.text());
            Message origin = attempt.innerRejection();
            boolean passedOn =
                    origin != null && namer.causeOf(origin, ending.text()).equals(cause);
            outcomes.trouble(tally, ending, cause, attempt.request, passedOn ? requireNonNull(origin) : rejection);
            if (attempt.key != null) {
                rejected.put(attempt.key, ofCopy.clock(), 0);
            }
        }
    }

    private boolean awaitsRetry(Attempt attempt, Ending ending) {
        if (ending.outcome() == Outcome.NORMAL && ending.message() != null) {
            for (RetryTable table : retries) {
                if (table.hold(attempt, ending)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void retryEnded(Attempt attempt, Ending ending, @Nullable String text) {
        OutcomeCollector.Tally tally = namer.ofRequest(attempt.request);
        tally.count(text == null ? Outcome.NORMAL : Outcome.REJECTED, attempt.request);
        if (text != null) {
            Message answer = requireNonNull(ending.message());
            TroubleCause cause = namer.causeOf(answer, ending.text());
            outcomes.trouble(
                    tally,
                    new Ending(Outcome.REJECTED, answer, text, ending.clock()),
                    new TroubleCause(cause.number(), cause.text() + ": " + text),
                    attempt.request,
                    answer);
        }
    }

    /** Counts a rejection that no waiting request took, unless it belongs to an attempt that is counted anyway. */
    void rejectedWithoutRequest(Message rejection, Procedure.Answer answer, @Nullable CompiledPattern across) {
        Ending ending = Ending.by(rejection, answer);
        if (across != null && aimProbe(across.ownKey(), rejection)) {
            Attempt attempt = byKey.get(probe);
            if (attempt != null) {
                attempt.addInner(ending);
                return;
            } else if (rejected.has(probe, rejection.clock())) {
                return;
            }
            rejected.put(probe.copy(), rejection.clock(), 0);
        }
        OutcomeCollector.Tally tally = namer.ofRejection(rejection, answer.name());
        tally.count(Outcome.REJECTED, rejection);
        outcomes.trouble(tally, ending, namer.causeOf(rejection, answer.text()), null, rejection);
    }
}
