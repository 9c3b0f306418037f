package dev.lookback.report.common;

import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Trouble;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The procedures that had trouble, in the order for people to read. One rejection often brings a chain of others, each
 * behind the next. The first of a chain tells why, and the last what the user saw.
 *
 * @param leading the first and then the last of each chain, and the troubles that stand alone
 * @param between the others, which the last of their chain lists behind it
 */
public record CauseOrder(List<ProcedureResult> leading, List<ProcedureResult> between) {
    /** An attempt starts after the one that it serves, so the first to go wrong is the last that started. */
    private static final Comparator<Link> BY_START =
            Comparator.comparingLong((Link link) -> link.start.clock()).thenComparingLong(link -> link.start.ordinal());

    /** A procedure, with the messages of the attempts that a report shows and of the troubles behind those. */
    private record Link(
            ProcedureResult procedure, Trouble.Place start, List<MessageSummary> shown, List<MessageSummary> behind) {
        static Link of(ProcedureResult procedure) {
            List<Trouble.Attempt> examples = TroubleGroup.of(procedure).stream()
                    .flatMap(group -> group.example().stream())
                    .toList();
            return new Link(
                    procedure,
                    examples.isEmpty()
                            ? new Trouble.Place(0, 0)
                            : examples.get(0).start(),
                    examples.stream().map(Trouble.Attempt::message).toList(),
                    examples.stream()
                            .flatMap(attempt -> attempt.behind().stream())
                            .filter(other -> other.invariant().isEmpty())
                            .map(Trouble.Behind::message)
                            .toList());
        }

        boolean hides(Link other) {
            return !other.shown.isEmpty() && behind.containsAll(other.shown);
        }
    }

    public static CauseOrder of(TraceResult trace) {
        List<Link> rest = new ArrayList<>(
                TroubleGroup.procedures(trace).stream().map(Link::of).toList());
        List<ProcedureResult> leading = new ArrayList<>();
        List<ProcedureResult> between = new ArrayList<>();
        while (!rest.isEmpty()) {
            Link worst = rest.get(0);
            Link last = Collections.min(
                    rest.stream()
                            .filter(link -> link.equals(worst) || link.hides(worst))
                            .toList(),
                    BY_START);
            rest.remove(last);
            List<Link> chain = new ArrayList<>(rest.stream().filter(last::hides).toList());
            rest.removeAll(chain);
            if (!chain.isEmpty()) {
                Link first = Collections.max(chain, BY_START);
                chain.remove(first);
                leading.add(first.procedure);
            }
            leading.add(last.procedure);
            chain.forEach(link -> between.add(link.procedure));
        }
        return new CauseOrder(leading, between);
    }

    public List<ProcedureResult> all() {
        return Stream.concat(leading.stream(), between.stream()).toList();
    }
}
