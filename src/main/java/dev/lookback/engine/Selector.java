package dev.lookback.engine;

import dev.lookback.event.Hole;
import dev.lookback.event.MessageType;
import dev.lookback.filter.Atom;
import dev.lookback.filter.Condition;
import dev.lookback.filter.Truth;
import dev.lookback.invariant.MessagePattern.Selection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A selection, with its nodes and its filter as one condition. */
final class Selector {
    private final Selection selection;
    private final Condition where;
    private final @Nullable Atom betweenNodes;

    Selector(Selection selection, Condition where) {
        this.selection = selection;
        this.where = where;
        this.betweenNodes =
                selection.from().isEmpty() && selection.to().isEmpty() ? null : Atom.of(selection::isBetweenItsNodes);
    }

    String protocol() {
        return selection.protocol();
    }

    /** Whether another selection is the same as its own, leaving aside their filters. */
    boolean agreesWith(Selection other) {
        return selection.protocol().equals(other.protocol())
                && selection.names().equals(other.names())
                && selection.from().equals(other.from())
                && selection.to().equals(other.to());
    }

    boolean admits(MessageType type) {
        return selection.admits(type);
    }

    /** Whether it selects a message of a type that it admits, for which the atoms of filters have these answers. */
    Truth given(Function<Atom, Truth> answers) {
        return betweenNodes != null && answers.apply(betweenNodes) == Truth.FALSE ? Truth.FALSE : where.given(answers);
    }

    /** Whether a hole in its protocol could hide a message that it selects. */
    boolean mayBeIn(Hole hole) {
        return (betweenNodes == null || selection.mayBeIn(hole))
                && where.test(hole.shadow(), hole.shadow()) != Truth.FALSE;
    }
}
