package dev.lookback.engine;

import dev.lookback.event.Bytes;
import dev.lookback.event.Digester;
import dev.lookback.event.Fields;
import dev.lookback.event.FieldsBuilder;
import dev.lookback.event.Message;
import dev.lookback.event.Slots;
import dev.lookback.event.Times;
import dev.lookback.event.Values;
import dev.lookback.filter.Condition;
import dev.lookback.filter.Conditions;
import dev.lookback.filter.FilterParser;
import dev.lookback.filter.Truth;
import dev.lookback.protocol.Catalog;
import dev.lookback.protocol.Mentions;
import dev.lookback.protocol.Vocabulary;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.transport.Payload;
import dev.lookback.xml.Text;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The work that is done for every message, for JMH. Run it with scripts/benchmark-loops. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class InnerLoops {
    private static final byte[] INVITE = Bytes.of("""
  INVITE sip:bob@example.com SIP/2.0
  Via: SIP/2.0/UDP 10.2.0.1:5060;branch=z9hG4bK5c1e9a7740d2
  Max-Forwards: 70
  From: "Alice" <sip:alice@example.com>;tag=8f31c2d4
  To: <sip:bob@example.com>
  Call-ID: 4be0c7a1f2d94e35@10.2.0.1
  CSeq: 1 INVITE
  Contact: <sip:alice@10.2.0.1:5060>
  Content-Length: 0

  """.replace("\n", "\r\n"));

    private final FieldsBuilder fields = new FieldsBuilder();
    private final KeyIndex index = new KeyIndex(new PagePool());
    private final Digester digester = new Digester();
    private final Keys keys = new Keys();
    private final Values[] terms = {new Values(), new Values()};
    private Dissector dissector;
    private Condition condition;
    private Message invite;
    private long position;

    @Setup
    public void setUp() {
        Catalog catalog = Catalog.load(List.of());
        Slots slots = new Slots();
        Text filter = Text.of(
                "filter",
                "Method == INVITE and not To-tag and From-tag and Call-ID and CSeq > 0 and count(branch) == 1");
        condition = Conditions.compile(
                FilterParser.filter(filter, new Vocabulary(catalog, "sip", Text::value, new Mentions(), null)), slots);
        dissector = catalog.protocol("sip").encoding().compile(slots);
        invite = Message.of(dissect());
        terms[0].add("4be0c7a1f2d94e35@10.2.0.1");
        index.retain(32 * Times.SECOND, 1);
    }

    @Benchmark
    public Fields dissect() {
        fields.clear();
        var unused = dissector.dissect(Payload.of(INVITE, 0, INVITE.length, 0), fields);
        return fields.build();
    }

    @Benchmark
    public Truth filter() {
        return condition.test(invite, invite);
    }

    @Benchmark
    public long digest() {
        return digester.of(INVITE, 0, INVITE.length);
    }

    /** Files a new key, a thousand to the second, and looks it up. */
    @Benchmark
    public long index() {
        terms[1].clear();
        terms[1].add(++position);
        keys.build(terms, -1);
        index.add(keys, invite.at(position * Times.MILLISECOND), position, 0, null);
        return index.latest(keys, 0);
    }
}
