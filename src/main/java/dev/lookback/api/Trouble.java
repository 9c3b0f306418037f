package dev.lookback.api;

import dev.lookback.verdict.ProcedureResult;
import java.util.List;
import java.util.OptionalLong;

/** The attempts at one procedure that one node rejected with the same cause, or left unanswered. */
public final class Trouble {
    private final String procedure;
    private final dev.lookback.verdict.Trouble trouble;

    Trouble(ProcedureResult procedure, dev.lookback.verdict.Trouble trouble) {
        this.procedure = procedure.protocol() + " " + procedure.name();
        this.trouble = trouble;
    }

    /** As the JSON report spells it: {@code rejected} or {@code unanswered}. */
    public String outcome() {
        return trouble.outcome().id();
    }

    /** The number on the wire: a status, a result code or a cause value. */
    public OptionalLong cause() {
        Long cause = trouble.cause();
        return cause == null ? OptionalLong.empty() : OptionalLong.of(cause);
    }

    /** The cause in words. */
    public String text() {
        return trouble.text();
    }

    /** How many attempts ended this way. */
    public long count() {
        return trouble.count();
    }

    /** The frames of the rejections, or of the unanswered requests, as many as {@link Lookback#maxFindings} allows. */
    public List<Long> frames() {
        return trouble.attempts().stream()
                .map(attempt -> attempt.message().frame().number())
                .toList();
    }

    @Override
    public String toString() {
        return procedure + ": " + count() + " " + outcome() + ", " + text();
    }
}
