package dev.lookback.engine;

import dev.lookback.event.Slots;
import dev.lookback.filter.Condition;
import dev.lookback.filter.Conditions;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Signature;
import dev.lookback.invariant.Clause;
import dev.lookback.invariant.Invariant;
import dev.lookback.invariant.MessagePattern;
import dev.lookback.invariant.MessagePattern.Selection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles invariants into monitors, so that equal filters, keys and patterns are computed and kept once. */
final class Planner {

    private final Slots slots;
    private final Progress progress;
    private final Conditions conditions;
    private final PagePool pages = new PagePool();

    private final Map<String, KeyPlan> keys = new HashMap<>();
    private final List<Memory> memories = new ArrayList<>();

    /** Those without nested steps, by the signature of their filter and key. */
    private final Map<String, List<Memory>> shared = new HashMap<>();

    private final List<ForwardStep> forwardSteps = new ArrayList<>();

    Planner(Slots slots, Progress progress) {
        this.slots = slots;
        this.conditions = new Conditions(slots);
        this.progress = progress;
    }

    List<Memory> memories() {
        return memories;
    }

    List<ForwardStep> forwardSteps() {
        return forwardSteps;
    }

    Monitor monitor(Invariant invariant, Tally tally) {
        List<Monitor.Leaf> leaves = new ArrayList<>();
        Formula formula = formula(new Clause.Group(false, invariant.clauses()), leaves);
        return new Monitor(
                selector(invariant.when().selection()),
                allOf(invariant.guards()),
                formula,
                leaves.toArray(new Monitor.Leaf[0]),
                tally);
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
            return new Check.Requirement(require, conditions.compile(require.filter()));
        }
        if (clause instanceof Clause.Group group) {
            List<Check> parts = new ArrayList<>();
            for (Clause part : group.clauses()) {
                parts.add(check(part));
            }
            return GroupCheck.of(group.any(), parts);
        }
        return backward((Clause.Step) clause);
    }

    private Check backward(Clause.Step step) {
        Search search = search(step.pattern(), step.nested());
        search.memory().serve(step.within(), step.count());
        for (Expr.Ref ref : step.require() == null
                ? List.<Expr.Ref>of()
                : step.require().filter().refs()) {
            if (!ref.ofParent()) {
                search.memory().keep(slots.want(ref.field()));
            }
        }
        Search since = step.bound() == null ? null : search(step.bound(), List.of());
        if (since != null) {
            since.memory().serve(step.within(), 1);
        }
        List<Search> origins = new ArrayList<>();
        for (Clause.Origin origin : step.origins()) {
            origins.add(search(origin.pattern(), List.of()));
            // Once the trace is as old as the window, every window is observed anyway.
            origins.get(origins.size() - 1)
                    .memory()
                    .serveEarly(origin.within(), progress.options.fromStart() ? -1 : step.within());
        }
        return new BackwardStep(step, progress, search, since, origins, requirement(step));
    }

    private Search search(MessagePattern pattern, List<Clause> nested) {
        return memory(pattern, nested).searchBy(key(pattern.parentKey()), progress);
    }

    private Memory memory(MessagePattern pattern, List<Clause> nested) {
        Selection selection = pattern.selection();
        List<Memory> alike = !nested.isEmpty()
                ? new ArrayList<>()
                : shared.computeIfAbsent(
                        Signature.of(selection.where()) + Signature.of(pattern.ownKey()), same -> new ArrayList<>());
        for (Memory memory : alike) {
            if (memory.selector().agreesWith(selection)) {
                return memory;
            }
        }
        Memory memory = new Memory(selector(selection), key(pattern.ownKey()), allOf(nested), new KeyIndex(pages));
        alike.add(memory);
        memories.add(memory);
        return memory;
    }

    private ForwardStep forward(Clause.Step step) {
        Watchlist.Awaited until = step.bound() == null ? null : awaited(step.bound());
        ForwardStep forward = new ForwardStep(step, progress, awaited(step.pattern()), until, requirement(step));
        forwardSteps.add(forward);
        return forward;
    }

    private Watchlist.Awaited awaited(MessagePattern pattern) {
        return new Watchlist.Awaited(selector(pattern.selection()), key(pattern.ownKey()), key(pattern.parentKey()));
    }

    private @Nullable Condition requirement(Clause.Step step) {
        return step.require() == null ? null : conditions.compile(step.require().filter());
    }

    private Selector selector(Selection selection) {
        slots.wantProtocol(selection.protocol());
        return new Selector(selection, conditions.compile(selection.where()));
    }

    private KeyPlan key(List<Expr> expressions) {
        return keys.computeIfAbsent(Signature.of(expressions), same -> new KeyPlan(expressions, slots, progress));
    }
}
