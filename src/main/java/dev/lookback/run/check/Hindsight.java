package dev.lookback.run.check;

import dev.lookback.event.Hole;
import dev.lookback.stream.Corrections;
import dev.lookback.stream.HealthCounter;
import java.util.List;

/** What the first reading of a trace learnt too late for its own verdicts. */
record Hindsight(List<Hole> lateHoles, Corrections corrections) {
    private static final String TOO_LATE = " came to light only after verdicts that it bears on,"
            + " and this input cannot be read again; save the capture to a file and check that";

    boolean isEmpty() {
        return lateHoles.isEmpty() && corrections.isEmpty();
    }

    void warnThatItIsTooLate(HealthCounter health) {
        if (!lateHoles.isEmpty()) {
            health.warn(lateHoles.get(0).cause().description() + TOO_LATE);
        }
        if (!corrections.isEmpty()) {
            health.warn("a flaw of the probe" + TOO_LATE + ". The evidence: "
                    + corrections.flaws().get(0).evidence());
        }
    }
}
