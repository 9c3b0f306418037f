package dev.lookback.generate.flow.ss7;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;

/** A national SS7 network, ITU or ANSI, and the lower layers that carry its messages. */
public enum Ss7Network {
    ITU("itu", "10.7.0.", 2 << 11),
    ANSI("ansi", "10.7.1.", 245 << 16);

    private static final int NATIONAL = 2;

    private final String variant;
    private final String subnet;
    private final int firstCode;

    Ss7Network(String variant, String subnet, int firstCode) {
        this.variant = variant;
        this.subnet = subnet;
        this.firstCode = firstCode;
    }

    /** One direction between two signalling points. */
    record Route(SocketPair hop, long from, long to) {
        Route back() {
            return new Route(hop.back(), to, from);
        }
    }

    /** The point code with this index. Both variants have room for 12,000 of them. */
    long pointCode(long index) {
        return firstCode + index;
    }

    SocketPair association(int from, int to, int port, int payloadId) {
        return SocketPair.sctp(subnet + from, port, subnet + to, port, payloadId);
    }

    BinaryDraft mtp3(Route route, String service, long selection, BinaryDraft user) {
        return BinaryDraft.message("mtp3", service)
                .set("mtp3.network_indicator", NATIONAL)
                .set("mtp3.opc", route.from())
                .set("mtp3.dpc", route.to())
                .set("mtp3.sls", selection)
                .carrying(user);
    }

    /** Sends user data, which goes on SCTP stream 1. */
    void send(SessionScript script, Route route, BinaryDraft message) {
        script.send(route.hop().onStream(1), message.in(variant));
    }

    void sendOverM3ua(SessionScript script, Route route, int service, long selection, BinaryDraft user) {
        BinaryDraft data = BinaryDraft.element("Protocol-Data")
                .set("mtp3.opc", route.from())
                .set("mtp3.dpc", route.to())
                .set("m3ua.protocol_data_si", service)
                .set("mtp3.ni", NATIONAL)
                .set("mtp3.sls", selection)
                .carrying(user);
        send(script, route, BinaryDraft.message("m3ua", "DATA").add(data));
    }

    /** Brings up the ASP at the near end of an association. */
    static void activate(SessionScript script, String protocol, SocketPair hop) {
        for (String request : new String[] {"ASPUP", "ASPAC"}) {
            script.send(hop, BinaryDraft.message(protocol, request));
            script.send(hop.back(), BinaryDraft.message(protocol, request + "-ACK"));
        }
    }
}
