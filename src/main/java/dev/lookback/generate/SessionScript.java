package dev.lookback.generate;

import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** The messages of one session, which a {@link SessionFlow} writes down in order. */
public final class SessionScript {
    /** A message and when it is sent, in nanoseconds since 1970. */
    record TimedMessage(long time, SocketPair hop, GeneratedMessage content) {
        TimedMessage at(long otherTime) {
            return new TimedMessage(otherTime, hop, content);
        }
    }

    final List<TimedMessage> messages = new ArrayList<>();

    /** The index of the first message of each call or subscriber. A script mostly has one. */
    final List<Integer> starts = new ArrayList<>(List.of(0));

    private final long number;
    private final long slot;
    private final Random random;
    private long time;

    SessionScript(long number, long slot, long start, Random random) {
        this.slot = slot;
        this.number = number;
        this.time = start;
        this.random = random;
    }

    /** Counts the sessions of this flow from 0. Ids made from it are unique. */
    public long number() {
        return number;
    }

    /** Like {@link #number}, for the ids that a node may give out again. No other session that is under way has it. */
    public long slot() {
        return slot;
    }

    /** Says that the following messages are another call. */
    public void nextCall() {
        starts.add(messages.size());
    }

    /** The session's own seeded random numbers. */
    public Random random() {
        return random;
    }

    /** That many random bytes, in hexadecimal. */
    public String randomHex(int size) {
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Lets some time pass, between the two bounds. */
    public void pause(long leastMillis, long maxMillis) {
        time += leastMillis * Times.MILLISECOND + random.nextLong(1000 * (maxMillis - leastMillis) + 1) * 1000;
    }

    /** Sends a message 1 to 20 ms after what came before. A binary draft is copied, so its parts can be used again. */
    public void send(SocketPair hop, GeneratedMessage content) {
        pause(1, 20);
        messages.add(new TimedMessage(time, hop, content instanceof BinaryDraft binary ? binary.copy() : content));
    }
}
