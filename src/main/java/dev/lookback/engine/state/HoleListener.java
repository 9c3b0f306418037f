package dev.lookback.engine.state;

import dev.lookback.event.Hole;
import dev.lookback.rule.match.CompiledPattern;

/** A part of the engine that must know of the holes that could hide the messages of its pattern. */
public interface HoleListener {
    CompiledPattern pattern();

    void hole(Hole hole);
}
