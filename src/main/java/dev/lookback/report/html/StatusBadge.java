package dev.lookback.report.html;

import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.Locale;

/** The status of a trace, invariant or finding, shown as a sign, a word and a colour. The worst comes first. */
enum StatusBadge {
    ERROR("!", "Error"),
    FAIL("✕", "Fail"),
    INCONCLUSIVE("?", "Inconclusive"),
    PASS("✓", "Pass"),
    IDLE("–", "Not exercised");

    final String sign;
    final String word;

    StatusBadge(String sign, String word) {
        this.sign = sign;
        this.word = word;
    }

    static StatusBadge of(Verdict verdict) {
        return valueOf(verdict.name());
    }

    static StatusBadge of(InvariantResult result) {
        return result.exercised() ? of(result.verdict()) : IDLE;
    }

    static StatusBadge of(TraceResult trace) {
        return trace.error() == null ? of(trace.verdict()) : ERROR;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
