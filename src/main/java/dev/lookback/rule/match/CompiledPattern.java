package dev.lookback.rule.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.AtomicCondition;
import dev.lookback.filter.eval.Condition;
import dev.lookback.rule.MessagePattern;
import java.util.Collections;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A message pattern, ready to use on one thread. The engine, scenarios and {@code verify} all ask it the same three
 * things: whether a message matches, with what key, and whether a hole could hide a match.
 */
public final class CompiledPattern {
    private final MessagePattern pattern;
    private final MessagePattern.Selection selection;
    private final PatternCompiler compiler;
    private final Condition where;
    private final @Nullable AtomicCondition betweenNodes;
    private final KeyExtractor ownKey;
    private final KeyExtractor parentKey;

    CompiledPattern(MessagePattern pattern, PatternCompiler compiler) {
        this.pattern = pattern;
        this.selection = pattern.selection();
        this.compiler = compiler;
        this.where = compiler.condition(selection.where());
        this.betweenNodes = selection.from().isEmpty() && selection.to().isEmpty()
                ? null
                : AtomicCondition.of(selection::isBetweenItsNodes);
        this.ownKey = compiler.key(pattern.ownKey());
        this.parentKey = compiler.key(pattern.parentKey());
    }

    public MessagePattern.Selection selection() {
        return selection;
    }

    /** Computes the keys of a message that the pattern selects. */
    public KeyExtractor ownKey() {
        return ownKey;
    }

    /** Computes the keys that a parent looks for. */
    public KeyExtractor parentKey() {
        return parentKey;
    }

    /** Whether a message fits the pattern, its key aside. */
    public Truth selects(Message message) {
        return selection.admits(message.type()) ? given(atom -> atom.test(message, message)) : Truth.FALSE;
    }

    /** As {@link #selects}, for any message of the right type that gives these answers to the tests in its filter. */
    public Truth given(Function<AtomicCondition, Truth> answers) {
        return betweenNodes != null && answers.apply(betweenNodes) == Truth.FALSE ? Truth.FALSE : where.given(answers);
    }

    /** Whether a message has one of the parent's keys. Without a parent, any key will do. */
    public Truth sharesKey(Message message, @Nullable Message parent) {
        Truth all = Truth.TRUE;
        for (int i = 0; parent != null && i < pattern.key().size(); i++) {
            MessagePattern.KeyTerm term = pattern.key().get(i);
            if (Collections.disjoint(compiler.texts(term.own(), message), compiler.texts(term.parent(), parent))) {
                boolean cut = compiler.values(term.own(), message).doubtful()
                        || compiler.values(term.parent(), parent).doubtful();
                all = all.and(cut ? Truth.UNKNOWN : Truth.FALSE);
            }
        }
        return all;
    }

    /** Whether a message fits the pattern and has one of the parent's keys. */
    public Truth matches(Message message, @Nullable Message parent) {
        Truth selected = selects(message);
        return selected == Truth.FALSE ? selected : selected.and(sharesKey(message, parent));
    }

    /** Whether a hole could hide a message that it selects. {@link BlindSpotIndex} narrows that down by key. */
    boolean mayBeHiddenBy(Hole hole) {
        return selection.mayBeIn(hole) && where.test(hole.shadow(), hole.shadow()) != Truth.FALSE;
    }

    LinkHoleIndex linkHoles() {
        return compiler.linkHoles();
    }

    /** Whether it says who sends or receives the message, by {@code from}, {@code to} or an address in its filter. */
    boolean namesNodes() {
        return betweenNodes != null
                || selection.where().refs().stream()
                        .map(Expr.Ref::field)
                        .anyMatch(field -> field.type() == Field.Type.ADDRESS && field.depth() == Field.Depth.CARRIER);
    }
}
