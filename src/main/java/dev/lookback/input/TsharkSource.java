package dev.lookback.input;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Endpoint;
import dev.lookback.input.capture.DroppedPackets;
import dev.lookback.input.capture.NotATraceException;
import dev.lookback.input.capture.Packet;
import dev.lookback.input.capture.PacketReader;
import dev.lookback.input.capture.TraceFormat;
import dev.lookback.input.capture.TraceStream;
import dev.lookback.input.pdml.TsharkProcess;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.stream.TraceSource;
import dev.lookback.support.BadInputException;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The PDML of a running tshark, with what only the end of the process and the capture's own statistics can tell. */
final class TsharkSource implements TraceSource {
    private final TraceInput input;
    private final TsharkProcess tshark;
    private final TraceSource pdml;
    private final StreamBuilder intake;
    private @Nullable String failure;
    private boolean any;

    TsharkSource(TraceInput input, TsharkProcess tshark, TraceSource pdml, StreamBuilder intake) {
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
    public PacketOutcome decode(Envelope envelope) {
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
                for (DroppedPackets drops; (drops = reader.pollDrops()) != null; ) {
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
