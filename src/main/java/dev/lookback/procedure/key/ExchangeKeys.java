package dev.lookback.procedure.key;

import dev.lookback.event.value.FieldSlots;
import dev.lookback.filter.Expr;
import dev.lookback.rule.MessagePattern;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives patterns with equal keys the same {@link ExchangeKey}, so that it is hashed once for a message. */
public final class ExchangeKeys {
    private final FieldSlots slots;
    private final Map<List<List<Expr>>, ExchangeKey> known = new HashMap<>();

    public ExchangeKeys(FieldSlots slots) {
        this.slots = slots;
    }

    /** The key by which a request finds an earlier one. */
    public ExchangeKey ofRequest(MessagePattern pattern) {
        return of(pattern.parentKey(), pattern.parentKey());
    }

    /** The key by which a message of this pattern finds its request. */
    public ExchangeKey ofAnswer(MessagePattern pattern) {
        return of(pattern.ownKey(), pattern.parentKey());
    }

    private ExchangeKey of(List<Expr> terms, List<Expr> requestTerms) {
        return known.computeIfAbsent(List.of(terms, requestTerms), same -> new ExchangeKey(terms, requestTerms, slots));
    }
}
