package dev.lookback.protocol.binary.decode;

import dev.lookback.protocol.binary.decode.DecodeCursor.State;
import dev.lookback.protocol.binary.layout.LayoutFormula;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.support.Plurals;
import org.jspecify.annotations.Nullable;

/** Decoders for the layout parts that control what is read next, such as loops, lengths and pointers. */
final class ControlFlowDecoders {
    private ControlFlowDecoders() {}

    static DecodePlan.PartDecoder ifMore(DecodePlan parts) {
        return cursor -> {
            if (cursor.at < cursor.end) {
                parts.run(cursor);
            }
        };
    }

    static DecodePlan.PartDecoder repeat(@Nullable LayoutFormula count, DecodePlan parts) {
        return cursor -> {
            long left = count == null ? Long.MAX_VALUE : cursor.evaluate(count);
            // Stop after a round that reads nothing, or the loop would never end.
            for (int before = -1;
                    left-- > 0
                            && cursor.at != before
                            && cursor.state == State.READING
                            && (count != null || cursor.at < cursor.end); ) {
                before = cursor.at;
                parts.run(cursor);
            }
        };
    }

    static DecodePlan.PartDecoder sized(LayoutPart.Int part, NumberDecoder length, DecodePlan parts) {
        return cursor -> {
            cursor.trailer = 0;
            long size = length.read(cursor) * part.unit();
            int trailer = cursor.trailer;
            cursor.align();
            if (cursor.state != State.READING) {
                return;
            }
            int left = (cursor.end - cursor.at) >> 3;
            if (size < 0 || size + trailer > left) {
                // The remaining bytes are still read, so that the message can be named and the fault reported on it.
                cursor.fault("a length says " + Plurals.count(size, "byte") + ", and " + Plurals.are(left) + " left");
                cursor.elements.leaveUnfinished(cursor.element);
                cursor.within(cursor.end, parts);
            } else {
                cursor.within(cursor.at + 8 * (int) size, parts);
                cursor.at += 8 * trailer;
            }
        };
    }

    static DecodePlan.PartDecoder pointer(LayoutPart.Int part, NumberDecoder offset, DecodePlan parts) {
        return cursor -> {
            long distance = offset.read(cursor);
            int back = cursor.at;
            if (cursor.state != State.READING || distance == 0) {
                return;
            }
            // A pointer counts from its own last byte.
            if (distance < 0 || distance > (cursor.end - back) >> 3) {
                cursor.broken(part.names().stream().findFirst().orElse("a pointer") + " points "
                        + Plurals.count(distance, "byte") + " on, past the end");
                return;
            }
            cursor.at += 8 * ((int) distance - 1);
            boolean order = cursor.lsbFirst;
            cursor.lsbFirst = false;
            parts.run(cursor);
            cursor.lsbFirst = order;
            cursor.farthest = Math.max(cursor.farthest, cursor.at);
            cursor.at = back;
        };
    }

    static DecodePlan.PartDecoder lsbFirst(DecodePlan parts) {
        return cursor -> {
            boolean order = cursor.lsbFirst;
            cursor.lsbFirst = true;
            parts.run(cursor);
            cursor.lsbFirst = order;
        };
    }

    static DecodePlan.PartDecoder peek(DecodePlan parts) {
        return cursor -> {
            int at = cursor.at;
            int farthest = cursor.farthest;
            boolean peeking = cursor.peeking;
            cursor.peeking = true;
            parts.run(cursor);
            cursor.peeking = peeking;
            cursor.at = at;
            cursor.farthest = farthest;
            cursor.state = cursor.state == State.CUT ? State.CUT : State.READING;
        };
    }

    static DecodePlan.PartDecoder segment(LayoutPart.Segment part) {
        return cursor -> {
            cursor.align();
            cursor.segment = part;
            cursor.segmentFrom = cursor.at >> 3;
            cursor.segmentTo = cursor.end >> 3;
        };
    }

    static DecodePlan.PartDecoder encloses(LayoutPart.Encloses part) {
        return cursor -> {
            cursor.align();
            cursor.enclosed.add(new DecodeCursor.Span(part, cursor.at >> 3, cursor.end >> 3));
        };
    }

    static DecodePlan.PartDecoder ciphered(LayoutPart.Ciphered part, NumberDecoder.Target unreadable) {
        return cursor -> {
            if (cursor.test(part.test())) {
                cursor.ciphered = (cursor.end - cursor.at) >> 3;
                if (cursor.stopsAtCiphered) {
                    unreadable.put(cursor, 1, null, false);
                    cursor.state = State.IGNORED;
                }
            }
        };
    }

    static DecodePlan.PartDecoder carries(LayoutPart.Carries part) {
        return cursor -> {
            cursor.align();
            int left = (cursor.end - cursor.at) >> 3;
            long size = part.size() == null ? left : cursor.evaluate(part.size());
            if (size < 0 || size > left) {
                cursor.fault("a length says " + Plurals.count(size, "byte") + ", and " + Plurals.are(left) + " left");
                size = left;
            } else if (size == 0) {
                cursor.fault("it ends where " + String.join(" or ", part.protocols()) + " should start");
            }
            cursor.carries = part;
            cursor.carriedFrom = cursor.at >> 3;
            cursor.at += 8 * (int) size;
            cursor.carriedTo = cursor.at >> 3;
        };
    }
}
