package dev.lookback.report.common;

import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Trouble;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The attempts at one procedure that went wrong for one cause, whoever sent the messages.
 *
 * @param troubles one for each sender, the most frequent first
 */
public record TroubleGroup(ProcedureResult procedure, List<Trouble> troubles) {
    private static final int MAX_FRAMES = 4;

    /** The procedures of a trace that had trouble, those with the most first. Errors that answer no request come last,
     * as a failed call or attach mostly matters more. */
    public static List<ProcedureResult> procedures(TraceResult trace) {
        return trace.procedures().stream()
                .filter(procedure -> procedure.troubleCount() > 0)
                .sorted(Comparator.comparing((ProcedureResult procedure) -> procedure.unanswered() == 0
                                && procedure.delays().count() == 0)
                        .thenComparingLong(procedure -> -procedure.troubleCount()))
                .toList();
    }

    /** The groups of a procedure, the largest first. */
    public static List<TroubleGroup> of(ProcedureResult procedure) {
        Map<String, List<Trouble>> byCause = new LinkedHashMap<>();
        for (Trouble trouble : procedure.troubles()) {
            byCause.computeIfAbsent(trouble.outcome().id() + " " + cause(trouble), same -> new ArrayList<>())
                    .add(trouble);
        }
        return byCause.values().stream()
                .map(troubles -> new TroubleGroup(procedure, List.copyOf(troubles)))
                .sorted(Comparator.comparingLong(group -> -group.count()))
                .toList();
    }

    public long count() {
        return troubles.stream().mapToLong(Trouble::count).sum();
    }

    /** "rejected" or "unanswered". */
    public String outcome() {
        return troubles.get(0).outcome().id();
    }

    /** The same, or the word that the definition has for a rejection. */
    public String outcomeInWords() {
        return troubles.get(0).outcomeInWords();
    }

    /** "cause 64, Context Not Found". */
    public String cause() {
        return cause(troubles.get(0));
    }

    public static String cause(Trouble trouble) {
        boolean numbered = trouble.cause() == null
                || List.of(trouble.text().split("\\D+", -1))
                        .contains(trouble.cause().toString());
        return (numbered ? "" : "cause " + trouble.cause() + ", ") + trouble.text();
    }

    /** The listed attempts, in the order of the trace. */
    public List<Trouble.Attempt> attempts() {
        return troubles.stream()
                .flatMap(trouble -> trouble.attempts().stream())
                .sorted(Comparator.comparingLong(attempt -> attempt.message().time()))
                .toList();
    }

    /** The attempt that explains the most: the first that has something behind it, or else the first. */
    public Optional<Trouble.Attempt> example() {
        List<Trouble.Attempt> attempts = attempts();
        return attempts.stream()
                .filter(attempt -> !attempt.behind().isEmpty())
                .findFirst()
                .or(() -> attempts.stream().findFirst());
    }

    public Repeats repeats() {
        return new Repeats(
                count(),
                troubles.stream()
                        .map(trouble -> new InvariantResult.Sender(
                                trouble.sender(),
                                trouble.count(),
                                trouble.attempts().stream()
                                        .limit(MAX_FRAMES)
                                        .map(attempt -> attempt.message().frame())
                                        .toList()))
                        .toList());
    }
}
