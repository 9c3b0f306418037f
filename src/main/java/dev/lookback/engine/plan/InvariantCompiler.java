package dev.lookback.engine.plan;

import dev.lookback.engine.index.IndexLookup;
import dev.lookback.engine.index.KeyIndex;
import dev.lookback.engine.index.MeasureIndex;
import dev.lookback.engine.index.PagePool;
import dev.lookback.engine.index.PatternIndex;
import dev.lookback.engine.operator.BackwardStep;
import dev.lookback.engine.operator.BackwardWindow;
import dev.lookback.engine.operator.ClauseGroup;
import dev.lookback.engine.operator.ClauseList;
import dev.lookback.engine.operator.ClauseTree;
import dev.lookback.engine.operator.ForwardStep;
import dev.lookback.engine.operator.ImmediateClause;
import dev.lookback.engine.operator.InvariantMonitor;
import dev.lookback.engine.operator.MeasureClause;
import dev.lookback.engine.operator.Parking;
import dev.lookback.engine.operator.VerdictCollector;
import dev.lookback.engine.operator.WaiterIndex;
import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.MessageRecorder;
import dev.lookback.engine.state.Waits;
import dev.lookback.engine.store.MessageStores;
import dev.lookback.event.Hole;
import dev.lookback.event.MessagePacker;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.eval.FilterSignature;
import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.MessagePattern.Selection;
import dev.lookback.rule.match.PatternCompiler;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles invariants into monitors, so that equal filters, keys and patterns are computed and kept once. */
public final class InvariantCompiler {

    private final FieldSlots slots;
    private final EngineState state;
    private final PatternCompiler patterns;
    private final PagePool pages = new PagePool();

    private final MessageStores stores = new MessageStores();
    private final List<PatternIndex> indexes = new ArrayList<>();

    /** Those without nested steps, by the signature of their filter and key, and the kind of their reach. */
    private final Map<String, List<PatternIndex>> shared = new HashMap<>();

    private final List<WaiterIndex> waiterIndexes = new ArrayList<>();
    private final List<Waits> waits = new ArrayList<>();
    private final List<MessageRecorder> recorders = new ArrayList<>();

    /** The slots that the invariant being compiled reads. */
    private BitSet slotsRead = new BitSet();

    /** How far back a search looks, and from how far back on. */
    private record Reach(long window, long delay) {
        boolean suitsStore() {
            return delay == 0;
        }

        /** Searches of one kind share an index. So what only a short window reads is not kept for a long one. */
        String kind() {
            return suitsStore() ? "class " + MessageStores.classOf(window) : "after " + delay;
        }
    }

    public InvariantCompiler(FieldSlots slots, PatternCompiler patterns, EngineState state) {
        this.slots = slots;
        this.patterns = patterns;
        this.state = state;
    }

    public List<PatternIndex> indexes() {
        return indexes;
    }

    public List<WaiterIndex> waiterIndexes() {
        return waiterIndexes;
    }

    /** Those of a {@code then} come before those of its step. */
    public List<Waits> waits() {
        return waits;
    }

    public List<MessageRecorder> recorders() {
        return recorders;
    }

    /** Drops what all the compiled parts remember up to the end of a hole. */
    public void forget(Hole hole) {
        waits.forEach(part -> part.forget(hole));
        indexes.forEach(index -> index.forgetUntil(hole.until()));
        recorders.forEach(recorder -> recorder.forgetUntil(hole.until()));
        stores.forgetUntil(hole.until());
        pages.release();
    }

    /** Closes every window, at a trace whose last packet is at {@code clock}. */
    public void end(long clock) {
        waits.forEach(part -> part.end(clock));
        stores.close();
    }

    public InvariantMonitor monitor(Invariant invariant, VerdictCollector collector) {
        slotsRead = new BitSet();
        invariant.fields().forEach(field -> slotsRead.set(slots.want(field)));
        slotsRead.set(slots.want(BuiltinField.UNLOGGED.field()));
        return new InvariantMonitor(
                patterns.pattern(invariant.when()),
                allOf(invariant.guards()),
                clauseList(invariant.clauses()),
                collector);
    }

    private ClauseList clauseList(List<Clause> clauses) {
        List<ClauseList.Leaf> leaves = new ArrayList<>();
        ClauseTree tree = tree(new Clause.Group(false, clauses), leaves);
        if (clauses.stream().noneMatch(Clause::looksForward)) {
            return new ClauseList(tree, leaves, null);
        }
        Parking parking = new Parking(tree, leaves, state, new MessagePacker(slotsRead::get));
        waits.add(parking);
        return new ClauseList(tree, leaves, parking);
    }

    private ClauseTree tree(Clause clause, List<ClauseList.Leaf> leaves) {
        if (clause instanceof Clause.Group group && group.looksForward()) {
            List<ClauseTree> parts = new ArrayList<>();
            for (Clause part : group.clauses()) {
                parts.add(tree(part, leaves));
            }
            return parts.size() == 1 ? parts.get(0) : new ClauseTree.Group(group.any(), parts);
        }
        leaves.add(
                clause instanceof Clause.Step step && step.forward()
                        ? new ClauseList.Leaf(null, forward(step))
                        : new ClauseList.Leaf(check(clause), null));
        return new ClauseTree.Leaf(leaves.size() - 1);
    }

    private @Nullable ImmediateClause allOf(List<Clause> clauses) {
        return clauses.isEmpty() ? null : check(new Clause.Group(false, clauses));
    }

    private ImmediateClause check(Clause clause) {
        if (clause instanceof Clause.Require require) {
            return new ImmediateClause.Requirement(require, patterns.condition(require.filter()));
        }
        if (clause instanceof Clause.Group group) {
            List<ImmediateClause> parts = new ArrayList<>();
            for (Clause part : group.clauses()) {
                parts.add(check(part));
            }
            return ClauseGroup.of(group.any(), parts);
        }
        if (clause instanceof Clause.Measure measure) {
            MeasureIndex index = new MeasureIndex(measure, patterns);
            recorders.addAll(index.recorders());
            return new MeasureClause(measure, state, index, window(measure), patterns);
        }
        return backward((Clause.Step) clause);
    }

    private ImmediateClause backward(Clause.Step step) {
        IndexLookup lookup = lookup(
                step.pattern(),
                step.nested(),
                new Reach(step.within().nanos(), step.after().nanos()));
        lookup.patternIndex().serve(step.within().nanos(), step.count());
        Filter require = step.require() == null ? null : step.require().filter();
        for (Expr.Ref ref : require == null ? List.<Expr.Ref>of() : require.refs()) {
            if (!ref.ofParent()) {
                lookup.patternIndex().keep(slots.want(ref.field()));
            }
        }
        return new BackwardStep(
                step, state, lookup, window(step), require == null ? null : patterns.condition(require));
    }

    private BackwardWindow window(Clause.Search search) {
        long within = search.within().nanos();
        MessagePattern bound = search.bound();
        IndexLookup since = bound == null ? null : lookup(bound, List.of(), new Reach(within, 0));
        if (since != null) {
            since.patternIndex().serve(within, 1);
        }
        List<IndexLookup> origins = new ArrayList<>();
        for (Clause.Origin origin : search.origins()) {
            IndexLookup lookup = lookup(origin.pattern(), List.of(), new Reach(origin.within(), 0));
            // Once the trace is as old as the window, every window is observed anyway.
            lookup.patternIndex().serveEarly(origin.within(), state.options.fromStart() ? -1 : within);
            origins.add(lookup);
        }
        return new BackwardWindow(search, state, since, origins);
    }

    private IndexLookup lookup(MessagePattern pattern, List<Clause> nested, Reach reach) {
        return patternIndex(pattern, nested, reach)
                .lookupBy(patterns.pattern(pattern).parentKey(), state);
    }

    private PatternIndex patternIndex(MessagePattern pattern, List<Clause> nested, Reach reach) {
        Selection selection = pattern.selection();
        List<PatternIndex> alike = !nested.isEmpty()
                ? new ArrayList<>()
                : shared.computeIfAbsent(
                        FilterSignature.of(selection.where()) + FilterSignature.of(pattern.ownKey()) + reach.kind(),
                        same -> new ArrayList<>());
        for (PatternIndex patternIndex : alike) {
            if (sameButForFilter(patternIndex.pattern().selection(), selection)) {
                return patternIndex;
            }
        }
        ImmediateClause check = allOf(nested);
        PatternIndex patternIndex = new PatternIndex(
                patterns.pattern(pattern),
                check == null
                        ? null
                        : message -> ImmediateClause.run(check, message).verdict(),
                new KeyIndex(pages),
                reach.suitsStore() ? stores.storeFor(selection.protocol(), reach.window()) : null,
                reach.delay());
        alike.add(patternIndex);
        indexes.add(patternIndex);
        return patternIndex;
    }

    private ForwardStep forward(Clause.Step step) {
        ForwardStep forward =
                new ForwardStep(step, state, patterns, step.then().isEmpty() ? null : clauseList(step.then()));
        waits.add(forward);
        waiterIndexes.addAll(forward.waiterIndexes());
        return forward;
    }

    private static boolean sameButForFilter(Selection a, Selection b) {
        return a.protocol().equals(b.protocol())
                && a.names().equals(b.names())
                && a.from().equals(b.from())
                && a.to().equals(b.to());
    }
}
