package dev.lookback.report.baseline;

import static java.util.stream.Collectors.joining;

import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.BaselineComparison.Change;
import dev.lookback.verdict.BaselineComparison.Kind;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The failures of an earlier run. A failure of this run is known if the same trace failed the same rule then, with the
 * same kind of message, from the same node and for the same reason, however often. Any other failure is new.
 */
public final class Baseline {
    private static final int MAX_WAYS_NAMED = 3;
    private final Path file;
    private final List<TraceFailures> earlier;

    private Baseline(Path file, List<TraceFailures> earlier) {
        this.file = file;
        this.earlier = earlier;
    }

    public static Baseline read(Path report) {
        return new Baseline(report, BaselineReader.read(report));
    }

    /** Trouble is compared only if {@code withTrouble}. */
    public BaselineComparison compare(RunResult run, boolean strict, boolean withTrouble) {
        Map<List<String>, TraceFailures> unmatched = new LinkedHashMap<>();
        earlier.forEach(trace -> unmatched.put(trace.name(), trace));
        Map<Integer, TraceFailures> pairs = pair(run.traces(), unmatched);
        List<Change> changes = new ArrayList<>();
        boolean inconclusive = false;
        boolean open = false;
        for (int i = 0; i < run.traces().size(); i++) {
            TraceResult trace = run.traces().get(i);
            compare(trace, pairs.get(i), changes);
            if (withTrouble) {
                compareTrouble(TraceFailures.of(trace), pairs.getOrDefault(i, new TraceFailures()), changes);
            }
            inconclusive |= trace.occurrences().inconclusive() > 0;
            open |= trace.preventsPass();
        }
        unmatched
                .values()
                .forEach(gone -> gone.byId.forEach((id, failure) -> changes.add(new Change(
                        Kind.UNCHECKED, gone.trace, id, null, failure.count, 0, "the trace is not in this run"))));
        boolean failed = changes.stream().anyMatch(change -> change.kind() == Kind.NEW);
        return new BaselineComparison(
                file.toString(),
                Verdict.rollUp(failed, run.verdict() != Verdict.INCONCLUSIVE && !open, inconclusive, strict),
                List.copyOf(changes));
    }

    /** Pairs each trace with at most one trace of the baseline: first by name, and then by content. */
    private Map<Integer, TraceFailures> pair(List<TraceResult> traces, Map<List<String>, TraceFailures> unmatched) {
        Map<Integer, TraceFailures> pairs = new HashMap<>();
        for (int i = 0; i < traces.size(); i++) {
            TraceFailures now = TraceFailures.of(traces.get(i));
            // If both runs have a single trace, the two are compared whatever their names.
            boolean only = traces.size() == 1
                    && earlier.size() == 1
                    && earlier.get(0).scenario.equals(now.scenario);
            TraceFailures before = unmatched.remove(only ? earlier.get(0).name() : now.name());
            if (before != null) {
                pairs.put(i, before);
            }
        }
        Map<String, Deque<TraceFailures>> byContent = new HashMap<>();
        unmatched.values().stream()
                .filter(gone -> !gone.byId.isEmpty())
                .forEach(gone -> byContent
                        .computeIfAbsent(gone.content(), any -> new ArrayDeque<>())
                        .add(gone));
        for (int i = 0; i < traces.size() && !byContent.isEmpty(); i++) {
            Deque<TraceFailures> alike = pairs.containsKey(i)
                    ? null
                    : byContent.get(TraceFailures.of(traces.get(i)).content());
            if (alike != null && !alike.isEmpty()) {
                pairs.put(i, alike.getFirst());
                unmatched.remove(alike.removeFirst().name());
            }
        }
        return pairs;
    }

    private static void compare(TraceResult trace, @Nullable TraceFailures before, List<Change> changes) {
        TraceFailures now = TraceFailures.of(trace);
        if (before == null) {
            now.byId.forEach((id, failure) -> changes.add(new Change(
                    Kind.NEW, now.trace, id, failure.severity, 0, failure.count, "the trace is not in the baseline")));
            return;
        }
        String renamed = before.name().equals(now.name()) ? "" : "the trace was " + before.trace;
        now.byId.forEach((id, failure) -> {
            Failure old = before.byId.getOrDefault(id, new Failure());
            boolean sameAtFirst = id.equals(now.scenario) && isAsFirstAccount(trace, old);
            boolean known = sameAtFirst || failure.isCoveredBy(old);
            String first =
                    id.equals(now.scenario) || before.checked.contains(id) ? renamed : "the baseline did not check it";
            changes.add(new Change(
                    known ? Kind.KNOWN : Kind.NEW,
                    now.trace,
                    id,
                    failure.severity,
                    old.count,
                    failure.count,
                    old.count == 0 || sameAtFirst ? first : note(failure, old, known, renamed)));
        });
        before.byId.forEach((id, old) -> {
            if (!now.byId.containsKey(id)) {
                boolean waived =
                        trace.invariants().stream().anyMatch(one -> one.id().equals(id) && one.waived() > 0);
                boolean fixed = trace.error() == null && passes(trace, id) && !waived;
                changes.add(new Change(
                        fixed ? Kind.FIXED : Kind.UNCHECKED,
                        now.trace,
                        id,
                        null,
                        old.count,
                        0,
                        fixed ? renamed : waived ? "it is waived now" : "it has no verdict now"));
            }
        });
    }

    /** A report of lookback 0.1.0 tells the same fault of a scenario in other events, as it did not line chains up. */
    private static boolean isAsFirstAccount(TraceResult trace, Failure old) {
        ScenarioResult scenario = trace.scenario();
        return scenario != null
                && !scenario.firstAccount().isEmpty()
                && TraceFailures.of(scenario.firstAccount()).isCoveredBy(old);
    }

    private static String note(Failure failure, Failure old, boolean known, String renamed) {
        List<Failure.Way> ways = failure.waysBeyond(old);
        if (ways.isEmpty() && failure.undescribed() == 0) {
            return renamed;
        }
        if (known || ways.isEmpty()) {
            return "compared partly by count, as not every failure is described";
        }
        return "in a new way: "
                + ways.stream().limit(MAX_WAYS_NAMED).map(Failure.Way::toString).collect(joining(", "))
                + (ways.size() > MAX_WAYS_NAMED ? " and " + (ways.size() - MAX_WAYS_NAMED) + " more" : "");
    }

    /** Trouble is known if the same nodes gave each of its causes before. */
    private static void compareTrouble(TraceFailures now, TraceFailures before, List<Change> changes) {
        now.troubles.forEach((id, causes) -> {
            Map<String, Long> old = before.troubles.getOrDefault(id, Map.of());
            List<String> added = causes.keySet().stream()
                    .filter(cause -> !old.containsKey(cause))
                    .toList();
            changes.add(new Change(
                    added.isEmpty() ? Kind.KNOWN : Kind.NEW,
                    now.trace,
                    id,
                    null,
                    total(old),
                    total(causes),
                    String.join(", ", added)));
        });
    }

    private static long total(Map<String, Long> counts) {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    private static boolean passes(TraceResult trace, String id) {
        ScenarioResult scenario = trace.scenario();
        return (scenario != null && scenario.id().equals(id) && scenario.verdict() == Verdict.PASS)
                || trace.invariants().stream().anyMatch(one -> one.id().equals(id) && one.verdict() == Verdict.PASS);
    }
}
