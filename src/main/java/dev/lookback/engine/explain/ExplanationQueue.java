package dev.lookback.engine.explain;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.event.Message;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.session.SessionTracker;
import dev.lookback.verdict.Finding;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Explains the findings that are listed; the others cost nothing. A finding is explained some messages after it is
 * decided, because the nearest miss is often a message that comes too late.
 */
public final class ExplanationQueue {
    private static final int DELAY = RecentMessages.SIZE / 4;

    private final PatternCompiler patterns;
    private final EngineState state;
    private final FindingBuilder explainer;
    private final FailureClassifier classifier;
    private final Queue<PendingFinding> open = new ArrayDeque<>();

    /** An occurrence that is to be listed. */
    public final class PendingFinding {
        private final long due = state.position + DELAY;
        private @Nullable Supplier<Finding> work;
        private @Nullable Finding finding;

        private PendingFinding(Supplier<Finding> work) {
            this.work = work;
        }

        /** It is not to be listed after all. */
        public void drop() {
            work = null;
        }

        private void explain() {
            if (work != null) {
                finding = work.get();
                work = null;
            }
        }

        public Finding finding() {
            explain();
            return requireNonNull(finding);
        }
    }

    public ExplanationQueue(
            PatternCompiler patterns, EngineState state, List<String> files, Supplier<SessionTracker> sessions) {
        RecentMessages history = new RecentMessages(state.recent, sessions);
        this.patterns = patterns;
        this.state = state;
        FactFormatter facts = new FactFormatter(patterns, history, files);
        this.explainer = new FindingBuilder(facts, state);
        this.classifier = new FailureClassifier(facts);
    }

    PatternCompiler patterns() {
        return patterns;
    }

    FailureClassifier classifier() {
        return classifier;
    }

    /** Explains the findings that are due when the message at this position has come. */
    public void advanceTo(long position) {
        while (!open.isEmpty() && open.peek().due <= position) {
            open.remove().explain();
        }
    }

    /** Explains without waiting for what comes next. */
    public Finding now(Invariant invariant, Message trigger, long position, ClauseOutcome outcome) {
        return explainer.explain(invariant, trigger, position, outcome);
    }

    public PendingFinding open(Invariant invariant, Message trigger, long position, ClauseOutcome outcome) {
        PendingFinding opened = new PendingFinding(() -> explainer.explain(invariant, trigger, position, outcome));
        open.add(opened);
        return opened;
    }
}
