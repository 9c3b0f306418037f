package dev.lookback.engine;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.Slots;
import dev.lookback.invariant.Invariant;
import dev.lookback.verdict.Finding;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Explains the listed findings, and costs the others nothing. A case waits a little before it is explained, because the
 * nearest miss is often a message that comes too late, but not so long that the history forgets what came before.
 */
final class Explanations {
    private static final int DELAY = History.SIZE / 4;

    private final History history = new History();
    private final Progress progress;
    private final Explainer explainer;
    private final Queue<Case> open = new ArrayDeque<>();

    /** An occurrence that is to be listed. */
    final class Case {
        private final long due = progress.position + DELAY;
        private @Nullable Supplier<Finding> work;
        private @Nullable Finding finding;

        private Case(Supplier<Finding> work) {
            this.work = work;
        }

        /** It is not to be listed after all. */
        void drop() {
            work = null;
        }

        private void explain() {
            if (work != null) {
                finding = work.get();
                work = null;
            }
        }

        Finding finding() {
            explain();
            return requireNonNull(finding);
        }
    }

    Explanations(Slots slots, Progress progress, List<String> files) {
        this.progress = progress;
        this.explainer = new Explainer(new Evidence(slots, history, files), progress);
    }

    void record(Message message, long position) {
        history.add(message, position);
        while (!open.isEmpty() && open.peek().due <= position) {
            open.remove().explain();
        }
    }

    /** Explains without waiting for what comes next. */
    Finding now(Invariant invariant, Message trigger, long position, Outcome outcome) {
        return explainer.explain(invariant, trigger, position, outcome);
    }

    Case open(Invariant invariant, Message trigger, long position, Outcome outcome) {
        Case opened = new Case(() -> explainer.explain(invariant, trigger, position, outcome));
        open.add(opened);
        return opened;
    }
}
