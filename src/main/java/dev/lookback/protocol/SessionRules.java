package dev.lookback.protocol;

import dev.lookback.event.MessageType;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a protocol's definition says about sessions: which values identify one, and which messages release them.
 *
 * @param kinds what a session is called; the first that fits its first message applies
 * @param except the messages that belong to no session, whatever identifiers they list
 * @param withCarrier whether a message belongs to the session of the message that encloses it
 */
public record SessionRules(
        List<Kind> kinds,
        Set<String> except,
        List<Identifier> identifiers,
        List<Release> releases,
        boolean withCarrier) {
    public static final SessionRules NONE = new SessionRules(List.of(), Set.of(), List.of(), List.of(), false);

    /** The messages with one of these names, or with any if there are none, that pass a filter. */
    public record Selection(Set<String> names, Filter where) {
        public static final Selection ALL = new Selection(Set.of(), Filter.any());

        public boolean admits(MessageType type) {
            return names.isEmpty() || !Collections.disjoint(names, type.names());
        }
    }

    /** A word for a session, such as "call". */
    public record Kind(String name, Selection messages) {}

    /** What an identifier can do. A message's identifiers are looked up in this order. */
    public enum Role {
        /** Names whom the session is about, as an IMSI does. It joins sessions, and those that differ in it never join. */
        SUBJECT,
        /** Ties an answer to its request. */
        TRANSACTION,
        /** The first of these that is known gives a message its session. The others move to that session. */
        LOCAL,
        /** Joins all sessions that have it. */
        LINK,
        /** Joins the session that has this identifier, if there is one. */
        REFERENCE,
        /** Is listed with the session, and joins nothing. */
        LABEL
    }

    /** Where a value means one thing. */
    public enum Scope {
        NETWORK,
        /** Between the message's two nodes, in both directions. */
        PAIR,
        SENDER,
        RECEIVER
    }

    /**
     * One way to read an identifier from a message. Those with the same name, in any protocol, are the same identifier.
     *
     * @param title what reports call it
     * @param at the address of the node that owns each value, in place of the scope
     * @param assignedBy the messages that give the value out, which ends its earlier use
     * @param restatedBy the messages that may give a new value or an old one; it is old only if another protocol has it
     * @param none the values that stand for no value
     * @param idle for how many nanoseconds it outlasts its session's last message
     * @param listed whether reports show its values
     */
    public record Identifier(
            String name,
            String title,
            Role role,
            Selection messages,
            Expr value,
            Scope scope,
            @Nullable Expr at,
            Set<String> assignedBy,
            Set<String> restatedBy,
            Set<String> none,
            long idle,
            boolean listed) {

        /** Whether it is a plain field that ties this protocol's own messages together. */
        private boolean isBasic() {
            return (role == Role.LOCAL || role == Role.TRANSACTION)
                    && value instanceof Expr.Ref
                    && at == null
                    && messages.where().refs().isEmpty();
        }
    }

    /** Some messages end these identifiers: the values that they hold or, if they hold none, all of the session's. */
    public record Release(Set<String> identifiers, Selection messages) {}

    /** The part that follows a session within one protocol. It needs few fields, so every check can afford it. */
    public SessionRules basic() {
        return new SessionRules(
                List.of(),
                except,
                identifiers.stream().filter(Identifier::isBasic).toList(),
                List.of(),
                withCarrier);
    }

    /** The part that bears on which session a message is in. A label only does so by naming what a message releases. */
    public SessionRules joining() {
        List<Identifier> needed = identifiers.stream()
                .filter(id -> id.role() != Role.LABEL
                        || releases.stream()
                                .anyMatch(release -> release.identifiers().contains(id.name())))
                .toList();
        return new SessionRules(List.of(), except, needed, releases, withCarrier);
    }

    /** Every field that the rules read. */
    public Set<Field> fields() {
        List<Expr.Ref> refs = new ArrayList<>();
        for (Identifier identifier : identifiers) {
            refs.addAll(identifier.value().refs());
            refs.addAll(identifier.at() == null ? List.of() : identifier.at().refs());
            refs.addAll(identifier.messages().where().refs());
        }
        kinds.forEach(kind -> refs.addAll(kind.messages().where().refs()));
        releases.forEach(release -> refs.addAll(release.messages().where().refs()));
        Set<Field> fields = new LinkedHashSet<>();
        refs.forEach(ref -> fields.add(ref.field()));
        return fields;
    }

    /** Whether the messages of a session repeat this field's value. */
    public boolean isIdentifier(Field field) {
        return identifiers.stream()
                .anyMatch(identifier -> (identifier.isBasic() || identifier.role() == Role.SUBJECT)
                        && identifier.value() instanceof Expr.Ref ref
                        && ref.field().equals(field));
    }

    /** The field that ties an answer to its request, if there is one. */
    public @Nullable Field transactionField() {
        return identifiers.stream()
                .filter(identifier -> identifier.role() == Role.TRANSACTION)
                .map(identifier -> identifier.value().refs().get(0).field())
                .findFirst()
                .orElse(null);
    }
}
