package dev.lookback.transport.tcp;

import dev.lookback.event.Envelope;
import java.util.ArrayDeque;
import java.util.Deque;

/** The packets, such as ACKs, which show that bytes of a stream had been sent before they were captured, if they ever are. */
final class SentMarks {
    private static final int MAX_MARKS = 64;

    /** The bytes before a position had been sent by the time of a packet. */
    record Mark(long position, Envelope packet) {}

    /** In the order of their positions. */
    private final Deque<Mark> marks = new ArrayDeque<>(0);

    boolean isEmpty() {
        return marks.isEmpty();
    }

    /** Keeps a mark if it reaches further than the others, and returns whether it does. */
    boolean add(long position, Envelope packet) {
        if (!marks.isEmpty() && position <= last().position()) {
            return false;
        }
        if (marks.size() == MAX_MARKS) {
            marks.removeLast();
        }
        marks.add(new Mark(position, packet));
        return true;
    }

    Mark last() {
        return marks.getLast();
    }

    void dropUpTo(long position) {
        while (!marks.isEmpty() && marks.getFirst().position() <= position) {
            marks.removeFirst();
        }
    }

    /** If the acknowledgement of the bytes before {@code end} was captured first, moves their packet back to before it. */
    Envelope asSent(long end, Envelope packet) {
        if (!marks.isEmpty()) {
            for (Mark mark : marks) {
                if (mark.position() >= end) {
                    return packet.noLaterThan(mark.packet());
                }
            }
        }
        return packet;
    }

    /** The earliest packet that shows the bytes before {@code end} to have been sent, given one that does. */
    Envelope firstToShow(long end, Envelope known) {
        Envelope first = known;
        for (Mark mark : marks) {
            first = mark.position() >= end && first.isLaterThan(mark.packet()) ? mark.packet() : first;
        }
        return first;
    }

    int heldBytes() {
        return 160 * marks.size();
    }
}
