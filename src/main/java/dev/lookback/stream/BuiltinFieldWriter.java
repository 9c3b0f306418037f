package dev.lookback.stream;

import dev.lookback.event.Envelope;
import dev.lookback.event.MessageType;
import dev.lookback.event.Transport;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.ValueList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Adds the wanted {@link BuiltinField} fields to a message, unless its source has given them itself. */
final class BuiltinFieldWriter {
    private static final int MAX_TYPES = 4096;

    private final IdentityHashMap<MessageType, ValueList> names = new IdentityHashMap<>();
    private final BuiltinField[] wanted;
    private final int[] slots;
    private final FieldValuesBuilder fields;

    BuiltinFieldWriter(FieldSlots all, FieldValuesBuilder fields) {
        this.wanted = Arrays.stream(BuiltinField.values())
                .filter(builtin ->
                        all.find(builtin) != FieldSlots.NONE && builtin.field().depth() == Field.Depth.CARRIER)
                .toArray(BuiltinField[]::new);
        this.slots = Arrays.stream(wanted).mapToInt(all::find).toArray();
        this.fields = fields;
    }

    /** The type is null for the message that stands for a hole, of which only the two ends are known. */
    void write(@Nullable MessageType type, Envelope packet, Endpoint source, Endpoint destination) {
        for (int i = 0; i < wanted.length; i++) {
            if (fields.has(slots[i])) {
                continue;
            }
            switch (wanted[i]) {
                case SRC -> node(slots[i], source);
                case DST -> node(slots[i], destination);
                case SPORT -> number(slots[i], source.port());
                case DPORT -> number(slots[i], destination.port());
                default -> {
                    if (type != null) {
                        write(wanted[i], slots[i], type, packet);
                    }
                }
            }
        }
    }

    private void write(BuiltinField builtin, int slot, MessageType type, Envelope packet) {
        boolean v6 = packet.ipSource != null && packet.ipSource.isIpv6();
        switch (builtin) {
            case PROTOCOL -> fields.add(slot, type.protocol());
            case NAME -> fields.add(slot, namesOf(type));
            case TRANSPORT -> {
                if (packet.transport != Transport.NONE) {
                    fields.add(slot, packet.transport.label());
                }
            }
            case FRAME_NUMBER -> fields.add(slot, packet.frame);
            case FRAME_LENGTH -> number(slot, packet.frameLength);
            case TIME, FRAME_TIME -> fields.addSeconds(slot, packet.time);
            case VLAN -> number(slot, packet.vlan);
            case GTP_TEID -> number(slot, packet.teid);
            case IP_SRC -> addresses(slot, packet, !v6, true, false);
            case IP_DST -> addresses(slot, packet, !v6, false, true);
            case IP_ADDR -> addresses(slot, packet, !v6, true, true);
            case IPV6_SRC -> addresses(slot, packet, v6, true, false);
            case IPV6_DST -> addresses(slot, packet, v6, false, true);
            case IPV6_ADDR -> addresses(slot, packet, v6, true, true);
            case IP_TTL -> number(slot, v6 ? Envelope.ABSENT : packet.hopLimit);
            case IP_DSCP -> number(slot, v6 ? Envelope.ABSENT : packet.dscp);
            case IPV6_HOP_LIMIT -> number(slot, v6 ? packet.hopLimit : Envelope.ABSENT);
            case IPV6_DSCP -> number(slot, v6 ? packet.dscp : Envelope.ABSENT);
            case UDP_SRCPORT -> ports(slot, packet, Transport.UDP, true, false);
            case UDP_DSTPORT -> ports(slot, packet, Transport.UDP, false, true);
            case UDP_PORT -> ports(slot, packet, Transport.UDP, true, true);
            case TCP_SRCPORT -> ports(slot, packet, Transport.TCP, true, false);
            case TCP_DSTPORT -> ports(slot, packet, Transport.TCP, false, true);
            case TCP_PORT -> ports(slot, packet, Transport.TCP, true, true);
            case SCTP_SRCPORT -> ports(slot, packet, Transport.SCTP, true, false);
            case SCTP_DSTPORT -> ports(slot, packet, Transport.SCTP, false, true);
            case SCTP_PORT -> ports(slot, packet, Transport.SCTP, true, true);
            case SCTP_STREAM -> number(slot, packet.stream);
            case SCTP_PAYLOAD -> number(slot, packet.payloadId);
            default -> {}
        }
    }

    private ValueList namesOf(MessageType type) {
        if (names.size() > MAX_TYPES) {
            names.clear();
        }
        return names.computeIfAbsent(type, same -> {
            ValueList encoded = new ValueList();
            same.names().forEach(encoded::add);
            return encoded;
        });
    }

    private void addresses(int slot, Envelope packet, boolean rightVersion, boolean source, boolean destination) {
        if (rightVersion && source && packet.ipSource != null) {
            fields.add(slot, packet.ipSource);
        }
        if (rightVersion && destination && packet.ipDestination != null) {
            fields.add(slot, packet.ipDestination);
        }
    }

    private void ports(int slot, Envelope packet, Transport transport, boolean source, boolean destination) {
        if (packet.transport == transport) {
            number(slot, source ? packet.sourcePort : Envelope.ABSENT);
            number(slot, destination ? packet.destinationPort : Envelope.ABSENT);
        }
    }

    private void node(int slot, Endpoint endpoint) {
        if (endpoint.name() != null) {
            fields.add(slot, endpoint.name());
        } else if (endpoint.address() != null) {
            fields.add(slot, endpoint.address());
        }
    }

    private void number(int slot, long value) {
        if (value != Envelope.ABSENT) {
            fields.add(slot, value);
        }
    }
}
