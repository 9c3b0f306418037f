package dev.lookback.input;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.input.capture.DroppedPackets;
import dev.lookback.input.capture.NotATraceException;
import dev.lookback.input.capture.Packet;
import dev.lookback.input.capture.PacketReader;
import dev.lookback.input.capture.TraceFormat;
import dev.lookback.input.capture.TraceStream;
import dev.lookback.input.pdml.PdmlDecoder;
import dev.lookback.input.pdml.PdmlSource;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.BadInputException;
import dev.lookback.support.Plurals;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The PDML of a running tshark. It also reports a failure of tshark, and the drops in the capture's statistics. */
final class TsharkSource extends PdmlSource {
    private final TraceInput input;
    private final TsharkProcess tshark;

    private @Nullable String failure;
    private boolean any;
    private boolean damagedInside;

    TsharkSource(TraceInput input, TsharkProcess tshark, PdmlDecoder decoder, StreamBuilder output) {
        super(input.name(), new XmlSanitizer(tshark.pdml()), decoder, output);
        this.input = input;
        this.tshark = tshark;
    }

    @Override
    public boolean advance() {
        if (super.advance()) {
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
    public @Nullable String damage() {
        return super.damage() != null ? super.damage() : failure;
    }

    /** tshark says "cut short" of a wrong length too, so the capture's own records are asked. */
    @Override
    public boolean leftUnread() {
        return super.leftUnread() || damagedInside || (failure != null && !failure.contains("cut short"));
    }

    @Override
    public void finish(Envelope last) {
        long dropped = input.isRepeatable() ? scanRecords() : 0;
        if (dropped > 0) {
            output.holeAnywhere(Hole.Cause.DROPS, Hole.ALWAYS, last.clock, last);
            output.warn(last.file, "the capturing host dropped " + Plurals.count(dropped, "packet"));
        }
    }

    /** Looks for what PDML leaves out: damage, and the statistics blocks of pcapng. Returns the drops that those count. */
    private long scanRecords() {
        long dropped = 0;
        try (TraceStream stream = TraceStream.open(input.name(), input.open())) {
            PacketReader reader = PacketReader.open(stream.format(), stream.content());
            Packet packet = new Packet();
            for (boolean more = stream.format() == TraceFormat.PCAPNG || failure != null; more; ) {
                more = reader.next(packet);
                for (DroppedPackets drops; (drops = reader.pollDrops()) != null; ) {
                    dropped += drops.until() < 0 ? drops.count() : 0;
                }
                damagedInside |= reader.pollDamagedPart() != null || reader.leftUnread();
            }
        } catch (IOException | NotATraceException e) {
            // Only tshark can read this file, and it has said whatever is wrong with it.
        }
        return dropped;
    }

    @Override
    public void close() throws IOException {
        tshark.close();
        super.close();
    }
}
