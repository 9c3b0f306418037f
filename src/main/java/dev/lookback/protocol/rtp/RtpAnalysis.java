package dev.lookback.protocol.rtp;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Address;
import dev.lookback.protocol.flow.Flow;
import dev.lookback.protocol.flow.FlowAnalysis;
import dev.lookback.protocol.flow.FlowOutput;
import dev.lookback.protocol.sdp.Socket;
import dev.lookback.protocol.sdp.negotiation.Agreement;
import dev.lookback.protocol.sdp.negotiation.Negotiations;
import dev.lookback.protocol.sdp.negotiation.Port;
import dev.lookback.protocol.sdp.negotiation.Silence;
import dev.lookback.protocol.spi.Fact;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The RTP streams of one trace, with the RTCP about them and the calls that lack them. */
public final class RtpAnalysis implements FlowAnalysis {
    /** The analysis that a definition names as {@code rtp}. */
    public static final Kind KIND = new Kind() {
        @Override
        public List<Fact> facts() {
            return List.of(RtpFact.values());
        }

        @Override
        public FlowAnalysis start(FlowOutput output) {
            return new RtpAnalysis(output);
        }
    };

    private static final PacketOutcome RTCP = PacketOutcome.other("RTCP");
    private static final int MAX_WITH_ONE_SSRC = 8;
    private static final int MAX_RTCP_KINDS = 50_000;

    /** One sender's RTCP packets that have the same parts. */
    private record RtcpKind(long sender, Socket receiver, List<Integer> types) {}

    /** The header of the present packet, of whichever stream. */
    final RtpHeader header = new RtpHeader();

    private final FlowOutput output;
    private final Map<Long, List<RtpStream>> bySsrc = new HashMap<>();
    private final Map<Socket, RtpStream> latestTo = new HashMap<>();
    private final Map<RtcpKind, Boolean> toldRtcp = new LinkedHashMap<>();
    private Supplier<@Nullable Negotiations> signalling = () -> null;
    private @Nullable Negotiations calls;
    private boolean hasStreams;
    private boolean listens;

    private RtpAnalysis(FlowOutput output) {
        this.output = output;
    }

    /** Sets where the trace's calls are to be had, once it has any. */
    public void follow(Supplier<@Nullable Negotiations> source) {
        signalling = source;
    }

    @Nullable
    Negotiations calls() {
        calls = calls != null ? calls : signalling.get();
        // Missing audio is no trouble in a capture that holds no media at all.
        if (!listens && calls != null && hasStreams) {
            listens = true;
            calls.audit().onFound(this::tellSilencesSoon);
            tellSilencesSoon();
        }
        return calls;
    }

    /** No message can be sent while another is being built, so they wait for the next packet. */
    private void tellSilencesSoon() {
        var unused = output.stream().gaps().open(Hole.FOREVER, Hole.ALWAYS, this::tellSilences);
    }

    private void tellSilences() {
        for (Silence next; calls != null && (next = calls.audit().poll()) != null; ) {
            Silence silence = next;
            String event = silence.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
            output.message(event, silence.place(), message -> {
                message.add(RtpFact.CALL_ID, silence.callId());
                message.addSeconds(RtpFact.MISSING_FOR, silence.duration());
            });
        }
    }

    private void finish() {
        Negotiations known = calls();
        if (known != null) {
            known.finish(output.stream().sorter().clock().latest());
        }
    }

    @Override
    public boolean expects(Envelope packet) {
        return port(packet.destination, packet.destinationPort) != null
                || port(packet.source, packet.sourcePort) != null;
    }

    private @Nullable Port port(@Nullable Address address, int number) {
        Negotiations known = calls();
        return known == null || address == null ? null : known.port(new Socket(address, number));
    }

    @Override
    public Observer observe(Flow flow) {
        if (!hasStreams) {
            hasStreams = true;
            // This timer runs out only when the trace ends.
            var unused = output.stream().gaps().open(Hole.FOREVER, Hole.FOREVER - 1, this::finish);
        }
        Envelope ends = flow.latest();
        List<RtpStream> namesakes = bySsrc.computeIfAbsent(flow.key(), same -> new ArrayList<>(2));
        RtpStream before = latestTo.get(destinationOf(ends));
        String changed = before != null && hasSameSource(before, ends)
                ? "ssrc"
                : namesakes.stream().anyMatch(other -> hasSameSource(other, ends)) ? "destination" : null;
        RtpStream stream = new RtpStream(flow, this, changed);
        latestTo.put(destinationOf(ends), stream);
        if (namesakes.size() < MAX_WITH_ONE_SSRC) {
            namesakes.add(stream);
        }
        return stream;
    }

    private static Socket destinationOf(Envelope packet) {
        return new Socket(
                Objects.requireNonNullElseGet(packet.destination, () -> Address.parse("")), packet.destinationPort);
    }

    private static boolean hasSameSource(RtpStream stream, Envelope packet) {
        Envelope ends = stream.flow.latest();
        return ends.sourcePort == packet.sourcePort && Objects.equals(ends.source, packet.source);
    }

    void ended(RtpStream stream) {
        latestTo.remove(destinationOf(stream.flow.latest()), stream);
        List<RtpStream> namesakes = bySsrc.get(stream.flow.key());
        if (namesakes != null && namesakes.remove(stream) && namesakes.isEmpty()) {
            bySsrc.remove(stream.flow.key());
        }
    }

    /** Whether the capturing host has said that it dropped packets, which then look like loss. */
    boolean probeDropsPackets() {
        return output.stream().health().holes().containsKey(Hole.Cause.DROPS);
    }

    @Override
    public @Nullable PacketOutcome beside(Envelope packet, Payload payload) {
        RtcpPacket rtcp = hasStreams ? RtcpPacket.parse(payload) : null;
        if (rtcp == null) {
            return null;
        }
        RtpStream about = null;
        for (RtcpPacket.Report report : rtcp.reports()) {
            for (RtpStream stream : bySsrc.getOrDefault(report.source(), List.of())) {
                if (Objects.equals(stream.flow.latest().destination, packet.source)) {
                    stream.reported(report.fractionLost());
                    about = stream;
                }
            }
        }
        for (RtpStream stream : bySsrc.getOrDefault(rtcp.sender(), List.of())) {
            about = Objects.equals(stream.flow.latest().destination, packet.destination) ? stream : about;
        }
        if (about == null) {
            return null;
        }
        if (toldRtcp.put(new RtcpKind(rtcp.sender(), destinationOf(packet), rtcp.types()), true) == null) {
            tellRtcp(rtcp, packet, about);
            if (toldRtcp.size() > MAX_RTCP_KINDS) {
                toldRtcp.remove(toldRtcp.keySet().iterator().next());
            }
        }
        return RTCP;
    }

    private void tellRtcp(RtcpPacket rtcp, Envelope packet, RtpStream about) {
        Port port = port(packet.destination, packet.destinationPort);
        Agreement agreement = port == null || calls == null ? null : calls.agreementAt(port, packet.clock);
        output.message("control", packet, message -> {
            message.addKey(rtcp.sender());
            message.add(RtpFact.CALL_ID, about.link.callId());
            rtcp.types().forEach(type -> message.add(RtpFact.RTCP_TYPES, type));
            if (rtcp.whole()) {
                message.add(RtpFact.RTCP_CNAME, rtcp.hasCname() ? 1 : 0);
            }
            if (agreement != null && agreement.state() == Agreement.State.OPEN && packet.clock >= agreement.since()) {
                message.add(RtpFact.AGREED_RTCP, agreement.allowsRtcp() ? 1 : 0);
            }
        });
    }
}
