package dev.lookback.stream;

import dev.lookback.event.Envelope;
import dev.lookback.event.EventSink;
import dev.lookback.event.Frame;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Address;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.address.Topology;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.support.SipHash;
import dev.lookback.support.Times;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Builds one trace's stream of events. Every source and decoder reports its packets, messages and losses here. */
public final class StreamBuilder {
    /** The identity of a message whose protocol has no retransmissions. */
    public static final long NEVER_REPEATED = 1;

    private static final MessageType HIDDEN = MessageType.of("", "lost message");

    private final FieldSlots slots;
    private final Topology topology;
    private final EventSorter sorter;
    private final HealthCounter health = new HealthCounter();
    private final List<String> files;
    private final FieldValuesBuilder fields = new FieldValuesBuilder();
    private final FieldValuesBuilder shadowFields = new FieldValuesBuilder();
    private BuiltinFieldWriter builtins;
    private final BuiltinFieldWriter shadowBuiltins;
    private final NatDetector nat = new NatDetector(health);
    private final AcknowledgingHosts acknowledging = new AcknowledgingHosts();
    private final DuplicatePacketDetector duplicates;
    private final HoleJoiner holeJoiner;
    private final SipHash digester = new SipHash();
    private final int repeatSlot;
    private @Nullable BiConsumer<MessageType, FieldValuesBuilder> supplement;
    private @Nullable BiConsumer<Frame, Frame> parts;
    private Corrections corrections = Corrections.NONE;
    private long packets;
    private long indexedPacket;
    private int nextIndex;

    /** Starts a stream. On a second reading, {@code known} holds the holes that the first found too late. */
    public StreamBuilder(FieldSlots slots, Topology topology, EventSink sink, List<String> files, List<Hole> known) {
        this.slots = slots;
        this.topology = topology;
        this.sorter = new EventSorter(sink, slots, known);
        this.files = files;
        this.duplicates = new DuplicatePacketDetector(sorter.clock(), nat, files.size() > 1);
        this.holeJoiner = new HoleJoiner(sorter.clock(), health);
        this.builtins = new BuiltinFieldWriter(slots, fields);
        this.shadowBuiltins = new BuiltinFieldWriter(slots, shadowFields);
        this.repeatSlot = slots.find(BuiltinField.REPEAT);
    }

    /** Says that messages of these protocols are about to be decoded, so that their rules can ask for fields. */
    public void prepareFor(Collection<String> protocols) {
        slots.found(protocols);
        builtins = new BuiltinFieldWriter(slots, fields);
    }

    /** Applies what an earlier reading found out about the probe. Call it before the first packet. */
    public void correct(Corrections found) {
        corrections = found;
        found.flaws().forEach(flaw -> health.warn(flaw.evidence() + "; " + flaw.cure()));
        sorter.clock().prepareFor(found);
        nat.prepareFor(found);
        for (Corrections.Loss loss : found.losses()) {
            Message shadow = shadow(placeOf(loss.witness(), 0), loss.source(), loss.destination());
            Hole hole = new Hole(loss.cause(), loss.from(), loss.until(), loss.protocols(), shadow, loss.scope());
            health.hole(hole);
            sorter.addInAdvance(hole);
        }
    }

    public NatDetector nat() {
        return nat;
    }

    public AcknowledgingHosts acknowledging() {
        return acknowledging;
    }

    public FieldSlots slots() {
        return slots;
    }

    public HealthCounter health() {
        return health;
    }

    public EventSorter sorter() {
        return sorter;
    }

    public PendingGaps gaps() {
        return sorter.gaps();
    }

    /** A digest of some bytes, which no other bytes can be made to share. */
    public long digest(byte[] bytes, int from, int to) {
        return digester.add(bytes, from, to).finish();
    }

    /** Whether a datagram with this payload was captured a moment ago. */
    public boolean isDuplicate(Envelope packet, byte[] payload, int from, int to) {
        return duplicates.isDuplicateOnEitherSide(packet, Envelope.ABSENT, payload, from, to);
    }

    /** The same for a TCP segment. If the other sighting was beyond a NAT, the packet gets its addresses. */
    public boolean isDuplicateSegment(Envelope packet, long sequenceNumbers, byte[] payload, int from, int to) {
        return duplicates.isDuplicateOnEitherSide(packet, sequenceNumbers, payload, from, to);
    }

    /** The same for a part of something longer, at a position such as a fragment's offset or a sequence number. */
    public boolean isDuplicate(Envelope packet, long position, byte[] payload, int from, int to) {
        return duplicates.isDuplicate(packet, position, payload, from, to);
    }

    /** Sets what adds further fields to every message from now on, or clears it. */
    public void supplement(@Nullable BiConsumer<MessageType, FieldValuesBuilder> adder) {
        supplement = adder;
    }

    /** Sets a listener for each call of {@link #part}. */
    public void onPart(BiConsumer<Frame, Frame> listener) {
        parts = listener;
    }

    /**
     * Reports that the earlier packet {@code frame}, such as a fragment, is needed to decode the packet {@code whole}.
     */
    public void part(int file, long frame, Envelope whole) {
        if (parts != null) {
            parts.accept(new Frame(file, frame), new Frame(whole.file, whole.frame));
        }
    }

    /** Warns of something in one of the trace's files. */
    public void warn(int file, String warning) {
        health.warn(files.size() > 1 ? files.get(file) + ": " + warning : warning);
    }

    /** Gives a packet its place in the trace. One with a negative time takes that of the packet before. */
    public void stamp(Envelope packet, int file, long frame, long time) {
        sorter.drain();
        TraceClock clock = sorter.clock();
        packet.clearLayers();
        packet.file = file;
        packet.frame = frame;
        packet.ordinal = packets++;
        packet.time = time < 0 ? clock.latestTime() : time;
        packet.clock = time < 0 ? clock.latest() : clock.tick(time, packet);
        if (time >= 0 && clock.step() > 0) {
            warn(file, "the time steps back by " + Times.describe(clock.step()) + " at frame " + frame);
            hole(Hole.Cause.CLOCK_STEP, clock.suspectSince(packet.ordinal), packet.clock, packet, Set.of());
        } else if (time >= 0 && clock.hasShortenedAnInterval()) {
            hole(Hole.Cause.CLOCK_STEP, packet.clock, packet.clock, packet, Hole.NO_PROTOCOL);
        }
    }

    /** Starts a message. Add its fields, then call {@link #message}. */
    public FieldValuesBuilder start() {
        fields.clear();
        return fields;
    }

    /** Whether a rule reads {@code msg.repeat}, so that {@link #message} needs an identity. */
    public boolean wantsIdentity() {
        return repeatSlot != FieldSlots.NONE;
    }

    /**
     * Ends the message that was started.
     *
     * @param identity a digest of the parts that a retransmission repeats, without the two ends; 0 if truncation cut
     * off one of them
     */
    public PacketOutcome message(MessageType type, Envelope packet, Depth intact, long identity) {
        Endpoint source = packet.bare ? Endpoint.LINK : topology.endpoint(packet.source, packet.sourcePort);
        Endpoint destination =
                packet.bare ? Endpoint.LINK : topology.endpoint(packet.destination, packet.destinationPort);
        if (topology.ignores(source) || topology.ignores(destination)) {
            return PacketOutcome.IGNORED;
        }
        long digest = 0;
        if (wantsIdentity() && !fields.has(repeatSlot) && identity != 0) {
            fields.add(repeatSlot, 0);
            if (identity != NEVER_REPEATED) {
                source.addTo(digester);
                destination.addTo(digester);
                digest = digester.add(identity).finish() | 1;
            }
        }
        if (supplement != null) {
            supplement.accept(type, fields);
        }
        builtins.write(type, packet, source, destination);
        nextIndex = packet.ordinal == indexedPacket ? nextIndex : 0;
        indexedPacket = packet.ordinal;
        int index = type.carrier() ? nextIndex : nextIndex++;
        Message message = build(type, packet, source, destination, index, digest, intact, fields.build());
        health.message(message);
        nat.message(packet);
        message = corrections.inItsPlace(message, packet.putBack);
        if (sorter.hasPassed(message)) {
            hole(Hole.Cause.CLOCK_STEP, packet.clock, sorter.released(), packet, Set.of(type.protocol()));
            message = message.at(sorter.released());
        }
        sorter.add(message);
        return intact.isBeyond(Depth.HEADERS) ? PacketOutcome.DECODED : PacketOutcome.TRUNCATED;
    }

    /** Reports a loss between two clock readings, on the ends that the envelope has. */
    public void hole(Hole.Cause cause, long from, long until, Envelope noticed, Set<String> protocols) {
        Endpoint source = endpointOfHole(noticed.source, noticed.sourcePort);
        Endpoint destination = endpointOfHole(noticed.destination, noticed.destinationPort);
        if (!topology.ignores(source) && !topology.ignores(destination)) {
            hole(cause, from, until, noticed, source, destination, protocols);
        }
    }

    /** Reports a loss between two clock readings, which may hide any message between any ends. */
    public void holeAnywhere(Hole.Cause cause, long from, long until, Envelope noticed) {
        hole(cause, from, until, noticed, Endpoint.UNKNOWN, Endpoint.UNKNOWN, Set.of());
    }

    /** Reports a loss between two clock readings, from one endpoint to another. */
    public void hole(
            Hole.Cause cause,
            long from,
            long until,
            Envelope noticed,
            Endpoint source,
            Endpoint destination,
            Set<String> protocols) {
        health.hole(cause, noticed.file, noticed.frame);
        long start = Math.min(from, until);
        HoleJoiner.Joined joined = holeJoiner.join(
                new HoleJoiner.Reach(cause, protocols, source, destination),
                start,
                Math.max(from, until),
                noticed.frame);
        if (joined != null) {
            Message shadow =
                    shadow(noticed, joined.reach().source(), joined.reach().destination());
            sorter.add(new Hole(cause, start, joined.until(), protocols, shadow));
        }
    }

    /** Reports a loss inside one packet, which hides only messages that have the {@code known} values. */
    public void narrowHole(Hole.Cause cause, Envelope packet, Set<String> protocols, FieldValues known) {
        Message shadow = shadow(packet, Endpoint.UNKNOWN, Endpoint.UNKNOWN, known);
        Hole hole = new Hole(cause, packet.clock, packet.clock, protocols, shadow);
        health.hole(hole);
        sorter.add(hole);
    }

    private Message shadow(Envelope noticed, Endpoint source, Endpoint destination) {
        shadowFields.clear();
        shadowBuiltins.write(null, noticed, source, destination);
        return shadow(noticed, source, destination, shadowFields.build());
    }

    private static Message shadow(Envelope noticed, Endpoint source, Endpoint destination, FieldValues known) {
        return build(HIDDEN, noticed, source, destination, 0, 0, Depth.NOTHING, known);
    }

    /** The shadow of a hole that was noticed at a message, and may hide any other. */
    public static Message shadowAt(Message noticed) {
        return shadow(
                placeOf(noticed, noticed.ordinal()),
                Endpoint.UNKNOWN,
                Endpoint.UNKNOWN,
                new FieldValuesBuilder().build());
    }

    private static Envelope placeOf(Message message, long ordinal) {
        Envelope place = new Envelope();
        place.file = message.file();
        place.frame = message.frame();
        place.time = message.time();
        place.clock = message.clock();
        place.ordinal = ordinal;
        return place;
    }

    private Endpoint endpointOfHole(@Nullable Address address, int port) {
        boolean unnamed = address != null && port == Endpoint.NO_PORT && topology.namesByPort(address);
        return unnamed ? Endpoint.UNKNOWN : topology.endpoint(address, port);
    }

    private static Message build(
            MessageType type,
            Envelope packet,
            Endpoint source,
            Endpoint destination,
            int index,
            long identity,
            Depth intact,
            FieldValues values) {
        return new Message(
                type,
                packet.file,
                packet.frame,
                packet.time,
                packet.clock,
                packet.ordinal,
                source,
                destination,
                index,
                identity,
                intact,
                values);
    }

    /** Hands on all that is still held, and ends the stream. */
    public void finish() {
        sorter.finish();
    }
}
