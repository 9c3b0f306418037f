package dev.lookback.fuzz;

import static dev.lookback.fuzz.Subject.*;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lookback.engine.state.EngineOptions;
import dev.lookback.input.InputOptions;
import dev.lookback.network.NetworkReader;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.support.Bytes;
import dev.lookback.xml.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a reader accepts is also used on a short trace. */
class RuleFuzzTest {
    private static Stream<Arguments> texts(String... texts) {
        return seeds(Stream.of(texts).map(Bytes::of));
    }

    private static SourceFile document(byte[] file) {
        try {
            return SourceFile.read("file.xml", new ByteArrayInputStream(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<Arguments> filters() {
        return texts(
                "sip.Status-Code in {100, 200..299} and not (ip.src == 10.0.0.0/8 || sip.CSeq.seq + 1 & 0x0f ge -2.5)",
                "lower(first(sip.Via)) matches \"^s.p\\\\d\" or count(sdp.media) != len(sip.To) and sip.From contains 'a'");
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void filters(byte[] filter) {
        mayRefuse(() -> list(InputOptions.plain(CATALOG), new String(filter, UTF_8), CALL));
    }

    static Stream<Arguments> invariants() {
        return texts("""
                <invariants protocol="sip"><param name="p" default="32s"/><invariant id="x"><title>t</title>
                <when message="ACK" from="127.0.0.11"><not-preceded-by message="BYE" same="Call-ID"/></when>
                <any-of><preceded-by where="Status ge 200 and CSeq == ${CSeq}" same="msg.dst=msg.src" within="$p" count="2">
                <since message="INVITE" same="first(branch)"/><require>CSeq gt ${CSeq} - 1</require></preceded-by>
                <followed-by immediately="true" same="Call-ID"/><not-followed-by><until message="200"/></not-followed-by></any-of>
                </invariant></invariants>""");
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void invariants(byte[] file) {
        mayRefuse(() -> {
            InvariantFile read = new InvariantFile(InvariantFile.parse(document(file)), SETTINGS);
            RuleSet rules = new RuleSet(
                    read.invariants(id -> true),
                    List.of(),
                    false,
                    read.mentions(),
                    read.mentions(),
                    List.of(),
                    List.of(),
                    List.of(),
                    null);
            new TraceChecker(rules, InputOptions.plain(CATALOG), new EngineOptions(false, false, false, 0), List.of())
                    .check(input(CALL), 1);
        });
    }

    static Stream<Arguments> networks() {
        return texts("""
                <network point-codes="itu"><node name="a" address="127.0.0.11:5060 [::1]:1 127.0.0.0/8" point-code="2-100-3">
                <timer name="T" value="1s"/></node><node name="b" ignore="true"/><group name="g" nodes="a b"/>
                <link between="g b" monitored="false"/><probe files="*" offset="-1.5h"><link between="a b"/></probe></network>""");
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void networks(byte[] file) {
        mayRefuse(() -> list(
                new InputOptions(CATALOG, NetworkReader.read(document(file)), List.of(), false, List.of(), "", true),
                "",
                CALL));
    }

    static Stream<Arguments> protocols() throws IOException {
        return texts(Files.readString(Path.of("protocol-defs/sctp.xml")), """
                <protocol name="p" session="p.id"><recognise udp="5060" content="udp tcp"/><repeat within="1s" same="p.id"/>
                <text version="SIP/2.0"><compact header="Call-ID" is="i"/></text>
                <names by="p.code" numbered="true"><name is="OK" value="200"/><class is="2xx" value="200..299"/></names>
                <field name="p.code" start="response" part="word:2" type="number"/><field name="p.id" header="Call-ID" part="before:@"/>
                <field name="p.m" body="application/sdp" line="m" part="words:2 items bare"/></protocol>""");
    }

    @MethodSource
    @FuzzTest(maxDuration = "40s")
    void protocols(byte[] file) {
        mayRefuse(() -> list(InputOptions.plain(ProtocolCatalog.load(List.of(document(file)))), "", CALL));
    }
}
