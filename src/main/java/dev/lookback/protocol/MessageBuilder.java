package dev.lookback.protocol;

import dev.lookback.event.Envelope;
import dev.lookback.event.MessageType;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.recall.RequestMemory;
import dev.lookback.protocol.sdp.negotiation.Negotiations;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Bytes;
import dev.lookback.support.SipHash;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds one protocol's messages from their fields: finds each one's name and retransmission digest. */
public final class MessageBuilder {
    private final Protocol protocol;
    private final StreamBuilder output;
    private final TypeFinder[] finders;

    private final int[] repeatSlots;
    private final RequestMemory[] memories;
    private final @Nullable Negotiations negotiations;
    private final SipHash digester = new SipHash();

    private final MessageType unnamed;
    private final Map<String, MessageType> carriers = new HashMap<>();

    /** Requests slots for the fields that name a message or identify its session and retransmissions. */
    MessageBuilder(Protocol protocol, StreamBuilder output) {
        this.protocol = protocol;
        this.output = output;
        finders = protocol.naming().tables().stream()
                .map(table -> new TypeFinder(protocol.naming(), table, want(table.by())))
                .toArray(TypeFinder[]::new);
        unnamed = protocol.naming().unnamed();
        protocol.sessions().basic().fields().forEach(output.slots()::want);
        repeatSlots = want(output.wantsIdentity() ? protocol.repeat().same() : List.of());
        memories = protocol.recalls().stream()
                .map(rules -> RequestMemory.of(rules, output.slots()))
                .filter(Objects::nonNull)
                .toArray(RequestMemory[]::new);
        negotiations = protocol.negotiation() == null ? null : Negotiations.of(protocol.negotiation(), output);
    }

    /** The calls that this protocol's messages have negotiated; null if they are not followed. */
    @Nullable
    Negotiations negotiations() {
        return negotiations;
    }

    private int[] want(List<Field> fields) {
        return fields.stream().mapToInt(output.slots()::want).toArray();
    }

    int[] namingSlots() {
        return Arrays.stream(finders)
                .flatMapToInt(finder -> Arrays.stream(finder.slots()))
                .toArray();
    }

    public Protocol protocol() {
        return protocol;
    }

    /** Whether {@link #emit} needs a digest of the message's content. */
    public boolean wantsDigest() {
        return output.wantsIdentity() && protocol.repeat().window() > 0 && repeatSlots.length == 0;
    }

    /** The message's type; null if it lacks the fields that name it. */
    public @Nullable MessageType typeOf(FieldValuesBuilder fields) {
        MessageType type = null;
        for (int i = 0; i < finders.length && type == null; i++) {
            type = finders[i].find(fields);
        }
        return type;
    }

    /** Whether the fields give a message a type that the definition has no name for. */
    boolean isUnknown(FieldValuesBuilder fields) {
        MessageType type = typeOf(fields);
        return type != null && !protocol.naming().all().contains(type.name());
    }

    /** The same type, marked as only carrying another message. */
    public MessageType asCarrier(MessageType type) {
        return carriers.computeIfAbsent(
                type.name(),
                name -> new MessageType(type.protocol(), type.names(), type.label(), type.repeatWindow(), true));
    }

    /** The type of a message that lacks the fields that name it. */
    public MessageType unnamed() {
        return unnamed;
    }

    /** Finishes the message whose fields are in the builder, and sends it on. */
    public PacketOutcome emit(
            MessageType type, FieldValuesBuilder fields, Envelope packet, Depth intact, long contentDigest) {
        for (RequestMemory memory : memories) {
            memory.see(type, fields, packet, intact);
        }
        if (negotiations != null) {
            negotiations.see(fields, packet, intact);
        }
        return output.message(type, packet, intact, identity(type, fields, intact, contentDigest));
    }

    private long identity(MessageType type, FieldValuesBuilder fields, Depth intact, long contentDigest) {
        if (!output.wantsIdentity()) {
            return 0;
        }
        Set<String> repeated = protocol.repeat().messages();
        if (protocol.repeat().window() == 0 || (!repeated.isEmpty() && Collections.disjoint(repeated, type.names()))) {
            return StreamBuilder.NEVER_REPEATED;
        }

        for (int i = 0; i < repeatSlots.length; i++) {
            if (intact != Depth.BODY
                    && !fields.has(repeatSlots[i])
                    && protocol.repeat().same().get(i).depth().isBeyond(intact)) {
                return 0;
            }
        }
        return (repeatSlots.length == 0 ? contentDigest : digestOf(fields, repeatSlots)) | 2;
    }

    private long digestOf(FieldValuesBuilder fields, int[] slots) {
        for (int slot : slots) {
            fields.addFirstTo(digester, slot);
        }
        return digester.finish();
    }

    /** Finds the type of a message in one table of names. Messages with the same values get the same object. */
    private static final class TypeFinder {
        private static final int BUCKETS = 256;

        /** Beyond this many, all types are forgotten. */
        private static final int MAX_TYPES = 4096;

        @SuppressWarnings("ArrayRecordComponent") // It is never compared.
        private record Known(
                long[] key, MessageType type, @Nullable Known next) {}

        private final MessageNames naming;
        private final MessageNames.Table table;
        private final int[] slots;
        private final long[] key;
        private final SipHash digester = new SipHash();
        private final @Nullable Known[] buckets = new Known[BUCKETS];
        private int size;

        /** {@code slots} are those of the table's fields. */
        TypeFinder(MessageNames naming, MessageNames.Table table, int[] slots) {
            this.naming = naming;
            this.table = table;
            this.slots = slots;
            this.key = new long[slots.length];
        }

        int[] slots() {
            return slots;
        }

        /** Null if the message lacks one of the table's fields. */
        @Nullable
        MessageType find(FieldValuesBuilder fields) {
            long hash = 0;
            for (int i = 0; i < slots.length; i++) {
                if (!fields.has(slots[i])) {
                    return null;
                } else if (fields.isShort(slots[i])) {
                    key[i] = fields.digest(slots[i]);
                } else {
                    // The quick digest of a long value can be made to collide.
                    fields.addFirstTo(digester, slots[i]);
                    key[i] = digester.finish();
                }
                hash = Bytes.mix(hash, key[i]);
            }
            int bucket = (int) (hash >>> 56);
            for (Known known = buckets[bucket]; known != null; known = known.next()) {
                if (isOfKey(known)) {
                    return known.type();
                }
            }
            return add(bucket, fields);
        }

        private boolean isOfKey(Known known) {
            boolean same = true;
            for (int i = 0; i < key.length; i++) {
                same &= known.key()[i] == key[i];
            }
            return same;
        }

        private MessageType add(int bucket, FieldValuesBuilder fields) {
            if (++size > MAX_TYPES) {
                Arrays.fill(buckets, null);
                size = 1;
            }
            List<String> values = new ArrayList<>();
            for (int slot : slots) {
                values.add(fields.first(slot));
            }
            MessageType type = naming.typeOf(table, values);
            buckets[bucket] = new Known(key.clone(), type, buckets[bucket]);
            return type;
        }
    }
}
