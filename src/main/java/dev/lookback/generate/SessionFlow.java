package dev.lookback.generate;

/** Scripts one kind of conformant session. Many run at once, so each must take its ids from {@link SessionScript#number}. */
public interface SessionFlow {
    /** What happens once before all sessions, such as setting up a link. No fault is planted in it. */
    default void prologue(SessionScript script) {}

    void session(SessionScript script);
}
