package dev.lookback.generate.flows;

import dev.lookback.generate.Draft;
import dev.lookback.generate.Hop;
import dev.lookback.generate.Script;

/** A national signalling network in one of the two forms, and how its messages are wrapped. */
enum Ss7Network {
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
    record Way(Hop hop, long from, long to) {
        Way back() {
            return new Way(hop.back(), to, from);
        }
    }

    /** Up to 12,000 of them fit in either form. */
    long pointCode(long index) {
        return firstCode + index;
    }

    Hop association(int from, int to, int port, int payloadId) {
        return Hop.sctp(subnet + from, port, subnet + to, port, payloadId);
    }

    Draft mtp3(Way way, String service, long selection, Draft user) {
        return Draft.message("mtp3", service)
                .set("mtp3.network_indicator", NATIONAL)
                .set("mtp3.opc", way.from())
                .set("mtp3.dpc", way.to())
                .set("mtp3.sls", selection)
                .carrying(user);
    }

    void send(Script script, Hop hop, Draft message) {
        script.send(hop, message.in(variant));
    }

    void sendOverM3ua(Script script, Way way, int service, long selection, Draft user) {
        Draft data = Draft.element("Protocol-Data")
                .set("mtp3.opc", way.from())
                .set("mtp3.dpc", way.to())
                .set("m3ua.protocol_data_si", service)
                .set("mtp3.ni", NATIONAL)
                .set("mtp3.sls", selection)
                .carrying(user);
        send(script, way.hop().onStream(1), Draft.message("m3ua", "DATA").add(data));
    }

    /** Brings up the ASP at the near end of an association. */
    static void activate(Script script, String protocol, Hop hop) {
        for (String request : new String[] {"ASPUP", "ASPAC"}) {
            script.send(hop, Draft.message(protocol, request));
            script.send(hop.back(), Draft.message(protocol, request + "-ACK"));
        }
    }
}
