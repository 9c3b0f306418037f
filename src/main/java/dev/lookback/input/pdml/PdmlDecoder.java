package dev.lookback.input.pdml;

import dev.lookback.event.Envelope;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ProtocolDispatcher;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import java.util.Set;

/** Decodes PDML packets, from whichever files of a trace they come. It keeps the state that each {@link PacketWalk} needs. */
public final class PdmlDecoder {
    final StreamBuilder output;
    final ProtocolDispatcher dispatcher;
    final Set<String> undefined;
    final PdmlEnvelopeReader envelopeReader = new PdmlEnvelopeReader();
    final PdmlMessageBuilder messages;
    final TcpLossDetector tcp;
    final HttpSegments http;
    final FragmentLossDetector fragments;
    final SctpChunkTracker sctp;
    final TunnelCounter tunnels;
    final PrivateLinkReader privateLinks;

    /**
     * Each element of a protocol with a definition is a message. So is each of a protocol named in {@code undefined}.
     */
    public PdmlDecoder(
            StreamBuilder output,
            ProtocolCatalog catalog,
            ProtocolDispatcher dispatcher,
            Set<String> undefined,
            Set<String> ofEnclosed) {
        this.output = output;
        this.dispatcher = dispatcher;
        this.undefined = undefined;
        this.messages = new PdmlMessageBuilder(output, catalog, ofEnclosed);
        this.tcp = new TcpLossDetector(output, dispatcher);
        this.http = new HttpSegments(output, dispatcher);
        this.fragments = new FragmentLossDetector(output);
        this.sctp = new SctpChunkTracker(output, dispatcher);
        this.tunnels = new TunnelCounter(dispatcher.flows());
        this.privateLinks = new PrivateLinkReader(dispatcher);
    }

    /** The fields that a parser must keep for this decoder. */
    public FieldSelection selection() {
        return new FieldSelection(output, dispatcher, undefined);
    }

    PacketOutcome decode(PdmlPacket pdml, Envelope packet) {
        packet.frameLength = (int) pdml.number("frame.len", "len");
        long captured = pdml.number("frame.cap_len", "caplen");
        int missing = captured < 0 ? 0 : (int) Math.max(0, packet.frameLength - captured);
        return new PacketWalk(this, pdml, packet, missing).run();
    }

    /** Gives up on all that is waited for, at the end of the trace. */
    public void finish() {
        tcp.finish();
        http.finish();
        sctp.finish();
    }
}
