package dev.lookback.input.pdml;

import dev.lookback.event.Envelope;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Bytes;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.FlowKey;
import dev.lookback.transport.HttpStart;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;
import dev.lookback.transport.decode.PacketDecoder;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the HTTP connections in PDML from their TCP segments, just as in a capture. Wireshark's own view will not do:
 * it knows HTTP/2 only on some ports, and has no message that joins a stream's frames.
 */
final class HttpSegments {
    static final Set<String> FIELDS = PdmlPacket.fieldNames("""
            tcp.flags tcp.seq_raw tcp.ack_raw exported_pdu.prot_name exported_pdu.exported_pdu
            """);

    private static final int MAX_CONNECTIONS = 50_000;
    private static final int HEADER = 20;
    private static final int SYN = 0x02;
    private static final int ACK = 0x10;

    private final StreamBuilder output;
    private final ApplicationProtocols applications;
    /** Whether each connection that has looked like HTTP still does, and has not become a WebSocket. */
    private final Map<FlowKey, Boolean> connections = new LinkedHashMap<>(16, 0.75f, true);

    private @Nullable PacketDecoder decoder;

    HttpSegments(StreamBuilder output, ApplicationProtocols applications) {
        this.output = output;
        this.applications = applications;
    }

    /** Takes a segment. Returns what became of it, or null if it is not of an HTTP connection. */
    @Nullable
    PacketOutcome segment(PdmlPacket pdml, Layer tcp, Envelope packet) {
        FlowKey flow = FlowKey.of(packet);
        FlowKey key = flow.isForward() ? flow : flow.reversed();
        Boolean known = connections.get(key);
        int flags = (int) pdml.number(tcp, "tcp.flags");
        boolean opening = flags >= 0 && (flags & SYN) != 0;
        if (opening && (flags & ACK) == 0) {
            connections.remove(key);
        } else if (flags < 0 || Boolean.FALSE.equals(known)) {
            return null;
        }
        byte[] bytes = pdml.bytes(tcp, "tcp.payload");
        bytes = bytes != null ? bytes : new byte[0];
        boolean start = HttpStart.isAt(Payload.of(bytes, 0, bytes.length, 0));
        boolean webSocket = (start && opensWebSocket(bytes))
                || pdml.carriedBy(tcp).stream()
                        .takeWhile(layer -> !layer.name.equals("http2") && !layer.name.equals("http"))
                        .anyMatch(layer -> applications.named(layer.name) != null)
                || pdml.carriedBy(tcp).stream().anyMatch(layer -> layer.name.equals("websocket"));
        if (start || (webSocket && known != null)) {
            remember(key, !webSocket);
        }
        if (webSocket || (known == null && !start && !opening)) {
            return null;
        }
        byte[] segment = ByteBuffer.allocate(HEADER + bytes.length)
                .putShort((short) packet.sourcePort)
                .putShort((short) packet.destinationPort)
                .putInt(number(pdml, tcp, "tcp.seq"))
                .putInt(number(pdml, tcp, "tcp.ack"))
                .putShort((short) ((HEADER / 4) << 12 | (flags & 0xff)))
                .position(HEADER)
                .put(bytes)
                .array();
        int missing = (int) Math.max(0, pdml.number(tcp, "tcp.len") - bytes.length);
        PacketOutcome outcome =
                decoder().ipProtocol(LayerStack.TCP, Payload.of(segment, 0, segment.length, missing), packet.copy());
        // A SYN only tells where a connection starts, in case that turns out to be HTTP.
        return opening && bytes.length == 0 ? null : outcome;
    }

    /** Takes an exported PDU. Returns what became of it, or null if it is not HTTP. */
    @Nullable
    PacketOutcome exported(PdmlPacket pdml, Layer layer, Envelope packet) {
        PdmlPacket.Item dissector = pdml.find(layer, "exported_pdu.prot_name");
        byte[] bytes = pdml.bytes(layer, "exported_pdu.exported_pdu");
        return dissector == null || bytes == null || !dissector.show().startsWith("http")
                ? null
                : decoder().orderedTcpPayload(Payload.of(bytes, 0, bytes.length, 0), packet.copy());
    }

    private static boolean opensWebSocket(byte[] bytes) {
        return (bytes[0] == 'G' || bytes[0] == 'H')
                && Bytes.string(bytes, 0, Math.min(bytes.length, 4096))
                        .toLowerCase(Locale.ROOT)
                        .contains("websocket");
    }

    private void remember(FlowKey key, boolean isHttp) {
        if (connections.size() == MAX_CONNECTIONS && !connections.containsKey(key)) {
            connections.remove(connections.keySet().iterator().next());
        }
        connections.put(key, isHttp);
    }

    /** Older versions of Wireshark have only the relative number. */
    private static int number(PdmlPacket pdml, Layer tcp, String name) {
        return (int) pdml.number(tcp, pdml.find(tcp, name + "_raw") != null ? name + "_raw" : name);
    }

    private PacketDecoder decoder() {
        decoder = decoder != null ? decoder : new PacketDecoder(output, applications);
        return decoder;
    }

    void finish() {
        if (decoder != null) {
            decoder.finish();
        }
    }
}
