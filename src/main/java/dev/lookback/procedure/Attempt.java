package dev.lookback.procedure;

import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.verdict.ProcedureResult.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * One attempt: a request, with its copies on other hops and forks. The copies that the first sender sent are
 * <em>outer</em>, and what that sender is told decides the outcome. The <em>inner</em> ones, which proxies sent on, only
 * tell where a rejection came from, or stand in if the capture lacks the outer answer.
 */
final class Attempt {
    final WaitingRequest first;
    private final Endpoint sender;

    private int outerWaiting;
    private int innerWaiting;
    private @Nullable Ending outer;
    private @Nullable Ending inner;
    private boolean over;
    private boolean hasInnerCopy;

    Attempt(WaitingRequest first, Endpoint sender) {
        this.first = first;
        this.sender = sender;
        outerWaiting = 1;
    }

    void addCopy(Message copy) {
        if (isOuter(copy)) {
            outerWaiting++;
        } else {
            innerWaiting++;
            hasInnerCopy = true;
        }
    }

    boolean hasInnerCopy() {
        return hasInnerCopy;
    }

    private boolean isOuter(Message copy) {
        return copy.source().equals(sender);
    }

    /** Notes an answer to a copy that the trace does not hold. */
    void addInner(Ending ending) {
        inner = ending.orEarlier(inner);
    }

    /** Notes how one copy ended. Returns the ending of the attempt if this decides it, else null. */
    @Nullable
    Ending copyEnded(Message copy, Ending ending) {
        if (over) {
            return null;
        } else if (!isOuter(copy)) {
            innerWaiting--;
            addInner(ending);
            return null;
        }
        outer = ending.orEarlier(outer);
        over = --outerWaiting == 0 || ending.outcome() == Outcome.SUCCEEDED;
        if (!over) {
            return null;
        }
        boolean innerDecides = outer.outcome() == Outcome.OPEN
                && inner != null
                && (innerWaiting == 0 || inner.outcome() == Outcome.SUCCEEDED);
        return innerDecides ? inner : outer;
    }

    /** The first rejection on an inner hop, if no inner hop did better. */
    @Nullable
    Message innerRejection() {
        return inner != null && inner.outcome() == Outcome.REJECTED ? inner.message() : null;
    }
}
