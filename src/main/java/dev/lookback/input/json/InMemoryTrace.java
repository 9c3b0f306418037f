package dev.lookback.input.json;

import dev.lookback.event.Envelope;
import dev.lookback.event.EventSink;
import dev.lookback.event.address.Topology;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ProtocolDispatcher;
import dev.lookback.stream.StreamBuilder;
import java.util.List;

/** Makes a trace of lines that are already in memory, just as a file of them would be read. */
public final class InMemoryTrace {
    private InMemoryTrace() {}

    public static void feed(
            List<MessageLine> lines, FieldSlots slots, EventSink sink, ProtocolCatalog catalog, Topology topology) {
        StreamBuilder output = new StreamBuilder(slots, topology, sink, List.of(), List.of());
        MessageLineDecoder decoder =
                new MessageLineDecoder(output, catalog, new ProtocolDispatcher(catalog, List.of(), output), false);
        Envelope packet = new Envelope();
        for (MessageLine line : lines) {
            output.stamp(packet, 0, line.frame, line.time);
            var unused = decoder.decode(line, packet);
        }
        output.finish();
    }
}
