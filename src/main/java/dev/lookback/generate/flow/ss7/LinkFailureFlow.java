package dev.lookback.generate.flow.ss7;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;
import dev.lookback.generate.flow.ss7.Ss7Network.Route;
import java.util.HexFormat;

/**
 * An exchange's link to a transfer point fails and comes back. Meanwhile the transfer point tells its mate and a
 * neighbour, which tests the route. The mates are joined by M2PA, and all else is seen over M2UA.
 */
public record LinkFailureFlow(SessionScript script, Ss7Network network) implements SessionFlow {
    private static final int NO_SEQUENCE = 0xffffff;

    private SocketPair backhaul() {
        return network.association(1, 3, 2904, 2);
    }

    @Override
    public void prologue() {
        Ss7Network.activate(script, "m2ua", backhaul());
        Route mates = new Route(network.association(1, 2, 3565, 5), network.pointCode(1), network.pointCode(2));
        for (String status : new String[] {"Out-of-Service", "Alignment", "Proving-Emergency", "Ready"}) {
            BinaryDraft message = m2pa(status, NO_SEQUENCE, NO_SEQUENCE).set("m2pa.type", 2);
            script.send(mates.hop(), message);
            script.send(mates.hop().back(), message);
        }
        overM2pa(mates, 0, NO_SEQUENCE, "MTN", test("SLTM", 0, "a55a"));
        overM2pa(mates.back(), 0, 0, "MTN", test("SLTA", 0, "a55a"));
        overM2pa(mates, 1, 0, "SNM", management("TRA"));
        overM2pa(mates.back(), 1, 1, "SNM", management("TRA"));
    }

    private static BinaryDraft m2pa(String name, int forward, int backward) {
        return BinaryDraft.message("m2pa", name).set("m2pa.fsn", forward).set("m2pa.bsn", backward);
    }

    private void overM2pa(Route route, int forward, int backward, String service, BinaryDraft message) {
        BinaryDraft data = m2pa("User-Data", forward, backward).carrying(network.mtp3(route, service, 0, message));
        network.send(script, route, data);
    }

    @Override
    public void session() {
        long exchange = network.pointCode(10 + script.number() % 11_000);
        Route down = new Route(backhaul(), network.pointCode(1), exchange);
        Route across = new Route(backhaul(), network.pointCode(1), network.pointCode(3 + script.number() % 4));
        int link = script.random().nextInt(16);
        int kind = (int) (script.number() % 3);

        test(down, link);
        script.pause(1000, 5000);
        String[] changeover = new String[][] {{"COO", "COA"}, {"XCO", "XCA"}, {"ECO", "ECA"}}[kind];
        for (int i = 0; i < 2; i++) {
            BinaryDraft message = onLink(management(changeover[i]), link);
            if (kind != 2) {
                message.set("mtp3mg.fsn", script.random().nextInt(128));
            }
            send(i == 0 ? down : down.back(), link, message);
        }
        boolean prohibited = script.number() % 2 == 0;
        send(across, 0, about(prohibited ? "TFP" : "TFR", exchange));
        for (int tests = 1 + script.random().nextInt(2); tests > 0; tests--) {
            script.pause(30_000, 30_100);
            send(across.back(), 0, about(prohibited ? "RSP" : "RSR", exchange));
        }
        if (kind == 0 && !prohibited) {
            // The route gets worse just as the next test is on its way.
            script.pause(30_000, 30_100);
            send(across, 0, about("TFP", exchange));
            send(across.back(), 0, about("RSR", exchange));
        }
        boolean crossed = kind == 0 && prohibited;
        script.pause(crossed ? 30_000 : 3000, crossed ? 30_100 : 20_000);
        test(down, link);
        int code = 1 + script.random().nextInt(255);
        send(down, link, onLink(management("CBD"), link).id("mtp3mg.cbc", code));
        send(down.back(), link, onLink(management("CBA"), link).id("mtp3mg.cbc", code));
        send(across, 0, about("TFA", exchange));
        if (crossed) {
            send(across.back(), 0, about("RSP", exchange));
        } else if (kind == 1) {
            send(across, 0, about("TFC", exchange).set("mtp3mg.status", 1));
            script.pause(1500, 2000);
            send(new Route(backhaul().back(), across.to(), exchange), 0, management("RCT"));
        } else if (kind == 2) {
            String[] inhibiting = {"LIN", "LIA", "LUN", "LUA"};
            for (int i = 0; i < inhibiting.length; i++) {
                send(i % 2 == 0 ? down : down.back(), link, onLink(management(inhibiting[i]), link));
            }
        }
    }

    private void test(Route route, int link) {
        String pattern = HexFormat.of().toHexDigits(script.random().nextInt());
        send(route, "MTN", link, test("SLTM", link, pattern));
        send(route.back(), "MTN", link, test("SLTA", link, pattern));
    }

    private BinaryDraft test(String name, int link, String pattern) {
        return onLink(management(name), link).set("mtp3mg.service", 1).id("mtp3mg.test_pattern", pattern);
    }

    private static BinaryDraft management(String name) {
        return BinaryDraft.message("mtp3mg", name);
    }

    private static BinaryDraft about(String name, long destination) {
        return management(name).id("mtp3mg.apc", destination);
    }

    private BinaryDraft onLink(BinaryDraft message, int link) {
        return network == Ss7Network.ANSI ? message.set("mtp3mg.slc", link) : message;
    }

    private void send(Route route, int link, BinaryDraft message) {
        send(route, "SNM", link, message);
    }

    private void send(Route route, String service, int link, BinaryDraft message) {
        BinaryDraft data = BinaryDraft.message("m2ua", "DATA")
                .add("Interface-Identifier", "m2ua.interface_identifier_int", 1)
                .add(BinaryDraft.element("Protocol-Data").carrying(network.mtp3(route, service, link, message)));
        network.send(script, route, data);
    }
}
