package dev.lookback.procedure;

import dev.lookback.event.Message;
import dev.lookback.verdict.Trouble;
import org.jspecify.annotations.Nullable;

/**
 * An attempt that has just been rejected, or left unanswered.
 *
 * @param trouble a group of this one attempt
 * @param message the rejection, or the request that got no answer
 * @param request null if the trace does not hold it, or the rejection answers nothing
 * @param listed whether the result will list this attempt, and not only count it
 */
public record TroubleEvent(
        String protocol,
        String procedure,
        Trouble trouble,
        Message message,
        @Nullable Message request,
        boolean listed) {}
