package dev.lookback.engine.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldProjection;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.rule.match.MapKey;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.support.Times;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyIndexTest {
    private final KeyIndex index = new KeyIndex(new PagePool());

    private static MessageKeys key(String... values) {
        ValueList[] terms = new ValueList[values.length];
        for (int i = 0; i < values.length; i++) {
            terms[i] = new ValueList();
            terms[i].add(values[i]);
        }
        MessageKeys keys = new MessageKeys();
        keys.build(terms, -1);
        return keys;
    }

    private void add(String value, long position) {
        Message message = new Message(
                MessageType.of("p", "A"),
                0,
                position + 1,
                0,
                position * Times.SECOND,
                position,
                Endpoint.UNKNOWN,
                Endpoint.UNKNOWN,
                0,
                0,
                Field.Depth.BODY,
                new FieldValuesBuilder().build());
        index.add(key(value), message, position, 0, null);
    }

    @Test
    void aWindowKeepsMemoryFlatHoweverManyKeysPass() {
        index.retain(100 * Times.SECOND, 1);
        IntStream.range(0, 200_000).forEach(i -> add("call-" + i, i));

        assertThat(index.log().entries()).isLessThan(1000);
        assertThat(index.log().position(index.latest(key("call-199900"), 0))).isEqualTo(199_900);
        assertThat(index.latest(key("call-5"), 0)).isEqualTo(EntryLog.NONE);
    }

    @Test
    void aHotKeyWithoutAWindowKeepsOnlyItsLatest() {
        index.retain(Times.UNBOUNDED, 2);
        add("cold", 0);
        IntStream.range(1, 200_000).forEach(i -> add("hot", i));

        assertThat(index.log().entries()).isLessThan(5000);
        assertThat(index.log().position(index.previous(index.latest(key("hot"), 0))))
                .isEqualTo(199_998);
        assertThat(index.log().mark(index.latest(key("cold"), 0)).frame().number())
                .isEqualTo(1);
    }

    /** Lengths at which a value changes its form, or its length its place in the key. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0, 7", "0, 8", "0, 254", "0, 255", "4, 8", "5, 8", "6, 300"})
    void theBorderBetweenTwoTermsIsPartOfTheKey(int termsBefore, int length) {
        Set<MapKey> keys = new HashSet<>();
        for (int border : new int[] {length, length + 1, length + 8, length}) {
            String[] terms = new String[termsBefore + 2];
            Arrays.fill(terms, "same");
            // Padding cannot be told from these.
            terms[termsBefore] = "\0".repeat(border);
            terms[termsBefore + 1] = "\0".repeat(600 - border);
            keys.add(new MapKey().probe(key(terms), 0).copy());
        }
        assertThat(keys).hasSize(3);
    }

    @Test
    void keptValuesSurviveTheCopyingOfTheLog() {
        index.retain(Times.UNBOUNDED, 1);
        FieldValuesBuilder builder = new FieldValuesBuilder();
        for (int i = 0; i < 30_000; i++) {
            builder.clear();
            builder.add(0, "not kept");
            for (int times = 0; times < i % 3; times++) {
                builder.add(1, "the value of message " + i);
            }
            // Now and then, an entry is larger than a page.
            builder.add(2, i % 1000 == 7 ? "x".repeat(40_000) : "");
            Message message = Message.of(builder.build());
            index.add(
                    key(i < 50 ? "cold-" + i : "hot"),
                    message,
                    i,
                    0,
                    new FieldProjection(message.fields().shape(), slot -> slot > 0));
        }

        assertThat(index.log().entries()).isLessThan(5000);
        for (int i = 0; i < 50; i++) {
            FieldValues kept = index.log().values(index.latest(key("cold-" + i), 0));
            assertThat(kept.has(0)).isFalse();
            assertThat(kept.read(1, new ValueList()).toList())
                    .isEqualTo(Collections.nCopies(i % 3, new Value("the value of message " + i, false)));
            assertThat(kept.read(2, new ValueList()).length(0)).isEqualTo(i == 7 ? 40_000 : 0);
        }
    }
}
