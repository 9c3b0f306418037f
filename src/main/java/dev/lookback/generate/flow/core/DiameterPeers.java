package dev.lookback.generate.flow.core;

import static dev.lookback.generate.flow.core.DiameterFlow.number;
import static dev.lookback.generate.flow.core.DiameterFlow.text;

import dev.lookback.event.Transport;
import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;

/** One direction of a Diameter connection, and the application that it serves. */
record DiameterPeers(SocketPair hop, String from, String to, long application) {

    static final int VENDOR_3GPP = 10415;
    private static final String REALM = "epc.example.org";
    private static final int PAYLOAD_ID = 46;

    static SocketPair hop(Transport transport, String from, int port, String to) {
        return transport == Transport.TCP
                ? SocketPair.tcp(from, port, to, 3868)
                : SocketPair.sctp(from, port, to, 3868, PAYLOAD_ID);
    }

    static BinaryDraft success() {
        return number("Result-Code", 2001);
    }

    DiameterPeers back() {
        return new DiameterPeers(hop.back(), to, from, application);
    }

    /** The capabilities exchange, and a first watchdog (RFC 6733 §5.3, §5.5). */
    void connect(SessionScript script) {
        script.send(hop, capabilities(origin(header("CER", 1))));
        script.send(
                hop.back(), back().capabilities(back().origin(header("CEA", 1).add(success()))));
        script.send(hop, origin(header("DWR", 2)));
        script.send(hop.back(), back().origin(header("DWA", 2).add(success())));
    }

    String sessionId(long number) {
        return from + "." + REALM + ";1;" + number;
    }

    BinaryDraft request(String name, long id, String session) {
        return message(name, id, session)
                .add(text("Destination-Realm", REALM), text("Destination-Host", to + "." + REALM));
    }

    BinaryDraft answer(String name, long id, String session) {
        return back().message(name, id, session);
    }

    private BinaryDraft message(String name, long id, String session) {
        return origin(header(name, id)
                .set("diameter.flags.proxyable", 1)
                .set("diameter.applicationId", application)
                .add(BinaryDraft.element("Session-Id").id("diameter.Session-Id", session)));
    }

    private static BinaryDraft header(String name, long id) {
        return BinaryDraft.message("diameter", name)
                .id("diameter.hopbyhopid", id & 0xffffffffL)
                .id("diameter.endtoendid", (id + 0x5a000000) & 0xffffffffL);
    }

    private BinaryDraft origin(BinaryDraft message) {
        return message.add(text("Origin-Host", from + "." + REALM), text("Origin-Realm", REALM));
    }

    private BinaryDraft capabilities(BinaryDraft message) {
        return message.add("Host-IP-Address", "diameter.Host-IP-Address.IPv4", hop.from())
                .add(number("Vendor-Id", 0), text("Product-Name", "lookback").set("diameter.flags.mandatory", 0))
                .add(number("Supported-Vendor-Id", VENDOR_3GPP))
                .add(BinaryDraft.element("Vendor-Specific-Application-Id")
                        .add(number("Vendor-Id", VENDOR_3GPP), number("Auth-Application-Id", application)));
    }
}
