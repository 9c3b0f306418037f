package dev.lookback.verdict;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How the failures of a run compare with those of an earlier one.
 *
 * @param file the earlier run's report
 * @param verdict the run's verdict if known failures do not count
 */
public record BaselineComparison(String file, Verdict verdict, List<Change> changes) {

    /** What became of a failure. */
    public enum Kind {
        /** It failed before, and passes now. */
        FIXED,
        /** It failed before, and this run has no verdict on it. */
        UNCHECKED,
        /** It failed before, for the same messages, senders and reasons. */
        KNOWN,
        NEW;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One invariant or scenario that fails, or failed, in one trace; or a procedure that has trouble in it.
     *
     * @param severity that of a failure of this run; null for trouble, and for what no longer fails
     * @param before how often it failed in the baseline
     * @param note more about it; may be empty
     */
    public record Change(
            Kind kind, String trace, String id, @Nullable Severity severity, long before, long now, String note) {}

    /** What stands for the id of a procedure that has trouble. */
    public static String troubleId(String protocol, String procedure) {
        return "trouble: " + protocol + " " + procedure;
    }

    public List<Change> of(Kind kind) {
        return changes.stream().filter(change -> change.kind() == kind).toList();
    }
}
