package dev.lookback.scenario;

import dev.lookback.event.Message;
import java.util.List;

/** The delays that one {@code wait} or {@code repeat} has seen in one run of it. */
record Measure(Item.Timed timed, List<Delay> delays) {
    /** The time up to a message. */
    record Delay(long nanos, Message message) {}
}
