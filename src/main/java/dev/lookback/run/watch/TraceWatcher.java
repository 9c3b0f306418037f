package dev.lookback.run.watch;

import dev.lookback.engine.Engine;
import dev.lookback.event.Hole;
import dev.lookback.input.TraceInput;
import dev.lookback.input.TraceReader;
import dev.lookback.input.capture.InterfaceReader;
import dev.lookback.input.live.LiveByteSource;
import dev.lookback.input.live.LiveInputStream;
import dev.lookback.input.live.WriterFlushDetector;
import dev.lookback.procedure.ProcedureTracker;
import dev.lookback.procedure.TroubleEvent;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.stream.TraceSource;
import dev.lookback.support.BadInputException;
import dev.lookback.support.Times;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks one trace while it is being captured, and tells of each failure and trouble as it happens. */
public final class TraceWatcher {
    /** After {@link #stop}: Ctrl-C has reached the writer too, which has yet to write what it holds. */
    private static final long LAST_PACKETS = 300 * Times.MILLISECOND;

    private static final long LONGEST_STOP = 3 * Times.SECOND;
    private static final long LONG_SILENCE = 3 * Times.SECOND;

    /** Receives failures, troubles, notes and warnings as they happen. */
    public interface Listener {
        /** Takes an invariant's result so far, whose one finding is the new failure. */
        void failure(InvariantResult result);

        /** Takes an attempt that has just been rejected, or left unanswered. */
        void trouble(TroubleEvent event);

        /** Takes what the user should know of the watch itself. */
        void note(String text);

        /** Takes a warning about the trace, which the result has too. */
        void warning(String text);
    }

    private final TraceChecker checker;
    private final Listener listener;
    private final WriterFlushDetector flushDetector = new WriterFlushDetector();
    private volatile @Nullable Long stoppedAt;
    private @Nullable TraceReader reader;
    private @Nullable WallClockPacer pacer;
    private @Nullable TraceSource source;
    private long lastFailure = Hole.ALWAYS;
    private int lateHoles;
    private int warnings;
    private boolean notedSilence;

    public TraceWatcher(TraceChecker checker, Listener listener) {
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
        InterfaceReader packets =
                InterfaceReader.open(name, filter, at -> betweenPackets(at, at < 0 ? -1 : at - WallClockPacer.HOLD));
        listener.note("watching " + name + "; Ctrl-C ends with a summary");
        return checker.follow(new TraceInput.LiveInterface(name, packets), this::attach, () -> null);
    }

    /** Watches a pipe until it ends, or a file until it is stopped. */
    public TraceResult on(TraceInput input) {
        try (LiveByteSource bytes = LiveByteSource.of(input)) {
            if (input.isRepeatable()) {
                listener.note("watching " + input.name() + " as it grows; Ctrl-C ends with a summary");
            }
            LiveInputStream stream =
                    new LiveInputStream(bytes, flushDetector, at -> betweenPackets(at, completeUntil(bytes, at)));
            return checker.follow(TraceInput.of(input.name(), stream), this::attach, () -> {
                byte[] kept = stream.kept();
                return kept != null
                        ? List.of(new TraceInput.InMemory(input.name(), kept))
                        : input.isRepeatable() ? List.of(input) : null;
            });
        } catch (IOException e) {
            throw BadInputException.of(input.name(), e);
        }
    }

    private void attach(TraceReader started, Engine engine, ProcedureTracker procedures) {
        reader = started;
        started.output().slots().wantPromptMessages();
        pacer = new WallClockPacer(started.output().sorter());
        started.observe((from, packet) -> {
            source = from;
            flushDetector.packet(packet.time);
            warnOfLateHoles(started);
        });
        engine.onFailure(result -> {
            lastFailure = started.output().sorter().released();
            listener.failure(result);
        });
        procedures.onTrouble(event -> {
            // No loss can take back a rejection.
            if (event.trouble().outcome() == ProcedureResult.Outcome.UNANSWERED) {
                lastFailure = started.output().sorter().released();
            }
            listener.trouble(event);
        });
    }

    private long completeUntil(LiveByteSource bytes, long emptyAt) {
        if (emptyAt < 0 || source == null) {
            return -1;
        }
        long until = source.isBetweenPackets() ? flushDetector.completeUntil(emptyAt) : -1;
        until = until >= 0 && bytes.hasWriter() ? until : -1;
        if (until < 0 && emptyAt - flushDetector.readAt() > LONG_SILENCE && !notedSilence) {
            notedSilence = true;
            listener.note("deadlines wait for the next packet, as this silence may not be the link's: the input seems"
                    + " replayed, buffered (give tcpdump -U) or no longer written");
        }
        return until;
    }

    private boolean betweenPackets(long emptyAt, long completeUntil) {
        Long stopped = stoppedAt;
        if (source != null && reader != null && pacer != null) {
            // Once stopped, the writer may have stopped too.
            pacer.pace(stopped == null && source.isBetweenPackets() ? completeUntil : -1);
            warnOfLateHoles(reader);
            for (List<String> all = reader.health().warnings(); warnings < all.size(); warnings++) {
                listener.warning(all.get(warnings));
            }
        }
        if (stopped == null || System.nanoTime() - stopped < (emptyAt < 0 ? LONGEST_STOP : LAST_PACKETS)) {
            return true;
        }
        if (emptyAt < 0 && reader != null) {
            reader.health().warn("the watch was stopped while packets were still coming in");
        }
        return false;
    }

    /** Warns if a hole was found after failures that it may explain. */
    private void warnOfLateHoles(TraceReader running) {
        for (List<Hole> late = running.lateHoles(); lateHoles < late.size(); lateHoles++) {
            Hole hole = late.get(lateHoles);
            if (lastFailure != Hole.ALWAYS && hole.clock() <= lastFailure) {
                running.health()
                        .warn(hole.cause().description() + " came to light at frame "
                                + hole.shadow().frame() + ", after failures that it may explain");
            }
        }
    }
}
