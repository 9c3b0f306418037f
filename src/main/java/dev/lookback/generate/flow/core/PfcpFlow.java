package dev.lookback.generate.flow.core;

import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;

/** A session in the user plane. Some report their usage on the way, and a few are refused. */
public final class PfcpFlow implements SessionFlow {
    @Override
    public void prologue(SessionScript script) {
        PfcpSession.associate(script);
    }

    @Override
    public void session(SessionScript script) {
        PfcpSession session = new PfcpSession(script);
        int variant = script.random().nextInt(20);
        session.request();
        if (variant == 0) {
            session.refuse();
            return;
        }
        session.accept();
        session.forwardDownlink();
        if (variant % 3 == 1) {
            script.pause(1000, 5000);
            session.reportUsage();
        }
        script.pause(2000, 20_000);
        session.delete();
    }
}
