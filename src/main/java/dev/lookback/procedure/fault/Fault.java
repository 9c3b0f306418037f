package dev.lookback.procedure.fault;

import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.rule.MessagePattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A message that refuses nothing, and still shows that something went wrong.
 *
 * @param text what to say; empty to give the message's cause
 * @param changes if not null, it is a fault only if this differs from what its sender has steadily given
 * @param after if not null, it is a fault only after such a message
 */
public record Fault(
        MessagePattern pattern,
        String name,
        String text,
        @Nullable Expr changes,
        @Nullable After after) {

    /**
     * An earlier message, whose parent is the message of the fault.
     *
     * @param within in nanoseconds
     * @param require must be true of the nearest one
     */
    public record After(MessagePattern pattern, long within, Filter require) {}

    /** Every field that it reads. */
    public List<Expr.Ref> refs() {
        List<Expr.Ref> refs = new ArrayList<>(pattern.refs());
        if (changes != null) {
            refs.addAll(changes.refs());
        }
        if (after != null) {
            refs.addAll(after.pattern.refs());
            refs.addAll(after.require.refs());
        }
        return refs;
    }
}
