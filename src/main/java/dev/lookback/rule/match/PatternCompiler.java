package dev.lookback.rule.match;

import dev.lookback.event.Message;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.filter.eval.Condition;
import dev.lookback.filter.eval.FilterCompiler;
import dev.lookback.filter.eval.FilterSignature;
import dev.lookback.rule.MessagePattern;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Compiles patterns, filters and expressions on first use, and keeps them. It asks for a slot for each field that they
 * read. It serves one thread.
 */
public final class PatternCompiler {
    private final FieldSlots slots;
    private final FilterCompiler filters;
    private final IdentityHashMap<MessagePattern, CompiledPattern> patterns = new IdentityHashMap<>();
    private final IdentityHashMap<Filter, Condition> conditions = new IdentityHashMap<>();
    private final Map<Expr, CompiledExpr> expressions = new HashMap<>();
    private final Map<String, KeyExtractor> keys = new HashMap<>();
    private final Map<String, KeyTerm> terms = new HashMap<>();
    private final LinkHoleIndex linkHoles = new LinkHoleIndex(this);

    public PatternCompiler(FieldSlots slots) {
        this.slots = slots;
        this.filters = new FilterCompiler(slots);
    }

    public CompiledPattern pattern(MessagePattern pattern) {
        return patterns.computeIfAbsent(pattern, same -> new CompiledPattern(pattern, this));
    }

    /** The holes that concern only one link, which all its patterns take into account. */
    public LinkHoleIndex linkHoles() {
        return linkHoles;
    }

    public Condition condition(Filter filter) {
        return conditions.computeIfAbsent(filter, filters::compile);
    }

    public CompiledExpr expression(Expr expr) {
        return expressions.computeIfAbsent(expr, same -> new CompiledExpr(expr, slots));
    }

    /** Equal keys get the same extractor, so that each is computed once for a message. */
    public KeyExtractor key(List<Expr> key) {
        return keys.computeIfAbsent(
                FilterSignature.of(key),
                same -> new KeyExtractor(key.stream().map(this::term).toList()));
    }

    private KeyTerm term(Expr expr) {
        return terms.computeIfAbsent(FilterSignature.of(List.of(expr)), same -> new KeyTerm(expr, slots));
    }

    /** A message's values for an expression. They last until the next call for the same expression. */
    public ValueList values(Expr expr, Message message) {
        return expression(expr).read(message, message);
    }

    public List<String> texts(Expr expr, Message message) {
        return values(expr, message).toList().stream().map(Value::text).toList();
    }
}
