package dev.lookback.protocol.binary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.MessageType;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.ValueList;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A message gives the same results whether it is decoded or fits the template of an earlier one. */
class TemplateTest {
    private static final ProtocolCatalog CATALOG = ProtocolCatalog.load(List.of());
    private static final int MESSAGES = 6;

    /** A message that comes this often is sure to get a template. */
    private static final int OFTEN = 70;

    private final FieldValuesBuilder fields = new FieldValuesBuilder();

    @ParameterizedTest
    @ValueSource(strings = {"gtp", "gtpv2", "pfcp", "diameter", "ngap", "s1ap", "nas-5gs", "nas-eps", "isup", "tcap"})
    void noChangedBitGoesUnnoticed(String name) {
        Protocol protocol = CATALOG.protocol(name);
        BinaryLayout layout = (BinaryLayout) protocol.encoding();
        FieldSlots slots = new FieldSlots();
        layout.fields().forEach(slots::want);
        Arrays.stream(BuiltinField.values()).forEach(builtin -> slots.want(builtin.field()));
        Dissector plain = layout.compileWithoutTemplates(slots);
        Dissector remembering = layout.compile(slots);
        List<MessageType> types = protocol.naming().all().stream()
                .map(one -> MessageType.of(name, one))
                .toList();
        Random random = new Random(19);
        for (int sound = 0; sound < MESSAGES; ) {
            Drawn drawn = new Drawn(
                    random.longs(0, Long.MAX_VALUE).iterator(),
                    new TreeMap<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    0);
            byte[] bytes = layout.encode(drawn, "");
            long[] told = drawn.told().stream().mapToLong(Long::longValue).toArray();
            fields.clear();
            if (bytes.length > 120
                    || plain.dissect(Payload.of(bytes, 0, bytes.length, 0), "", told, fields)
                                    .faults()
                            > 0) {
                continue;
            }
            sound++;
            MessageType type = types.get(random.nextInt(types.size()));
            for (int i = 0; i < OFTEN; i++) {
                var unused = read(remembering, bytes, 3, told, type);
            }
            for (int bit = 0; bit < 8 * bytes.length; bit++) {
                byte[] changed = bytes.clone();
                changed[bit >> 3] ^= (byte) (1 << (bit & 7));
                MessageType as = bit % 50 == 49 ? types.get(0) : type;
                assertThat(read(remembering, changed, bit % 5, told, as))
                        .as(() -> HexFormat.of().formatHex(changed))
                        .isEqualTo(read(plain, changed, bit % 5, told, as));
            }
        }
    }

    /** All that a dissector says of a message, which starts at {@code offset} in its array. */
    private String read(Dissector dissector, byte[] message, int offset, long[] told, MessageType type) {
        byte[] bytes = new byte[offset + message.length];
        System.arraycopy(message, 0, bytes, offset, message.length);
        Payload payload = Payload.of(bytes, offset, bytes.length, 0);
        fields.clear();
        Dissector.Result result = dissector.dissect(payload, "", told, fields);
        StringBuilder all = new StringBuilder(result + " " + payload.at + " " + dissector.ciphering());
        dissector.review(type, fields);
        for (Dissector.Enclosed inner : dissector.enclosed()) {
            Payload place = inner.payload();
            all.append(List.of(inner.protocol(), place.at, place.end, place.missing, Arrays.toString(inner.told())));
        }
        FieldValues values = fields.build();
        for (int slot = 0, left = values.shape().places();
                left > 0;
                left -= values.shape().count(slot++)) {
            if (values.has(slot)) {
                all.append(slot).append(values.read(slot, new ValueList()).toList());
            }
        }
        return all.toString();
    }
}
