package dev.lookback.verify;

import static java.util.Objects.requireNonNull;

import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.MessagePattern;
import dev.lookback.support.Interner;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One invariant as a finite automaton over a model's messages, built as far as it is explored. It gives the verdicts
 * that {@code check --from-start --to-end} gives if every window is long enough. A clause that depends on a clock in any
 * other way, by {@code after} or as a measure, is inconclusive.
 */
final class InvariantAutomaton {
    /** What one message led to. */
    record Reaction(int next, Set<Verdict> verdicts) {}

    /**
     * How far a clause has got for one trigger. Occurrences that have got equally far are one.
     *
     * @param verdict null while it waits
     * @param count how many candidates a step has found
     * @param parts of a group, its clauses; of a step that has found a candidate, what follows from the nearest
     */
    private record Progress(@Nullable Verdict verdict, int trigger, int count, List<Progress> parts) {
        static Progress decided(Verdict verdict) {
            return new Progress(verdict, 0, 0, List.of());
        }
    }

    private record State(List<List<Integer>> memory, Set<Progress> occurrences) {}

    private final Invariant invariant;
    private final Clause clauses;
    private final ModelMessageMatcher matching;
    private final AutomatonMemory past;
    private final Interner<State> states = new Interner<>();
    private final List<@Nullable Reaction[]> reactions = new ArrayList<>();

    /** Its first state is number 0. */
    InvariantAutomaton(Invariant invariant, ModelMessageMatcher matching) {
        this.invariant = invariant;
        this.clauses = new Clause.Group(false, invariant.clauses());
        this.matching = matching;
        this.past = new AutomatonMemory(invariant, matching);
        var unused = states.number(new State(past.empty(), Set.of()));
    }

    boolean looksForward() {
        return clauses.looksForward();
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
        List<Progress> occurrences = new ArrayList<>();
        state.occurrences().forEach(occurrence -> occurrences.add(advance(clauses, occurrence, state, message)));
        if (matching.selects(invariant.when(), message)
                && past.all(invariant.guards(), state.memory(), message) == Verdict.PASS) {
            occurrences.add(start(clauses, state, message));
        }
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        Set<Progress> open = new HashSet<>();
        for (Progress occurrence : occurrences) {
            if (occurrence.verdict() == null) {
                open.add(occurrence);
            } else {
                verdicts.add(occurrence.verdict());
            }
        }
        return new Reaction(states.number(new State(past.after(state.memory(), message), open)), verdicts);
    }

    private Progress start(Clause clause, State state, int trigger) {
        if (!clause.looksForward()) {
            return Progress.decided(past.verdict(clause, state.memory(), trigger));
        }
        if (clause instanceof Clause.Group group) {
            return join(group, i -> start(group.clauses().get(i), state, trigger));
        }
        Clause.Step step = (Clause.Step) clause;
        return matching.hasKey(step.pattern(), trigger) && matching.hasWindow(step, trigger)
                ? new Progress(null, trigger, 0, List.of())
                : Progress.decided(Verdict.INCONCLUSIVE);
    }

    private Progress advance(Clause clause, Progress progress, State state, int message) {
        if (progress.verdict() != null) {
            return progress;
        }
        if (clause instanceof Clause.Group group) {
            return join(
                    group, i -> advance(group.clauses().get(i), progress.parts().get(i), state, message));
        }
        Clause.Step step = (Clause.Step) clause;
        int trigger = progress.trigger();
        int count = progress.count();
        Progress nearest =
                count == 0 ? null : advance(then(step), progress.parts().get(0), state, message);
        if (count < step.count() && matches(step.pattern(), message, trigger)) {
            count++;
            nearest = nearest != null ? nearest : ofNearest(step, state, message, trigger);
        }
        if (count < step.count() && step.bound() != null && matches(step.bound(), message, trigger)) {
            return tooFew(step);
        }
        if (count == step.count() && requireNonNull(nearest).verdict() != null) {
            return nearest;
        }
        return new Progress(null, trigger, count, nearest == null ? List.of() : List.of(nearest));
    }

    private Progress ofNearest(Clause.Step step, State state, int message, int trigger) {
        if (!step.after().isZero()) {
            return Progress.decided(Verdict.INCONCLUSIVE);
        }
        boolean fails = step.negated()
                || (step.require() != null && !matching.holds(step.require().filter(), message, trigger));
        return fails ? Progress.decided(Verdict.FAIL) : start(then(step), state, message);
    }

    private static Clause then(Clause.Step step) {
        return new Clause.Group(false, step.then());
    }

    private static Progress tooFew(Clause.Step step) {
        return Progress.decided(step.negated() ? Verdict.PASS : Verdict.FAIL);
    }

    private boolean matches(MessagePattern pattern, int message, int trigger) {
        return matching.selects(pattern, message) && matching.sharesKey(pattern, message, trigger);
    }

    private static Progress join(Clause.Group group, IntFunction<Progress> part) {
        List<Progress> parts =
                IntStream.range(0, group.clauses().size()).mapToObj(part).toList();
        List<Verdict> known =
                parts.stream().map(Progress::verdict).filter(Objects::nonNull).toList();
        boolean settled = known.size() == parts.size() || known.contains(group.any() ? Verdict.PASS : Verdict.FAIL);
        return settled ? Progress.decided(Verdict.of(group.any(), known)) : new Progress(null, 0, 0, parts);
    }

    /** The verdicts of the occurrences that wait in every one of these states, and so never end if a run stays among them. */
    Set<Verdict> neverEnding(IntStream among) {
        Set<Progress> always = among.distinct()
                .mapToObj(state -> states.get(state).occurrences())
                .reduce((a, b) -> a.stream().filter(b::contains).collect(Collectors.toSet()))
                .orElse(Set.of());
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        always.forEach(occurrence ->
                verdicts.add(requireNonNull(end(clauses, occurrence).verdict())));
        return verdicts;
    }

    /** What a clause comes to if nothing more that it waits for comes. */
    private static Progress end(Clause clause, Progress progress) {
        if (progress.verdict() != null) {
            return progress;
        }
        if (clause instanceof Clause.Group group) {
            return join(group, i -> end(group.clauses().get(i), progress.parts().get(i)));
        }
        Clause.Step step = (Clause.Step) clause;
        return progress.count() < step.count()
                ? tooFew(step)
                : end(then(step), progress.parts().get(0));
    }
}
