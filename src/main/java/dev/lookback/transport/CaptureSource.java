package dev.lookback.transport;

import dev.lookback.capture.CaptureFilter;
import dev.lookback.capture.Drops;
import dev.lookback.capture.Packet;
import dev.lookback.capture.PacketReader;
import dev.lookback.event.Endpoint;
import dev.lookback.event.Envelope;
import dev.lookback.event.Fate;
import dev.lookback.event.Hole;
import dev.lookback.event.Intake;
import dev.lookback.event.Source;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A pcap or pcapng file as a source of messages. */
public final class CaptureSource implements Source {
    private static final Fate FILTERED = new Fate(Fate.Kind.IGNORED, "left out by --capture-filter");

    private final PacketReader reader;
    private final PacketDecoder decoder;
    private final Intake intake;
    private final @Nullable CaptureFilter filter;
    private final Packet packet = new Packet();

    /** What turns the file's times into the trace's clock. */
    private long shift;

    public CaptureSource(PacketReader reader, PacketDecoder decoder, Intake intake, @Nullable CaptureFilter filter) {
        this.reader = reader;
        this.decoder = decoder;
        this.intake = intake;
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
    public Fate decode(Envelope envelope) {

        if (packet.time >= 0) {
            shift = envelope.clock - packet.time;
        }
        reportDrops(envelope);
        return filter == null || filter.accepts(packet) ? decoder.decode(packet, envelope) : FILTERED;
    }

    private void reportDrops(Envelope noticed) {
        for (Drops drops; (drops = reader.pollDrops()) != null; ) {
            // The last file of a rotation has the count for all of them.
            long since = drops.since() < 0 ? Hole.ALWAYS : drops.since() + shift;
            long until = drops.until() < 0 ? noticed.clock : drops.until() + shift;
            intake.hole(Hole.Cause.DROPS, since, until, noticed, Endpoint.UNKNOWN, Endpoint.UNKNOWN, Set.of());
            intake.warn(
                    noticed.file,
                    "the capturing host dropped " + drops.count() + (drops.count() == 1 ? " packet" : " packets")
                            + " before frame " + noticed.frame);
        }
    }

    @Override
    public boolean isBetweenPackets() {
        return reader.isBetweenRecords();
    }

    @Override
    public void finish(Envelope last) {
        reportDrops(last);
    }

    @Override
    public @Nullable String damage() {
        return reader.damage();
    }

    @Override
    public void close() throws IOException {
        if (filter != null) {
            filter.close();
        }
        reader.close();
    }
}
