package dev.lookback.generate.flow.core;

import dev.lookback.event.Transport;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;

/** A subscriber on S6a and Gx. A few are unknown to the HSS; for some, the policy is updated or pushed. */
public record DiameterFlow(Transport transport) implements SessionFlow {
    @Override
    public void prologue(SessionScript script) {
        new DiameterSession(script, transport).connect();
    }

    @Override
    public void session(SessionScript script) {
        DiameterSession session = new DiameterSession(script, transport);
        int variant = script.random().nextInt(20);
        if (variant == 0) {
            session.unknownUser();
            return;
        }
        session.attach();
        session.startPolicy();
        if (variant % 3 == 1) {
            script.pause(500, 5000);
            session.updatePolicy();
        }
        if (variant % 4 == 2) {
            script.pause(500, 5000);
            session.pushRule();
        }
        script.pause(2000, 20_000);
        session.endPolicy();
    }
}
