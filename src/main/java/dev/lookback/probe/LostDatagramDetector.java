package dev.lookback.probe;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.filter.Expr;
import dev.lookback.procedure.Procedure;
import dev.lookback.rule.match.PatternCompiler;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds answers that arrived but were not captured. Some protocols require a sender over UDP to repeat a request until it is
 * answered, so one that is not repeated was answered.
 */
final class LostDatagramDetector {
    private static final int MAX_LOSSES = 20_000;

    private record Suspect(Direction direction, Message request, long until, Hole.Scope scope) {}

    private final PatternCompiler compiler;
    private final List<Suspect> suspects = new ArrayList<>();
    private int maxSuspects = MAX_LOSSES;

    /** For the directions with losses past the limit, the first such request and the last clock. */
    private final Map<Direction, Suspect> overflow = new LinkedHashMap<>();

    LostDatagramDetector(PatternCompiler compiler) {
        this.compiler = compiler;
    }

    /** Takes a request that had to be repeated if no answer came, and was not. */
    void notRepeated(Procedure procedure, Message request, Direction direction) {
        long until = request.clock() + procedure.resentWithin();
        if (suspects.size() < maxSuspects) {
            suspects.add(new Suspect(direction, Witness.of(request), until, scopeOf(procedure, request)));
        } else {
            addToLink(direction, request, until);
        }
    }

    private void addToLink(Direction direction, Message request, long until) {
        Suspect first = overflow.get(direction);
        if (first != null || overflow.size() < MAX_LOSSES) {
            Message witness = first != null ? first.request() : Witness.of(request);
            overflow.put(direction, new Suspect(direction, witness, until, Hole.Scope.WHOLE_LINK));
        }
    }

    /** Frees memory: from now on, all the losses of a direction are one. */
    void keepOnePerLink() {
        List<Suspect> later = List.copyOf(overflow.values());
        overflow.clear();
        Stream.concat(suspects.stream(), later.stream())
                .forEach(suspect -> addToLink(suspect.direction(), suspect.request(), suspect.until()));
        suspects.clear();
        maxSuspects = 0;
    }

    /** The first field of a procedure's key is the widest, such as the Call-ID. */
    private Hole.Scope scopeOf(Procedure procedure, Message request) {
        List<Expr> key = procedure.request().parentKey();
        return !key.isEmpty() && key.get(0) instanceof Expr.Ref ref
                ? new Hole.Scope(ref.field(), Set.copyOf(compiler.texts(ref, request)))
                : Hole.Scope.WHOLE_LINK;
    }

    /** {@code explained} selects the directions whose requests lack their answers for another reason. */
    void conclude(Predicate<Direction> explained, CorrectionsBuilder corrections) {
        List<Suspect> lost = Stream.concat(suspects.stream(), overflow.values().stream())
                .filter(suspect -> !explained.test(suspect.direction()) && !suspect.direction().hasDeliveryError)
                .filter(suspect ->
                        !corrections.hasOutageBetween(suspect.request().clock(), suspect.until()))
                .sorted(Comparator.comparingLong(suspect -> suspect.request().clock()))
                .toList();
        for (Suspect suspect : lost) {
            Message request = suspect.request();
            corrections.lose(
                    Hole.Cause.LOST_DATAGRAM,
                    request.clock(),
                    suspect.until(),
                    Set.of(request.type().protocol()),
                    suspect.direction().reverse,
                    suspect.scope(),
                    request);
        }
        if (!lost.isEmpty()) {
            corrections.warn(
                    "the probe seems to have missed the answer to "
                            + corrections.message(lost.get(0).request())
                            + CorrectionsBuilder.andMore(lost.size() - 1, "message")
                            + ", since its sender did not repeat it, as it must if no answer comes",
                    "if the capture is known to be whole, give --trust-probe");
        }
    }
}
