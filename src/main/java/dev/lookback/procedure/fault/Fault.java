package dev.lookback.procedure.fault;

import dev.lookback.filter.Expr;
import dev.lookback.rule.MessagePattern;
import org.jspecify.annotations.Nullable;

/**
 * A message that refuses nothing, and still shows that something went wrong.
 *
 * @param text what to say; empty to give the message's cause
 * @param changes if not null, it is a fault only if this differs from what its sender has steadily given
 */
public record Fault(
        MessagePattern pattern,
        String name,
        String text,
        @Nullable Expr changes) {}
