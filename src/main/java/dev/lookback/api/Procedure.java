package dev.lookback.api;

import dev.lookback.verdict.ProcedureResult;
import java.util.List;

/** How the attempts at one procedure, such as a call or a Create Session, ended. */
public final class Procedure {
    private final ProcedureResult result;

    Procedure(ProcedureResult result) {
        this.result = result;
    }

    /** The protocol's name, such as {@code sip}. */
    public String protocol() {
        return result.protocol();
    }

    /** Its name in the protocol's definition, such as {@code Call}. */
    public String name() {
        return result.name();
    }

    /** All attempts, including those that ended normally, as with a challenge, and those that are still open. */
    public long attempts() {
        return result.attempts();
    }

    /** How many attempts succeeded. */
    public long succeeded() {
        return result.succeeded();
    }

    /** How many attempts were rejected. */
    public long rejected() {
        return result.rejected();
    }

    /** How many attempts got no answer, though the capture would have shown one. */
    public long unanswered() {
        return result.unanswered();
    }

    /** The rejected and unanswered attempts, grouped by cause and by node, the largest group first. */
    public List<Trouble> troubles() {
        return result.troubles().stream()
                .map(trouble -> new Trouble(result, trouble))
                .toList();
    }

    @Override
    public String toString() {
        return protocol() + " " + name() + ": " + succeeded() + " of " + attempts() + " succeeded";
    }
}
