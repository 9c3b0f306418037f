package dev.lookback.generate.flow.core;

import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;

/** A subscriber on S11. Some get a dedicated bearer, some go idle and are paged, and a few are refused. */
public final class GtpFlow implements SessionFlow {
    @Override
    public void prologue(SessionScript script) {
        GtpSession.echo(script);
    }

    @Override
    public void session(SessionScript script) {
        GtpSession session = new GtpSession(script);
        int variant = script.random().nextInt(20);
        session.requestSession();
        if (variant == 0) {
            session.refuseSession();
            return;
        }
        session.acceptSession();
        session.modifyBearer();
        if (variant % 3 == 1) {
            script.pause(200, 2000);
            session.dedicatedBearer();
        }
        if (variant % 4 == 2) {
            script.pause(1000, 5000);
            session.idleUntilPaged();
        }
        script.pause(2000, 20_000);
        session.delete();
    }
}
