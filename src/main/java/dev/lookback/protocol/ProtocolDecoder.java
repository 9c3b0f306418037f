package dev.lookback.protocol;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.Payload;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one protocol's messages for one trace. Its plan is compiled when the first of them comes.
 *
 * <p>Where one protocol carries another, as in SS7, the innermost is the message and has the fields of all. An outer
 * layer is a message of its own too only if something asks for that protocol, and is not counted again.
 */
public final class ProtocolDecoder implements ApplicationProtocol {
    private static final int DEEPEST = 8;
    private static final PacketOutcome RETRANSMITTED =
            new PacketOutcome(PacketOutcome.Kind.DUPLICATE, "sent again by the link");

    private final Protocol protocol;
    private final MessageEncoding encoding;
    private final StreamBuilder intake;
    private final ProtocolCatalog catalog;
    private final Function<String, @Nullable ProtocolDecoder> others;
    private @Nullable MessageBuilder maker;
    private @Nullable Dissector dissector;
    private @Nullable VariantDetector variants;
    private boolean addressed;

    ProtocolDecoder(
            Protocol protocol,
            StreamBuilder intake,
            ProtocolCatalog catalog,
            Function<String, @Nullable ProtocolDecoder> others) {
        this.protocol = protocol;
        this.encoding = protocol.encoding();
        this.intake = intake;
        this.catalog = catalog;
        this.others = others;
    }

    public Protocol protocol() {
        return protocol;
    }

    public MessageBuilder maker() {
        if (maker == null) {
            // The rules of a carried protocol may read the fields of this one.
            intake.prepareFor(
                    catalog.withCarried(protocol).stream().map(Protocol::name).toList());
            maker = new MessageBuilder(protocol, intake);
        }
        return maker;
    }

    private Dissector dissector() {
        if (dissector == null) {
            // A carrier may hold fields that name or identify what it carries, so those need their slots first.
            catalog.withCarried(protocol)
                    .forEach(each -> requireNonNull(others.apply(each.name())).maker());
            addressed = encoding.hasOwnAddresses();
            dissector = encoding.compile(intake.slots());
        }
        return dissector;
    }

    @Override
    public int length(byte[] bytes, int from, int to) {
        return encoding.length(bytes, from, to);
    }

    @Override
    public int find(byte[] bytes, int from, int to) {
        return encoding.find(bytes, from, to);
    }

    @Override
    public int skipFiller(byte[] bytes, int from, int to) {
        return encoding.skipFiller(bytes, from, to);
    }

    @Override
    public PacketOutcome deliver(Envelope packet, Payload message) {
        if (message.firstFragmentOnly) {
            lost(Hole.Cause.FRAGMENT, packet.clock, packet.clock, packet);
            return PacketOutcome.TRUNCATED;
        }
        if (variants == null) {
            variants = new VariantDetector(catalog.variantsOf(protocol), catalog.variant());
        }
        String variant = variants.isOpen()
                ? variants.choose(packet, name -> attempt(message, name, intake.start(), 0))
                : variants.only();
        PacketOutcome fate = decode(packet, message, variant, intake.start(), 0);
        while (dissector().hasMore()) {
            if (message.length() == 0 || encoding.length(message.bytes, message.at, message.end) == NOT_A_START) {
                lost(
                        message.missing > 0 ? Hole.Cause.SNAP_LENGTH : Hole.Cause.UNDECODABLE,
                        packet.clock,
                        packet.clock,
                        packet);
                break;
            }
            PacketOutcome next = decode(packet, message, variant, intake.start(), 0);
            fate = fate.kind() == PacketOutcome.Kind.OTHER || next.equals(PacketOutcome.TRUNCATED) ? next : fate;
        }
        return fate;
    }

    /** What is wrong with a message and what it carries, if it is read in the given variant. */
    private VariantDetector.Trial attempt(Payload message, String variant, FieldValuesBuilder fields, int depth) {
        Dissector reader = dissector();
        reader.use(variant);
        Depth intact = reader.dissect(Payload.of(message.bytes, message.at, message.end, message.missing), fields);
        int faults = reader.faults() + (intact == Depth.BODY && maker().isUnknown(fields) ? 1 : 0);
        VariantDetector.Trial own = new VariantDetector.Trial(faults, reader.doubts(), depth > 0);
        Dissector.Carried carried = reader.carried();
        ProtocolDecoder inner = carried == null || depth == DEEPEST ? null : decoderOf(carried);
        return carried == null || inner == null
                ? own
                : own.plus(inner.attempt(carried.payload(), variant, fields, depth + 1));
    }

    /** The decoder for a carried message, made ready for it. One that is too short goes to it too, as malformed. */
    private @Nullable ProtocolDecoder decoderOf(Dissector.Carried carried) {
        for (String name : carried.protocols()) {
            ProtocolDecoder inner = others.apply(name);
            if (inner != null
                    && (inner.encoding.fits(carried.payload()) || inner.encoding.resembles(carried.payload()))) {
                inner.dissector().tell(carried.told());
                return inner;
            }
        }
        return null;
    }

    private PacketOutcome decode(
            Envelope outer, Payload message, String variant, FieldValuesBuilder fields, int depth) {
        Dissector reader = dissector();
        int from = message.at;
        reader.use(variant);
        Depth intact = reader.dissect(message, fields);
        MessageType type = maker().typeOf(fields);
        if (reader.isIgnored()) {
            return PacketOutcome.other("traffic beside " + protocol.name());
        }
        // The envelope is the caller's, so a message that changes its ends gets a copy.
        boolean endless = outer.source == null && outer.destination == null && !encoding.isText();
        Envelope packet = endless || addressed ? outer.copy() : outer;
        if (intact == Depth.NOTHING || (type == null && !intact.isBeyond(Depth.HEADERS))) {
            lost(Hole.Cause.SNAP_LENGTH, packet.clock, packet.clock, packet);
            return PacketOutcome.TRUNCATED;
        }
        reader.address(packet);
        if (packet.source == null && packet.destination == null && !encoding.isText()) {
            packet.bare = depth == 0 && !catalog.hasOwnAddresses(protocol);
        }
        type = type != null ? type : maker().unnamed();
        long digest = maker().wantsDigest() ? intake.digest(message.bytes, from, message.at) : 0;
        Dissector.Carried carried = reader.carried();
        ProtocolDecoder inner = carried == null || depth == DEEPEST ? null : decoderOf(carried);
        if (carried == null || inner == null) {
            if (intact != Depth.BODY && !encoding.carries().isEmpty()) {
                lost(Hole.Cause.SNAP_LENGTH, packet.clock, packet.clock, packet);
            }
            reader.review(type, fields);
            return maker().emit(type, fields, packet, intact, digest);
        }
        Payload inside = carried.payload();
        if (carried.sequence() >= 0
                && intake.isDuplicate(packet, carried.sequence(), inside.bytes, inside.at, inside.end)) {
            return RETRANSMITTED;
        }
        if (intake.slots().wantsProtocol(protocol.name())) {
            FieldValues shared = fields.build();
            reader.review(type, fields);

            var unused = maker().emit(maker().asCarrier(type), fields, packet, intact, digest);
            intake.start().addAll(shared);
        }
        boolean firstSegment = intact == Depth.BODY && inside.missing > 0;
        PacketOutcome fate = inner.decode(packet, inside, variant, fields, depth + 1);
        return firstSegment
                ? PacketOutcome.undecoded("all but the start of a segmented " + inner.protocol.name() + " message")
                : fate;
    }

    @Override
    public void lost(Hole.Cause cause, long from, long until, Envelope noticed) {
        List<Protocol> hidden = catalog.withCarried(protocol);
        Set<String> names = hidden.stream().map(Protocol::name).collect(Collectors.toUnmodifiableSet());
        if (catalog.hasOwnAddresses(protocol)) {
            // The addresses of the link say nothing of the point codes in the messages that it lost.
            intake.hole(cause, from, until, noticed, Endpoint.UNKNOWN, Endpoint.UNKNOWN, names);
        } else {
            intake.hole(cause, from, until, noticed, names);
        }
    }
}
