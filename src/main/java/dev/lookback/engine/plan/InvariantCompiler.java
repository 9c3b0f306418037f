package dev.lookback.engine.plan;

import dev.lookback.engine.index.IndexLookup;
import dev.lookback.engine.index.KeyIndex;
import dev.lookback.engine.index.PagePool;
import dev.lookback.engine.index.PatternIndex;
import dev.lookback.engine.operator.BackwardStep;
import dev.lookback.engine.operator.ClauseGroup;
import dev.lookback.engine.operator.ClauseTree;
import dev.lookback.engine.operator.ForwardStep;
import dev.lookback.engine.operator.ImmediateClause;
import dev.lookback.engine.operator.InvariantMonitor;
import dev.lookback.engine.operator.VerdictCollector;
import dev.lookback.engine.state.EngineState;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.filter.Expr;
import dev.lookback.filter.eval.Condition;
import dev.lookback.filter.eval.FilterSignature;
import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.MessagePattern.Selection;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.PatternCompiler;
import java.util.ArrayList;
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

    private final List<PatternIndex> indexes = new ArrayList<>();

    /** Those without nested steps, by the signature of their filter and key. */
    private final Map<String, List<PatternIndex>> shared = new HashMap<>();

    private final List<ForwardStep> forwardSteps = new ArrayList<>();

    public InvariantCompiler(FieldSlots slots, PatternCompiler patterns, EngineState state) {
        this.slots = slots;
        this.patterns = patterns;
        this.state = state;
    }

    public List<PatternIndex> indexes() {
        return indexes;
    }

    public List<ForwardStep> forwardSteps() {
        return forwardSteps;
    }

    public InvariantMonitor monitor(Invariant invariant, VerdictCollector collector) {
        List<InvariantMonitor.Leaf> leaves = new ArrayList<>();
        ClauseTree formula = formula(new Clause.Group(false, invariant.clauses()), leaves);
        return new InvariantMonitor(
                patterns.pattern(invariant.when()),
                allOf(invariant.guards()),
                formula,
                leaves.toArray(new InvariantMonitor.Leaf[0]),
                collector);
    }

    private ClauseTree formula(Clause clause, List<InvariantMonitor.Leaf> leaves) {
        if (clause instanceof Clause.Group group && group.looksForward()) {
            List<ClauseTree> parts = new ArrayList<>();
            for (Clause part : group.clauses()) {
                parts.add(formula(part, leaves));
            }
            return parts.size() == 1 ? parts.get(0) : new ClauseTree.Group(group.any(), parts);
        }
        leaves.add(
                clause instanceof Clause.Step step && step.forward()
                        ? new InvariantMonitor.Leaf(null, forward(step))
                        : new InvariantMonitor.Leaf(check(clause), null));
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
        return backward((Clause.Step) clause);
    }

    private ImmediateClause backward(Clause.Step step) {
        IndexLookup search = search(step.pattern(), step.nested());
        search.patternIndex().serve(step.within(), step.count());
        for (Expr.Ref ref : step.require() == null
                ? List.<Expr.Ref>of()
                : step.require().filter().refs()) {
            if (!ref.ofParent()) {
                search.patternIndex().keep(slots.want(ref.field()));
            }
        }
        IndexLookup since = step.bound() == null ? null : search(step.bound(), List.of());
        if (since != null) {
            since.patternIndex().serve(step.within(), 1);
        }
        List<IndexLookup> origins = new ArrayList<>();
        for (Clause.Origin origin : step.origins()) {
            origins.add(search(origin.pattern(), List.of()));
            // Once the trace is as old as the window, every window is observed anyway.
            origins.get(origins.size() - 1)
                    .patternIndex()
                    .serveEarly(origin.within(), state.options.fromStart() ? -1 : step.within());
        }
        return new BackwardStep(step, state, search, since, origins, requirement(step));
    }

    private IndexLookup search(MessagePattern pattern, List<Clause> nested) {
        return patternIndex(pattern, nested).lookupBy(patterns.pattern(pattern).parentKey(), state);
    }

    private PatternIndex patternIndex(MessagePattern pattern, List<Clause> nested) {
        Selection selection = pattern.selection();
        List<PatternIndex> alike = !nested.isEmpty()
                ? new ArrayList<>()
                : shared.computeIfAbsent(
                        FilterSignature.of(selection.where()) + FilterSignature.of(pattern.ownKey()),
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
                new KeyIndex(pages));
        alike.add(patternIndex);
        indexes.add(patternIndex);
        return patternIndex;
    }

    private ForwardStep forward(Clause.Step step) {
        CompiledPattern until = step.bound() == null ? null : patterns.pattern(step.bound());
        ForwardStep forward = new ForwardStep(step, state, patterns.pattern(step.pattern()), until, requirement(step));
        forwardSteps.add(forward);
        return forward;
    }

    private @Nullable Condition requirement(Clause.Step step) {
        return step.require() == null ? null : patterns.condition(step.require().filter());
    }

    private static boolean sameButForFilter(Selection a, Selection b) {
        return a.protocol().equals(b.protocol())
                && a.names().equals(b.names())
                && a.from().equals(b.from())
                && a.to().equals(b.to());
    }
}
