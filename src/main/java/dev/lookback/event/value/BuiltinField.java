package dev.lookback.event.value;

import dev.lookback.event.value.Field.Depth;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that messages have whatever their protocol: their own, and those of the layers that carried them. */
public enum BuiltinField {
    PROTOCOL("msg.protocol", Field.Type.TEXT),
    NAME("msg.name", Field.Type.TEXT),
    SRC("msg.src", Field.Type.ADDRESS),
    DST("msg.dst", Field.Type.ADDRESS),
    SPORT("msg.sport", Field.Type.NUMBER),
    DPORT("msg.dport", Field.Type.NUMBER),
    TRANSPORT("msg.transport", Field.Type.TEXT),
    TIME("msg.time", Field.Type.NUMBER),
    REPEAT("msg.repeat", Field.Type.NUMBER, Depth.HEADERS, false),
    MALFORMED("msg.malformed", Field.Type.TEXT, Depth.PACKED_BODY, true),
    MISSING("msg.missing", Field.Type.TEXT, Depth.PACKED_BODY, true),
    MISSING_TYPE("msg.missing.type", Field.Type.NUMBER, Depth.PACKED_BODY, true),
    INCORRECT("msg.incorrect", Field.Type.TEXT, Depth.PACKED_BODY, true),
    INCORRECT_TYPE("msg.incorrect.type", Field.Type.NUMBER, Depth.PACKED_BODY, true),
    INCORRECT_WHY("msg.incorrect.why", Field.Type.TEXT, Depth.PACKED_BODY, true),
    INVALID("msg.invalid", Field.Type.TEXT, Depth.PACKED_BODY, true),
    INVALID_TYPE("msg.invalid.type", Field.Type.NUMBER, Depth.PACKED_BODY, true),
    INVALID_WHY("msg.invalid.why", Field.Type.TEXT, Depth.PACKED_BODY, true),
    OMITTED("msg.omitted", Field.Type.TEXT, Depth.PACKED_BODY, true),
    OMITTED_TYPE("msg.omitted.type", Field.Type.NUMBER, Depth.PACKED_BODY, true),
    OMITTED_WHY("msg.omitted.why", Field.Type.TEXT, Depth.PACKED_BODY, true),
    UNEXPECTED("msg.unexpected", Field.Type.TEXT, Depth.PACKED_BODY, true),
    UNEXPECTED_TYPE("msg.unexpected.type", Field.Type.NUMBER, Depth.PACKED_BODY, true),
    MISFLAGGED("msg.misflagged", Field.Type.TEXT, Depth.PACKED_BODY, true),
    MISFLAGGED_TYPE("msg.misflagged.type", Field.Type.NUMBER, Depth.PACKED_BODY, true),
    MISFLAGGED_WHY("msg.misflagged.why", Field.Type.TEXT, Depth.PACKED_BODY, true),
    MISPLACED("msg.misplaced", Field.Type.TEXT, Depth.PACKED_BODY, true),
    MISPLACED_TYPE("msg.misplaced.type", Field.Type.NUMBER, Depth.PACKED_BODY, true),
    DUPLICATE("msg.duplicate", Field.Type.TEXT, Depth.PACKED_BODY, true),
    DUPLICATE_TYPE("msg.duplicate.type", Field.Type.NUMBER, Depth.PACKED_BODY, true),
    UNLOGGED("msg.unlogged", Field.Type.TEXT, Depth.CARRIER, true),
    FRAME_NUMBER("frame.number", Field.Type.NUMBER),
    FRAME_LENGTH("frame.len", Field.Type.NUMBER),
    FRAME_TIME("frame.time_epoch", Field.Type.NUMBER),
    VLAN("vlan.id", Field.Type.NUMBER),
    GTP_TEID("gtp.teid", Field.Type.NUMBER),
    IP_SRC("ip.src", Field.Type.ADDRESS),
    IP_DST("ip.dst", Field.Type.ADDRESS),
    IP_ADDR("ip.addr", Field.Type.ADDRESS),
    IP_TTL("ip.ttl", Field.Type.NUMBER),
    IP_DSCP("ip.dsfield.dscp", Field.Type.NUMBER),
    IPV6_SRC("ipv6.src", Field.Type.ADDRESS),
    IPV6_DST("ipv6.dst", Field.Type.ADDRESS),
    IPV6_ADDR("ipv6.addr", Field.Type.ADDRESS),
    IPV6_HOP_LIMIT("ipv6.hlim", Field.Type.NUMBER),
    IPV6_DSCP("ipv6.tclass.dscp", Field.Type.NUMBER),
    UDP_SRCPORT("udp.srcport", Field.Type.NUMBER),
    UDP_DSTPORT("udp.dstport", Field.Type.NUMBER),
    UDP_PORT("udp.port", Field.Type.NUMBER),
    TCP_SRCPORT("tcp.srcport", Field.Type.NUMBER),
    TCP_DSTPORT("tcp.dstport", Field.Type.NUMBER),
    TCP_PORT("tcp.port", Field.Type.NUMBER),
    SCTP_SRCPORT("sctp.srcport", Field.Type.NUMBER),
    SCTP_DSTPORT("sctp.dstport", Field.Type.NUMBER),
    SCTP_PORT("sctp.port", Field.Type.NUMBER),
    SCTP_STREAM("sctp.data_sid", Field.Type.NUMBER),
    SCTP_PAYLOAD("sctp.data_payload_proto_id", Field.Type.NUMBER);

    private static final Map<String, BuiltinField> BY_NAME = new HashMap<>();

    static {
        for (BuiltinField builtin : values()) {
            BY_NAME.put(builtin.field.name(), builtin);
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // Field is a record of immutable parts.
    private final Field field;

    BuiltinField(String name, Field.Type type) {
        this(name, type, Depth.CARRIER, false);
    }

    BuiltinField(String name, Field.Type type, Depth depth, boolean many) {
        field = new Field(name, name, type, depth, many);
    }

    public Field field() {
        return field;
    }

    /** The field that says in words what is wrong with each element that this one names; null if there is none. */
    public @Nullable BuiltinField why() {
        return switch (this) {
            case INVALID -> INVALID_WHY;
            case INCORRECT -> INCORRECT_WHY;
            case OMITTED -> OMITTED_WHY;
            case MISFLAGGED -> MISFLAGGED_WHY;
            default -> null;
        };
    }

    public static @Nullable BuiltinField named(String name) {
        return BY_NAME.get(name);
    }
}
