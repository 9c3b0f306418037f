package dev.lookback.report.common;

import java.util.Set;

/**
 * What the command line asks of a report.
 *
 * @param named whether the user chose the invariants, so that each is listed even on a terminal
 */
public record ReportOptions(Detail detail, boolean named, FailPolicy failOn) {
    public static final ReportOptions USUAL = new ReportOptions(Detail.USUAL, false, new FailPolicy(Set.of(), false));

    /** How much is shown. */
    public enum Detail {
        /** One line for each trace. */
        QUIET,
        USUAL,
        /** Every listed finding, and nothing folded. */
        VERBOSE
    }

    public boolean verbose() {
        return detail == Detail.VERBOSE;
    }

    public ReportOptions with(Detail other) {
        return new ReportOptions(other, named, failOn);
    }
}
