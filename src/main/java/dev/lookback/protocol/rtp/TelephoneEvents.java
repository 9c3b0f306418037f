package dev.lookback.protocol.rtp;

import dev.lookback.protocol.flow.FlowOutput;
import dev.lookback.protocol.sdp.Format;
import dev.lookback.support.Numbers;
import dev.lookback.support.Times;
import dev.lookback.transport.Payload;
import org.jspecify.annotations.Nullable;

/** Puts a stream's telephone events together from their packets (RFC 4733 §2.5.1). */
final class TelephoneEvents {
    /** About as many packets as a short event has. */
    static final int PACKETS = 4;

    private static final String DIGITS = "0123456789*#ABCD";
    private static final int LONGEST_SEGMENT = 0xffff;

    /** An event without a packet for this long is over. */
    private static final long PATIENCE = 500 * Times.MILLISECOND;

    /** The packets of one event. */
    private static final class Event {
        final Format format;
        final int code;
        int timestamp;
        int duration;
        long clock;
        long offset;
        int markers;
        int timestamps = 1;
        boolean shrinks;
        boolean repeatsNumber;
        boolean repeatsTimestamp;
        boolean ended;

        /** Whether a packet near it was lost or late, so that what it lacks proves nothing. */
        boolean doubtful;

        Event(Format format, int code) {
            this.format = format;
            this.code = code;
        }
    }

    private @Nullable Event current;
    private @Nullable Event finished;
    private long lastDoubt;

    /** Notes that packets are missing or out of order at this time, as they may be when the stream starts. */
    void doubt(long clock) {
        lastDoubt = clock;
        if (current != null) {
            current.doubtful = true;
        }
    }

    /** Whether the present event has had its end bit. */
    boolean hasEnded() {
        return current != null && current.ended;
    }

    /** Notes that the last packet of the present event came again with the same sequence number. */
    void repeatsNumber() {
        if (current != null) {
            current.repeatsNumber = true;
        }
    }

    boolean isOpen() {
        return current != null;
    }

    /** Takes the time of any packet. Returns whether an event is over, and waits to be {@link #describe}d. */
    boolean tick(long clock) {
        return current != null && clock - current.clock > (current.ended ? PATIENCE / 5 : PATIENCE) && finish();
    }

    /** Ends the present event because the stream does, which may cut it short. */
    boolean cut() {
        if (current != null && !current.ended) {
            current.doubtful = true;
        }
        return finish();
    }

    private boolean finish() {
        finished = current;
        current = null;
        return finished != null;
    }

    /** Takes a packet of an event. Returns whether the event before it is over. */
    boolean add(RtpHeader header, Payload packet, Format format, long clock, long offset) {
        int code = packet.u8(header.length);
        boolean end = packet.u8(header.length + 1) >= 0x80;
        int duration = packet.u16(header.length + 2);
        Event event = current;
        if (event == null
                && finished != null
                && finished.timestamp == header.timestamp
                && finished.code == code
                && (end || !header.marker)) {
            return false;
        }
        boolean over = false;
        if (event != null && continues(event, header, code, end, duration)) {
            boolean nextSegment = event.duration == LONGEST_SEGMENT;
            event.timestamps += header.timestamp == event.timestamp || nextSegment ? 0 : 1;
            event.shrinks |= duration < event.duration && header.timestamp == event.timestamp;
            // Some senders repeat the first packet.
            event.markers += header.marker && (duration != event.duration || event.markers == 0) ? 1 : 0;
        } else {
            over = event != null && finish();
            event = new Event(format, code);
            event.markers = header.marker ? 1 : 0;
            event.offset = offset;
            event.repeatsTimestamp = finished != null && finished.ended && finished.timestamp == header.timestamp;
            event.doubtful = clock - lastDoubt < PATIENCE;
            current = event;
        }
        event.timestamp = header.timestamp;
        event.duration = duration;
        event.clock = clock;
        event.ended |= end;
        return over;
    }

    /** A packet with another timestamp is taken as the same event if nothing else in it says that it starts one. */
    private static boolean continues(Event event, RtpHeader header, int code, boolean end, int duration) {
        if (code != event.code || (event.ended && header.marker && !end && !event.doubtful)) {
            return false;
        }
        return header.timestamp == event.timestamp
                || (!header.marker
                        && !event.doubtful
                        && (event.ended
                                ? end && duration == event.duration
                                : duration >= event.duration || event.duration == LONGEST_SEGMENT));
    }

    void describe(FlowOutput message) {
        Event event = finished;
        if (event == null) {
            return;
        }
        message.add(RtpFact.PAYLOAD_TYPE, event.format.type());
        message.add(RtpFact.CODEC, event.format.codec());
        message.add(
                RtpFact.DIGIT,
                event.code < DIGITS.length() ? DIGITS.substring(event.code, event.code + 1) : "event " + event.code);
        message.add(RtpFact.DIGIT_DURATION, event.duration * 1000L / Math.max(1, event.format.rate()));
        message.addSeconds(RtpFact.DIGIT_OFFSET, Math.abs(event.offset));
        if (!event.format.parameters().isEmpty()) {
            message.add(RtpFact.DIGIT_LISTED, lists(event.format.parameters(), event.code) ? 1 : 0);
        }
        if (!event.doubtful) {
            message.add(RtpFact.DIGIT_MARKERS, event.markers);
            message.add(RtpFact.DIGIT_REPEATS_NUMBER, event.repeatsNumber ? 1 : 0);
            message.add(RtpFact.DIGIT_REPEATS_TIMESTAMP, event.repeatsTimestamp ? 1 : 0);
            message.add(RtpFact.DIGIT_ENDED, event.ended ? 1 : 0);
            message.add(RtpFact.DIGIT_TIMESTAMPS, event.timestamps);
            message.add(RtpFact.DIGIT_SHRINKS, event.shrinks ? 1 : 0);
        }
    }

    /** Whether a list such as "0-15,66" has a code. One that cannot be read is taken to have all. */
    private static boolean lists(String list, int code) {
        for (String range : list.split("[,;]", -1)) {
            String[] ends = range.split("-", -1);
            int low = Numbers.natural(ends[0].strip());
            int high = Numbers.natural(ends[ends.length - 1].strip());
            if (low < 0 || high < 0 || (code >= low && code <= high)) {
                return true;
            }
        }
        return false;
    }
}
