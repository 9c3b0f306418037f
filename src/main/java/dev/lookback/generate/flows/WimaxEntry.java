package dev.lookback.generate.flows;

import dev.lookback.generate.Draft;
import dev.lookback.generate.Hop;
import dev.lookback.generate.Script;
import dev.lookback.generate.SessionFlow;

/** Initial network entry on R6: pre-attachment, one to three rounds of EAP, key change, attachment and data path. */
final class WimaxEntry implements SessionFlow {
    private static final int REQUEST = 1;
    private static final int RESPONSE = 2;
    private static final int ACK = 3;
    private static final int INDICATION = 4;

    /** The exchanges about one MS, whose transactions are numbered in turn. */
    private static final class Station {
        private final Script script;
        private int transaction;

        Station(Script script) {
            this.script = script;
        }

        void start(Hop hop, String name, int operation, Draft... tlvs) {
            transaction++;
            send(hop, name, operation, tlvs);
        }

        void send(Hop hop, String name, int operation, Draft... tlvs) {
            script.send(
                    hop,
                    Draft.message("wimaxasncp", name)
                            .set("wimaxasncp.opid", operation)
                            .id("wimaxasncp.msid", "02%010x".formatted(1 + script.number()))
                            .id("wimaxasncp.transaction_id", transaction)
                            .add(tlvs));
        }

        void threeWay(Hop hop, String procedure, Draft... tlvs) {
            start(hop, procedure + "-Req", REQUEST, tlvs);
            send(hop.back(), procedure + "-Rsp", RESPONSE, tlvs);
            send(hop, procedure + "-Ack", ACK);
        }
    }

    @Override
    public void session(Script script) {
        long cell = 1 + script.number() % 3;
        Hop up = Hop.udp("10.3.4." + cell, 2231, "10.0.0.16", 2231);
        Draft base = Draft.element("BS-Info").add("BS-ID", "wimaxasncp.bs_id", "0a%010x".formatted(cell));
        Draft mobile = Draft.element("MS-Info").add("MS-NAI", value("MS_NAI"), "ms" + script.number() + "@example.com");
        Station station = new Station(script);
        station.threeWay(up, "MS-PreAttachment", mobile, base);
        int rounds = 1 + script.random().nextInt(3);
        for (int round = 1; round <= rounds; round++) {
            // An identity request, and a response with the identity "ms".
            station.start(up.back(), "AR-EAP-Transfer", INDICATION, eap("01%02x000501".formatted(round)));
            station.start(up, "AR-EAP-Transfer", INDICATION, eap("02%02x0007016d73".formatted(round)));
        }
        station.start(up.back(), "AR-EAP-Transfer", INDICATION, eap("03%02x0004".formatted(rounds)));
        Draft key = Draft.element("AK-Context")
                .add("AK", value("AK"), script.randomHex(20))
                .add("AK-ID", value("AK_ID"), script.randomHex(8));
        station.start(
                up.back(),
                "Key-Change-Directive",
                REQUEST,
                mobile,
                Draft.element("BS-Info").add(key));
        station.send(up, "Key-Change-Ack", ACK);
        script.pause(50, 300);
        station.threeWay(up, "MS-Attachment", mobile, base);
        Draft flow = Draft.element("SF-Info")
                .add("SFID", value("SFID"), 1)
                .add(Draft.element("Data-Path-Info").add("Data-Path-ID", value("Data_Path_ID"), 1 + script.number()));
        station.threeWay(up.back(), "Path-Reg", Draft.element("MS-Info").add(flow), base);
    }

    private static Draft eap(String hex) {
        return Draft.element("EAP-Payload").set(value("EAP_Payload"), hex);
    }

    private static String value(String tlv) {
        return "wimaxasncp.tlv." + tlv + ".value";
    }
}
