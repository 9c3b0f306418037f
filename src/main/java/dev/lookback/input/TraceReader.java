package dev.lookback.input;

import dev.lookback.event.Envelope;
import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.input.capture.NotATraceException;
import dev.lookback.network.Network;
import dev.lookback.stream.HealthCounter;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.stream.TraceSource;
import dev.lookback.support.BadInputException;
import dev.lookback.xml.Problem;
import dev.lookback.xml.ProblemException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One reading of one trace: its files merged by time into one stream of messages and holes. */
public final class TraceReader {
    private final List<TraceInput> inputs;
    private final InputOptions options;
    private final WantedFields wantedFields;

    private final StreamBuilder output;
    private final SourceOpener sources;
    private final List<Cursor> open = new ArrayList<>();
    private final TreeSet<Long> starts = new TreeSet<>();
    private @Nullable BadInputException failure;
    private boolean leftUnread;
    private long packets;
    private long maxPackets = Long.MAX_VALUE;
    private String whyStopped = "";
    private @Nullable BiConsumer<TraceSource, Envelope> observer;

    /** A file that is being read, at the packet that is to be decoded next. */
    private static final class Cursor {
        final int file;
        final TraceSource source;
        final long offset;
        final Envelope packet = new Envelope();
        long time = -1;
        boolean any;

        Cursor(int file, TraceSource source, long offset) {
            this.file = file;
            this.source = source;
            this.offset = offset;
            packet.file = file;
        }
    }

    /** Prepares a reading. {@code known} holds the holes that an earlier reading found too late. */
    public TraceReader(
            List<TraceInput> inputs,
            InputOptions options,
            WantedFields wantedFields,
            FieldSlots slots,
            EventSink sink,
            List<Hole> known) {
        this.inputs = inputs;
        this.options = options;
        this.wantedFields = wantedFields;

        List<String> names = inputs.stream().map(TraceInput::name).toList();
        this.output = new StreamBuilder(slots, options.network().topology(), sink, names, known);
        if (!options.infersFlaws()) {
            output.nat().turnOff();
        }
        this.sources = new SourceOpener(options, wantedFields, output);
    }

    /**
     * Reads to the end. A file that cannot be opened is an exception; one that goes bad later is a {@link #failure}.
     *
     * @param fromStart whether to trust that no probe missed anything before its first packet
     * @param toEnd and after its last
     */
    public void run(boolean fromStart, boolean toEnd) {
        try {
            Deque<FileTimeSpan> unopened = inputs.size() == 1
                    ? new ArrayDeque<>(List.of(new FileTimeSpan(0, "", 0, 0, 0)))
                    : scanTimeSpans(fromStart, toEnd);
            options.network().links().stream()
                    .filter(link -> !link.monitored())
                    .forEach(link ->
                            reportUncovered(Hole.Cause.UNMONITORED, Hole.ALWAYS, Hole.FOREVER, 0, List.of(link)));
            for (Cursor next = next(unopened); next != null; next = next(unopened)) {
                next.packet.tap = next.source.tap();
                output.stamp(next.packet, next.file, next.source.frame(), next.source.time() < 0 ? -1 : next.time);
                health().packet(next.source.decode(next.packet), next.packet);
                if (observer != null) {
                    observer.accept(next.source, next.packet);
                }
                next.any = true;
                if (++packets == maxPackets) {
                    stopEarly(next);
                    break;
                }
                advance(next);
            }
            sources.finish();
            output.finish();
        } finally {
            List.copyOf(open).forEach(this::close);
        }
    }

    /** Finds when each file starts and ends. That tells when to open it, and which times no file covers. */
    private Deque<FileTimeSpan> scanTimeSpans(boolean fromStart, boolean toEnd) {
        List<FileTimeSpan> spans = new ArrayList<>();
        List<FileTimeSpan> untimed = new ArrayList<>();
        StreamBuilder unused = new StreamBuilder(
                new FieldSlots(), options.network().topology(), EventSink.NOBODY, List.of(), List.of());
        // Times need no dissecting, so tshark is spared unless only it can read the file.
        SourceOpener plain = new SourceOpener(InputOptions.plain(options.catalog()), wantedFields, unused);
        for (int file = 0; file < inputs.size(); file++) {
            TraceInput input = inputs.get(file);
            if (!input.isRepeatable()) {
                throw new BadInputException(input.name()
                        + ": --merge reads each input twice, which a pipe does not allow; save it to a file");
            }
            try (TraceSource source = openForScan(plain, input, unused)) {
                FileTimeSpan span = FileTimeSpan.of(file, input.name(), source, offset(input));
                (span != null ? spans : untimed)
                        .add(span != null ? span : new FileTimeSpan(file, input.name(), 0, 0, 0));
            } catch (IOException e) {
                throw BadInputException.of(input.name(), e);
            }
        }
        for (ProbeCoverage.Interval uncovered : ProbeCoverage.of(spans, options.network(), fromStart, toEnd)) {
            reportUncovered(
                    uncovered.cause(), uncovered.from(), uncovered.until(), uncovered.file(), uncovered.links());
            if (!uncovered.note().isEmpty()) {
                health().warn(uncovered.note());
            }
        }
        spans.sort(Comparator.comparingLong(FileTimeSpan::first).thenComparing(FileTimeSpan::name));
        spans.forEach(span -> starts.add(span.first()));
        untimed.addAll(spans);
        return new ArrayDeque<>(untimed);
    }

    private TraceSource openForScan(SourceOpener plain, TraceInput input, StreamBuilder unused) throws IOException {
        try {
            return plain.open(input);
        } catch (NotATraceException e) {
            return new SourceOpener(options, wantedFields, unused).open(input);
        }
    }

    private void reportUncovered(Hole.Cause cause, long from, long until, int file, List<Network.Link> links) {
        Envelope nowhere = new Envelope();
        nowhere.file = file;
        if (links.isEmpty()) {
            output.holeAnywhere(cause, from, until, nowhere);
        }
        for (Network.Link link : links) {
            Endpoint a = new Endpoint(null, Endpoint.NO_PORT, link.a());
            Endpoint b = new Endpoint(null, Endpoint.NO_PORT, link.b());
            output.hole(cause, from, until, nowhere, a, b, Set.of());
            output.hole(cause, from, until, nowhere, b, a, Set.of());
        }
    }

    private long offset(TraceInput input) {
        Network.Probe probe = options.network().probeOf(input.name());
        return probe == null ? 0 : probe.offset();
    }

    /**
     * The file with the earliest packet. A file is opened only when its first packet is due, as a rotation may have
     * thousands.
     */
    private @Nullable Cursor next(Deque<FileTimeSpan> unopened) {
        while (true) {
            Cursor earliest = null;
            for (int i = 0; i < open.size(); i++) {
                earliest = earliest == null || open.get(i).time < earliest.time ? open.get(i) : earliest;
            }
            FileTimeSpan due = unopened.peekFirst();
            if (due == null || (earliest != null && earliest.time <= due.first())) {
                return earliest;
            }
            open(unopened.removeFirst().file());
        }
    }

    private void open(int file) {
        TraceInput input = inputs.get(file);
        Cursor cursor;
        try {
            cursor = new Cursor(file, sources.open(input), offset(input));
        } catch (IOException e) {
            throw BadInputException.of(input.name(), e);
        }
        open.add(cursor);
        if (inputs.size() == 1 && !sources.sawDecodedInput()) {
            refuseWhatDissectorsLack();
        }
        advance(cursor);
    }

    /** Refuses rules that ask a capture for a protocol or field that lookback does not dissect. */
    public void refuseWhatDissectorsLack() {
        List<Problem> problems = wantedFields.mentions().beyondDissectors(options.catalog());
        if (!problems.isEmpty()) {
            throw new ProblemException(problems);
        }
    }

    private void advance(Cursor cursor) {
        try {
            if (cursor.source.advance()) {
                cursor.time =
                        cursor.source.time() < 0 ? cursor.time : Math.max(0, cursor.source.time() + cursor.offset);
                return;
            }
            end(cursor, cursor.source.damage());
        } catch (IOException e) {
            fail(cursor, BadInputException.of(inputs.get(cursor.file).name(), e));
        } catch (BadInputException e) {
            fail(cursor, e);
        }
        close(cursor);
    }

    private void end(Cursor cursor, @Nullable String damage) {
        if (damage != null && !cursor.any) {
            throw new BadInputException(inputs.get(cursor.file).name() + ": no packet can be read: " + damage
                    + (cursor.source.leftUnread() ? "" : "; get a whole copy of the file"));
        }
        cursor.source.finish(cursor.packet);
        leftUnread |= cursor.source.leftUnread();
        if (damage != null) {
            output.warn(
                    cursor.file,
                    damage + "; the packets up to frame " + cursor.packet.frame + " were read"
                            + (cursor.source.leftUnread() ? ", and without the rest the trace cannot pass" : ""));
            reportRestAsLost(cursor);
        }
    }

    private void fail(Cursor cursor, BadInputException problem) {
        failure = failure != null ? failure : problem;
        leftUnread = true;
        reportRestAsLost(cursor);
    }

    private void stopEarly(Cursor last) {
        failure = new BadInputException(
                inputs.get(last.file).name() + ": checked only up to frame " + last.packet.frame + ": " + whyStopped);
        leftUnread = true;
        output.holeAnywhere(Hole.Cause.LIMIT, last.packet.clock, Hole.FOREVER, last.packet);
    }

    /** In a rotation, the loss ends where the next file starts. */
    private void reportRestAsLost(Cursor cursor) {
        Envelope last = cursor.packet;
        long until = Objects.requireNonNullElse(starts.higher(cursor.time), Hole.FOREVER);
        output.holeAnywhere(Hole.Cause.DAMAGED, cursor.any ? last.clock + 1 : Hole.ALWAYS, until, last);
    }

    private void close(Cursor cursor) {
        open.remove(cursor);
        try {
            cursor.source.close();
        } catch (IOException e) {
            output.warn(cursor.file, "the file could not be closed: " + BadInputException.reason(e));
        }
    }

    /** Makes the reading end after so many packets, with a {@link #failure} that gives this reason. */
    public void stopAfter(long count, String reason) {
        maxPackets = count;
        whyStopped = reason;
    }

    /** How many packets have been decoded so far. */
    public long packets() {
        return packets;
    }

    /** Allows a second thread for reading a long PDML file. */
    public void allowReadingAhead() {
        sources.allowReadingAhead();
    }

    /** Sets a listener that gets each packet after it is decoded. */
    public void observe(BiConsumer<TraceSource, Envelope> packets) {
        observer = packets;
    }

    public StreamBuilder output() {
        return output;
    }

    public HealthCounter health() {
        return output.health();
    }

    /** What stopped a file short, if anything did. */
    public @Nullable BadInputException failure() {
        return failure;
    }

    /** Whether a part of some file was not read, so that the trace cannot pass. */
    public boolean leftUnread() {
        return leftUnread;
    }

    public List<Hole> lateHoles() {
        return output.sorter().lateHoles();
    }

    /** Whether flaws of the probe may be inferred. JSON Lines is taken as given. */
    public boolean allowsInference() {
        return options.infersFlaws() && !sources.sawJsonLines();
    }

    public boolean sawDecodedInput() {
        return sources.sawDecodedInput();
    }
}
