package dev.lookback.verify;

import static java.util.Objects.requireNonNull;

import dev.lookback.filter.Expr;
import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the backward steps of one invariant remember of a run, which is finite because no clock is kept. Messages that a
 * step cannot tell apart share one entry, of which only the last {@code count} occurrences stay. Their order is kept
 * only if a {@code since} or a {@code require} can see it.
 */
final class AutomatonMemory {
    private record EntryKey(int step, Verdict asCandidate, boolean asBound, List<List<String>> values) {}

    /** A kind of message for one step: Fail if it is no candidate, else the verdict of its nested steps. */
    private record Entry(int message, Verdict asCandidate, boolean asBound) {}

    private final ModelMessageMatcher matching;
    private final List<Clause.Step> steps = new ArrayList<>();
    private final IdentityHashMap<Clause.Step, Integer> places = new IdentityHashMap<>();
    private final Map<EntryKey, Integer> numbers = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    AutomatonMemory(Invariant invariant, ModelMessageMatcher matching) {
        this.matching = matching;
        for (Clause.Step step : invariant.steps()) {
            if (!step.forward()) {
                places.put(step, steps.size());
                steps.add(step);
            }
        }
    }

    List<List<Integer>> empty() {
        return Collections.nCopies(steps.size(), List.of());
    }

    /** The memory after one more message. */
    List<List<Integer>> after(List<List<Integer>> memory, int message) {
        List<List<Integer>> next = new ArrayList<>(memory);
        for (Clause.Step step : steps) {
            Verdict asCandidate =
                    matching.selects(step.pattern(), message) ? all(step.nested(), memory, message) : Verdict.FAIL;
            boolean asBound = step.bound() != null && matching.selects(step.bound(), message);
            if (asCandidate != Verdict.FAIL || asBound) {
                int place = requireNonNull(places.get(step));
                next.set(place, with(memory.get(place), entry(step, message, asCandidate, asBound), step));
            }
        }
        return next;
    }

    private int entry(Clause.Step step, int message, Verdict asCandidate, boolean asBound) {
        List<Expr> seen = new ArrayList<>();
        if (asCandidate != Verdict.FAIL) {
            seen.addAll(step.pattern().ownKey());
            seen.addAll(
                    step.require() == null
                            ? List.of()
                            : step.require().filter().refs().stream()
                                    .filter(ref -> !ref.ofParent())
                                    .toList());
        }
        if (asBound) {
            seen.addAll(requireNonNull(step.bound()).ownKey());
        }
        return numbers.computeIfAbsent(
                new EntryKey(requireNonNull(places.get(step)), asCandidate, asBound, matching.values(seen, message)),
                likeness -> {
                    entries.add(new Entry(message, asCandidate, asBound));
                    return entries.size() - 1;
                });
    }

    private static List<Integer> with(List<Integer> before, Integer entry, Clause.Step step) {
        List<Integer> after = new ArrayList<>(before);
        after.add(entry);
        if (Collections.frequency(after, entry) > step.count()) {
            after.remove(entry);
        }
        if (step.bound() == null && step.require() == null && step.nested().isEmpty()) {
            Collections.sort(after);
        }
        return after;
    }

    Verdict all(List<Clause> clauses, List<List<Integer>> memory, int parent) {
        return verdict(new Clause.Group(false, clauses), memory, parent);
    }

    /** The verdict of a clause that does not look forward. That of a measure cannot be known without a clock. */
    Verdict verdict(Clause clause, List<List<Integer>> memory, int parent) {
        if (clause instanceof Clause.Require require) {
            return matching.holds(require.filter(), parent, parent) ? Verdict.PASS : Verdict.FAIL;
        }
        if (clause instanceof Clause.Group group) {
            return Verdict.of(
                    group.any(),
                    group.clauses().stream()
                            .map(part -> verdict(part, memory, parent))
                            .toList());
        }
        if (!(clause instanceof Clause.Step step)) {
            return Verdict.INCONCLUSIVE;
        }
        Verdict plain = search(step, memory.get(requireNonNull(places.get(step))), parent);
        return step.negated() ? plain.negated() : plain;
    }

    private Verdict search(Clause.Step step, List<Integer> remembered, int parent) {
        if (!matching.hasKey(step.pattern(), parent)) {
            return Verdict.INCONCLUSIVE;
        }
        List<Entry> found = new ArrayList<>();
        for (int i = remembered.size() - 1; i >= 0 && found.size() < step.count(); i--) {
            Entry entry = entries.get(remembered.get(i));
            if (entry.asCandidate() != Verdict.FAIL && matching.sharesKey(step.pattern(), entry.message(), parent)) {
                found.add(entry);
            }
            if (entry.asBound() && matching.sharesKey(requireNonNull(step.bound()), entry.message(), parent)) {
                break;
            }
        }
        if (found.size() < step.count()) {
            return Verdict.FAIL;
        }
        if (!step.after().isZero() || found.stream().anyMatch(entry -> entry.asCandidate() == Verdict.INCONCLUSIVE)) {
            return Verdict.INCONCLUSIVE;
        }
        return step.require() == null
                        || matching.holds(step.require().filter(), found.get(0).message(), parent)
                ? Verdict.PASS
                : Verdict.FAIL;
    }
}
