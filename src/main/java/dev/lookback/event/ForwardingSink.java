package dev.lookback.event;

/** Passes every event on to another sink. A subclass overrides the events that it looks at. */
public abstract class ForwardingSink implements EventSink {
    private final EventSink next;

    protected ForwardingSink(EventSink next) {
        this.next = next;
    }

    @Override
    public void begin(long clock) {
        next.begin(clock);
    }

    @Override
    public void message(Message message) {
        next.message(message);
    }

    @Override
    public void hole(Hole hole) {
        next.hole(hole);
    }

    @Override
    public void tick(long clock) {
        next.tick(clock);
    }

    @Override
    public void end(long clock) {
        next.end(clock);
    }
}
