package dev.lookback.protocol.binary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Decoding undoes encoding, for every bundled layout, with values drawn from the layout itself. */
class RoundTripTest {
    private static final ProtocolCatalog CATALOG = ProtocolCatalog.load(List.of());

    @Provide
    Arbitrary<String> layouts() {
        return Arbitraries.of(CATALOG.protocols().stream()
                .filter(protocol -> protocol.encoding() instanceof BinaryLayout)
                .map(Protocol::name)
                .toList());
    }

    /** The choices are a list of numbers, so that a failure shrinks to a message with little in it. */
    @Provide
    Arbitrary<List<Long>> choices() {
        return Arbitraries.longs()
                .greaterOrEqual(0)
                .withDistribution(net.jqwik.api.RandomDistribution.uniform())
                .list()
                .ofMaxSize(400);
    }

    @Property(tries = 4000, seed = "4")
    void everyValueWrittenIsReadBack(
            @ForAll("layouts") String protocol, @ForAll("choices") List<Long> choices, @ForAll boolean lastVariant) {
        BinaryLayout layout = (BinaryLayout) CATALOG.protocol(protocol).encoding();
        String variant = lastVariant && !layout.variants().isEmpty()
                ? layout.variants().get(layout.variants().size() - 1)
                : "";
        Drawn drawn = new Drawn(choices.iterator(), new TreeMap<>(), new ArrayList<>(), new ArrayList<>(), 0);
        byte[] bytes = layout.encode(drawn, variant);
        // One byte cannot point further than this.
        boolean pointers =
                LayoutPart.flatten(layout.parts()).stream().anyMatch(part -> part instanceof LayoutPart.Pointer);
        net.jqwik.api.Assume.that(!pointers || bytes.length < 250);

        FieldSlots slots = new FieldSlots();
        layout.fields().forEach(slots::want);
        Dissector dissector = layout.compile(slots);
        long[] told = drawn.told().stream().mapToLong(Long::longValue).toArray();
        FieldValuesBuilder builder = new FieldValuesBuilder();
        Dissector.Result result = dissector.dissect(Payload.of(bytes, 0, bytes.length, 0), variant, told, builder);
        assertThat(result.intact()).isEqualTo(Depth.BODY);
        net.jqwik.api.Assume.that(!result.ignored());

        FieldValues fields = builder.build();
        drawn.written().forEach((name, values) -> {
            List<String> read = fields.read(slots.find(name), new ValueList()).toList().stream()
                    .map(Value::text)
                    .toList();
            String where =
                    "%s %s in %s".formatted(protocol, name, HexFormat.of().formatHex(bytes));
            if (drawn.drawnSoFar().stream().anyMatch(item -> peeksAt(item.kind(), name))) {
                assertThat(read).as(where).containsAll(values);
            } else {
                assertThat(read).as(where).containsExactlyInAnyOrderElementsOf(values);
            }
        });
    }

    /** A peek is never written, so it finds further values in the bytes of the parts that are. */
    private static boolean peeksAt(ElementSet.Kind kind, String name) {
        return LayoutPart.flatten(kind.parts()).stream()
                .filter(part -> part instanceof LayoutPart.Peek)
                .flatMap(peek -> LayoutPart.flatten(peek.parts()).stream())
                .anyMatch(part -> part.names().contains(name));
    }
}
