package dev.lookback.input.pdml;

import dev.lookback.event.value.FieldSlots;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.protocol.ProtocolDecoder;
import dev.lookback.protocol.ProtocolDispatcher;
import dev.lookback.stream.StreamBuilder;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a parser which of Wireshark's fields to keep: those that rules read, and those that {@link PdmlDecoder} needs. */
public final class FieldSelection {
    private static final Set<String> STRUCTURAL = Stream.of(
                    PdmlEnvelopeReader.FIELDS,
                    TcpLossDetector.FIELDS,
                    HttpSegments.FIELDS,
                    PrivateLinkReader.FIELDS,
                    FragmentLossDetector.FIELDS,
                    MessageByteExtractor.CARRIERS)
            .flatMap(Set::stream)
            .collect(Collectors.toCollection(HashSet::new));

    private final StreamBuilder output;
    private final ProtocolDispatcher dispatcher;
    private final Set<String> undefined;

    /** {@code undefined} names the protocols that rules are about, but that have no definition. */
    FieldSelection(StreamBuilder output, ProtocolDispatcher dispatcher, Set<String> undefined) {
        this.output = output;
        this.dispatcher = dispatcher;
        this.undefined = undefined;
    }

    /** Whether the parser must keep this field. */
    boolean wants(String field) {
        return output.slots().find(field) != FieldSlots.NONE || STRUCTURAL.contains(field);
    }

    /** The names of all fields that are wanted so far. */
    public Stream<String> wantedNames() {
        FieldSlots slots = output.slots();
        return Stream.concat(
                STRUCTURAL.stream(),
                IntStream.range(0, slots.size())
                        .mapToObj(slot -> slots.field(slot).name()));
    }

    /** Goes up whenever another field is wanted. */
    public int wantedCount() {
        return output.slots().size();
    }

    /** The decoder for a layer of this name, if there is one. Its fields are wanted from now on. */
    public @Nullable ProtocolDecoder decoderOf(String layer) {
        ProtocolDecoder decoder = dispatcher.named(layer);
        if (decoder != null) {
            // This asks for the fields that name its messages, before they are read.
            var unused = decoder.builder();
        }
        return decoder;
    }

    /** Whether the parser must keep every field of this layer, to piece its bytes together. */
    boolean wantsAllOf(PdmlPacket packet, Layer layer) {
        ProtocolDecoder decoder = decoderOf(layer.name);
        boolean needsBytes = decoder != null || (undefined.contains(layer.name) && output.wantsIdentity());
        boolean pieced = needsBytes && MessageByteExtractor.carrier(packet, layer) == null;
        // What SCTP and the layers of SS7 carry, and what ICMP quotes, is in the layers after them.
        packet.keptWhole |= layer.name.equals("sctp")
                || layer.name.startsWith("icmp")
                || (pieced
                        && decoder != null
                        && !decoder.protocol().encoding().carries().isEmpty());
        return pieced || packet.keptWhole;
    }
}
