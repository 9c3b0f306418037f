package dev.lookback.engine.store;

import static dev.lookback.support.Times.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldShape;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.support.Times;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the stores to a plain list of all messages, over traces that are long enough for pages to be dropped and used again. */
class MessageStoreTest {
    private static final Field CALL = new Field("call", "call", Field.Type.TEXT, Field.Depth.HEADERS, false);
    private static final Field HOP = new Field("hop", "hop", Field.Type.TEXT, Field.Depth.HEADERS, false);
    private static final Field KEPT = new Field("kept", "kept", Field.Type.UNDECLARED, Field.Depth.HEADERS, true);

    private final FieldSlots slots = new FieldSlots();
    private final PatternCompiler compiler = new PatternCompiler(slots);
    private final FieldValuesBuilder fields = new FieldValuesBuilder();
    private IntPagePool pages = new IntPagePool(Long.MAX_VALUE, Path.of("unused"));
    private ValueStore values = new ValueStore(pages);
    private final KeyExtractor key = compiler.key(List.of(new Expr.Ref(CALL, false), new Expr.Ref(HOP, false)));
    private final Map<FieldShape, RecordWriter> writers = new HashMap<>();

    private void keepInHeap(long bytes, Path folder) {
        pages = new IntPagePool(bytes, folder);
        values = new ValueStore(pages);
    }

    @AfterEach
    void deleteFile() {
        pages.close();
    }

    private StoredPattern pattern(long window, int firstAddress) {
        MessageStore store = new MessageStore(new RecordLog(pages, firstAddress), values);
        store.retain(window);
        BitSet kept = new BitSet();
        kept.set(slots.want(KEPT));
        return store.add(key, kept);
    }

    private Message message(long clock, long frame, String call, String hop, List<Value> kept) {
        fields.clear();
        fields.add(slots.want(CALL), call);
        fields.add(slots.want(HOP), hop);
        kept.forEach(value ->
                fields.parse(slots.want(KEPT), value.isNumber() ? Field.Type.NUMBER : Field.Type.TEXT, value.text()));
        return new Message(
                MessageType.of("p", "A"),
                3,
                frame,
                0,
                clock,
                0,
                Endpoint.UNKNOWN,
                Endpoint.UNKNOWN,
                0,
                0,
                Field.Depth.BODY,
                fields.build());
    }

    private boolean write(StoredPattern pattern, Message message, long position) {
        return writers.computeIfAbsent(message.fields().shape(), shape -> new RecordWriter(List.of(pattern), shape))
                        .write(message, position, 1)
                == 1;
    }

    /** The second log starts so near to the end of its addresses that they wrap around. The third has every full page in a file. */
    @ParameterizedTest
    @CsvSource({"0, 1000000000", "-81920, 1000000000", "0, 0"})
    void findsTheLatestMessageWithAKeyInsideItsWindow(int firstAddress, long bytesInHeap, @TempDir Path folder) {
        keepInHeap(bytesInHeap, folder);
        long window = 100 * SECOND;
        StoredPattern pattern = pattern(window, firstAddress);
        record Seen(long position, long clock, List<Value> kept) {}
        Map<String, Seen> latest = new HashMap<>();
        Random random = new Random(1);
        long clock = 0;
        int found = 0;
        for (int position = 0; position < 40_000; position++) {
            clock += random.nextInt(5000) == 0 ? 4 * Times.DAY : random.nextInt(200) * Times.MILLISECOND;
            String call = "call-number-" + (position / 3 - random.nextInt(500));
            String hop = List.of("7", "short", "a longer text", "123456789012").get(random.nextInt(4));
            List<Value> kept = IntStream.range(0, random.nextInt(3) * 20)
                    .mapToObj(i -> random.nextBoolean()
                            ? new Value(Long.toString(random.nextLong() >> random.nextInt(64)), true)
                            : new Value("1é".repeat(random.nextInt(9)), false))
                    .toList();
            Message message = message(clock, position + 1, call, hop, kept);

            long record = pattern.hasRecords() ? pattern.latest(key, message, -1, Long.MAX_VALUE) : MessageStore.NONE;

            Seen expected = latest.get(call + hop);
            assertThat(record != MessageStore.NONE).isEqualTo(expected != null && expected.clock() >= clock - window);
            if (record != MessageStore.NONE) {
                MessageStore store = pattern.store();
                List<Value> itsValues = store.values(record)
                        .read(slots.want(KEPT), new ValueList())
                        .toList();
                assertThat(new Seen(store.position(record), store.clock(record), itsValues))
                        .isEqualTo(expected);
                assertThat(store.frame(record)).isEqualTo(new Frame(3, expected.position() + 1));
                found++;
            }
            assertThat(write(pattern, message, position)).isTrue();
            latest.put(call + hop, new Seen(position, clock, kept));
        }
        assertThat(found).isGreaterThan(5000);
    }

    @Test
    void aWindowKeepsMemoryFlatThoughOneValueIsInEveryMessage() {
        StoredPattern pattern = pattern(100 * SECOND, 0);
        for (int i = 0; i < 100_000; i++) {
            write(
                    pattern,
                    message(i * SECOND, i + 1, "call-number-" + i, "the proxy number " + Math.min(i, 1), List.of()),
                    i);
        }

        assertThat(pages.made()).isLessThan(10);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEndlessWindowLosesNothingAndFillsTheHeapOnlyIfNoFileCanBeWritten(boolean writable, @TempDir Path folder) {
        keepInHeap(100_000, writable ? folder : folder.resolve("missing"));
        StoredPattern pattern = pattern(Times.UNBOUNDED, 0);
        List<Message> all = IntStream.range(0, 50_000)
                .mapToObj(i -> message(i, i + 1, "call-number-" + i, "hop", List.of()))
                .toList();
        all.forEach(message -> write(pattern, message, message.clock()));
        assertThat(pages.made() < 10).isEqualTo(writable);
        assertThat(all)
                .allMatch(message ->
                        pattern.store().position(pattern.latest(key, message, -1, Long.MAX_VALUE)) == message.clock());
        pages.close();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aChainStopsGrowingSoThatALookUpTakesConstantTime() {
        StoredPattern pattern = pattern(Times.UNBOUNDED, 0);

        long filed = IntStream.range(0, 1000)
                .filter(i -> write(pattern, message(i, i + 1, "hot", "hop " + i, List.of()), i))
                .count();

        assertThat(filed).isEqualTo(Anchor.MAX_LENGTH);
        assertThat(write(pattern, message(1000, 1001, "cold", "hop", List.of()), 1000))
                .isTrue();
    }

    @Test
    void leavesOutWhatARecordCannotHold() {
        StoredPattern pattern = pattern(Times.UNBOUNDED, 0);

        assertThat(write(pattern, message(0, 1, "first", "hop", List.of()), 0)).isTrue();
        assertThat(write(pattern, message(0, 1L << 32, "a", "hop", List.of()), 1))
                .isFalse();
        assertThat(write(pattern, message(0, 3, "b", "x".repeat(5000), List.of()), 2))
                .isFalse();
        assertThat(write(pattern, message(0, 4, "c", "hop", Collections.nCopies(5000, new Value("1", true))), 3))
                .isFalse();
    }

    @Test
    void forgetsOnlyTheOlderMessages() {
        StoredPattern pattern = pattern(Times.UNBOUNDED, 0);
        IntStream.range(0, 5000)
                .forEach(i ->
                        write(pattern, message(i, i + 1, "call-number-" + i, "hop-number-" + i % 7, List.of()), i));

        pattern.store().forgetUntil(2499);
        IntStream.range(5000, 9000)
                .forEach(i -> write(pattern, message(i, i + 1, "call-number-" + i, "another hop", List.of()), i));

        assertThat(IntStream.range(0, 5000)
                        .filter(i -> pattern.latest(
                                        key,
                                        message(9000, 1, "call-number-" + i, "hop-number-" + i % 7, List.of()),
                                        -1,
                                        Long.MAX_VALUE)
                                != MessageStore.NONE))
                .containsExactlyElementsOf(IntStream.range(2500, 5000).boxed().toList());
    }
}
