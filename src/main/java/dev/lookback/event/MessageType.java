package dev.lookback.event;

import java.util.List;

/**
 * A protocol with the names of one kind of its messages. Equal types are mostly the same object, so that whatever
 * depends only on the type is worked out once.
 *
 * @param names the name shown, then the classes it belongs to
 * @param label how reports call such a message, such as "200 OK"
 * @param repeatWindow for how long, in nanoseconds, the same message again counts as a retransmission
 */
public record MessageType(String protocol, List<String> names, String label, long repeatWindow) {
    private static final long USUAL_REPEAT_WINDOW = 64 * Times.SECOND;

    /** A type of a protocol that has no definition. */
    public static MessageType of(String protocol, String name) {
        return new MessageType(protocol, List.of(name), name, USUAL_REPEAT_WINDOW);
    }

    public String name() {
        return names.get(0);
    }
}
