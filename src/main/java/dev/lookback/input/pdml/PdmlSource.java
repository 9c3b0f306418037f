package dev.lookback.input.pdml;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.stream.TraceSource;
import dev.lookback.support.BadInputException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** PDML as a source of messages. */
public class PdmlSource implements TraceSource {
    private final String name;
    private final Reader text;
    private final DissectionParser parser;
    private final PdmlDecoder decoder;
    protected final StreamBuilder output;
    private PdmlPacket packet = new PdmlPacket();
    private long count;
    private long frame;
    private long time;
    private long lastClock = Hole.FOREVER;
    private boolean warnedOfFilter;
    private boolean warnedOfBytes;
    private boolean skipped;

    /** Reads text that has been through an {@code XmlSanitizer}. */
    public PdmlSource(String name, Reader text, PdmlDecoder decoder, StreamBuilder output) {
        this(name, text, new PdmlParser(text, decoder.selection()), decoder, output);
    }

    /** Reads with another parser, such as that of tshark's JSON. */
    public PdmlSource(String name, Reader text, DissectionParser parser, PdmlDecoder decoder, StreamBuilder output) {
        this.name = name;
        this.text = text;
        this.parser = parser;
        this.decoder = decoder;
        this.output = output;
    }

    @Override
    public boolean advance() {
        PdmlPacket next = parser.next();
        if (next == null) {
            return false;
        }
        packet = next;
        count++;
        long number = packet.number("frame.number", "num");
        skipped = count > 1 && number > frame + 1;
        frame = number < 0 ? count : number;
        time = PdmlEnvelopeReader.time(packet);
        if (time < 0
                && count == 1
                && packet.layers.stream().anyMatch(layer -> layer.name.startsWith("ip"))
                && packet.layers.stream()
                        .noneMatch(layer -> layer.name.equals("geninfo") || layer.name.equals("frame"))) {
            throw new BadInputException(name + ": the packets have no times; export them with their frame layer");
        }
        return true;
    }

    @Override
    public long frame() {
        return frame;
    }

    @Override
    public long time() {
        return time;
    }

    @Override
    public PacketOutcome decode(Envelope envelope) {
        if (skipped && !warnedOfFilter) {
            warnedOfFilter = true;
            output.warn(
                    envelope.file,
                    "frame numbers jump at frame " + frame
                            + ", as in an export with a display filter; a message that the filter left out counts as never sent");
        }
        if (!packet.withoutBytes.isEmpty() && !warnedOfBytes) {
            warnedOfBytes = true;
            output.warn(
                    envelope.file,
                    "the export lacks the bytes of messages such as the " + packet.withoutBytes + " in frame " + frame
                            + ", so they are not read whole; add -x to tshark's options");
        }
        if (packet.number("frame.drop_count") > 0) {
            long since = Math.min(lastClock, envelope.clock);
            output.holeAnywhere(Hole.Cause.DROPS, since, envelope.clock, envelope);
        }
        lastClock = envelope.clock;
        return decoder.decode(packet, envelope);
    }

    @Override
    public @Nullable String damage() {
        return parser.endsBetweenPackets ? null : parser.damage;
    }

    @Override
    public boolean leftUnread() {
        return parser.leftUnread;
    }

    @Override
    public void finish(Envelope last) {
        if (parser.endsBetweenPackets) {
            output.warn(last.file, requireNonNull(parser.damage));
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
