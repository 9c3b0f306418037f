package dev.lookback.generate.flow.ss7;

import static dev.lookback.generate.BinaryDraft.element;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;
import dev.lookback.generate.flow.ss7.Ss7Network.Route;
import java.util.HexFormat;

/**
 * A transaction with a service on a subsystem number for national use. Some take several rounds, some are aborted, and
 * in place of some there is an SCCP connection.
 */
public record TcapDialogueFlow(SessionScript script, Ss7Network network) implements SessionFlow {
    private static final int SCCP = 3;
    private static final int SUBSYSTEM = 14;

    private SocketPair association() {
        return network.association(21, 22, 2905, 3);
    }

    private boolean isAnsi() {
        return network == Ss7Network.ANSI;
    }

    @Override
    public void prologue() {
        Ss7Network.activate(script, "m3ua", association());
    }

    @Override
    public void session() {
        Route out = new Route(association(), network.pointCode(803), network.pointCode(900));
        int outcome = (int) (script.number() % 6);
        if (outcome == 5) {
            connection(out);
            return;
        }
        String near = HexFormat.of().toHexDigits(0x10000000 + (int) script.slot());
        String far = HexFormat.of().toHexDigits(0x60000000 + (int) script.slot());
        send(out, transaction("Begin", "Query-With-Permission", near, "").add(invoke(1)));
        script.pause(20, 200);
        if (outcome == 1 || outcome == 2) {
            send(out.back(), transaction("Continue", "Conversation-With-Permission", far, near));
            BinaryDraft next = transaction("Continue", "Conversation-With-Permission", near, far);
            send(out, next.add(invoke(2)));
        }
        BinaryDraft cause = isAnsi()
                ? element("Abort-Cause").set("ansi_tcap.abortCause", 6)
                : element("P-Abort-Cause").set("tcap.p_abortCause", 4);
        BinaryDraft abort = transaction("Abort", "ANSI-Abort", "", near).add(cause);
        BinaryDraft end = transaction("End", "Response", "", near).add(result());
        send(out.back(), outcome == 3 ? abort : end);
    }

    /** An id is empty if the message has none. */
    private BinaryDraft transaction(String itu, String ansi, String originating, String responding) {
        BinaryDraft message = BinaryDraft.message("tcap", isAnsi() ? ansi : itu);
        BinaryDraft both = element("Transaction-ID");
        if (!originating.isEmpty()) {
            BinaryDraft holder = (isAnsi() ? both : element("OTID")).id("tcap.originating_id", originating);
            message = isAnsi() ? message : message.add(holder);
        }
        if (!responding.isEmpty()) {
            BinaryDraft holder = (isAnsi() ? both : element("DTID")).id("tcap.responding_id", responding);
            message = isAnsi() ? message : message.add(holder);
        }
        return isAnsi() ? message.add(both) : message;
    }

    /** MAP's forwardCheckSS-Indication, or IS-41's RegistrationCancellation with a serial number and a MIN. */
    private BinaryDraft invoke(int id) {
        return isAnsi()
                ? component("Invoke-Last", id, 0x090e, "f20d8904fe3a2e7e88050252551000")
                : component("Invoke", id, 38, "");
    }

    private BinaryDraft result() {
        return isAnsi() ? component("Return-Result-Last", 1, 0, "f200") : component("Return-Result", 1, 0, "");
    }

    private BinaryDraft component(String name, int id, int operation, String parameters) {
        BinaryDraft component = element(name).set("tcap.invoke_id", id);
        component = operation == 0 ? component : component.set("tcap.operation", operation);
        component = parameters.isEmpty() ? component : component.set("tcap.parameters", parameters);
        return element(isAnsi() ? "Component-Sequence" : "Components").add(component);
    }

    private void send(Route route, BinaryDraft transaction) {
        BinaryDraft unitdata = BinaryDraft.message("sccp", script.number() % 2 == 0 ? "UDT" : "XUDT")
                .carrying(transaction);
        address(unitdata, "called", route.to());
        address(unitdata, "calling", route.from());
        sendSccp(route, unitdata);
    }

    private BinaryDraft address(BinaryDraft message, String party, long pointCode) {
        String prefix = "sccp." + party;
        message.set(prefix + ".ssn", SUBSYSTEM);
        return isAnsi()
                ? message.set("national", 1).set(prefix + ".pci", 1).set(prefix + ".pc", pointCode)
                : message.set(prefix + ".gti", 4).set(prefix + ".es", 1).set(prefix + ".digits", "1202555" + pointCode);
    }

    private void connection(Route out) {
        long near = 0x100000 + script.slot() % 0x400000;
        long far = near + 0x800000;
        sendSccp(out, address(BinaryDraft.message("sccp", "CR").id("sccp.slr", near), "called", out.to()));
        sendSccp(out.back(), references("CC", near, far));
        script.pause(500, 3000);
        sendSccp(out, references("RLSD", far, near));
        sendSccp(out.back(), references("RLC", near, far));
    }

    private static BinaryDraft references(String name, long destination, long source) {
        return BinaryDraft.message("sccp", name).id("sccp.dlr", destination).set("sccp.slr", source);
    }

    private void sendSccp(Route route, BinaryDraft message) {
        network.sendOverM3ua(script, route, SCCP, script.number() % 16, message);
    }
}
