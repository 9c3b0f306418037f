package dev.lookback.report;

import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.Locale;

/** How a page marks something: by a sign and a word as well as by colour. The gravest comes first. */
enum Standing {
    ERROR("!", "Error"),
    FAIL("✕", "Fail"),
    INCONCLUSIVE("?", "Inconclusive"),
    PASS("✓", "Pass"),
    IDLE("–", "Not exercised");

    final String sign;
    final String word;

    Standing(String sign, String word) {
        this.sign = sign;
        this.word = word;
    }

    static Standing of(Verdict verdict) {
        return valueOf(verdict.name());
    }

    static Standing of(InvariantResult result) {
        return result.exercised() ? of(result.verdict()) : IDLE;
    }

    static Standing of(TraceResult trace) {
        return trace.error() == null ? of(trace.verdict()) : ERROR;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
