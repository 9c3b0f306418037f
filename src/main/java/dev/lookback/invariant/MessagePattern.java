package dev.lookback.invariant;

import dev.lookback.event.NodeSet;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import java.util.List;

/**
 * Describes a message, partly by itself and partly by what it shares with a parent.
 *
 * @param phrase how the author puts it in words; may be empty
 */
public record MessagePattern(Selection selection, List<KeyTerm> key, String phrase) {

    /**
     * What a message must be like, whatever its parent.
     *
     * @param names any of which it must have; empty for any message
     * @param from sets that its sender must be in, every one
     */
    public record Selection(String protocol, List<String> names, List<NodeSet> from, List<NodeSet> to, Filter where) {}

    /** An equality between the message and its parent. Each side is written as if of a message itself. */
    public record KeyTerm(Expr own, Expr parent) {}

    public List<Expr> ownKey() {
        return key.stream().map(KeyTerm::own).toList();
    }

    public List<Expr> parentKey() {
        return key.stream().map(KeyTerm::parent).toList();
    }

    /** The pattern that {@code immediately} stands for: any message of the same protocol and key. */
    public MessagePattern session() {
        return new MessagePattern(
                new Selection(selection.protocol(), List.of(), List.of(), List.of(), Filter.any()), key, "");
    }
}
