package dev.lookback.generate.flow.ss7;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;
import dev.lookback.generate.flow.ss7.Ss7Network.Route;

/** A call over M3UA. Most are answered; some are busy or suspended, and after some the circuit is used again, blocked or reset. */
public record IsupCallFlow(SessionScript script, Ss7Network network) implements SessionFlow {
    private static final int ISUP = 5;
    private static final int CIRCUITS = 4000;

    private SocketPair association() {
        return network.association(11, 12, 2905, 3);
    }

    @Override
    public void prologue() {
        Ss7Network.activate(script, "m3ua", association());
        Route route = new Route(association(), network.pointCode(803), network.pointCode(1000));
        send(route, message("GRS", 1).set("isup.range", 15));
        send(route.back(), message("GRA", 1).set("isup.range", 15).set("isup.status", "0000"));
    }

    @Override
    public void session() {
        long cic = 1 + script.slot() % CIRCUITS;
        long far = network.pointCode(1000 + script.slot() / CIRCUITS % 10_000);
        Route out = new Route(association(), network.pointCode(803), far);
        Route forward = script.random().nextBoolean() ? out : out.back();
        Route backward = forward.back();
        int outcome = (int) (script.number() % 8);

        send(forward, initialAddress(cic, script.number()));
        if (outcome == 1) {
            release(backward, cic, 17);
            return;
        }
        send(backward, message("ACM", cic).set("isup.charge_indicator", 2));
        send(backward, message("CPG", cic));
        script.pause(1000, 6000);
        send(backward, message("ANM", cic));
        script.pause(2000, 20_000);
        if (outcome == 2) {
            send(backward, message("SUS", cic).set("isup.suspend_resume_indicator", 1));
            script.pause(1000, 2000);
            send(backward, message("RES", cic).set("isup.suspend_resume_indicator", 1));
        }
        release(outcome % 3 == 0 ? backward : forward, cic, 16);
        script.pause(1000, 2000);
        if (outcome == 6) {
            script.nextCall();
            send(backward, initialAddress(cic, script.number() + 1));
            release(forward, cic, 17);
        }
        String[] maintenance = outcome == 4
                ? new String[] {"BLO", "BLA", "UBL", "UBA"}
                : outcome == 5 ? new String[] {"RSC", "RLC"} : new String[0];
        for (int i = 0; i < maintenance.length; i++) {
            send(i % 2 == 0 ? forward : backward, message(maintenance[i], cic));
        }
    }

    private BinaryDraft initialAddress(long cic, long number) {
        String called = Long.toString((number % 2 == 0 ? 2_025_550_000L : 305_550_000L) + number % 9973);
        BinaryDraft message = message("IAM", cic)
                .set("isup.forw_call_isdn_user_part_indicator", 1)
                .set("odd", called.length() % 2)
                .set("isup.called", called)
                .add("Calling-Party-Number", "isup.calling", Long.toString(4_155_550_000L + number % 9973));
        return network == Ss7Network.ANSI ? message.set("isup.bearer", "8090a2") : message;
    }

    private void release(Route route, long cic, int cause) {
        send(route, message("REL", cic).set("isup.cause_indicator", cause));
        send(route.back(), message("RLC", cic));
    }

    private static BinaryDraft message(String name, long cic) {
        return BinaryDraft.message("isup", name).id("isup.cic", cic);
    }

    private void send(Route route, BinaryDraft message) {
        network.sendOverM3ua(script, route, ISUP, script.number() % 16, message);
    }
}
