package dev.lookback.verify;

import dev.lookback.verdict.Finding;
import dev.lookback.verdict.Verdict;
import dev.lookback.verify.model.ModelMessage;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What exploring a model showed.
 *
 * @param complete whether every reachable state was explored
 * @param untaken the model's transitions that no run takes, each with its place
 * @param blocked how often a move had to wait for room in a queue
 */
public record VerificationResult(
        String model,
        boolean complete,
        long states,
        long transitions,
        int declaredTransitions,
        List<String> untaken,
        long blocked,
        Trouble deadlocks,
        Trouble livelocks,
        List<Proof> proofs) {

    /** How many dead ends or endless loops there are, and the nearest: what is stuck, and what is observed on the way. */
    public record Trouble(long count, List<String> stuck, List<ModelMessage> run) {}

    /** What is known of an invariant in all runs. */
    public enum Status {
        VERIFIED,
        VIOLATED,
        NEVER_TRIGGERED,
        /** It turns on time, or on fields that the model's messages lack. */
        UNDECIDED,
        LIMIT_REACHED;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * One invariant's result.
     *
     * @param remark what the result leaves open; may be empty
     * @param counterexample a shortest run that fails it; empty if there is none
     * @param finding what {@code check} says of that run
     */
    public record Proof(
            String id,
            String title,
            Status status,
            long states,
            String remark,
            List<ModelMessage> counterexample,
            @Nullable Finding finding) {}

    /** Fail if any invariant is violated; Pass if some are verified and none is left open. */
    public Verdict verdict() {
        Set<Status> all = proofs.stream().map(Proof::status).collect(Collectors.toSet());
        boolean open = all.contains(Status.UNDECIDED) || all.contains(Status.LIMIT_REACHED) || !complete;
        boolean stuck = deadlocks.count() + livelocks.count() > 0;
        return Verdict.rollUp(
                all.contains(Status.VIOLATED) || (all.isEmpty() && stuck),
                all.contains(Status.VERIFIED) || all.isEmpty(),
                open,
                true);
    }
}
