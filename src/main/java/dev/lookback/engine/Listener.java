package dev.lookback.engine;

import dev.lookback.event.Hole;

/** Something that the messages of some types, and the holes that could hide them, are routed to. */
interface Listener {
    Selector selector();

    Blinds blinds();

    /** Takes a hole. */
    default void hole(Hole hole) {
        if (selector().mayBeIn(hole)) {
            blinds().add(hole);
        }
    }
}
