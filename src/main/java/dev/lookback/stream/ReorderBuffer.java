package dev.lookback.stream;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import org.jspecify.annotations.Nullable;

/**
 * The messages that wait to be handed on, in order of time. By the time that one leaves, it is long out of the processor's
 * cache, so what is asked of it then is kept beside it.
 */
final class ReorderBuffer {
    private static final int CLOCK = 0;
    private static final int IDENTITY = 1;
    private static final int REPEAT_WINDOW = 2;
    private static final int BYTES = 3;
    private static final int FACTS = 4;

    /** A ring, whose size is a power of two. */
    private @Nullable Message[] messages = new Message[64];

    private long[] facts = new long[FACTS * messages.length];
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
            System.arraycopy(facts, FACTS * at(index - 1), facts, FACTS * at(index), FACTS);
        }
        int at = at(index);
        messages[at] = message;
        facts[FACTS * at + CLOCK] = message.clock();
        facts[FACTS * at + IDENTITY] = message.identity();
        facts[FACTS * at + REPEAT_WINDOW] = message.type().repeatWindow();
        facts[FACTS * at + BYTES] = message.fields().sizeInBytes();
        bytes += facts[FACTS * at + BYTES];
    }

    private void grow() {
        @Nullable Message[] larger = new Message[2 * size];
        long[] largerFacts = new long[FACTS * larger.length];
        for (int i = 0; i < size; i++) {
            larger[i] = messages[at(i)];
            System.arraycopy(facts, FACTS * at(i), largerFacts, FACTS * i, FACTS);
        }
        messages = larger;
        facts = largerFacts;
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
        return facts[FACTS * at(index) + CLOCK];
    }

    long firstIdentity() {
        return facts[FACTS * head + IDENTITY];
    }

    long firstRepeatWindow() {
        return facts[FACTS * head + REPEAT_WINDOW];
    }

    Message removeFirst() {
        Message first = get(0);
        messages[head] = null;
        bytes -= facts[FACTS * head + BYTES];
        head = at(1);
        size--;
        return first;
    }
}
