package dev.lookback.event;

import dev.lookback.support.Times;
import java.util.List;

/**
 * A protocol with the names of one kind of its messages. Equal types are mostly the same object, so that whatever
 * depends only on the type is worked out once.
 *
 * @param names the name shown, then the classes it belongs to
 * @param label how reports call such a message, such as "200 OK"
 * @param repeatWindow for how long, in nanoseconds, the same message again counts as a retransmission
 * @param carrier whether such a message only carries one of another protocol, which is the one that is counted
 */
public record MessageType(String protocol, List<String> names, String label, long repeatWindow, boolean carrier) {
    private static final long USUAL_REPEAT_WINDOW = 64 * Times.SECOND;

    public MessageType(String protocol, List<String> names, String label, long repeatWindow) {
        this(protocol, names, label, repeatWindow, false);
    }

    /** A type of a protocol that has no definition. */
    public static MessageType of(String protocol, String name) {
        return new MessageType(protocol, List.of(name), name, USUAL_REPEAT_WINDOW);
    }

    public String name() {
        return names.get(0);
    }
}
