package dev.lookback.jsonl;

import dev.lookback.event.Envelope;
import dev.lookback.event.EventSink;
import dev.lookback.event.Health;
import dev.lookback.event.Intake;
import dev.lookback.event.Slots;
import dev.lookback.event.Timeline;
import dev.lookback.event.Topology;
import dev.lookback.protocol.Catalog;
import dev.lookback.protocol.Dispatcher;
import java.util.List;

/** Makes a trace of lines that are already in memory, just as a file of them would be read. */
public final class LineFeed {
    private LineFeed() {}

    public static void feed(List<Line> lines, Slots slots, EventSink sink, Catalog catalog, Topology topology) {
        Intake intake = new Intake(slots, topology, new Timeline(sink, slots, List.of()), new Health(), List.of());
        LineDecoder decoder = new LineDecoder(intake, catalog, new Dispatcher(catalog, List.of(), intake), false);
        Envelope packet = new Envelope();
        for (Line line : lines) {
            intake.stamp(packet, 0, line.frame, line.time);
            var unused = decoder.decode(line, packet);
        }
        intake.finish();
    }
}
