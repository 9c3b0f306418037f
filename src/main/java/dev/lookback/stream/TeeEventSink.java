package dev.lookback.stream;

import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;

/** Passes a stream on to two sinks. */
public record TeeEventSink(EventSink first, EventSink second) implements EventSink {
    @Override
    public void begin(long clock) {
        first.begin(clock);
        second.begin(clock);
    }

    @Override
    public void message(Message message) {
        first.message(message);
        second.message(message);
    }

    @Override
    public void hole(Hole hole) {
        first.hole(hole);
        second.hole(hole);
    }

    @Override
    public void tick(long clock) {
        first.tick(clock);
        second.tick(clock);
    }

    @Override
    public void end(long clock) {
        first.end(clock);
        second.end(clock);
    }
}
