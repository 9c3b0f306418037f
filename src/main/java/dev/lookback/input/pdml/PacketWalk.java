package dev.lookback.input.pdml;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.Transport;
import dev.lookback.input.pdml.PdmlMessageBuilder.Element;
import dev.lookback.input.pdml.PdmlPacket.Item;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.protocol.ProtocolDecoder;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.OtherTrafficClassifier;
import dev.lookback.transport.Payload;
import dev.lookback.transport.ip.IcmpLayer;
import dev.lookback.transport.sctp.SctpAssociations;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Walks the layers of one PDML packet, and finds its messages and the losses that it shows. */
final class PacketWalk {
    private static final Set<String> REMARKS =
            Set.of("geninfo", "frame", "fake-field-wrapper", "data", "pkt_comment", "malformed");
    private static final Set<String> BELOW_MESSAGES =
            Set.of("", "eth", "sll", "vlan", "ip", "ipv6", "udp", "tcp", "sctp", "gtp", "gre");

    /** Has what lasts from one packet to the next. */
    private final PdmlDecoder trace;

    private final PdmlPacket pdml;
    private final Envelope packet;
    private final int missing;
    /** The layers that carry the current one, outermost first. */
    private final List<Layer> stack = new ArrayList<>();

    private @Nullable PacketOutcome outcome;
    private @Nullable PacketOutcome duplicate;
    private @Nullable PacketOutcome asHttp;
    private boolean checkedForCopy;
    /** The last layer that was decoded from its bytes, which covers whatever it carries. */
    private @Nullable Layer decoded;
    /** Whether the whole of the current datagram or user message has been dealt with. */
    private boolean consumed;

    /** {@code missing} is how many bytes the snap length cut off. */
    PacketWalk(PdmlDecoder trace, PdmlPacket pdml, Envelope packet, int missing) {
        this.trace = trace;
        this.pdml = pdml;
        this.packet = packet;
        this.missing = missing;
    }

    /** Returns what became of the packet. */
    PacketOutcome run() {
        PacketOutcome result = walkLayers();
        trace.tunnels.count(packet);
        // A segment that is held for reassembly is counted later.
        return PacketOutcome.HELD.equals(asHttp) ? PacketOutcome.HELD : result;
    }

    private PacketOutcome walkLayers() {
        String top = "";
        for (int i = 0; i < pdml.layers.size(); i++) {
            Layer layer = pdml.layers.get(i);
            boolean remark = REMARKS.contains(layer.name) || layer.name.startsWith("_ws.");
            top = remark || layer.parent != null ? top : layer.name;
            push(layer);
            if (!enter(layer, i)) {
                return outcome != null
                        ? outcome
                        : missing > 0 ? PacketOutcome.TRUNCATED : PacketOutcome.other("IP fragments");
            }
            if (isMessage(layer)) {
                message(layer, i);
            }
            // What an ICMP error quotes was sent earlier.
            if (layer.name.startsWith("icmp")) {
                Payload error = new PacketByteAssembler(
                                pdml.items.subList(layer.first, pdml.items.size()), layer.position, layer.size)
                        .asFarAsKnown(missing);
                var unused = IcmpLayer.decode(trace.dispatcher, error, packet);
                break;
            }
        }
        outcome = outcome != null ? outcome : asHttp;
        return outcome != null ? outcome : duplicate != null ? duplicate : withoutMessage(top);
    }

    /** A layer that comes again, as in a tunnel or a bundle, takes the place of the earlier one and what that carried. */
    private void push(Layer layer) {
        if (layer.name.equals("fake-field-wrapper")) {
            return;
        }
        for (int i = 0; i < stack.size(); i++) {
            if (stack.get(i).name.equals(layer.name)) {
                stack.subList(i, stack.size()).clear();
            }
        }
        stack.add(layer);
    }

    private boolean enter(Layer layer, int index) {
        boolean ip = layer.name.equals("ip") || layer.name.equals("ipv6");
        if (ip) {
            trace.fragments.noteTunnel(packet);
        }
        trace.envelopeReader.enter(pdml, layer, packet);
        trace.tunnels.enter(pdml, layer, packet, missing);
        consumed &= layer.parent != null || !BELOW_MESSAGES.contains(layer.name);
        if (layer.name.equals("sctp")) {
            chunks(layer, index);
        } else if (layer.name.equals("exported_pdu")) {
            asHttp = trace.http.exported(pdml, layer, packet);
        } else if (layer.name.equals("tcp") && pdml.find(layer, "tcp.seq") != null) {
            asHttp = trace.http.segment(pdml, layer, packet);
            if (asHttp != null && trace.undefined.isEmpty()) {
                return true;
            }
            List<Layer> wanted = pdml.layers.subList(index + 1, pdml.layers.size()).stream()
                    .filter(later -> later.parent == null && isWanted(later))
                    .toList();
            int bytes = wanted.stream().mapToInt(later -> later.size).sum();
            PacketOutcome result =
                    trace.tcp.segment(pdml, layer, packet, wanted.isEmpty() ? "" : wanted.get(0).name, bytes);
            duplicate = trace.undefined.contains("tcp") ? null : result;
            if (missing > 0 && !wanted.isEmpty()) {
                trace.tcp.snapped(packet);
            }
        }
        return !ip || !trace.fragments.isFragment(pdml, layer, packet) || trace.undefined.contains(layer.name);
    }

    private void chunks(Layer layer, int index) {
        List<Layer> carried = pdml.carriedBy(layer);
        List<Item> items =
                pdml.items.subList(layer.end, carried.isEmpty() ? layer.end : carried.get(carried.size() - 1).end);
        boolean fresh = trace.sctp.enter(pdml, layer, items, packet, chunk -> event(element(layer, index), chunk));
        duplicate = fresh ? null : SctpAssociations.RETRANSMITTED;
        Payload payload = trace.sctp.message;
        ProtocolDecoder named = carried.isEmpty() ? null : trace.dispatcher.named(carried.get(0).name);
        boolean binary = named != null && !named.protocol().encoding().isText();
        if (payload == null || (payload.length() == 0 && !carried.isEmpty()) || (named != null && !binary)) {
            return;
        }
        PacketOutcome result;
        if (named != null && named.protocol().encoding().fits(payload)) {
            Element element = element(carried.get(0), pdml.layers.indexOf(carried.get(0)));
            Payload whole = MessageByteExtractor.withUnshownTail(payload, element);
            result = trace.messages.deliver(List.of(element), named, packet, whole);
        } else {
            result = trace.dispatcher.datagram(packet, payload);
            named = trace.dispatcher.lastRecognised();
        }
        consumed = binary || result != null;
        if (result != null) {
            trace.sctp.carried(named, result);
            recordOutcome(result);
        }
    }

    private void event(Element element, Payload chunk) {
        ProtocolDecoder events = trace.dispatcher.named("sctp.chunk");
        if (events != null) {
            boolean copy = trace.output.isDuplicate(packet, chunk.bytes, chunk.at, chunk.end);
            recordOutcome(
                    copy ? PacketOutcome.DUPLICATE : trace.messages.deliver(List.of(element), events, packet, chunk));
        }
    }

    private void recordOutcome(PacketOutcome result) {
        outcome = outcome == null || result.equals(PacketOutcome.DECODED) ? result : outcome;
    }

    private boolean isWanted(Layer layer) {
        // The definition of MTP2 has not the long header of Q.703 Annex A, so there MTP3 is the outermost.
        boolean annexA = layer.name.equals("mtp2") && pdml.find(layer, "mtp2.res") != null;
        return trace.undefined.contains(layer.name) || (trace.dispatcher.named(layer.name) != null && !annexA);
    }

    private boolean isMessage(Layer layer) {
        boolean covered = consumed
                || (decoded != null && (layer.isInside(decoded) || (stack.contains(decoded) && layer != decoded)));
        // What an HTTP body holds has been read with its connection.
        covered |= asHttp != null;
        return duplicate == null && isWanted(layer) && (!covered || trace.undefined.contains(layer.name));
    }

    private Element element(Layer layer, int index) {
        List<Layer> around = new ArrayList<>(stack);
        around.removeIf(other -> other.name.equals(layer.name));
        around.add(layer);
        for (Layer later : pdml.layers.subList(index + 1, pdml.layers.size())) {
            boolean again = later.name.equals(layer.name)
                    || stack.stream().anyMatch(carrier -> carrier.name.equals(later.name));
            if (again && !later.isInside(layer)) {
                break;
            }
            around.add(later);
        }
        return new Element(pdml, layer, around, missing);
    }

    private void message(Layer layer, int index) {
        Element element = element(layer, index);
        ProtocolDecoder decoder = trace.dispatcher.named(layer.name);
        MessageEncoding encoding = decoder == null ? null : decoder.protocol().encoding();
        Payload binary =
                encoding == null || encoding.isText() ? null : MessageByteExtractor.ofBinary(element, encoding);
        boolean fits = encoding != null && binary != null && binary.length() > 0 && encoding.fits(binary);
        if (binary != null && binary.length() > 0 && !fits && packet.transport == Transport.UDP) {
            // Wireshark's protocol may be wider than the definition, as RTCP is than TBCP.
            consumed = udpPayload() != null;
            return;
        }
        if (isCopy(element)) {
            duplicate = PacketOutcome.DUPLICATE;
            return;
        }
        PacketOutcome result = null;
        if (decoder != null && binary == null) {
            result = trace.messages.fromText(element, decoder, packet);
        } else if (decoder != null && binary != null && fits) {
            consumed = packet.transport == Transport.UDP && udpPayload() != null;
            result = trace.messages.deliver(
                    consumed ? withFollowers(element) : List.of(element), decoder, packet, binary);
            result = consumed && result.kind() == PacketOutcome.Kind.OTHER ? ofFlow(result) : result;
        }
        if (result == null && decoder != null) {
            result = trace.messages.lostWithoutBytes(element, decoder, packet);
        }
        decoded = result != null ? layer : decoded;
        recordOutcome(result != null ? result : trace.messages.fromFields(element, decoder, packet));
        if (packet.transport == Transport.SCTP) {
            trace.sctp.carried(decoder, PacketOutcome.DECODED);
        }
    }

    /** A datagram in which its protocol finds no message may be of a flow, as RTCP is of its stream. */
    private PacketOutcome ofFlow(PacketOutcome otherwise) {
        byte[] bytes = udpPayload();
        PacketOutcome result = bytes == null
                ? null
                : trace.dispatcher.flows().unknown(packet, Payload.of(bytes, 0, bytes.length, missing));
        return result != null ? result : otherwise;
    }

    /** An element and the later ones of its protocol, as in a piggyback. */
    private List<Element> withFollowers(Element first) {
        return IntStream.range(pdml.layers.indexOf(first.layer()), pdml.layers.size())
                .filter(i -> pdml.layers.get(i).name.equals(first.layer().name))
                .mapToObj(i -> element(pdml.layers.get(i), i))
                .toList();
    }

    private boolean isCopy(Element element) {
        if (packet.transport != Transport.UDP || checkedForCopy) {
            return false;
        }
        checkedForCopy = true;
        byte[] payload = udpPayload();
        if (payload != null) {
            ProtocolDecoder decoder = trace.dispatcher.named(element.layer().name);
            // An edited file may have the same bytes under different text.
            if (decoder == null || !PdmlMessageBuilder.isEdited(element, decoder.protocol(), payload)) {
                return trace.output.isDuplicate(packet, payload, 0, payload.length);
            }
        }
        byte[] content = element.content();
        return trace.output.isDuplicate(packet, pdml.number("udp.checksum"), content, 0, content.length);
    }

    private byte @Nullable [] udpPayload() {
        for (Layer layer : stack) {
            if (layer.name.equals("udp") && packet.transport == Transport.UDP) {
                return pdml.bytes(layer, "udp.payload");
            }
        }
        return null;
    }

    /** Takes a UDP payload as a capture's would be: as part of a known flow, as a message, or as a new flow. */
    private @Nullable PacketOutcome datagram(Payload payload) {
        PacketOutcome result = trace.dispatcher.flows().continued(packet, payload);
        result = result != null ? result : trace.dispatcher.datagram(packet, payload);
        return result != null ? result : trace.dispatcher.flows().unknown(packet, payload);
    }

    private PacketOutcome withoutMessage(String top) {
        if (top.equals("tls") || top.equals("ssl") || top.equals("dtls")) {
            return OtherTrafficClassifier.encrypted(trace.dispatcher, packet);
        }
        if (top.equals("esp")) {
            packet.ports(Transport.NONE, Envelope.ABSENT, Envelope.ABSENT);
            trace.output.hole(Hole.Cause.ENCRYPTED, packet.clock, packet.clock, packet, Set.of());
            return PacketOutcome.encrypted("ESP");
        }
        PacketOutcome bare =
                top.equals(PrivateLinkReader.LAYER) ? trace.privateLinks.frame(pdml, packet, missing) : null;
        if (bare != null) {
            return bare;
        }
        // Wireshark goes by the port more than lookback does.
        byte[] payload = top.startsWith("icmp") ? null : udpPayload();
        PacketOutcome recognised = payload == null ? null : datagram(Payload.of(payload, 0, payload.length, missing));
        if (recognised != null) {
            return recognised;
        }
        if (missing > 0 && BELOW_MESSAGES.contains(top) && (payload == null || !trace.undefined.isEmpty())) {
            trace.output.hole(Hole.Cause.SNAP_LENGTH, packet.clock, packet.clock, packet, Set.of());
            return PacketOutcome.TRUNCATED;
        }
        return PacketOutcome.other(top.isEmpty() ? "records that hold no packet" : top.toUpperCase(Locale.ROOT));
    }
}
