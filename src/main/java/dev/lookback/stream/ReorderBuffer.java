package dev.lookback.stream;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import org.jspecify.annotations.Nullable;

/**
 * A queue of messages, sorted by time. A message waits here so long that it drops out of the processor's cache. So the
 * four numbers that the sorter needs are copied into an array of summaries, and it need not read the message again.
 */
final class ReorderBuffer {
    private static final int CLOCK = 0;
    private static final int IDENTITY = 1;
    private static final int REPEAT_WINDOW = 2;
    private static final int BYTES = 3;
    private static final int SUMMARY_SIZE = 4;

    /** A ring, whose size is a power of two. */
    private @Nullable Message[] messages = new Message[64];

    private long[] summaries = new long[SUMMARY_SIZE * messages.length];
    private int head;
    private int size;
    private long bytes;

    int size() {
        return size;
    }

    long bytes() {
        return bytes;
    }

    void add(Message message) {
        if (size == messages.length) {
            grow();
        }
        int index = size++;
        for (;
                index > 0 && clock(index - 1) >= message.clock() && EventSorter.compare(get(index - 1), message) > 0;
                index--) {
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
        bytes += summaries[SUMMARY_SIZE * at + BYTES];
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

    /** The message that is {@code index} places from the front. */
    Message get(int index) {
        return requireNonNull(messages[at(index)]);
    }

    long clock(int index) {
        return summaries[SUMMARY_SIZE * at(index) + CLOCK];
    }

    long firstIdentity() {
        return summaries[SUMMARY_SIZE * head + IDENTITY];
    }

    long firstRepeatWindow() {
        return summaries[SUMMARY_SIZE * head + REPEAT_WINDOW];
    }

    Message removeFirst() {
        Message first = get(0);
        messages[head] = null;
        bytes -= summaries[SUMMARY_SIZE * head + BYTES];
        head = at(1);
        size--;
        return first;
    }
}
