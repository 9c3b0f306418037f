package dev.lookback.input.pdml;

import static dev.lookback.testing.Twins.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Wire;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** DNS stands for the protocols that Wireshark knows and lookback has no definition of. */
class AnyProtocolTest {
    private static final Path RULE = Scratch.invariant("dns", """
            <when where="dns.flags.response == 0"/>
            <followed-by where="dns.flags.response == 1" same="dns.id dns.qry.name msg.src=msg.dst" within="1s"/>""");

    /** Three queries, of which the second, in frame 3, gets no answer. */
    private static Path queries(int port) {
        List<Sent> all = new ArrayList<>();
        for (int id = 1; id <= 3; id++) {
            Sent way = Sent.request(2000L * id, "10.0.0.1", "10.0.0.9", "").withPorts(40000, port);
            byte[] question = Wire.hex("0001 0000 0000 0000 0161 00 0001 0001");
            all.add(way.withBytes(Wire.join(Wire.u16(id), Wire.u16(0x0100), question)));
            if (id != 2) {
                all.add(way.reversed().withBytes(Wire.join(Wire.u16(id), Wire.u16(0x8180), question)));
            }
        }
        return Capture.udp(all).file("a $(name); with 'quotes'.pcap");
    }

    @Test
    void eachElementOfAnUndefinedProtocolIsAMessage() {
        Path capture = queries(53);

        for (Run run : List.of(Run.check("-i", RULE, pdml(capture)), Run.check("-i", RULE, "--tshark", capture))) {
            assertThat(run.counts()).containsEntry("x", "2/1/0");
            assertThat(run.failures()).containsExactly("x@3");
            assertThat(warnings(run)).isEmpty();
        }
    }

    @Test
    void decodeOptionsArePassedOn() {
        assertThat(Run.check("-i", RULE, "--tshark", "--decode-as", "udp:4000=dns", queries(4000))
                        .counts())
                .containsEntry("x", "2/1/0");
    }

    @Test
    void whatTsharkRefusesIsAnError() {
        Run run = Run.of("events", "--tshark-option", "no.such:1", queries(53));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no.such");
    }

    @Test
    void aFieldThatNeverOccursGetsAWarning() {
        Path rule = Scratch.invariant("dns", "<when where=\"dns.qry.nmae\"/><require>dns.id</require>");

        assertThat(warnings(Run.check("-i", rule, "--tshark", queries(53))))
                .singleElement()
                .asString()
                .contains("dns.qry.nmae never occurs", "rules.xml:3");
    }

    @Test
    void whatTheBuiltInDissectorsLackIsAnErrorThatPointsToTshark() {
        Path field = Scratch.invariant(
                "sip", "<when message=\"INVITE\"/><require>sdp.connection_info.network_type == IN</require>");
        for (Path rule : List.of(RULE, field)) {
            Run run = Run.of("check", "-i", rule, "sample-traces/sip-call.pcap");

            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out() + run.err()).contains("rules.xml:", "--tshark");
        }
        assertThat(Run.check("-i", field, "--tshark", "sample-traces/sip-call.pcap")
                        .counts())
                .containsEntry("x", "2/0/0");
    }

    @Test
    void severalSuchFieldsShareOneWarning() {
        Path rule = Scratch.invariant(
                "dns", "<when/><require>dns.a or dns.b or dns.c or dns.d or dns.e or not dns.f or not dns.a</require>");
        Path log = Scratch.file("dns.jsonl", "{\"time\": 1, \"protocol\": \"dns\"}\n");

        assertThat(warnings(Run.check("-i", rule, log)))
                .singleElement()
                .asString()
                .startsWith("the fields dns.a (")
                .endsWith("), dns.b, dns.c and 2 more never occur in this trace; check their spelling");
    }

    @Test
    void aFieldThatIsDeclaredOrMustBeAbsentGetsNoWarning() {
        Path rule =
                Scratch.invariant("sip", "<when/><require>not sip.X-Secret-Token or Session-Expires gt 90</require>");

        assertThat(warnings(Run.check("-i", rule, "sample-traces/poc-session.pdml")))
                .isEmpty();
    }
}
