package dev.lookback.rule.match;

import dev.lookback.event.Hole;

/** Something that the messages of some types, and the holes that could hide them, are routed to. */
public interface HoleListener {
    MessageSelector selector();

    BlindSpotIndex blinds();

    /** Takes a hole. */
    default void hole(Hole hole) {
        if (selector().mayBeIn(hole)) {
            blinds().add(hole);
        }
    }
}
