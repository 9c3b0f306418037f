package dev.lookback.generate.flow.core;

import dev.lookback.event.Transport;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;

/** An attach and a detach as S6a, S11, Gx and Sx see them together (TS 23.401 §5.3.2.1, §5.3.8.2). */
public final class EpcFlow implements SessionFlow {
    @Override
    public void prologue(SessionScript script) {
        new DiameterSession(script, Transport.SCTP).connect();
        PfcpSession.associate(script);
        GtpSession.echo(script);
    }

    @Override
    public void session(SessionScript script) {
        DiameterSession diameter = new DiameterSession(script, Transport.SCTP);
        GtpSession gtp = new GtpSession(script);
        PfcpSession pfcp = new PfcpSession(script);
        diameter.attach();
        gtp.requestSession();
        diameter.startPolicy();
        pfcp.request();
        pfcp.accept();
        gtp.acceptSession();
        gtp.modifyBearer();
        pfcp.forwardDownlink();
        script.pause(2000, 20_000);
        gtp.delete();
        pfcp.delete();
        diameter.endPolicy();
    }
}
