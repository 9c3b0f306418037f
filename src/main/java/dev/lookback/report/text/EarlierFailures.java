package dev.lookback.report.text;

import dev.lookback.verdict.ProcedureResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Chooses the failures to show above a trouble: the critical ones that came before it in its session. A BYE that nobody
 * answers is only the end of a call whose ACK was lost.
 */
final class EarlierFailures {
    /** After the first failure, more are chosen only within this many lines, so that the trouble stays on the screen. */
    private static final int MAX_LINES = 18;

    private EarlierFailures() {}

    /**
     * Removes them from the failures that are still to be shown, and returns them.
     *
     * @param failures by the invariant's id
     * @param used how many lines the report has already
     */
    static <T> List<T> take(ProcedureResult procedure, Map<String, T> failures, ToIntFunction<T> height, int used) {
        List<String> ids = procedure.troubles().stream()
                .flatMap(trouble -> trouble.failedBefore().stream())
                .toList();
        List<T> taken = new ArrayList<>();
        int lines = used;
        for (String id : ids) {
            T failure = failures.get(id);
            if (failure != null && (taken.isEmpty() || lines + height.applyAsInt(failure) <= MAX_LINES)) {
                failures.remove(id);
                taken.add(failure);
                lines += height.applyAsInt(failure);
            }
        }
        return taken;
    }
}
