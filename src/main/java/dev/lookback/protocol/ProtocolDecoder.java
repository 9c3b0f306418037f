package dev.lookback.protocol;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.segment.SegmentJoiner;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.Payload;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one protocol's messages for one trace. The dissector is compiled when the first message comes.
 *
 * <p>Where one protocol carries another, as in SS7, the innermost message gets the fields of all layers. An outer layer
 * also becomes a message if some rule is about that protocol, but it is not counted again. Messages that enclose others
 * go on to {@link EnclosureDecoder}.
 */
public final class ProtocolDecoder implements ApplicationProtocol {
    private static final int MAX_DEPTH = 8;
    private static final long[] NOTHING_TOLD = {};
    private static final PacketOutcome RETRANSMITTED =
            new PacketOutcome(PacketOutcome.Kind.DUPLICATE, "sent again by the link");

    private final Protocol protocol;
    private final MessageEncoding encoding;
    private final StreamBuilder output;
    private final ProtocolCatalog catalog;
    private final Function<String, @Nullable ProtocolDecoder> decoders;
    private @Nullable MessageBuilder builder;
    private @Nullable Dissector dissector;
    private @Nullable EnclosureDecoder enclosures;
    private @Nullable SegmentJoiner segments;
    private @Nullable VariantDetector variants;
    /** Whether the payload has another message after the one that was decoded last. */
    private boolean hasMore;

    ProtocolDecoder(
            Protocol protocol,
            StreamBuilder output,
            ProtocolCatalog catalog,
            Function<String, @Nullable ProtocolDecoder> decoders) {
        this.protocol = protocol;
        this.encoding = protocol.encoding();
        this.output = output;
        this.catalog = catalog;
        this.decoders = decoders;
    }

    public Protocol protocol() {
        return protocol;
    }

    public MessageBuilder builder() {
        if (builder == null) {
            // The rules of a carried protocol may read the fields of this one.
            output.prepareFor(
                    catalog.withCarried(protocol).stream().map(Protocol::name).toList());
            builder = new MessageBuilder(protocol, output);
            if (hasEnclosures()) {
                var unused = enclosures();
            }
        }
        return builder;
    }

    EnclosureDecoder enclosures() {
        if (enclosures == null) {
            enclosures = new EnclosureDecoder(this, output, decoders);
        }
        return enclosures;
    }

    private boolean hasEnclosures() {
        return !encoding.encloses().isEmpty() || protocol.connections().own() != null || isUsuallyEnclosed();
    }

    private boolean isUsuallyEnclosed() {
        return !protocol.connections().inherited().isEmpty();
    }

    Dissector dissector() {
        if (dissector == null) {
            // A carrier may hold fields that name or identify what it carries, so those need their slots first.
            catalog.withCarried(protocol)
                    .forEach(each -> requireNonNull(decoders.apply(each.name())).builder());
            dissector = encoding.compile(output.slots());
            dissector.namedBy(builder().namingSlots());
        }
        return dissector;
    }

    /** Whether a payload may be a message of the protocol. */
    boolean fits(Payload payload) {
        return (dissector != null && dissector.knows(payload)) || encoding.fits(payload);
    }

    @Override
    public int length(byte[] bytes, int from, int to) {
        return encoding.length(bytes, from, to);
    }

    @Override
    public int lengthOffItsPort(byte[] bytes, int from, int to) {
        return encoding.lengthOffItsPort(bytes, from, to);
    }

    @Override
    public int find(byte[] bytes, int from, int to) {
        return encoding.find(bytes, from, to);
    }

    @Override
    public boolean isUnmistakable(Payload payload) {
        return encoding.fit(payload) == MessageEncoding.Fit.CERTAIN;
    }

    @Override
    public int skipFiller(byte[] bytes, int from, int to) {
        return encoding.skipFiller(bytes, from, to);
    }

    @Override
    public PacketOutcome deliver(Envelope packet, Payload message) {
        if (message.firstFragmentOnly) {
            lost(Hole.Cause.FRAGMENT, packet);
            return PacketOutcome.TRUNCATED;
        }
        if (isUsuallyEnclosed()) {
            Envelope own = packet.copy();
            own.bare = packet.source == null && packet.destination == null;
            return enclosures().decodeAlone(new Dissector.Enclosed(protocol.name(), message, NOTHING_TOLD), own);
        }
        if (variants == null) {
            variants = new VariantDetector(catalog.variantsOf(protocol), catalog.variant());
        }
        String variant = variants.isOpen()
                ? variants.choose(packet, name -> tryVariant(message, name, NOTHING_TOLD, output.start(), 0))
                : variants.only();
        PacketOutcome outcome = decode(packet, message, variant, NOTHING_TOLD, output.start(), 0);
        while (hasMore) {
            if (message.length() == 0 || encoding.length(message.bytes, message.at, message.end) == NOT_A_START) {
                lost(message.missing > 0 ? Hole.Cause.SNAP_LENGTH : Hole.Cause.UNDECODABLE, packet);
                break;
            }
            PacketOutcome next = decode(packet, message, variant, NOTHING_TOLD, output.start(), 0);
            outcome =
                    outcome.kind() == PacketOutcome.Kind.OTHER || next.equals(PacketOutcome.TRUNCATED) ? next : outcome;
        }
        return outcome;
    }

    /**
     * Decodes a message that another protocol only passes on, such as NAS in an HTTP body. Call it just after the outer
     * message has been sent on. A {@link Dissector} returns such messages from {@link Dissector#enclosed} instead.
     */
    public void deliverRelayed(Envelope packet, Payload message) {
        var unused = enclosures().decodeAlone(Dissector.Enclosed.relayed(protocol.name(), message), packet);
    }

    /** Sends on a whole message that only tells of another, so that it is not counted itself. */
    void deliverUncounted(Envelope packet, Payload message) {
        Dissector compiled = dissector();
        FieldValuesBuilder fields = output.start();
        Depth intact = compiled.dissect(message, "", NOTHING_TOLD, fields).intact();
        MessageType type = builder().typeOf(fields);
        if (type != null) {
            var unused = builder().emit(builder().asCarrier(type), fields, packet, intact, 0);
        }
    }

    /** Reads a message and what it carries in one variant, and counts what is wrong with them. */
    private VariantDetector.Trial tryVariant(
            Payload message, String variant, long[] told, FieldValuesBuilder fields, int depth) {
        Payload copy = Payload.of(message.bytes, message.at, message.end, message.missing);
        Dissector.Result result = dissector().dissect(copy, variant, told, fields);
        int faults =
                result.faults() + (result.intact() == Depth.BODY && builder().isUnknown(fields) ? 1 : 0);
        VariantDetector.Trial own = new VariantDetector.Trial(faults, result.doubts(), depth > 0);
        Dissector.Carried carried = dissector().segment() == null ? result.carried() : null;
        ProtocolDecoder inner = carried == null || depth == MAX_DEPTH ? null : decoderOf(carried);
        return carried == null || inner == null
                ? own
                : own.plus(inner.tryVariant(carried.payload(), variant, carried.told(), fields, depth + 1));
    }

    /** The decoder for a carried message. A message that is too short is accepted, to be reported as malformed. */
    private @Nullable ProtocolDecoder decoderOf(Dissector.Carried carried) {
        for (String name : carried.protocols()) {
            ProtocolDecoder inner = decoders.apply(name);
            if (inner != null
                    && (inner.encoding.fits(carried.payload()) || inner.encoding.resembles(carried.payload()))) {
                return inner;
            }
        }
        return null;
    }

    private PacketOutcome decode(
            Envelope outer, Payload message, String variant, long[] told, FieldValuesBuilder fields, int depth) {
        int from = message.at;
        Dissector.Result result = dissector().dissect(message, variant, told, fields);
        Depth intact = result.intact();
        hasMore = result.hasMore();
        MessageType type = builder().typeOf(fields);
        if (result.ignored()) {
            String unread = protocol.recognition().ignoredIs();
            if (unread.isEmpty()) {
                return PacketOutcome.other("traffic beside " + protocol.name());
            }
            lost(Hole.Cause.UNDECODABLE, outer);
            return PacketOutcome.undecoded(unread);
        }
        if (intact == Depth.NOTHING || (type == null && !intact.isBeyond(Depth.HEADERS))) {
            lost(Hole.Cause.SNAP_LENGTH, outer);
            return PacketOutcome.TRUNCATED;
        }
        // The envelope belongs to the caller, so it is copied before its ends are changed.
        Envelope packet = outer;
        if (result.source() != null) {
            packet = outer.copy();
            packet.source = result.source();
            packet.destination = result.destination();
        } else if (outer.source == null && outer.destination == null && !encoding.isText()) {
            packet = outer.copy();
            packet.bare = depth == 0 && !catalog.hasOwnAddresses(protocol);
        }
        type = type != null ? type : builder().unnamed();
        long digest = builder().wantsDigest() ? output.digest(message.bytes, from, message.at) : 0;
        Dissector.Carried carried = joined(result.carried(), packet, fields);
        ProtocolDecoder inner = carried == null || depth == MAX_DEPTH ? null : decoderOf(carried);
        if (carried == null || inner == null) {
            if (intact != Depth.BODY && !encoding.carries().isEmpty()) {
                lost(Hole.Cause.SNAP_LENGTH, packet);
            }
            dissector().review(type, fields);
            return enclosures != null
                    ? enclosures.emit(type, fields, packet, result, digest)
                    : builder().emit(type, fields, packet, intact, digest);
        }
        Payload inside = carried.payload();
        if (carried.sequence() >= 0
                && output.isDuplicate(packet, carried.sequence(), inside.bytes, inside.at, inside.end)) {
            return RETRANSMITTED;
        }
        if (output.slots().wantsProtocol(protocol.name())) {
            FieldValues shared = fields.build();
            dissector().review(type, fields);
            var unused = builder().emit(builder().asCarrier(type), fields, packet, intact, digest);
            output.start().addAll(shared);
        }
        boolean firstSegment = intact == Depth.BODY && inside.missing > 0;
        PacketOutcome outcome = inner.decode(packet, inside, variant, carried.told(), fields, depth + 1);
        return firstSegment
                ? PacketOutcome.undecoded("all but the start of a segmented " + inner.protocol.name() + " message")
                : outcome;
    }

    /** A message with a segment carries nothing, unless it completes the data. Then it carries all of that. */
    private Dissector.@Nullable Carried joined(
            Dissector.@Nullable Carried carried, Envelope packet, FieldValuesBuilder fields) {
        Dissector.Segment segment = dissector().segment();
        if (segment == null) {
            return carried;
        }
        if (segments == null) {
            segments = new SegmentJoiner(this, output);
        }
        Payload whole = segments.add(segment, packet);
        int slot = output.slots().find(segment.field());
        if (whole != null && whole.missing == 0 && slot != FieldSlots.NONE) {
            fields.add(slot, HexFormat.of().formatHex(whole.bytes, whole.at, whole.end));
        }
        return carried == null || whole == null
                ? null
                : new Dissector.Carried(carried.protocols(), whole, carried.sequence(), carried.told());
    }

    @Override
    public void lost(Hole.Cause cause, long from, long until, Envelope noticed) {
        // A protocol without connections only passes on what it encloses, and no rule looks for such a copy.
        boolean relays =
                !encoding.encloses().isEmpty() && protocol.connections().own() == null;
        List<Protocol> hidden = relays ? List.of(protocol) : catalog.withCarried(protocol);
        Set<String> names = hidden.stream().map(Protocol::name).collect(Collectors.toUnmodifiableSet());
        if (catalog.hasOwnAddresses(protocol)) {
            // The addresses of the link say nothing of the point codes in the messages that it lost.
            output.hole(cause, from, until, noticed, Endpoint.UNKNOWN, Endpoint.UNKNOWN, names);
        } else {
            output.hole(cause, from, until, noticed, names);
        }
    }
}
