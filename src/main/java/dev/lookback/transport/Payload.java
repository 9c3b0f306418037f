package dev.lookback.transport;

import dev.lookback.event.Hole;
import dev.lookback.support.Bytes;
import java.util.Arrays;

/** The part of a packet that is still to be decoded. Each layer takes its header off the front. */
public class Payload {
    /** Reassembly gives up on a longer message, and reports a hole. */
    public static final int MAX_MESSAGE_BYTES = 4 << 20;

    public byte[] bytes = {};
    public int at;
    /** Where the captured bytes end. */
    public int end;
    /** How many more bytes there were on the wire. */
    public int missing;
    /** Whether this is only the first fragment of a datagram whose rest was lost. */
    public boolean firstFragmentOnly;

    public static Payload of(byte[] bytes, int from, int to, int missing) {
        return new Payload().set(bytes, from, to, missing);
    }

    public Payload set(byte[] newBytes, int from, int to, int newMissing) {
        bytes = newBytes;
        at = from;
        end = to;
        missing = newMissing;
        firstFragmentOnly = false;
        return this;
    }

    /** The number of captured bytes. */
    public int length() {
        return end - at;
    }

    /** Why bytes are missing. */
    public Hole.Cause causeOfCut() {
        return firstFragmentOnly ? Hole.Cause.FRAGMENT : Hole.Cause.SNAP_LENGTH;
    }

    public int u8(int offset) {
        return Bytes.u8(bytes, at + offset);
    }

    public int u16(int offset) {
        return Bytes.u16(bytes, at + offset);
    }

    public int i32(int offset) {
        return Bytes.i32(bytes, at + offset);
    }

    public Payload skip(int count) {
        at += count;
        return this;
    }

    /** Applies the length that a header declares: drops any padding after it, or counts the bytes that are missing. */
    public Payload limit(int declared) {
        missing = Math.max(0, declared - length());
        end = at + declared - missing;
        return this;
    }

    /** The length on the wire. */
    public int wireLength() {
        return length() + missing;
    }

    /** A copy with bytes of its own. */
    public Payload copy() {
        return of(Arrays.copyOfRange(bytes, at, end), 0, length(), missing);
    }
}
