package dev.lookback.event;

/** Takes a trace: one {@link #begin}, then messages and holes in order of their clock, then one {@link #end}. */
public interface EventSink {
    EventSink NOBODY = message -> {};

    /** Gives the clock of the trace's first packet. */
    default void begin(long clock) {}

    void message(Message message);

    default void hole(Hole hole) {}

    /** Says that a trace which is still being captured holds nothing more from before this clock. */
    default void tick(long clock) {}

    /** Gives the clock of the trace's last packet. */
    default void end(long clock) {}
}
