package dev.lookback.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.run.EventLister;
import dev.lookback.support.Times;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Sent;
import dev.lookback.verdict.MessageWithFields;
import dev.lookback.verdict.TraceResult;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/**
 * A pipe from which every field is read, and to which each input of a fuzzer adds a few packets.
 *
 * <p>Setting up the decoders of a trace costs far more than reading a message, so many inputs share one trace. They
 * stay apart by a long pause and by a {@link #port} of their own.
 */
final class EndlessTrace {
    private static final int INPUTS_PER_TRACE = 5000;
    private static final int FIRST_PORT = 40_000;
    private static final int FILE_HEADER = 24;
    private static final long PAUSE = 600 * Times.SECOND;
    private static final Sent NO_PROTOCOL = new Sent(Sent.START, "10.9.9.1", 9, "10.9.9.2", 9, "\0");

    private Reading reading = new Reading();

    /** An even port that no earlier input of this trace had. */
    int port() {
        return FIRST_PORT + 2 * reading.inputs;
    }

    /** Reads raw IP packets whose times begin at {@link Sent#START}. */
    void read(Capture capture) {
        Reading current = reading;
        // A new trace takes over, unless this one is sound and has room.
        reading = new Reading();
        current.add(capture);
        if (current.inputs < INPUTS_PER_TRACE) {
            reading = current;
        } else {
            current.end();
        }
    }

    /** Ends the trace, and checks that each packet was counted. */
    void end() {
        Reading ended = reading;
        reading = new Reading();
        ended.end();
    }

    /** One trace. The fuzzer's thread and the reading thread take turns. */
    private static final class Reading extends InputStream {
        private final Semaphore fed = new Semaphore(0);
        private final Semaphore hungry = new Semaphore(0);
        private final CompletableFuture<TraceResult> result = new CompletableFuture<>();
        private ByteArrayInputStream unread = new ByteArrayInputStream(new byte[0]);
        private boolean ended;
        private int inputs;
        private long packets;
        private long delay;
        private long latestClock = Long.MIN_VALUE;

        void add(Capture capture) {
            if (inputs == 0) {
                start();
            }
            // A last packet after the pause ends the flows and the connections.
            long last = capture.packets().stream()
                            .mapToLong(Capture.Captured::time)
                            .max()
                            .orElse(Sent.START)
                    + PAUSE;
            Capture whole = capture.edit(all -> all.addAll(
                            Capture.udp(List.of(NO_PROTOCOL.withTime(last))).packets()))
                    .map(packet -> packet.later(delay));
            byte[] file = whole.pcap();
            int from = inputs++ == 0 ? 0 : FILE_HEADER;
            unread = new ByteArrayInputStream(file, from, file.length - from);
            packets += whole.size();
            delay += last - Sent.START + Times.SECOND;
            fed.release();
            hungry.acquireUninterruptibly();
            if (result.isDone()) {
                throw new AssertionError(
                        "the reading ended early: " + result.join().error());
            }
        }

        private void start() {
            Thread thread = new Thread(() -> {
                try {
                    result.complete(new EventLister(InputOptions.plain(Subject.CATALOG), List.of(), "", "")
                            .run(List.of(TraceInput.of("-", this)), this::take));
                } catch (RuntimeException | Error e) {
                    result.completeExceptionally(e);
                }
                hungry.release();
            });
            thread.setDaemon(true);
            thread.start();
            hungry.acquireUninterruptibly();
        }

        private void take(MessageWithFields listed) {
            if (listed.message().clock() < latestClock) {
                throw new AssertionError(
                        "the clock steps back at " + listed.message().place());
            }
            latestClock = listed.message().clock();
        }

        void end() {
            if (inputs > 0) {
                ended = true;
                fed.release();
                assertThat(result.join().error()).isNull();
                assertThat(result.join().health().packetCount()).isEqualTo(packets);
            }
        }

        @Override
        public int read(byte[] into, int at, int length) {
            if (unread.available() == 0 && !ended) {
                hungry.release();
                fed.acquireUninterruptibly();
            }
            return unread.read(into, at, length);
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }
    }
}
