package dev.lookback.stream;

import dev.lookback.event.Envelope;
import dev.lookback.event.Transport;
import dev.lookback.event.address.Address;
import dev.lookback.support.Bytes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds flows that were captured both before and after a NAT. From then on their packets get the addresses of the side that
 * was seen first, so that the second sighting of each is an ordinary duplicate.
 *
 * <p>This class only proposes a twin, from a digest. {@link DuplicatePacketDetector} confirms it byte by byte.
 */
public final class NatDetector {
    private static final String CURE =
            "each is read once, with the addresses seen first; to avoid this, capture on one side";
    private static final int RECENT = 2048;
    private static final int MAX_FLOWS = 100_000;

    /** Shorter payloads, such as keep-alives, are often equal by chance. */
    private static final int TELLING_WITH_ID = 16;

    private static final int TELLING_ALONE = 128;

    /** The IP id that text2pcap gives every packet. Other tools give 0 or 1. */
    private static final int PLACEHOLDER_ID = 0x1234;

    /** One direction between two sockets. */
    public record Flow(
            Transport transport,
            @Nullable Address source,
            int sourcePort,
            @Nullable Address destination,
            int destinationPort) {
        static Flow of(Envelope packet) {
            return new Flow(
                    packet.transport, packet.ipSource, packet.sourcePort, packet.ipDestination, packet.destinationPort);
        }

        Flow reversed() {
            return new Flow(transport, destination, destinationPort, source, sourcePort);
        }

        void applyTo(Envelope packet) {
            packet.ipSource = source;
            packet.source = source;
            packet.sourcePort = sourcePort;
            packet.ipDestination = destination;
            packet.destination = destination;
            packet.destinationPort = destinationPort;
        }
    }

    private record Sighting(long frame, Flow first, Flow second) {
        @Override
        public String toString() {
            return "packets are seen before and after a NAT: frame " + frame + ", from " + second.source + " to "
                    + second.destination + ", is a copy of one from " + first.source + " to " + first.destination;
        }
    }

    private final HealthCounter health;

    /** The last packet with each digest, in a table where a collision replaces. */
    private final long[] digests = new long[RECENT];

    private final @Nullable Flow[] flows = new Flow[RECENT];
    private final Map<Flow, Flow> firstSides = new HashMap<>();

    /** Flows with a packet that looked like a copy, but told too little to be dropped. */
    private final Set<Flow> suspects = new HashSet<>();

    private final Map<Flow, Sighting> unreported = new HashMap<>();
    private boolean learntTooLate;
    private String evidence = "";
    private int lastId;
    private boolean lastIdWasNew;
    private long lastDigest;
    private boolean on = true;

    NatDetector(HealthCounter health) {
        this.health = health;
    }

    public void turnOff() {
        on = false;
    }

    /** Gives a packet the addresses and ports of the side on which its flow was seen first. */
    public void translate(Envelope packet) {
        Flow first = firstSides.isEmpty() ? null : firstSides.get(Flow.of(packet));
        if (first != null) {
            first.applyTo(packet);
        }
    }

    /** The other flow on which this packet may just have been seen. The length counts all the bytes that are compared. */
    @Nullable
    Flow twinOf(Envelope packet, long contentDigest, int length) {
        long digest = Bytes.mix(contentDigest, packet.ipId);
        if (digest != lastDigest) {
            lastIdWasNew = packet.ipId != lastId;
            lastId = packet.ipId;
            lastDigest = digest;
        }
        boolean tellingId = lastIdWasNew && packet.ipId > 1 && packet.ipId != PLACEHOLDER_ID;
        if (!on) {
            return null;
        }
        int at = (int) (digest >>> 40) & (RECENT - 1);
        Flow own = Flow.of(packet);
        Flow before = digests[at] == digest ? flows[at] : null;
        digests[at] = digest;
        flows[at] = own;
        if (before == null
                || firstSides.size() + suspects.size() > MAX_FLOWS
                || !isTranslation(before, own, tellingId)) {
            return null;
        } else if (length < (tellingId ? TELLING_WITH_ID : TELLING_ALONE)) {
            suspects.add(own);
            return null;
        }
        return before;
    }

    /** A relay or an echo also sends the same bytes on, but from where they arrived. */
    private static boolean isTranslation(Flow first, Flow second, boolean tellingId) {
        boolean sameSource = Objects.equals(first.source, second.source);
        boolean sameDestination = Objects.equals(first.destination, second.destination);
        boolean keepsAnEnd = (sameSource && first.sourcePort == second.sourcePort)
                || (sameDestination && first.destinationPort == second.destinationPort);
        boolean keepsAPort = first.sourcePort == second.sourcePort || first.destinationPort == second.destinationPort;
        return first.transport == second.transport
                && !(sameSource && sameDestination)
                && (keepsAnEnd || (tellingId && keepsAPort))
                && !Objects.equals(first.destination, second.source)
                && !Objects.equals(first.source, second.destination);
    }

    /** Notes that a packet's flow is another side of the flow {@code first}, and translates the packet. */
    void learn(Envelope packet, Flow first) {
        Flow second = Flow.of(packet);
        if (evidence.isEmpty()) {
            Sighting sighting = new Sighting(packet.frame, first, second);
            unreported.put(first, sighting);
            unreported.put(first.reversed(), sighting);
        }
        learntTooLate |=
                Stream.of(second, second.reversed(), first, first.reversed()).anyMatch(suspects::contains);
        firstSides.put(second, first);
        firstSides.put(second.reversed(), first.reversed());
        first.applyTo(packet);
    }

    /** Takes the envelope of each message. A NAT is reported only if it concerns one. */
    void message(Envelope packet) {
        Sighting sighting = unreported.isEmpty() ? null : unreported.get(Flow.of(packet));
        if (sighting != null) {
            evidence = sighting.toString();
            health.warn(evidence + "; " + CURE);
            unreported.clear();
        }
    }

    /** If a copy was let through before its flow was known, gives all translations and the flaw, for a second reading. */
    public void addLateTranslations(Map<Flow, Flow> translations, BiConsumer<String, String> flaw) {
        if (learntTooLate && !evidence.isEmpty()) {
            translations.putAll(firstSides);
            flaw.accept(evidence, CURE);
        }
    }

    void prepareFor(Corrections corrections) {
        firstSides.putAll(corrections.translations());
    }
}
