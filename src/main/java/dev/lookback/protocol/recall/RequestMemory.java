package dev.lookback.protocol.recall;

import dev.lookback.event.Envelope;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Address;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The requests that wait for an answer. Only the first answer gets the values of one. An answer whose request was cut,
 * not captured or forgotten gets none, and rules take that for not knowing.
 */
public final class RequestMemory {
    private static final int MAX_REQUESTS = 1 << 14;
    private static final int MAX_TYPES = 10_000;

    private record Key(
            long id,
            @Nullable Address requester,
            int port,
            @Nullable Address responder) {
        // These two are written out because a record's own are slow until they are fully compiled.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && id == key.id
                    && port == key.port
                    && Objects.equals(requester, key.requester)
                    && Objects.equals(responder, key.responder);
        }

        @Override
        public int hashCode() {
            return 31 * (Long.hashCode(id >> 3) + port) + Objects.hashCode(requester) - Objects.hashCode(responder);
        }
    }

    private enum Role {
        REQUEST,
        ANSWER,
        NEITHER
    }

    private record Request(long time, FieldValues fields) {}

    private final RecallRules rules;
    private final int idSlot;
    private final int[] from;
    private final int[] to;
    private final Map<Key, Request> waiting = new LinkedHashMap<>();

    private final IdentityHashMap<MessageType, Role> roles = new IdentityHashMap<>();

    private RequestMemory(RecallRules rules, List<RecallRules.Copy> wanted, FieldSlots slots) {
        this.rules = rules;
        idSlot = slots.want(rules.same());
        from = wanted.stream().mapToInt(copy -> slots.want(copy.of())).toArray();
        to = wanted.stream().mapToInt(copy -> slots.want(copy.field())).toArray();
    }

    /** Asks for the fields that it needs. Null if none of the recalled fields is wanted. */
    public static @Nullable RequestMemory of(RecallRules rules, FieldSlots slots) {
        List<RecallRules.Copy> wanted = rules.copies().stream()
                .filter(copy -> slots.find(copy.field().name()) != FieldSlots.NONE)
                .toList();
        return wanted.isEmpty() ? null : new RequestMemory(rules, wanted, slots);
    }

    /** Remembers a request, or adds to an answer's fields. */
    public void see(MessageType type, FieldValuesBuilder fields, Envelope packet, Depth intact) {
        if (!fields.has(idSlot)) {
            return;
        }
        Role role = roleOf(type);
        if (role == Role.ANSWER) {
            Request request = waiting.remove(
                    new Key(fields.digest(idSlot), packet.destination, packet.destinationPort, packet.source));
            if (request != null && packet.time - request.time() <= rules.window()) {
                for (int i = 0; i < to.length; i++) {
                    if (!fields.has(to[i])) {
                        fields.add(to[i], request.fields(), from[i]);
                    }
                }
            }
        } else if (role == Role.REQUEST) {
            Key key = new Key(fields.digest(idSlot), packet.source, packet.sourcePort, packet.destination);
            waiting.remove(key);
            if (intact == Depth.BODY) {
                waiting.put(key, new Request(packet.time, fields.build()));
            }
            if (waiting.size() > MAX_REQUESTS) {
                waiting.remove(waiting.keySet().iterator().next());
            }
        }
    }

    private Role roleOf(MessageType type) {
        Role role = roles.get(type);
        if (role == null) {
            role = !Collections.disjoint(rules.answers(), type.names())
                    ? Role.ANSWER
                    : Collections.disjoint(rules.requests(), type.names()) ? Role.NEITHER : Role.REQUEST;
            if (roles.size() == MAX_TYPES) {
                roles.clear();
            }
            roles.put(type, role);
        }
        return role;
    }
}
