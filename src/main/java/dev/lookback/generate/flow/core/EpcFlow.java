package dev.lookback.generate.flow.core;

import dev.lookback.event.Transport;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;

/** An attach and a detach as S6a, S11, Gx and Sx see them together (TS 23.401 §5.3.2.1, §5.3.8.2). */
public record EpcFlow(SessionScript script) implements SessionFlow {
    @Override
    public void prologue() {
        new DiameterFlow(script, Transport.SCTP).prologue();
        new PfcpFlow(script).prologue();
        new GtpFlow(script).prologue();
    }

    @Override
    public void session() {
        DiameterFlow diameter = new DiameterFlow(script, Transport.SCTP);
        GtpFlow gtp = new GtpFlow(script);
        PfcpFlow pfcp = new PfcpFlow(script);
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
