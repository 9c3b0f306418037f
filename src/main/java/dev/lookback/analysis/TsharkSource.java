package dev.lookback.analysis;

import dev.lookback.capture.Drops;
import dev.lookback.capture.NotATraceException;
import dev.lookback.capture.Packet;
import dev.lookback.capture.PacketReader;
import dev.lookback.capture.TraceFormat;
import dev.lookback.capture.TraceStream;
import dev.lookback.event.BadInputException;
import dev.lookback.event.Endpoint;
import dev.lookback.event.Envelope;
import dev.lookback.event.Fate;
import dev.lookback.event.Hole;
import dev.lookback.event.Intake;
import dev.lookback.event.Source;
import dev.lookback.wireshark.Tshark;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The PDML of a running tshark, with what only the end of the process and the capture's own statistics can tell. */
final class TsharkSource implements Source {
    private final Input input;
    private final Tshark tshark;
    private final Source pdml;
    private final Intake intake;
    private @Nullable String failure;
    private boolean any;

    TsharkSource(Input input, Tshark tshark, Source pdml, Intake intake) {
        this.input = input;
        this.tshark = tshark;
        this.pdml = pdml;
        this.intake = intake;
    }

    @Override
    public boolean advance() throws IOException {
        if (pdml.advance()) {
            any = true;
            return true;
        }
        failure = tshark.failure();
        if (failure != null && !any) {
            throw new BadInputException(input.name() + ": " + failure);
        }
        return false;
    }

    @Override
    public long frame() {
        return pdml.frame();
    }

    @Override
    public long time() {
        return pdml.time();
    }

    @Override
    public Fate decode(Envelope envelope) {
        return pdml.decode(envelope);
    }

    @Override
    public @Nullable String damage() {
        return pdml.damage() != null ? pdml.damage() : failure;
    }

    @Override
    public void finish(Envelope last) {
        long dropped = input.isRepeatable() ? droppedByStatistics() : 0;
        if (dropped > 0) {
            intake.hole(Hole.Cause.DROPS, Hole.ALWAYS, last.clock, last, Endpoint.UNKNOWN, Endpoint.UNKNOWN, Set.of());
            intake.warn(last.file, "the capturing host dropped " + dropped + " packets");
        }
    }

    /** PDML leaves out the statistics blocks of pcapng. */
    private long droppedByStatistics() {
        long dropped = 0;
        try (TraceStream stream = TraceStream.open(input.name(), input.open())) {
            PacketReader reader = PacketReader.open(stream.format(), stream.content());
            Packet packet = new Packet();
            for (boolean more = stream.format() == TraceFormat.PCAPNG; more; ) {
                more = reader.next(packet);
                for (Drops drops; (drops = reader.pollDrops()) != null; ) {
                    dropped += drops.until() < 0 ? drops.count() : 0;
                }
            }
        } catch (IOException | NotATraceException e) {
            // Only tshark can read this file, and it has said whatever is wrong with it.
        }
        return dropped;
    }

    @Override
    public void close() throws IOException {
        tshark.close();
        pdml.close();
    }
}
