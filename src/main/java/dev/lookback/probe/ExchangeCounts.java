package dev.lookback.probe;

import dev.lookback.procedure.ExchangeListener;

/** How some messages of one direction paired up with others. */
final class ExchangeCounts {
    /** Requests that got an answer, and answers that had a request. */
    long answered;

    long answers;

    /** Answers that had no request. */
    long unasked;

    /** Requests that got no answer, by what their sender did about it. */
    long sentOnce;

    long sentAgain;

    /** Requests whose only answer did not fit. */
    long strays;

    void addUnanswered(ExchangeListener.Silence silence) {
        switch (silence) {
            case SENT_ONCE -> sentOnce++;
            case SENT_AGAIN -> sentAgain++;
            case STRAY_ANSWER -> strays++;
        }
    }

    long paired() {
        return answered + answers;
    }

    /** A sender that keeps repeating itself has heard nothing, so its peer is at fault and not the probe. */
    boolean showDeadPeer() {
        return sentAgain > 0 && 4 * sentAgain >= sentOnce;
    }
}
