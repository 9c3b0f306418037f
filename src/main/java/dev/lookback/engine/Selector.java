package dev.lookback.engine;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.filter.Condition;
import dev.lookback.filter.Truth;
import dev.lookback.invariant.MessagePattern.Selection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tests messages against a selection, once each however many steps ask. */
final class Selector {
    private final Selection selection;
    private final Term[] terms;
    private final boolean byNodes;
    private @Nullable Message last;
    private Truth lastTruth = Truth.FALSE;

    Selector(Selection selection, List<Term> terms) {
        this.selection = selection;
        this.terms = terms.toArray(new Term[0]);
        this.byNodes = !selection.from().isEmpty() || !selection.to().isEmpty();
    }

    String protocol() {
        return selection.protocol();
    }

    boolean admits(MessageType type) {
        return selection.admits(type);
    }

    /** Tests a message of a type that it admits. */
    @SuppressWarnings("ReferenceEquality") // The memo is for this very message.
    Truth test(Message message) {
        if (terms.length == 0 && !byNodes) {
            return Truth.TRUE;
        }
        if (message != last) {
            last = message;
            lastTruth = byNodes && !selection.isBetweenItsNodes(message) ? Truth.FALSE : where(message);
        }
        return lastTruth;
    }

    private Truth where(Message message) {
        Truth truth = Truth.TRUE;
        for (int i = 0; i < terms.length && truth != Truth.FALSE; i++) {
            truth = truth.and(terms[i].test(message));
        }
        return truth;
    }

    /** Whether a hole in its protocol could hide a message that it selects. */
    boolean mayBeIn(Hole hole) {
        return (!byNodes || selection.mayBeIn(hole)) && where(hole.shadow()) != Truth.FALSE;
    }

    /** A term that several filters may have, tested once for each message. */
    static final class Term {
        private final Condition condition;
        private @Nullable Message last;
        private Truth lastTruth = Truth.FALSE;

        Term(Condition condition) {
            this.condition = condition;
        }

        @SuppressWarnings("ReferenceEquality") // The memo is for this very message.
        Truth test(Message message) {
            if (message != last) {
                last = message;
                lastTruth = condition.test(message, message);
            }
            return lastTruth;
        }
    }
}
