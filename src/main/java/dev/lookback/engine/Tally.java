package dev.lookback.engine;

import dev.lookback.event.Message;
import dev.lookback.event.Times;
import dev.lookback.invariant.Clause;
import dev.lookback.invariant.Invariant;
import dev.lookback.invariant.Phrases;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.StepDelays;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts one invariant's verdicts, and keeps the first occurrences that did not pass. */
final class Tally {
    private final Invariant invariant;
    private final Explanations explanations;
    private final int mostListed;
    private final Listed failures = new Listed();
    private final Listed doubts = new Listed();
    private long passed;
    private long failed;
    private long inconclusive;
    private @Nullable Consumer<InvariantResult> alarm;

    /** The first cases of one verdict, by position. */
    private static final class Listed {
        final TreeMap<Long, Explanations.Case> cases = new TreeMap<>();

        /** Once the list is full, the position of its last case. */
        long limit = Long.MAX_VALUE;
    }

    Tally(Invariant invariant, Explanations explanations, int mostFindings) {
        this.invariant = invariant;
        this.explanations = explanations;
        this.mostListed = mostFindings == 0 ? Integer.MAX_VALUE : mostFindings;
    }

    void onFailure(Consumer<InvariantResult> listener) {
        alarm = listener;
    }

    void pass() {
        passed++;
    }

    void count(Message trigger, long position, Outcome outcome) {
        if (outcome.verdict() == Verdict.PASS) {
            pass();
        } else if (outcome.verdict() == Verdict.FAIL) {
            failed++;
            list(failures, trigger, position, outcome);
            if (alarm != null) {
                alarm.accept(
                        result(List.of(explanations.now(invariant, trigger, position, outcome)), false, List.of()));
            }
        } else {
            inconclusive++;
            list(doubts, trigger, position, outcome);
        }
    }

    private void list(Listed listed, Message trigger, long position, Outcome outcome) {
        if (position > listed.limit) {
            return;
        }
        if (listed.cases.size() == mostListed) {
            listed.cases.pollLastEntry().getValue().drop();
        }
        listed.cases.put(position, explanations.open(invariant, trigger, position, outcome));
        listed.limit = listed.cases.size() == mostListed ? listed.cases.lastKey() : Long.MAX_VALUE;
    }

    InvariantResult result(Progress progress) {
        List<Finding> findings = Stream.concat(failures.cases.values().stream(), doubts.cases.values().stream())
                .limit(mostListed)
                .map(Explanations.Case::finding)
                .toList();
        return result(findings, progress.options.strict(), delays(progress));
    }

    private InvariantResult result(List<Finding> findings, boolean strict, List<StepDelays> delays) {
        return new InvariantResult(
                invariant.id(),
                invariant.title(),
                invariant.source(),
                invariant.when().selection().protocol(),
                Verdict.rollUp(failed > 0, passed > 0, inconclusive > 0, strict),
                passed,
                failed,
                inconclusive,
                findings,
                delays);
    }

    private List<StepDelays> delays(Progress progress) {
        List<StepDelays> all = new ArrayList<>();
        for (Clause.Step step : invariant.steps()) {
            Histogram counted = progress.delaysOf(step);
            if (step.negated() || counted.isEmpty()) {
                continue;
            }
            StepDelays delays = counted.summary(
                    (step.forward() ? "followed by " : "preceded by ") + Phrases.message(step.pattern()),
                    step.within() == Times.UNBOUNDED ? -1 : step.within());
            // A guard and a step often make the same search.
            if (all.stream().noneMatch(delays::tellsTheSameAs)) {
                all.add(delays);
            }
        }
        return List.copyOf(all);
    }
}
