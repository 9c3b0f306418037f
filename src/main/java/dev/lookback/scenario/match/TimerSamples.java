package dev.lookback.scenario.match;

import dev.lookback.event.Message;
import dev.lookback.scenario.ScenarioItem;
import java.util.List;

/** The delays that one {@code wait} or {@code repeat} has seen in one run of it. */
record TimerSamples(ScenarioItem.Timed timed, List<Delay> delays) {
    /** The time up to a message. */
    record Delay(long nanos, Message message) {}
}
