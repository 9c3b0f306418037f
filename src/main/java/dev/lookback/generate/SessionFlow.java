package dev.lookback.generate;

/**
 * Writes one conformant session into the {@link SessionScript} that it was made with. Many sessions run at once, so
 * each must take its ids from {@link SessionScript#number}.
 */
public interface SessionFlow {
    /** Makes a flow of one kind, for one session or for the prologue. */
    interface Factory {
        SessionFlow create(SessionScript script);
    }

    /** What happens once before all sessions, such as setting up a link. No fault is planted in it. */
    default void prologue() {}

    void session();
}
