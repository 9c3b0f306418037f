package dev.lookback.input;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.input.capture.CaptureFilter;
import dev.lookback.input.capture.DamagedPart;
import dev.lookback.input.capture.DroppedPackets;
import dev.lookback.input.capture.Packet;
import dev.lookback.input.capture.PacketReader;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.stream.TraceSource;
import dev.lookback.support.Plurals;
import dev.lookback.transport.decode.PacketDecoder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A pcap or pcapng file as a source of messages. */
public final class CaptureSource implements TraceSource {
    private static final PacketOutcome FILTERED =
            new PacketOutcome(PacketOutcome.Kind.IGNORED, "left out by --capture-filter");

    private final PacketReader reader;
    private final PacketDecoder decoder;
    private final StreamBuilder output;
    private final @Nullable CaptureFilter filter;
    private final Packet packet = new Packet();

    /** Added to a time in the file, this gives the trace's clock. */
    private long shift;

    private long lastClock = Hole.ALWAYS;

    public CaptureSource(
            PacketReader reader, PacketDecoder decoder, StreamBuilder output, @Nullable CaptureFilter filter) {
        this.reader = reader;
        this.decoder = decoder;
        this.output = output;
        this.filter = filter;
    }

    @Override
    public boolean advance() throws IOException {
        return reader.next(packet);
    }

    @Override
    public long frame() {
        return packet.frame;
    }

    @Override
    public long time() {
        return packet.time;
    }

    @Override
    public int tap() {
        return packet.tap;
    }

    @Override
    public PacketOutcome decode(Envelope envelope) {

        if (packet.time >= 0) {
            shift = envelope.clock - packet.time;
        }
        reportDrops(envelope);
        reportDamage(envelope);
        lastClock = envelope.clock;
        return filter == null || filter.accepts(packet) ? decoder.decode(packet, envelope) : FILTERED;
    }

    private void reportDamage(Envelope after) {
        DamagedPart part = reader.pollDamagedPart();
        if (part != null) {
            output.warn(
                    after.file,
                    part.description()
                            + (part.skipped()
                                    ? " before frame " + after.frame + ", and without them the trace cannot pass"
                                    : ""));
            if (part.skipped()) {
                output.holeAnywhere(Hole.Cause.DAMAGED, lastClock, after.clock, after);
            }
        }
    }

    private void reportDrops(Envelope noticed) {
        for (DroppedPackets drops; (drops = reader.pollDrops()) != null; ) {
            // The last file of a rotation has the count for all of them.
            long since = drops.since() < 0 ? Hole.ALWAYS : drops.since() + shift;
            long until = drops.until() < 0 ? noticed.clock : drops.until() + shift;
            output.holeAnywhere(Hole.Cause.DROPS, since, until, noticed);
            output.warn(
                    noticed.file,
                    "the capturing host dropped " + Plurals.count(drops.count(), "packet") + " before frame "
                            + noticed.frame);
        }
    }

    @Override
    public boolean isBetweenPackets() {
        return reader.isBetweenRecords();
    }

    @Override
    public void finish(Envelope last) {
        reportDrops(last);
        DamagedPart part = reader.pollDamagedPart();
        if (part != null) {
            output.warn(last.file, part.description() + " after frame " + last.frame);
            output.holeAnywhere(Hole.Cause.DAMAGED, lastClock + 1, Hole.FOREVER, last);
        }
    }

    @Override
    public @Nullable String damage() {
        return reader.damage();
    }

    @Override
    public boolean leftUnread() {
        return reader.leftUnread();
    }

    @Override
    public void close() throws IOException {
        if (filter != null) {
            filter.close();
        }
        reader.close();
    }
}
