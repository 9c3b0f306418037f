package dev.lookback.rule;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.address.NodeSet;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import java.util.ArrayList;
import java.util.Collections;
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
    public record Selection(String protocol, List<String> names, List<NodeSet> from, List<NodeSet> to, Filter where) {
        public boolean admits(MessageType type) {
            return type.protocol().equals(protocol) && (names.isEmpty() || !Collections.disjoint(names, type.names()));
        }

        public boolean isBetweenItsNodes(Message message) {
            return allContain(from, message.source()) && allContain(to, message.destination());
        }

        /** Whether a hole could hide a message of its protocol between its nodes. */
        public boolean mayBeIn(Hole hole) {
            boolean possible = hole.mayHide(protocol);
            for (int i = 0; i < from.size(); i++) {
                possible &= from.get(i).mayContain(hole.shadow().source());
            }
            for (int i = 0; i < to.size(); i++) {
                possible &= to.get(i).mayContain(hole.shadow().destination());
            }
            return possible;
        }

        private static boolean allContain(List<NodeSet> sets, Endpoint endpoint) {
            for (int i = 0; i < sets.size(); i++) {
                if (!sets.get(i).contains(endpoint)) {
                    return false;
                }
            }
            return true;
        }
    }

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

    /** Every field that it reads, of the message and of its parent. */
    public List<Expr.Ref> refs() {
        List<Expr.Ref> refs = new ArrayList<>(selection.where().refs());
        for (KeyTerm term : key) {
            term.own().addRefsTo(refs);
            term.parent().addRefsTo(refs);
        }
        return refs;
    }

    /** The same pattern without its {@code where}. */
    public MessagePattern unfiltered() {
        return new MessagePattern(
                new Selection(selection.protocol(), selection.names(), selection.from(), selection.to(), Filter.any()),
                key,
                "");
    }

    /** The same, for a message of any name. */
    public MessagePattern unnamed() {
        return new MessagePattern(
                new Selection(selection.protocol(), List.of(), selection.from(), selection.to(), selection.where()),
                key,
                "");
    }

    /** The same pattern with another key. */
    public MessagePattern withKey(List<KeyTerm> other) {
        return new MessagePattern(selection, other, phrase);
    }

    /** Whether a key term is one of the message's two ends. */
    public static boolean isEnd(Expr term) {
        return term instanceof Expr.Ref ref
                && (ref.field().equals(BuiltinField.SRC.field()) || ref.field().equals(BuiltinField.DST.field()));
    }
}
