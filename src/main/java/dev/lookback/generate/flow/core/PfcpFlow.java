package dev.lookback.generate.flow.core;

import static dev.lookback.generate.BinaryDraft.element;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;

/**
 * The procedures of one session between a CP function and a UP function (TS 29.244 §6.3).
 * Some sessions report their usage on the way, and a few are refused.
 */
public final class PfcpFlow implements SessionFlow {
    private static final String CP = "10.2.0.3";
    private static final String UP = "10.2.0.6";
    private static final SocketPair TO_UP = SocketPair.udp(CP, 8805, UP, 8805);
    private static final SocketPair TO_CP = TO_UP.back();
    private static final int ACCEPTED = 1;
    private static final int NO_RESOURCES = 75;
    private static final int ACCESS = 0;
    private static final int CORE = 1;
    private static final int UPLINK = 1;
    private static final int DOWNLINK = 2;
    /** In seconds since 1900. */
    private static final long STARTED = 3_900_000_000L;

    private final SessionScript script;
    private final long cpSeid;
    private final long upSeid;
    private long sequence;
    private int reports;

    public PfcpFlow(SessionScript script) {
        this.script = script;
        this.cpSeid = script.slot() + 1;
        this.upSeid = cpSeid + (1L << 32);
        this.sequence = 8 * (script.number() % 0x1fffff + 1);
    }

    @Override
    public void prologue() {
        script.send(TO_UP, message("Association-Setup-Request", 1).add(node(CP), started()));
        script.send(TO_CP, message("Association-Setup-Response", 1).add(node(UP), cause(ACCEPTED), started()));
        for (int sequence = 2; sequence <= 3; sequence++) {
            script.send(TO_UP, message("Heartbeat-Request", sequence).add(started()));
            script.send(TO_CP, message("Heartbeat-Response", sequence).add(started()));
        }
    }

    @Override
    public void session() {
        int variant = script.random().nextInt(20);
        request();
        if (variant == 0) {
            toCp("Session-Establishment-Response", sequence, node(UP), cause(NO_RESOURCES));
            return;
        }
        accept();
        forwardDownlink();
        if (variant % 3 == 1) {
            script.pause(1000, 5000);
            reportUsage();
        }
        script.pause(2000, 20_000);
        delete();
    }

    void request() {
        BinaryDraft fromAccess = element("PDI")
                .add("Source-Interface", "pfcp.source_interface", ACCESS)
                .add("F-TEID", "pfcp.f_teid_flags.ch", 1);
        BinaryDraft fromCore = element("PDI")
                .add("Source-Interface", "pfcp.source_interface", CORE)
                .add(element("UE-IP-Address")
                        .set("pfcp.ue_ip_address_flag.sd", 1)
                        .set("pfcp.ue_ip_address_flag.v4", 1)
                        .set("pfcp.ue_ip_addr_ipv4", new Subscriber(script).address()));
        BinaryDraft toCore = element("Forwarding-Parameters").add("Destination-Interface", "pfcp.dst_interface", CORE);
        BinaryDraft reporting = element("Create-URR")
                .add("URR-ID", "pfcp.urr_id", 1)
                .add("Measurement-Method", "pfcp.measurement_method_flags.volume", 1)
                .add("Reporting-Triggers", "pfcp.reporting_triggers_flags.volth", 1)
                .add(volume("Volume-Threshold", "pfcp.volume_threshold", 1_000_000));
        BinaryDraft request = inSession("Session-Establishment-Request", ++sequence, 0)
                .add(node(CP), endpoint(cpSeid, CP))
                .add(detection(UPLINK, fromAccess).add("Outer-Header-Removal", "pfcp.out_hdr_desc", 0))
                .add(detection(DOWNLINK, fromCore))
                .add(action("Create-FAR", UPLINK, "forw").add(toCore), action("Create-FAR", DOWNLINK, "drop"));
        script.send(TO_UP, request.add(reporting).add("PDN-Type", "pfcp.pdn_type", 1));
    }

    void accept() {
        BinaryDraft tunnel = element("F-TEID").set("pfcp.f_teid.teid", cpSeid).set("pfcp.f_teid.ipv4_addr", UP);
        BinaryDraft rule =
                element("Created-PDR").add("PDR-ID", "pfcp.pdr_id", UPLINK).add(tunnel);
        toCp("Session-Establishment-Response", sequence, node(UP), cause(ACCEPTED), endpoint(upSeid, UP), rule);
    }

    void forwardDownlink() {
        BinaryDraft tunnel = element("Update-Forwarding-Parameters")
                .add("Destination-Interface", "pfcp.dst_interface", ACCESS)
                .add(element("Outer-Header-Creation")
                        .set("pfcp.outer_hdr_creation.teid", cpSeid)
                        .set("pfcp.outer_hdr_creation.ipv4", "10.3.0.1"));
        BinaryDraft rule = action("Update-FAR", DOWNLINK, "forw").add(tunnel);
        toUp("Session-Modification-Request", ++sequence, rule);
        toCp("Session-Modification-Response", sequence, cause(ACCEPTED));
    }

    private void reportUsage() {
        BinaryDraft usage = usage("Usage-Report", "pfcp.usage_report_trigger_flags.volth", 1_000_000);
        toCp("Session-Report-Request", ++sequence, element("Report-Type").set("pfcp.report_type.usar", 1), usage);
        toUp("Session-Report-Response", sequence, cause(ACCEPTED));
    }

    void delete() {
        toUp("Session-Deletion-Request", ++sequence);
        int bytes = script.random().nextInt(1_000_000);
        BinaryDraft usage = usage("Usage-Report-In-Deletion", "pfcp.usage_report_trigger.term", bytes);
        toCp("Session-Deletion-Response", sequence, cause(ACCEPTED), usage);
    }

    private void toUp(String name, long number, BinaryDraft... elements) {
        script.send(TO_UP, inSession(name, number, upSeid).add(elements));
    }

    private void toCp(String name, long number, BinaryDraft... elements) {
        script.send(TO_CP, inSession(name, number, cpSeid).add(elements));
    }

    private BinaryDraft usage(String element, String trigger, int bytes) {
        return element(element)
                .add("URR-ID", "pfcp.urr_id", 1)
                .add("UR-SEQN", "pfcp.ur_seqn", reports++)
                .add("Usage-Report-Trigger", trigger, 1)
                .add("Start-Time", "pfcp.start_seconds", STARTED + reports)
                .add("End-Time", "pfcp.end_seconds", STARTED + reports + 1)
                .add(volume("Volume-Measurement", "pfcp.volume_measurement", bytes));
    }

    private static BinaryDraft volume(String element, String field, int bytes) {
        return element(element).set(field + "_flags.tovol", 1).set(field + ".tovol", bytes);
    }

    private static BinaryDraft message(String name, long sequence) {
        return BinaryDraft.message("pfcp", name).id("pfcp.seqno", sequence);
    }

    private static BinaryDraft inSession(String name, long sequence, long seid) {
        return message(name, sequence).set("pfcp.s", 1).id("pfcp.header.seid", seid);
    }

    private static BinaryDraft detection(int rule, BinaryDraft packets) {
        return element("Create-PDR")
                .add("PDR-ID", "pfcp.pdr_id", rule)
                .add("Precedence", "pfcp.precedence", 255)
                .add(packets)
                .add("FAR-ID", "pfcp.far_id", rule)
                .add("URR-ID", "pfcp.urr_id", 1);
    }

    private static BinaryDraft action(String element, int rule, String action) {
        return element(element)
                .add("FAR-ID", "pfcp.far_id", rule)
                .add("Apply-Action", "pfcp.apply_action." + action, 1);
    }

    private static BinaryDraft endpoint(long seid, String address) {
        return element("F-SEID").set("pfcp.seid", seid).set("pfcp.f_seid.ipv4", address);
    }

    private static BinaryDraft node(String address) {
        return element("Node-ID").set("pfcp.node_id_ipv4", address);
    }

    private static BinaryDraft cause(int value) {
        return element("Cause").set("pfcp.cause", value);
    }

    private static BinaryDraft started() {
        return element("Recovery-Time-Stamp").set("pfcp.recovery_seconds", STARTED);
    }
}
