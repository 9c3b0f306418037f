package dev.lookback.input.live;

import dev.lookback.input.capture.InterfaceReader;
import dev.lookback.support.BlockInputStream;
import dev.lookback.support.Times;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A live source as an input stream. While the decoder waits for more bytes, a callback runs on the same thread. */
public final class LiveInputStream extends BlockInputStream {
    private static final int MAX_KEPT = 16 << 20;

    private final LiveByteSource source;
    private final WriterFlushDetector flushDetector;
    private final InterfaceReader.BetweenPackets betweenPackets;
    private ByteArrayInputStream chunk = new ByteArrayInputStream(new byte[0]);
    private final List<byte[]> kept = new ArrayList<>();
    private long total;
    private boolean ended;

    public LiveInputStream(
            LiveByteSource source, WriterFlushDetector flushDetector, InterfaceReader.BetweenPackets betweenPackets) {
        this.source = source;
        this.flushDetector = flushDetector;
        this.betweenPackets = betweenPackets;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        for (long emptyAt = -1; chunk.available() == 0 && !ended && length > 0; ) {
            ended = !betweenPackets.run(emptyAt);
            emptyAt = Times.now();
            byte[] next = ended ? null : source.poll();
            if (next == null) {
                ended = true;
            } else if (next.length == 0) {
                flushDetector.waited();
            } else {
                startChunk(next);
            }
        }
        return length == 0 ? 0 : chunk.read(bytes, offset, length);
    }

    private void startChunk(byte[] bytes) {
        chunk = new ByteArrayInputStream(bytes);
        flushDetector.read(bytes.length, Times.now());
        total += bytes.length;
        if (total <= MAX_KEPT) {
            kept.add(bytes);
        } else {
            kept.clear();
        }
    }

    /** All that was read, unless it was too much to keep. */
    public byte @Nullable [] kept() {
        if (total > MAX_KEPT) {
            return null;
        }
        ByteBuffer all = ByteBuffer.allocate((int) total);
        kept.forEach(all::put);
        return all.array();
    }
}
