package dev.lookback.stream;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * A queue of messages, sorted by time. A message waits here so long that it drops out of the processor's cache. So the
 * four numbers that the sorter needs are copied into an array of summaries, and it need not read the message again.
 *
 * <p>Nearly all messages come in order, and go to the end of a ring. One that reassembly has held back for long goes to a
 * heap instead, as it would have to move all later ones.
 */
final class ReorderBuffer {
    private static final int CLOCK = 0;
    private static final int IDENTITY = 1;
    private static final int REPEAT_WINDOW = 2;
    private static final int BYTES = 3;
    private static final int SUMMARY_SIZE = 4;

    /** How many messages of the ring one may overtake. */
    private static final int MAX_OVERTAKEN = 32;

    /** The number keeps the messages of one packet in order. */
    private record Straggler(Message message, long number) implements Comparable<Straggler> {
        @Override
        public int compareTo(Straggler other) {
            int order = EventSorter.compare(message, other.message);
            return order != 0 ? order : Long.compare(number, other.number);
        }
    }

    private final PriorityQueue<Straggler> stragglers = new PriorityQueue<>();
    private long stragglersSoFar;

    /** A ring, whose size is a power of two. */
    private @Nullable Message[] messages = new Message[64];

    private long[] summaries = new long[SUMMARY_SIZE * messages.length];
    private int head;
    private int size;
    private long bytes;

    int size() {
        return size + stragglers.size();
    }

    long bytes() {
        return bytes;
    }

    void add(Message message) {
        bytes += message.fields().sizeInBytes();
        if (size >= MAX_OVERTAKEN && isAfter(size - MAX_OVERTAKEN, message)) {
            stragglers.add(new Straggler(message, stragglersSoFar++));
            return;
        }
        if (size == messages.length) {
            grow();
        }
        int index = size++;
        for (; index > 0 && isAfter(index - 1, message); index--) {
            messages[at(index)] = messages[at(index - 1)];
            System.arraycopy(
                    summaries, SUMMARY_SIZE * at(index - 1), summaries, SUMMARY_SIZE * at(index), SUMMARY_SIZE);
        }
        int at = at(index);
        messages[at] = message;
        summaries[SUMMARY_SIZE * at + CLOCK] = message.clock();
        summaries[SUMMARY_SIZE * at + IDENTITY] = message.identity();
        summaries[SUMMARY_SIZE * at + REPEAT_WINDOW] = message.type().repeatWindow();
        summaries[SUMMARY_SIZE * at + BYTES] = message.fields().sizeInBytes();
    }

    private boolean isAfter(int index, Message message) {
        return clock(index) >= message.clock() && EventSorter.compare(get(index), message) > 0;
    }

    private void grow() {
        @Nullable Message[] larger = new Message[2 * size];
        long[] largerSummaries = new long[SUMMARY_SIZE * larger.length];
        for (int i = 0; i < size; i++) {
            larger[i] = messages[at(i)];
            System.arraycopy(summaries, SUMMARY_SIZE * at(i), largerSummaries, SUMMARY_SIZE * i, SUMMARY_SIZE);
        }
        messages = larger;
        summaries = largerSummaries;
        head = 0;
    }

    private int at(int index) {
        return (head + index) & (messages.length - 1);
    }

    /** The message that is {@code index} places from the front of the ring. */
    private Message get(int index) {
        return requireNonNull(messages[at(index)]);
    }

    private long clock(int index) {
        return summaries[SUMMARY_SIZE * at(index) + CLOCK];
    }

    /** The first message, if it is one of the stragglers. */
    private @Nullable Message stragglerInFront() {
        Straggler first = stragglers.peek();
        return first != null && (size == 0 || isAfter(0, first.message())) ? first.message() : null;
    }

    Message first() {
        Message straggler = stragglerInFront();
        return straggler != null ? straggler : get(0);
    }

    long firstClock() {
        Message straggler = stragglerInFront();
        return straggler != null ? straggler.clock() : clock(0);
    }

    /** Notes the identity of the first message, and returns whether a recent one had it too. */
    boolean firstRepeats(RecentDigests recent) {
        Message straggler = stragglerInFront();
        int at = SUMMARY_SIZE * head;
        long identity = straggler != null ? straggler.identity() : summaries[at + IDENTITY];
        long window = straggler != null ? straggler.type().repeatWindow() : summaries[at + REPEAT_WINDOW];
        long clock = straggler != null ? straggler.clock() : summaries[at + CLOCK];
        return identity != 0 && recent.put(identity, clock + window, clock);
    }

    /** Has the identities of the next messages looked up in a row, so that their cache misses overlap. */
    void prefetch(int count, RecentDigests recent) {
        for (int index = 0; index < Math.min(count, size); index++) {
            recent.prefetch(summaries[SUMMARY_SIZE * at(index) + IDENTITY]);
        }
    }

    Message removeFirst() {
        Message straggler = stragglerInFront();
        if (straggler != null) {
            bytes -= straggler.fields().sizeInBytes();
            return stragglers.remove().message();
        }
        Message first = get(0);
        messages[head] = null;
        bytes -= summaries[SUMMARY_SIZE * head + BYTES];
        head = at(1);
        size--;
        return first;
    }
}
