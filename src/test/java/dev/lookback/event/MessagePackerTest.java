package dev.lookback.event;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.address.Address;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.ValueList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MessagePackerTest {
    private static final int KEPT = 3;
    private static final MessageType TYPE = MessageType.of("sip", "INVITE");
    private static final List<String> PIECES = List.of("", "a", "aaaa", "7", "-12", "z9hG4bK", "@example.net", "ü");
    private static final List<String> ADDRESSES = List.of("10.0.0.1", "192.0.2.200", "2001:db8::1", "4711", "host");

    private final Random random = new Random(1);
    private final MessagePacker packer = new MessagePacker(slot -> slot < KEPT);

    @Test
    void aPackedMessageComesBackWithItsPlaceItsEndsAndTheKeptFields() {
        for (int i = 0; i < 5000; i++) {
            Message message = randomMessage();
            Message model = packer.modelFor(message);
            Message unpacked = packer.unpack(model, packer.pack(message, model));
            assertThat(contents(unpacked)).isEqualTo(contents(message));
            assertThat(unpacked.fields().has(KEPT)).isFalse();
        }
    }

    @Test
    void whatItSharesWithItsModelTakesNoRoom() {
        Message model = packer.modelFor(numbered(1));
        // Seven bytes for its place and ends, and five for the one digit in which a field differs.
        assertThat(packer.pack(numbered(2), model)).hasSize(12);
    }

    private static Message numbered(int number) {
        FieldValuesBuilder fields = new FieldValuesBuilder();
        fields.add(0, "call-" + number + "@example.net");
        fields.add(1, "sip:alice@example.net");
        Endpoint end = new Endpoint(Address.parse("10.0.0.1"), 5060, null);
        return new Message(TYPE, 0, number, 0, 0, number, end, end, 0, 0, Field.Depth.BODY, fields.build());
    }

    private Message randomMessage() {
        FieldValuesBuilder fields = new FieldValuesBuilder();
        for (int slot = 0; slot <= KEPT; slot++) {
            for (int count = random.nextInt(8) == 0 ? random.nextInt(3) : 1; count > 0; count--) {
                switch (random.nextInt(5)) {
                    case 0 -> fields.add(slot, random.nextLong() >> random.nextInt(64));
                    case 1 -> fields.add(slot, BigDecimal.valueOf(random.nextLong(), 9));
                    default -> fields.add(slot, pick(PIECES) + pick(PIECES) + pick(PIECES));
                }
            }
        }
        return new Message(
                TYPE,
                random.nextInt(50) / 49,
                random.nextInt(1 << 30),
                random.nextLong(),
                random.nextLong(),
                random.nextInt(1 << 30),
                randomEnd(),
                randomEnd(),
                random.nextInt(3),
                0,
                random.nextInt(50) == 0 ? Field.Depth.HEADERS : Field.Depth.BODY,
                fields.build());
    }

    private Endpoint randomEnd() {
        return new Endpoint(
                random.nextInt(20) == 0 ? null : Address.parse(pick(ADDRESSES)),
                random.nextBoolean() ? 5060 : random.nextInt(65537) - 1,
                random.nextInt(20) == 0 ? "proxy" : null);
    }

    private String pick(List<String> among) {
        return among.get(random.nextInt(among.size()));
    }

    private static String contents(Message message) {
        List<String> values = new ArrayList<>();
        for (int slot = 0; slot < KEPT; slot++) {
            ValueList list = message.fields().read(slot, new ValueList());
            for (int i = 0; i < list.count(); i++) {
                values.add(slot + (list.isText(i) ? " text " : " typed ") + list.string(i));
            }
        }
        return List.of(message.place(), message.time(), message.clock(), message.ordinal(), message.index()) + " "
                + message.source() + message.destination() + message.intact() + values;
    }
}
