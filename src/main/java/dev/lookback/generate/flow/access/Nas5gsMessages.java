package dev.lookback.generate.flow.access;

import static dev.lookback.generate.BinaryDraft.element;

import dev.lookback.generate.BinaryDraft;

/** The plain NAS messages of one UE in the test network 001/01, with one IPv4 session (TS 24.501 clause 8). */
record Nas5gsMessages(String imsi, long number) {
    static final int SESSION = 1;

    private static final int PLMN = 0x00f110;
    private static final int PTI = 1;
    private static final int NO_KEY = 7;
    /** 5G-EA0 to 2, and 5G-IA1 and 2. */
    private static final int ALGORITHMS = 0xe060;

    static BinaryDraft message(String name) {
        return BinaryDraft.message("nas-5gs", name);
    }

    BinaryDraft registration() {
        return message("Registration-Request")
                .set("nas_5gs.mm.nas_key_set_id.h1", NO_KEY)
                .set("nas_5gs.mm.for", 1)
                .set("nas_5gs.mm.5gs_reg_type", 1)
                .set("nas_5gs.mm.type_id", 1)
                .set("plmn", PLMN)
                .set("nas_5gs.mm.suci.msin", imsi.substring(5))
                .add("UE-Security-Capability", "algorithms", ALGORITHMS);
    }

    BinaryDraft challenge(String rand, String autn) {
        return message("Authentication-Request")
                .set("nas_5gs.mm.abba_contents", "0000")
                .add("RAND", "gsm_a.dtap.rand", rand)
                .add("AUTN", "gsm_a.dtap.autn", autn);
    }

    BinaryDraft securityMode() {
        return message("Security-Mode-Command")
                .set("nas_5gs.mm.nas_sec_algo_ip", 2)
                .set("algorithms", ALGORITHMS)
                .add("Additional-5G-Security-Information", "nas_5gs.mm.rinmr", 1);
    }

    BinaryDraft securityModeComplete() {
        BinaryDraft whole = registration().add("Requested-NSSAI", "nas_5gs.mm.sst", 1);
        return message("Security-Mode-Complete")
                .add(element("NAS-Message-Container").carrying(whole));
    }

    BinaryDraft registrationAccept() {
        return message("Registration-Accept")
                .add(guti(element("5G-GUTI")))
                .add(element("TAI-List").set("plmn", PLMN).set("tac", 1))
                .add("Allowed-NSSAI", "nas_5gs.mm.sst", 1);
    }

    BinaryDraft deregistration() {
        return guti(message("Deregistration-Request"));
    }

    private BinaryDraft guti(BinaryDraft holder) {
        return holder.set("first_digit", 15)
                .set("nas_5gs.mm.type_id", 2)
                .set("plmn", PLMN)
                .set("nas_5gs.amf_region_id", 2)
                .set("nas_5gs.amf_set_id", 1)
                .set("nas_5gs.5g_tmsi", 0xc000_0001L + number);
    }

    BinaryDraft sessionRequest() {
        return ofSession("PDU-Session-Establishment-Request")
                .set("nas_5gs.sm.int_prot_max_data_rate_ul", 0xff)
                .set("nas_5gs.sm.int_prot_max_data_rate_dl", 0xff)
                .add("PDU-Session-Type", "nas_5gs.sm.pdu_session_type", 1)
                .add("SSC-Mode", "nas_5gs.sm.sc_mode", 1)
                .add("5GSM-Capability", "value", "00");
    }

    /** It has one default QoS rule that matches all packets, and 100 Mbit/s in each direction. */
    BinaryDraft sessionAccept(String address) {
        return ofSession("PDU-Session-Establishment-Accept")
                .set("nas_5gs.sm.pdu_session_type", 1)
                .set("nas_5gs.sm.qos_rule_id", 1)
                .set("nas_5gs.sm.dqr", 1)
                .set("nas_5gs.sm.nof_pkt_filters", 1)
                .set("nas_5gs.sm.pkt_flt_dir", 3)
                .set("nas_5gs.sm.pkt_flt_id", 1)
                .set("component", 1)
                .set("nas_5gs.sm.qos_rule_precedence", 255)
                .set("nas_5gs.sm.qfi", 1)
                .set("nas_5gs.sm.unit_for_session_ambr_dl", 6)
                .set("nas_5gs.sm.session_ambr_dl", 100)
                .set("nas_5gs.sm.unit_for_session_ambr_ul", 6)
                .set("nas_5gs.sm.session_ambr_ul", 100)
                .add("PDU-Address", "nas_5gs.sm.pdu_addr_inf_ipv4", address)
                .add("S-NSSAI", "nas_5gs.mm.sst", 1)
                .add(dnn());
    }

    BinaryDraft uplink(BinaryDraft request) {
        return transport("UL-NAS-Transport", request)
                .add("Request-Type", "nas_5gs.mm.req_type", 1)
                .add("S-NSSAI", "nas_5gs.mm.sst", 1)
                .add(dnn());
    }

    BinaryDraft downlink(BinaryDraft answer) {
        return transport("DL-NAS-Transport", answer);
    }

    private static BinaryDraft transport(String name, BinaryDraft payload) {
        return message(name).carrying(payload).add("PDU-Session-ID", "nas_5gs.session", SESSION);
    }

    private static BinaryDraft ofSession(String name) {
        return message(name)
                .set("nas_5gs.epd", 0x2e)
                .id("nas_5gs.session", SESSION)
                .id("nas_5gs.proc_trans_id", PTI);
    }

    private static BinaryDraft dnn() {
        return element("DNN").set("nas_5gs.cmn.dnn", "internet");
    }
}
