package dev.lookback.analysis;

import static java.util.Objects.requireNonNull;

import dev.lookback.capture.InterfaceReader;
import dev.lookback.engine.Engine;
import dev.lookback.event.BadInputException;
import dev.lookback.event.Hole;
import dev.lookback.event.Source;
import dev.lookback.event.Times;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks one trace while it is being captured, and tells of each failure as it happens. */
public final class Watch {
    /** After {@link #stop}: Ctrl-C has reached the writer too, which has yet to write what it holds. */
    private static final long LAST_PACKETS = 300 * Times.MILLISECOND;

    private static final long LONGEST_STOP = 3 * Times.SECOND;
    private static final long LONG_SILENCE = 3 * Times.SECOND;

    /** Who is told what happens. */
    public interface Listener {
        /** Takes an invariant's result so far, whose one finding is the new failure. */
        void failure(InvariantResult result);

        /** Takes what the user should know of the watch itself. */
        void note(String text);

        /** Takes a warning about the trace, which the result has too. */
        void warning(String text);
    }

    private final Checker checker;
    private final Listener listener;
    private final Cadence cadence = new Cadence();
    private volatile @Nullable Long stoppedAt;
    private @Nullable Reading reading;
    private @Nullable Pacer pacer;
    private @Nullable Source source;
    private long lastFailure = Hole.ALWAYS;
    private int lateHoles;
    private int warnings;
    private boolean saidUnsure;

    public Watch(Checker checker, Listener listener) {
        this.checker = checker;
        this.listener = listener;
    }

    /** Ends the watch soon, from any thread. */
    public void stop() {
        stoppedAt = System.nanoTime();
    }

    /** Watches a network interface until it is stopped. */
    public TraceResult onInterface(String name) {
        String filter = checker.input().captureFilter();
        InterfaceReader packets = InterfaceReader.open(name, filter, at -> turn(at, at < 0 ? -1 : at - Pacer.HOLD));
        listener.note("watching " + name + "; Ctrl-C ends with a summary");
        return checker.follow(new Sniffed(name, packets), this::hook);
    }

    /** Watches a pipe until it ends, or a file until it is stopped. */
    public TraceResult on(Input input) {
        try (Feed feed = Feed.of(input)) {
            if (input.isRepeatable()) {
                listener.note("watching " + input.name() + " as it grows; Ctrl-C ends with a summary");
            }
            LiveStream stream = new LiveStream(feed, cadence, at -> turn(at, completeUntil(feed, at)));
            TraceResult result = checker.follow(Input.of(input.name(), stream), this::hook);
            if (requireNonNull(reading).lateHoles().isEmpty() || result.error() != null) {
                return result;
            }
            byte[] kept = stream.kept();
            // With the late holes known from the start, what they explain is no failure.
            return kept == null && !input.isRepeatable()
                    ? result
                    : checker.check(List.of(kept == null ? input : new Input.Memory(input.name(), kept)), true);
        } catch (IOException e) {
            throw BadInputException.of(input.name(), e);
        }
    }

    private void hook(Reading started, Engine engine) {
        reading = started;
        pacer = new Pacer(started.timeline());
        started.observe((from, packet) -> {
            source = from;
            cadence.packet(packet.time);
            doubt(started);
        });
        engine.onFailure(result -> {
            lastFailure = started.timeline().released();
            listener.failure(result);
        });
    }

    private long completeUntil(Feed feed, long emptyAt) {
        if (emptyAt < 0 || source == null) {
            return -1;
        }
        long until = source.isBetweenPackets() ? cadence.completeUntil(emptyAt) : -1;
        until = until >= 0 && feed.hasWriter() ? until : -1;
        if (until < 0 && emptyAt - cadence.readAt() > LONG_SILENCE && !saidUnsure) {
            saidUnsure = true;
            listener.note("deadlines wait for the next packet, as this silence may not be the link's: the input seems"
                    + " replayed, buffered (give tcpdump -U) or no longer written");
        }
        return until;
    }

    private boolean turn(long emptyAt, long completeUntil) {
        Long stopped = stoppedAt;
        if (source != null && reading != null && pacer != null) {
            // Once stopped, the writer may have stopped too.
            pacer.pace(stopped == null && source.isBetweenPackets() ? completeUntil : -1);
            doubt(reading);
            warn(reading.health().warnings());
        }
        if (stopped == null || System.nanoTime() - stopped < (emptyAt < 0 ? LONGEST_STOP : LAST_PACKETS)) {
            return true;
        }
        if (emptyAt < 0 && reading != null) {
            reading.health().warn("the watch was stopped while packets were still coming in");
        }
        return false;
    }

    /** Casts doubt on the failures that a late hole bears on. */
    private void doubt(Reading running) {
        for (List<Hole> late = running.lateHoles(); lateHoles < late.size(); lateHoles++) {
            Hole hole = late.get(lateHoles);
            if (lastFailure != Hole.ALWAYS && hole.clock() <= lastFailure) {
                running.health()
                        .warn(hole.cause().description() + " came to light at frame "
                                + hole.shadow().frame() + ", after failures that it may explain");
            }
        }
    }

    private void warn(List<String> all) {
        for (; warnings < all.size(); warnings++) {
            listener.warning(all.get(warnings));
        }
    }
}
