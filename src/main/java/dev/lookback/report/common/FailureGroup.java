package dev.lookback.report.common;

import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.Severity;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * One fault as a report for people shows it: the failures of an invariant that have the same cause.
 *
 * @param alsoFails the other invariants that this fault makes fail on the same messages
 */
public record FailureGroup(InvariantResult invariant, InvariantResult.Cause cause, List<InvariantResult> alsoFails) {
    /** Failed invariants by severity and then by their first failure, which may explain the later ones; then all others. */
    public static final Comparator<InvariantResult> WORST_FIRST = Comparator.comparing(
                    (InvariantResult result) -> result.verdict() != Verdict.FAIL)
            .thenComparing(result -> result.verdict() == Verdict.FAIL ? result.severity() : Severity.MINOR)
            .thenComparingLong(result ->
                    result.verdict() == Verdict.FAIL && !result.causes().isEmpty()
                            ? result.causes().get(0).first().fault().message()
                            : 0);

    /**
     * The faults of a trace, worst first. The groups of one invariant are next to each other. A fault that makes
     * several invariants fail is listed under the worst of them. Tolerated failures come last, and are never joined.
     */
    public static List<FailureGroup> of(TraceResult trace) {
        List<FailureGroup> groups = new ArrayList<>();
        for (InvariantResult result :
                trace.invariants().stream().sorted(WORST_FIRST).toList()) {
            int ofOthers = result.verdict() == Verdict.FAIL ? groups.size() : 0;
            for (InvariantResult.Cause cause : result.causes()) {
                groups.subList(0, ofOthers).stream()
                        .filter(group -> group.covers(cause))
                        .findFirst()
                        .ifPresentOrElse(
                                group -> group.alsoFails().add(result),
                                () -> groups.add(new FailureGroup(result, cause, new ArrayList<>())));
            }
        }
        return groups.stream()
                .map(group -> new FailureGroup(group.invariant(), group.cause(), List.copyOf(group.alsoFails())))
                .toList();
    }

    public Repeats repeats() {
        return new Repeats(cause.count(), cause.senders());
    }

    /** How many failures of an invariant are in no group, because it failed for too many different causes. */
    public static long ungrouped(InvariantResult result) {
        return result.failed()
                - result.causes().stream()
                        .mapToLong(InvariantResult.Cause::count)
                        .sum();
    }

    /** Whether showing this group leaves out no message and no fault of another invariant's failures. */
    private boolean covers(InvariantResult.Cause other) {
        boolean sameMessages = cause.first().fault().message()
                        == other.first().fault().message()
                && (other.count() == 1 || (other.count() == cause.count() && other.triggers() == cause.triggers()));
        return sameMessages && (missesTheSame(other.first()) || blamesAllOf(other.first()));
    }

    /** Both found no message of one kind, and one looked for it by a part of the other's key. */
    private boolean missesTheSame(Finding other) {
        Finding own = cause.first();
        return !other.fault().sought().isEmpty()
                && other.fault().sought().equals(own.fault().sought())
                && (own.key().entrySet().containsAll(other.key().entrySet())
                        || other.key().entrySet().containsAll(own.key().entrySet()));
    }

    private boolean blamesAllOf(Finding other) {
        List<Set<String>> own = cause.first().fault().subjects();
        return !other.fault().subjects().isEmpty()
                && other.fault().subjects().stream()
                        .allMatch(names -> own.stream().anyMatch(ownNames -> !Collections.disjoint(names, ownNames)));
    }
}
