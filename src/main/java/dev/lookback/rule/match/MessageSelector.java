package dev.lookback.rule.match;

import dev.lookback.event.Hole;
import dev.lookback.event.MessageType;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.AtomicCondition;
import dev.lookback.filter.eval.Condition;
import dev.lookback.rule.MessagePattern.Selection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A selection, with its nodes and its filter as one condition. */
public final class MessageSelector {
    private final Selection selection;
    private final Condition where;
    private final @Nullable AtomicCondition betweenNodes;

    public MessageSelector(Selection selection, Condition where) {
        this.selection = selection;
        this.where = where;
        this.betweenNodes = selection.from().isEmpty() && selection.to().isEmpty()
                ? null
                : AtomicCondition.of(selection::isBetweenItsNodes);
    }

    public String protocol() {
        return selection.protocol();
    }

    /** Whether another selection is the same as its own, leaving aside their filters. */
    public boolean agreesWith(Selection other) {
        return selection.protocol().equals(other.protocol())
                && selection.names().equals(other.names())
                && selection.from().equals(other.from())
                && selection.to().equals(other.to());
    }

    public boolean admits(MessageType type) {
        return selection.admits(type);
    }

    /** Whether it selects a message of a type that it admits, for which the atoms of filters have these answers. */
    public Truth given(Function<AtomicCondition, Truth> answers) {
        return betweenNodes != null && answers.apply(betweenNodes) == Truth.FALSE ? Truth.FALSE : where.given(answers);
    }

    /** Whether a hole in its protocol could hide a message that it selects. */
    boolean mayBeIn(Hole hole) {
        return (betweenNodes == null || selection.mayBeIn(hole))
                && where.test(hole.shadow(), hole.shadow()) != Truth.FALSE;
    }
}
