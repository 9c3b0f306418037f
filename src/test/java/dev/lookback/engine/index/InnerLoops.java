package dev.lookback.engine.index;

import dev.lookback.event.Message;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.filter.eval.FilterCompiler;
import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.support.Bytes;
import dev.lookback.support.SipHash;
import dev.lookback.support.Times;
import dev.lookback.transport.Payload;
import dev.lookback.xml.SourceText;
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

    private final FieldValuesBuilder fields = new FieldValuesBuilder();
    private final KeyIndex index = new KeyIndex(new PagePool());
    private final SipHash digester = new SipHash();
    private final MessageKeys keys = new MessageKeys();
    private final ValueList[] terms = {new ValueList(), new ValueList()};
    private Dissector dissector;
    private Condition condition;
    private Message invite;
    private long position;

    @Setup
    public void setUp() {
        ProtocolCatalog catalog = ProtocolCatalog.load(List.of());
        FieldSlots slots = new FieldSlots();
        SourceText filter = SourceText.of(
                "filter",
                "Method == INVITE and not To-tag and From-tag and Call-ID and CSeq > 0 and count(branch) == 1");
        condition = FilterCompiler.compile(
                FilterParser.filter(
                        filter,
                        new ProtocolNameResolver(catalog, "sip", SourceText::value, new ReferencedNames(), null)),
                slots);
        dissector = catalog.protocol("sip").encoding().compile(slots);
        invite = Message.of(dissect());
        terms[0].add("4be0c7a1f2d94e35@10.2.0.1");
        index.retain(32 * Times.SECOND, 1);
    }

    @Benchmark
    public FieldValues dissect() {
        fields.clear();
        var unused = dissector.dissect(Payload.of(INVITE, 0, INVITE.length, 0), "", new long[0], fields);
        return fields.build();
    }

    @Benchmark
    public Truth filter() {
        return condition.test(invite, invite);
    }

    @Benchmark
    public long digest() {
        return digester.add(INVITE, 0, INVITE.length).finish();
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
