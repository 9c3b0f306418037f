package dev.lookback.engine;

import dev.lookback.event.Slots;
import dev.lookback.filter.Condition;
import dev.lookback.filter.Conditions;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.invariant.Clause;
import dev.lookback.invariant.Invariant;
import dev.lookback.invariant.MessagePattern;
import dev.lookback.invariant.MessagePattern.Selection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compiles invariants into monitors, so that equal filters, keys and patterns are computed and kept once. */
final class Planner {
    private record Remembered(Selection selection, List<Expr> key, List<Clause> nested) {}

    private final Slots slots;
    private final Progress progress;
    private final Map<Filter, Selector.Term> terms = new HashMap<>();
    private final Map<Selection, Selector> selectors = new HashMap<>();
    private final Map<List<Expr>, KeyPlan> keys = new HashMap<>();
    private final Map<Remembered, Memory> memories = new LinkedHashMap<>();
    private final List<ForwardStep> forwardSteps = new ArrayList<>();

    Planner(Slots slots, Progress progress) {
        this.slots = slots;
        this.progress = progress;
    }

    Collection<Memory> memories() {
        return memories.values();
    }

    List<ForwardStep> forwardSteps() {
        return forwardSteps;
    }

    Monitor monitor(Invariant invariant, Tally tally) {
        List<Monitor.Leaf> leaves = new ArrayList<>();
        Formula formula = formula(new Clause.Group(false, invariant.clauses()), leaves);
        return new Monitor(selector(invariant.when().selection()), allOf(invariant.guards()), formula, leaves, tally);
    }

    private Formula formula(Clause clause, List<Monitor.Leaf> leaves) {
        if (clause instanceof Clause.Group group && group.looksForward()) {
            List<Formula> parts = new ArrayList<>();
            for (Clause part : group.clauses()) {
                parts.add(formula(part, leaves));
            }
            return parts.size() == 1 ? parts.get(0) : new Formula.Group(group.any(), parts);
        }
        leaves.add(
                clause instanceof Clause.Step step && step.forward()
                        ? new Monitor.Leaf(null, forward(step))
                        : new Monitor.Leaf(check(clause), null));
        return new Formula.Leaf(leaves.size() - 1);
    }

    private @Nullable Check allOf(List<Clause> clauses) {
        return clauses.isEmpty() ? null : check(new Clause.Group(false, clauses));
    }

    private Check check(Clause clause) {
        if (clause instanceof Clause.Require require) {
            return new Check.Requirement(require, Conditions.compile(require.filter(), slots));
        }
        if (clause instanceof Clause.Group group) {
            List<Check> parts = new ArrayList<>();
            for (Clause part : group.clauses()) {
                parts.add(check(part));
            }
            return parts.size() == 1 ? parts.get(0) : new GroupCheck(group.any(), parts);
        }
        return backward((Clause.Step) clause);
    }

    private Check backward(Clause.Step step) {
        BackwardStep.Search search = search(step.pattern(), step.nested());
        List<Expr.Ref> read =
                step.require() == null ? List.of() : step.require().filter().refs();
        search.memory()
                .serve(
                        step.within(),
                        step.count(),
                        read.stream().filter(ref -> !ref.ofParent()).mapToInt(ref -> slots.want(ref.field())));
        BackwardStep.Search since = step.bound() == null ? null : search(step.bound(), List.of());
        if (since != null) {
            since.memory().serve(step.within(), 1, IntStream.empty());
        }
        List<BackwardStep.Search> origins = new ArrayList<>();
        for (Clause.Origin origin : step.origins()) {
            origins.add(search(origin.pattern(), List.of()));
            // Once the trace is as old as the window, every window is observed anyway.
            origins.get(origins.size() - 1)
                    .memory()
                    .serveEarly(origin.within(), progress.options.fromStart() ? -1 : step.within());
        }
        return new BackwardStep(step, progress, search, since, origins, requirement(step));
    }

    private BackwardStep.Search search(MessagePattern pattern, List<Clause> nested) {
        Remembered remembered = new Remembered(pattern.selection(), pattern.ownKey(), nested);
        Memory memory = memories.get(remembered);
        if (memory == null) {
            memory = new Memory(selector(pattern.selection()), key(pattern.ownKey()), allOf(nested));
            memories.put(remembered, memory);
        }
        return new BackwardStep.Search(memory, key(pattern.parentKey()));
    }

    private ForwardStep forward(Clause.Step step) {
        Watchlist until = step.bound() == null ? null : watchlist(step.bound(), step.within());
        ForwardStep forward =
                new ForwardStep(step, progress, watchlist(step.pattern(), step.within()), until, requirement(step));
        forwardSteps.add(forward);
        return forward;
    }

    private Watchlist watchlist(MessagePattern pattern, long window) {
        return new Watchlist(selector(pattern.selection()), key(pattern.ownKey()), key(pattern.parentKey()), window);
    }

    private @Nullable Condition requirement(Clause.Step step) {
        return step.require() == null ? null : Conditions.compile(step.require().filter(), slots);
    }

    private Selector selector(Selection selection) {
        Selector selector = selectors.get(selection);
        if (selector == null) {
            List<Selector.Term> conditions = new ArrayList<>();
            for (Filter term : selection.where().conjuncts()) {
                conditions.add(terms.computeIfAbsent(term, t -> new Selector.Term(Conditions.compile(t, slots))));
            }
            slots.wantProtocol(selection.protocol());
            selector = new Selector(selection, conditions);
            selectors.put(selection, selector);
        }
        return selector;
    }

    private KeyPlan key(List<Expr> expressions) {
        return keys.computeIfAbsent(expressions, e -> new KeyPlan(e, slots));
    }
}
