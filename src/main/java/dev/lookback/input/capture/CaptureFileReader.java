package dev.lookback.input.capture;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** What the readers of pcap and pcapng share: the buffer over the file, the count of frames and the damage found. */
abstract class CaptureFileReader implements PacketReader {
    final SlidingBuffer window;
    long frames;

    @Nullable
    String damage;

    CaptureFileReader(InputStream in) {
        window = new SlidingBuffer(in);
    }

    /** Makes the next bytes available. If the file ends first, returns false and notes in which kind of record. */
    boolean need(String record, int count) throws IOException {
        boolean there = window.need(count);
        if (!there) {
            damage = window.describeEarlyEnd(record, count);
        }
        return there;
    }

    @Override
    public @Nullable String damage() {
        return damage;
    }

    @Override
    public boolean isBetweenRecords() {
        return window.isEmpty();
    }

    @Override
    public void close() throws IOException {
        window.close();
    }
}
