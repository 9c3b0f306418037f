package dev.lookback.procedure;

import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.rule.MessagePattern;
import dev.lookback.verdict.ProcedureResult.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One kind of request, with the messages that answer it. The patterns of the answers have the request as their parent,
 * so {@link dev.lookback.rule.match.CompiledPattern#matches} tells whether an answer belongs to a request.
 *
 * @param request selects the requests; its key ties an answer to one
 * @param answers the first that fits a message applies
 * @param interruptions messages after which a request needs no answer
 * @param strays answers that fit no request, but may be meant for one; they leave it open
 * @param across the key that the copies of one request share, on all hops and forks; may be empty
 * @param prompt selects the requests whose final answer should come soon even after a provisional one; null for none
 * @param timeout how long a request waits for an answer, in nanoseconds
 * @param transmissions after how many a sender gives up; 0 if that is not known
 * @param overlaps whether a second request with the same key is a new attempt, and not the first sent again
 * @param optional whether a request may rightly get no answer
 * @param resentWithin how soon a sender over UDP must repeat a request that has no answer; 0 if it need not
 * @param acknowledged whether its sender acknowledges the final answer, which a procedure that is not counted describes
 * @param counted false if its attempts only serve as evidence about the probe
 */
public record Procedure(
        String id,
        MessagePattern request,
        List<Answer> answers,
        List<MessagePattern> interruptions,
        List<MessagePattern> strays,
        MessagePattern across,
        @Nullable Filter prompt,
        long timeout,
        int transmissions,
        boolean overlaps,
        boolean optional,
        long resentWithin,
        boolean acknowledged,
        boolean counted) {

    List<Expr.Ref> promptRefs() {
        return prompt == null ? List.of() : prompt.refs();
    }

    /**
     * A message that ends an attempt or, if its outcome is open, says that the final answer may take long.
     *
     * @param text what to call the cause if the message gives none; may be empty
     * @param name the procedure that it counts for if no request waits for it; may be empty
     */
    public record Answer(MessagePattern pattern, Outcome outcome, String text, String name) {}
}
