package dev.lookback.probe;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.filter.Expr;
import dev.lookback.procedure.Procedure;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.match.PatternCompiler;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds requests that were sent but not captured. An answer without a request is a fault, unless a proxy must have passed
 * that request on, or the probe is known to have lost other packets at about that time.
 */
final class LostRequestDetector {
    private static final int MAX_SUSPECTS = 5000;

    /** The answers of one direction that share a value, such as a Call-ID. */
    private record Key(Direction direction, Hole.Scope scope) {}

    private record Suspect(Message answer, long from, long until, boolean passedOn) {}

    private final PatternCompiler compiler;
    private final Map<Key, Suspect> suspects = new LinkedHashMap<>();

    LostRequestDetector(PatternCompiler compiler) {
        this.compiler = compiler;
    }

    /** Takes an answer that had no request. If it is the first message of its link, the capture may have started late. */
    void unasked(Procedure procedure, Message answer, Direction direction, boolean passedOn) {
        // What answers an optional request is often a message that may come at any time.
        if (suspects.size() < MAX_SUSPECTS
                && !procedure.optional()
                && (passedOn || isBefore(direction.first, answer) || isBefore(direction.reverse.first, answer))) {
            suspects.merge(
                    keyOf(procedure, answer, direction),
                    new Suspect(Witness.of(answer), answer.clock() - procedure.timeout(), answer.clock(), passedOn),
                    (first, now) -> now.from() <= first.until()
                            ? new Suspect(first.answer(), first.from(), now.until(), first.passedOn() || passedOn)
                            : first);
        }
    }

    private static boolean isBefore(@Nullable Message first, Message answer) {
        return first != null && first.ordinal() != answer.ordinal();
    }

    /** The request has come after all. */
    void answeredEarly(Procedure procedure, Message answer, Direction direction) {
        suspects.remove(keyOf(procedure, answer, direction));
    }

    /** The first field of a procedure's key is the widest. */
    private Key keyOf(Procedure procedure, Message answer, Direction direction) {
        List<MessagePattern.KeyTerm> key = procedure.request().key();
        return new Key(
                direction,
                !key.isEmpty()
                                && key.get(0).own() instanceof Expr.Ref ref
                                && ref.equals(key.get(0).parent())
                        ? new Hole.Scope(ref.field(), Set.copyOf(compiler.texts(ref, answer)))
                        : Hole.Scope.WHOLE_LINK);
    }

    void conclude(LossyProbeDetector lossyProbe, Set<Direction> lostWhole, CorrectionsBuilder corrections) {
        boolean named = corrections.has(Hole.Cause.LOSSY_PROBE);
        for (Map.Entry<Key, Suspect> entry : suspects.entrySet()) {
            Direction lost = entry.getKey().direction().reverse;
            Suspect suspect = entry.getValue();
            if (lostWhole.contains(lost)
                    || corrections.hasOutageBetween(suspect.from(), suspect.until())
                    || lossyProbe.hasGap(lost, suspect.from(), suspect.until())
                    || !(suspect.passedOn() || isLikeOtherLosses(suspect, lost, lossyProbe))) {
                continue;
            }
            Message answer = suspect.answer();
            corrections.lose(
                    Hole.Cause.LOSSY_PROBE,
                    suspect.from(),
                    suspect.until(),
                    Set.of(answer.type().protocol()),
                    lost,
                    entry.getKey().scope(),
                    answer);
            if (!named) {
                named = true;
                corrections.warn(
                        "the probe seems to have missed the request that " + corrections.message(answer)
                                + " answers, since "
                                + (suspect.passedOn()
                                        ? answer.destination().shown() + " had got that request to pass on"
                                        : "gaps in TCP or SCTP show that it lost other packets"),
                        "if the capture is known to be whole, give --trust-probe");
            }
        }
    }

    /** Answers with wrong ids leave their requests without one, and are often more than the probe's losses. */
    private static boolean isLikeOtherLosses(Suspect suspect, Direction lost, LossyProbeDetector lossyProbe) {
        return lossyProbe.wasLossyAround(suspect.answer().clock())
                && lost.exchanges.strays + lost.exchanges.sentAgain == 0
                && lost.reverse.exchanges.unasked <= 3L * lossyProbe.gaps();
    }
}
