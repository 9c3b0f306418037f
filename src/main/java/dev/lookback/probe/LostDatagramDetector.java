package dev.lookback.probe;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.filter.Expr;
import dev.lookback.procedure.Procedure;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.stream.Corrections;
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
    private static final int MAX_OF_SESSIONS = 20_000;
    private static final int MAX_JOINED = 2000;

    /** What one hole stands for. When there are too many, the next wider kind takes over. */
    private enum Reach {
        SESSION,
        LINK,
        NODE,
        ALL
    }

    /** Requests from {@code request} on, {@code count} in all, whose answers were due until a clock. */
    private record Suspect(Direction direction, Message request, long until, long count, Hole.Scope scope) {
        Suspect join(Suspect other) {
            Suspect first = request.clock() <= other.request.clock() ? this : other;
            return new Suspect(
                    first.direction, first.request, Math.max(until, other.until), count + other.count, scope);
        }
    }

    private record Place(String protocol, Endpoint source, Endpoint destination) {}

    private final PatternCompiler compiler;
    private final List<Suspect> ofSessions = new ArrayList<>();
    private final Map<Place, Suspect> joined = new LinkedHashMap<>();
    private Reach reach = Reach.SESSION;

    LostDatagramDetector(PatternCompiler compiler) {
        this.compiler = compiler;
    }

    /** Takes a request that had to be repeated if no answer came, and was not. */
    void notRepeated(Procedure procedure, Message request, Direction direction) {
        Hole.Scope scope = reach == Reach.SESSION ? scopeOf(procedure, request) : Hole.Scope.WHOLE_LINK;
        add(new Suspect(direction, Witness.of(request), request.clock() + procedure.resentWithin(), 1, scope));
        if (ofSessions.size() > MAX_OF_SESSIONS) {
            keepOnePerLink();
        } else if (joined.size() > MAX_JOINED && reach != Reach.ALL) {
            widenTo(reach == Reach.LINK ? Reach.NODE : Reach.ALL);
        }
    }

    private void add(Suspect suspect) {
        if (reach == Reach.SESSION) {
            ofSessions.add(suspect);
        } else {
            joined.merge(placeOf(suspect), suspect, Suspect::join);
        }
    }

    /** Where its answers were lost. */
    private Place placeOf(Suspect suspect) {
        Direction asking = suspect.direction();
        return new Place(
                suspect.request().type().protocol(),
                reach == Reach.ALL ? Endpoint.UNKNOWN : asking.destination,
                isOfOneLink() ? asking.source : Endpoint.UNKNOWN);
    }

    private boolean isOfOneLink() {
        return reach == Reach.SESSION || reach == Reach.LINK;
    }

    /** Frees memory: from now on, all the losses of a direction are one. */
    void keepOnePerLink() {
        if (reach == Reach.SESSION) {
            widenTo(Reach.LINK);
        }
    }

    private void widenTo(Reach wider) {
        List<Suspect> all = suspects().toList();
        ofSessions.clear();
        joined.clear();
        reach = wider;
        all.forEach(this::add);
    }

    private Stream<Suspect> suspects() {
        return Stream.concat(ofSessions.stream(), joined.values().stream());
    }

    /** The first field of a procedure's key is the widest, such as the Call-ID. */
    private Hole.Scope scopeOf(Procedure procedure, Message request) {
        List<Expr> key = procedure.request().parentKey();
        return !key.isEmpty() && key.get(0) instanceof Expr.Ref ref
                ? new Hole.Scope(ref.field(), Set.copyOf(compiler.texts(ref, request)))
                : Hole.Scope.WHOLE_LINK;
    }

    void conclude(Predicate<Direction> toSilentNode, Set<Direction> lostWhole, CorrectionsBuilder corrections) {
        List<Suspect> lost = suspects()
                .filter(suspect -> reach == Reach.ALL || !toSilentNode.test(suspect.direction()))
                .filter(suspect -> !isOfOneLink()
                        || !(lostWhole.contains(suspect.direction().reverse) || suspect.direction().hasDeliveryError))
                .filter(suspect -> suspect.count() > 1
                        || !corrections.hasOutageBetween(suspect.request().clock(), suspect.until()))
                .sorted(Comparator.comparingLong(suspect -> suspect.request().clock()))
                .toList();
        for (Suspect suspect : lost) {
            Place place = placeOf(suspect);
            corrections.lose(new Corrections.Loss(
                    Hole.Cause.LOST_DATAGRAM,
                    suspect.request().clock(),
                    suspect.until(),
                    Set.of(place.protocol()),
                    place.source(),
                    place.destination(),
                    reach == Reach.SESSION ? suspect.scope() : reach == Reach.LINK ? Hole.Scope.WHOLE_LINK : null,
                    suspect.request()));
        }
        if (!lost.isEmpty()) {
            corrections.warn(
                    "the probe seems to have missed the answer to "
                            + corrections.message(lost.get(0).request())
                            + CorrectionsBuilder.andMore(
                                    lost.stream().mapToLong(Suspect::count).sum() - 1, "message")
                            + ", since its sender did not repeat it, as it must if no answer comes",
                    "if the capture is known to be whole, give --trust-probe");
        }
    }
}
