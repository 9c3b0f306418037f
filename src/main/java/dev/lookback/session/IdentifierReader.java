package dev.lookback.session;

import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.filter.eval.Condition;
import dev.lookback.filter.eval.FilterCompiler;
import dev.lookback.protocol.SessionRules;
import dev.lookback.protocol.SessionRules.Identifier;
import dev.lookback.protocol.SessionRules.Role;
import dev.lookback.protocol.SessionRules.Selection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The session rules that apply to one type of message, compiled. It serves one thread. */
final class IdentifierReader {
    /** An identifier in a message. The flags say whether the rule lists the message as assigning or restating it. */
    record Found(Identifier rule, SessionKey key, boolean assigned, boolean restated) {}

    private record Source(
            Identifier rule,
            Condition where,
            CompiledExpr value,
            @Nullable CompiledExpr at,
            boolean assigns,
            boolean restates) {}

    private record Guarded<T>(T result, Condition where) {}

    private final List<Source> sources = new ArrayList<>();
    private final List<Guarded<String>> kinds = new ArrayList<>();
    private final List<Guarded<Set<String>>> releases = new ArrayList<>();
    private final NodeTexts nodes;

    IdentifierReader(SessionRules rules, MessageType type, FieldSlots slots, NodeTexts nodes) {
        this.nodes = nodes;
        if (!Collections.disjoint(rules.except(), type.names())) {
            return;
        }
        FilterCompiler filters = new FilterCompiler(slots);
        for (Identifier rule : rules.identifiers()) {
            if (rule.messages().admits(type)) {
                sources.add(new Source(
                        rule,
                        filters.compile(rule.messages().where()),
                        new CompiledExpr(rule.value(), slots),
                        rule.at() == null ? null : new CompiledExpr(rule.at(), slots),
                        !Collections.disjoint(rule.assignedBy(), type.names()),
                        !Collections.disjoint(rule.restatedBy(), type.names())));
            }
        }
        rules.kinds().forEach(kind -> guard(kinds, kind.name(), kind.messages(), type, filters));
        rules.releases().forEach(release -> guard(releases, release.identifiers(), release.messages(), type, filters));
    }

    private static <T> void guard(
            List<Guarded<T>> into, T result, Selection messages, MessageType type, FilterCompiler filters) {
        if (messages.admits(type)) {
            into.add(new Guarded<>(result, filters.compile(messages.where())));
        }
    }

    /** Adds a message's identifiers, in the order of their roles. */
    void read(Message message, List<Found> into) {
        for (Source source : sources) {
            Identifier rule = source.rule;
            ValueList values = source.value.read(message, message);
            if (values.count() == 0 || source.where.test(message, message) != Truth.TRUE) {
                continue;
            }
            ValueList owners = source.at == null ? null : source.at.read(message, message);
            // Values and owners go together by their order, which tells nothing if some value has no owner.
            if (owners != null && owners.count() != values.count()) {
                continue;
            }
            for (int i = 0; i < values.count(); i++) {
                String value = values.string(i);
                boolean secondSubject = rule.role() == Role.SUBJECT && !into.isEmpty();
                if (!value.isEmpty() && !rule.none().contains(value) && !secondSubject) {
                    SessionKey key = owners == null
                            ? key(rule, value, message)
                            : new SessionKey(rule.name(), value, owners.string(i), "", 0);
                    into.add(new Found(rule, key, source.assigns, source.restates));
                }
            }
        }
    }

    private SessionKey key(Identifier rule, String value, Message message) {
        return switch (rule.scope()) {
            case NETWORK -> new SessionKey(rule.name(), value, "", "", 0);
            case PAIR -> between(rule.name(), value, message);
            case SENDER -> owned(rule, value, message.source(), message.destination());
            case RECEIVER -> owned(rule, value, message.destination(), message.source());
        };
    }

    private SessionKey owned(Identifier rule, String value, Endpoint owner, Endpoint other) {
        return rule.role() == Role.TRANSACTION
                ? new SessionKey(rule.name(), value, nodes.of(owner), nodes.of(other), owner.port())
                : new SessionKey(rule.name(), value, nodes.of(owner), "", 0);
    }

    /** A key that is the same in both directions between a message's two nodes. */
    SessionKey between(String name, String value, Message message) {
        String from = nodes.of(message.source());
        String to = nodes.of(message.destination());
        return from.compareTo(to) < 0
                ? new SessionKey(name, value, from, to, 0)
                : new SessionKey(name, value, to, from, 0);
    }

    /** What to call a session that starts with this message. */
    String kind(Message message) {
        for (Guarded<String> kind : kinds) {
            if (kind.where.test(message, message) == Truth.TRUE) {
                return kind.result;
            }
        }
        return "session";
    }

    /** Passes on the name of each identifier that the message releases. */
    void released(Message message, Consumer<String> names) {
        for (Guarded<Set<String>> release : releases) {
            if (release.where.test(message, message) == Truth.TRUE) {
                release.result.forEach(names);
            }
        }
    }
}
