package dev.lookback.verdict;

import dev.lookback.event.Frame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The attempts at one procedure that one node rejected with the same cause, or left unanswered. The count is complete;
 * the listed attempts may be only the first.
 *
 * @param outcome rejected or unanswered
 * @param rejection what the definition calls a rejection, such as "fault" where nobody refuses anything
 * @param cause the number on the wire; null if there is none
 * @param text the cause in words, such as "Context Not Found" or "no answer in 32 s"; never empty
 * @param sender the node that sent the rejections, or the unanswered requests; empty if several did
 * @param receiver the node that they went to; empty if there were several
 * @param failedBefore the ids of the critical invariants that fail in the session of the first attempt before it starts
 */
public record Trouble(
        ProcedureResult.Outcome outcome,
        String rejection,
        @Nullable Long cause,
        String text,
        String sender,
        String receiver,
        long count,
        List<Attempt> attempts,
        List<String> failedBefore) {
    /** What a rejection is called unless the definition has a better word. */
    public static final String REJECTION = "rejection";

    /** A trouble whose sessions are not known yet. */
    public Trouble(
            ProcedureResult.Outcome outcome,
            String rejection,
            @Nullable Long cause,
            String text,
            String sender,
            String receiver,
            long count,
            List<Attempt> attempts) {
        this(outcome, rejection, cause, text, sender, receiver, count, attempts, List.of());
    }

    /**
     * One attempt that went wrong.
     *
     * @param message the rejection, or the request that got no answer
     * @param request the frame of the request; null if the trace does not hold it, or the rejection answers nothing
     * @param start the place of the request, or else of the rejection
     * @param end the place of the rejection, or where the wait for an answer ended
     * @param details what its request or its rejection says about it, such as "DNN internet"
     * @param behind the other troubles and failures of its session between its start and its end, nearest first
     * @param session a label such as "IMSI 001010000000001"; empty if no identifier gives it a session
     */
    public record Attempt(
            MessageSummary message,
            @Nullable Frame request,
            Place start,
            Place end,
            List<String> details,
            List<Behind> behind,
            String session) {
        /** An attempt whose session is not known yet. */
        public Attempt(MessageSummary message, @Nullable Frame request, Place start, Place end, List<String> details) {
            this(message, request, start, end, details, List.of(), "");
        }

        public Attempt inSession(String label, List<Behind> found) {
            return new Attempt(message, request, start, end, details, found, label);
        }
    }

    /** A place in the stream, as {@link dev.lookback.event.Event} gives it. */
    public record Place(long clock, long ordinal) {}

    /**
     * Something else that went wrong during an attempt.
     *
     * @param text says what, without the frame and the two ends
     * @param invariant the id of the invariant that the message fails; empty if this is a trouble
     */
    public record Behind(MessageSummary message, String text, String invariant) {}

    /** The outcome for people to read: "rejected", "unanswered", or the definition's own word. */
    public String outcomeInWords() {
        return outcome == ProcedureResult.Outcome.REJECTED && !rejection.equals(REJECTION) ? rejection : outcome.id();
    }

    /** What lies behind the first listed attempt that has anything behind it. */
    public List<Behind> behind() {
        return attempts.stream()
                .map(Attempt::behind)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public Trouble withAttempts(List<Attempt> others) {
        return new Trouble(outcome, rejection, cause, text, sender, receiver, count, others, failedBefore);
    }
}
