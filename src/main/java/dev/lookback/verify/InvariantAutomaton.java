package dev.lookback.verify;

import static java.util.Objects.requireNonNull;

import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.MessagePattern;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One invariant as a finite automaton over a model's messages, built as far as it is explored. It gives the verdicts
 * that {@code check --from-start --to-end} gives on a trace in which no time passes.
 */
final class InvariantAutomaton {
    /** What one message led to. */
    record Reaction(int next, Set<Verdict> verdicts) {}

    /** A clause at the top: its verdict, or null while it waits, with what it has seen so far. */
    private record Leaf(@Nullable Verdict verdict, int count, boolean nearestFits) {}

    /** An occurrence that waits. Occurrences that are alike are one. */
    private record OpenOccurrence(int trigger, List<Leaf> leaves) {}

    private record State(List<List<Integer>> memory, Set<OpenOccurrence> occurrences) {}

    private final Invariant invariant;
    private final ModelMessageMatcher matching;
    private final AutomatonMemory past;
    private final List<Clause> leaves = new ArrayList<>();
    private final Interner<State> states = new Interner<>();
    private final List<@Nullable Reaction[]> reactions = new ArrayList<>();

    /** Its first state is number 0. */
    InvariantAutomaton(Invariant invariant, ModelMessageMatcher matching) {
        this.invariant = invariant;
        this.matching = matching;
        this.past = new AutomatonMemory(invariant, matching);
        invariant.clauses().forEach(this::collect);
        var unused = states.number(new State(past.empty(), Set.of()));
    }

    private void collect(Clause clause) {
        if (clause instanceof Clause.Group group) {
            group.clauses().forEach(this::collect);
        } else {
            leaves.add(clause);
        }
    }

    boolean looksForward() {
        return leaves.stream().anyMatch(Clause::looksForward);
    }

    Reaction react(int state, int message) {
        while (reactions.size() <= state) {
            reactions.add(new Reaction[matching.size()]);
        }
        Reaction reaction = reactions.get(state)[message];
        if (reaction == null) {
            reaction = compute(states.get(state), message);
            reactions.get(state)[message] = reaction;
        }
        return reaction;
    }

    private Reaction compute(State state, int message) {
        List<OpenOccurrence> occurrences = new ArrayList<>();
        for (OpenOccurrence occurrence : state.occurrences()) {
            occurrences.add(new OpenOccurrence(
                    occurrence.trigger(),
                    IntStream.range(0, leaves.size())
                            .mapToObj(i -> advance(occurrence, i, message))
                            .toList()));
        }
        if (matching.selects(invariant.when(), message)
                && past.all(invariant.guards(), state.memory(), message) == Verdict.PASS) {
            occurrences.add(new OpenOccurrence(
                    message,
                    leaves.stream().map(leaf -> start(leaf, state, message)).toList()));
        }
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        Set<OpenOccurrence> open = new HashSet<>();
        for (OpenOccurrence occurrence : occurrences) {
            Verdict verdict = fold(
                    new Clause.Group(false, invariant.clauses()),
                    occurrence.leaves().iterator());
            if (verdict == null) {
                open.add(occurrence);
            } else {
                verdicts.add(verdict);
            }
        }
        return new Reaction(states.number(new State(past.after(state.memory(), message), open)), verdicts);
    }

    private Leaf start(Clause clause, State state, int trigger) {
        if (clause instanceof Clause.Step step && step.forward()) {
            return new Leaf(matching.hasKey(step.pattern(), trigger) ? null : Verdict.INCONCLUSIVE, 0, true);
        }
        return decided(past.verdict(clause, state.memory(), trigger));
    }

    private static Leaf decided(Verdict verdict) {
        return new Leaf(verdict, 0, true);
    }

    private Leaf advance(OpenOccurrence occurrence, int index, int message) {
        Leaf leaf = occurrence.leaves().get(index);
        if (leaf.verdict() != null) {
            return leaf;
        }
        Clause.Step step = (Clause.Step) leaves.get(index);
        if (matches(step.pattern(), message, occurrence.trigger())) {
            boolean fits = (leaf.count() > 0 || step.require() == null)
                    ? leaf.nearestFits()
                    : matching.holds(step.require().filter(), message, occurrence.trigger());
            leaf = new Leaf(null, leaf.count() + 1, fits);
            if (leaf.count() == step.count()) {
                return decided(fits && !step.negated() ? Verdict.PASS : Verdict.FAIL);
            }
        }
        return step.bound() != null && matches(step.bound(), message, occurrence.trigger()) ? closed(step) : leaf;
    }

    private static Leaf closed(Clause.Step step) {
        return decided(step.negated() ? Verdict.PASS : Verdict.FAIL);
    }

    private boolean matches(MessagePattern pattern, int message, int trigger) {
        return matching.selects(pattern, message) && matching.sharesKey(pattern, message, trigger);
    }

    private static @Nullable Verdict fold(Clause clause, Iterator<Leaf> leaves) {
        if (!(clause instanceof Clause.Group group)) {
            return leaves.next().verdict();
        }
        List<Verdict> known = new ArrayList<>();
        for (Clause part : group.clauses()) {
            Verdict verdict = fold(part, leaves);
            if (verdict != null) {
                known.add(verdict);
            }
        }
        boolean settled =
                known.size() == group.clauses().size() || known.contains(group.any() ? Verdict.PASS : Verdict.FAIL);
        return settled ? Verdict.of(group.any(), known) : null;
    }

    /** The verdicts of the occurrences that wait in every one of these states, and so never end if a run stays among them. */
    Set<Verdict> neverEnding(IntStream among) {
        Set<OpenOccurrence> always = among.distinct()
                .mapToObj(state -> states.get(state).occurrences())
                .reduce((a, b) -> a.stream().filter(b::contains).collect(Collectors.toSet()))
                .orElse(Set.of());
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        for (OpenOccurrence occurrence : always) {
            Iterator<Leaf> ended = IntStream.range(0, leaves.size())
                    .mapToObj(i -> occurrence.leaves().get(i).verdict() != null
                            ? occurrence.leaves().get(i)
                            : closed((Clause.Step) leaves.get(i)))
                    .iterator();
            verdicts.add(requireNonNull(fold(new Clause.Group(false, invariant.clauses()), ended)));
        }
        return verdicts;
    }
}
