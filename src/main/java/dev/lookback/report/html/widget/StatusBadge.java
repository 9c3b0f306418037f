package dev.lookback.report.html.widget;

import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.Locale;

/** The status of a trace, session, invariant or finding, shown as a sign, a word and a colour. The worst comes first. */
public enum StatusBadge {
    ERROR("!", "Error"),
    FAIL("✕", "Fail"),
    TROUBLE("!", "Trouble"),
    TOLERATED("~", "Tolerated"),
    INCONCLUSIVE("?", "Inconclusive"),
    PASS("✓", "Pass"),
    /** A session in which no trouble and no failure was found. That is less than a Pass, as no rule may apply to it. */
    CLEAN("–", "None found"),
    IDLE("–", "Not exercised");

    public final String sign;
    final String word;

    StatusBadge(String sign, String word) {
        this.sign = sign;
        this.word = word;
    }

    public static StatusBadge of(Verdict verdict) {
        return valueOf(verdict.name());
    }

    public static StatusBadge of(InvariantResult result) {
        return result.exercised() ? of(result.verdict()) : IDLE;
    }

    public static StatusBadge of(TraceResult trace) {
        return trace.error() == null ? of(trace.verdict()) : ERROR;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
