package dev.lookback.engine.operator;

import dev.lookback.engine.explain.ExplanationQueue;
import dev.lookback.engine.explain.FailureTally;
import dev.lookback.engine.explain.LogAllowance;
import dev.lookback.engine.explain.WaivedFailures;
import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineOptions;
import dev.lookback.engine.state.EngineState;
import dev.lookback.event.Message;
import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RulePhrases;
import dev.lookback.verdict.DelayHistogram;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.StepDelays;
import dev.lookback.verdict.Verdict;
import dev.lookback.verdict.VerdictCounts;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts one invariant's verdicts, and keeps the first occurrences that did not pass. */
public final class VerdictCollector implements OutcomeListener {
    private final Invariant invariant;
    private final ExplanationQueue explanations;
    private final LogAllowance logs;
    private final int maxListed;
    private final FailureTally tally;
    private final WaivedFailures waived;
    private final FirstFindings failures = new FirstFindings();
    private final FirstFindings inconclusives = new FirstFindings();
    private long passed;
    private long failed;
    private long inconclusive;
    private final @Nullable Consumer<InvariantResult> failureListener;

    /** The first cases of one verdict, by position. */
    private static final class FirstFindings {
        final TreeMap<Long, ExplanationQueue.PendingFinding> cases = new TreeMap<>();

        /** Once the list is full, the position of its last case. */
        long limit = Long.MAX_VALUE;
    }

    public VerdictCollector(
            Invariant invariant,
            ExplanationQueue explanations,
            int unloggedSlot,
            int maxFindings,
            @Nullable Consumer<InvariantResult> failureListener) {
        this.failureListener = failureListener;
        this.invariant = invariant;
        this.explanations = explanations;
        this.logs = new LogAllowance(invariant, unloggedSlot);
        this.maxListed = maxFindings == 0 ? Integer.MAX_VALUE : maxFindings;
        this.tally = new FailureTally(invariant, explanations, Math.min(maxListed, EngineOptions.USUAL_FINDINGS));
        this.waived = new WaivedFailures(invariant, explanations, maxListed);
    }

    public void pass() {
        passed++;
    }

    @Override
    public void decided(int leaf, Message trigger, long position, ClauseOutcome decided) {
        ClauseOutcome outcome = logs.allowFor(trigger, decided);
        if (outcome.verdict() == Verdict.PASS) {
            pass();
        } else if (outcome.verdict() == Verdict.FAIL) {
            if (waived.take(trigger, position, outcome)) {
                return;
            }
            failed++;
            list(failures, trigger, position, outcome);
            tally.add(trigger, position, outcome);
            if (failureListener != null) {
                failureListener.accept(result(List.of(explanations.now(invariant, trigger, position, outcome)), null));
            }
        } else {
            inconclusive++;
            list(inconclusives, trigger, position, outcome);
        }
    }

    private void list(FirstFindings listed, Message trigger, long position, ClauseOutcome outcome) {
        if (position > listed.limit) {
            return;
        }
        if (listed.cases.size() == maxListed) {
            listed.cases.pollLastEntry().getValue().drop();
        }
        listed.cases.put(position, explanations.open(invariant, trigger, position, outcome));
        listed.limit = listed.cases.size() == maxListed ? listed.cases.lastKey() : Long.MAX_VALUE;
    }

    public InvariantResult result(EngineState state) {
        List<Finding> findings = Stream.concat(failures.cases.values().stream(), inconclusives.cases.values().stream())
                .limit(maxListed)
                .map(ExplanationQueue.PendingFinding::finding)
                .toList();
        return result(findings, state);
    }

    /** {@code atEnd} is null for a result so far, which has only counts and these findings. */
    private InvariantResult result(List<Finding> findings, @Nullable EngineState atEnd) {
        boolean strict = atEnd != null && atEnd.options.strict();
        return new InvariantResult(
                invariant.id(),
                invariant.title(),
                invariant.source(),
                invariant.severity(),
                invariant.when().selection().protocol(),
                new VerdictCounts(passed + waived.count(), failed, inconclusive).verdict(strict, invariant.tolerate()),
                passed,
                failed,
                inconclusive,
                invariant.tolerate(),
                findings,
                atEnd == null ? List.of() : tally.causes(),
                atEnd == null ? List.of() : tally.ways(),
                atEnd == null ? List.of() : waived.results(atEnd.last),
                atEnd == null ? List.of() : delays(atEnd));
    }

    private List<StepDelays> delays(EngineState state) {
        List<StepDelays> all = new ArrayList<>();
        for (Clause.Step step : invariant.steps()) {
            DelayHistogram counted = state.delaysOf(step);
            if (step.negated() || counted.isEmpty()) {
                continue;
            }
            StepDelays delays = new StepDelays(
                    (step.forward() ? "followed by " : "preceded by ") + RulePhrases.message(step.pattern()),
                    step.within().isUnbounded() || step.within().count() != null
                            ? -1
                            : step.within().nanos(),
                    counted.summary());
            // A guard and a step often make the same search.
            if (all.stream().noneMatch(delays::tellsTheSameAs)) {
                all.add(delays);
            }
        }
        return List.copyOf(all);
    }
}
