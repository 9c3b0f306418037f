package dev.lookback.generate.flow.access;

import static dev.lookback.generate.BinaryDraft.element;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;

/** Initial network entry on R6: pre-attachment, one to three rounds of EAP, key change, attachment and data path. */
public final class WimaxEntryFlow implements SessionFlow {
    private static final int REQUEST = 1;
    private static final int RESPONSE = 2;
    private static final int ACK = 3;
    private static final int INDICATION = 4;

    private final SessionScript script;
    private int transaction;

    public WimaxEntryFlow(SessionScript script) {
        this.script = script;
    }

    @Override
    public void session() {
        long cell = 1 + script.number() % 3;
        SocketPair up = SocketPair.udp("10.3.4." + cell, 2231, "10.0.0.16", 2231);
        BinaryDraft base = element("BS-Info").add("BS-ID", "wimaxasncp.bs_id", "0a%010x".formatted(cell));
        BinaryDraft mobile = element("MS-Info").add("MS-NAI", value("MS_NAI"), "ms" + script.number() + "@example.com");
        threeWay(up, "MS-PreAttachment", mobile, base);
        int rounds = 1 + script.random().nextInt(3);
        for (int round = 1; round <= rounds; round++) {
            // An identity request, and a response with the identity "ms".
            start(up.back(), "AR-EAP-Transfer", INDICATION, eap("01%02x000501".formatted(round)));
            start(up, "AR-EAP-Transfer", INDICATION, eap("02%02x0007016d73".formatted(round)));
        }
        start(up.back(), "AR-EAP-Transfer", INDICATION, eap("03%02x0004".formatted(rounds)));
        BinaryDraft key = element("AK-Context")
                .add("AK", value("AK"), script.randomHex(20))
                .add("AK-ID", value("AK_ID"), script.randomHex(8));
        BinaryDraft keyed = element("BS-Info").add(key);
        start(up.back(), "Key-Change-Directive", REQUEST, mobile, keyed);
        send(up, "Key-Change-Ack", ACK);
        script.pause(50, 300);
        threeWay(up, "MS-Attachment", mobile, base);
        BinaryDraft flow = element("SF-Info")
                .add("SFID", value("SFID"), 1)
                .add(element("Data-Path-Info").add("Data-Path-ID", value("Data_Path_ID"), 1 + script.number()));
        threeWay(up.back(), "Path-Reg", element("MS-Info").add(flow), base);
    }

    /** Sends the first message of a new transaction. */
    private void start(SocketPair hop, String name, int operation, BinaryDraft... tlvs) {
        transaction++;
        send(hop, name, operation, tlvs);
    }

    private void send(SocketPair hop, String name, int operation, BinaryDraft... tlvs) {
        BinaryDraft message = BinaryDraft.message("wimaxasncp", name)
                .set("wimaxasncp.opid", operation)
                .id("wimaxasncp.msid", "02%010x".formatted(1 + script.number()))
                .id("wimaxasncp.transaction_id", transaction);
        script.send(hop, message.add(tlvs));
    }

    private void threeWay(SocketPair hop, String procedure, BinaryDraft... tlvs) {
        start(hop, procedure + "-Req", REQUEST, tlvs);
        send(hop.back(), procedure + "-Rsp", RESPONSE, tlvs);
        send(hop, procedure + "-Ack", ACK);
    }

    private static BinaryDraft eap(String hex) {
        return element("EAP-Payload").set(value("EAP_Payload"), hex);
    }

    private static String value(String tlv) {
        return "wimaxasncp.tlv." + tlv + ".value";
    }
}
