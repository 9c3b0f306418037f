package dev.lookback.packs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Outside;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GTPv2-C, Diameter and PFCP. The faulty messages are written byte by byte from the standards' figures. */
class CorePacksTest {
    private static final String IMSI = ie(1, "00010100000000f1");
    private static final String RAT = ie(82, "06");
    private static final String APN = ie(71, "03696d73");
    private static final String SENDER = ie(87, "8a000000070a000001");
    private static final String QOS = ie(80, "2409" + "00".repeat(20));
    private static final String BEARER = ie(93, ie(73, "05") + QOS);
    private static final String VALID = IMSI + RAT + APN + SENDER + BEARER;
    private static final String ACCEPTED =
            ie(2, "1000") + ie(87, "8b000000090a000002") + ie(93, ie(73, "05") + ie(2, "1000"));

    @ParameterizedTest
    @CsvSource({
        "gtpv2, gtpv2.message_type gtpv2.teid gtpv2.seq e212.imsi gtpv2.mei gtpv2.apn gtpv2.ebi gtpv2.f_teid_gre_key",
        "diameter, diameter.cmd.code diameter.hopbyhopid diameter.Session-Id diameter.avp.code diameter.Result-Code e212.imsi",
        "pfcp, pfcp.msg_type pfcp.seid pfcp.seqno pfcp.cause pfcp.far_id pfcp.ue_ip_addr_ipv4 pfcp.volume_measurement.tovol"
    })
    void readsTheValuesThatTsharkReads(String protocol, String fields) {
        Tools.need("tshark");
        List<Object> command = new ArrayList<>(List.of("tshark", "-r", sample(protocol), "-T", "fields"));
        command.addAll(List.of("-Y", protocol + " and not _ws.malformed"));
        List<String> names = List.of(fields.split(" ", -1));
        names.forEach(name -> command.addAll(List.of("-e", name)));
        String theirs = Pattern.compile("0x(\\p{XDigit}+)")
                .matcher(Tools.text(command.toArray()))
                .replaceAll(hex -> Long.toString(Long.parseLong(hex.group(1), 16)));
        assertThat(Run.events("--protocol", protocol, sample(protocol)).stream().map(message -> row(message, names)))
                .hasSizeGreaterThan(50)
                .containsExactlyElementsOf(theirs.lines().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gtpv2", "diameter", "pfcp"})
    void samplesPassAndExerciseTheirPack(String protocol) {
        Run run = Run.check(sample(protocol), "-i", protocol, "--from-start", "--to-end", "--strict");
        assertThat(run.status()).isZero();
        assertThat(run.counts().values())
                .filteredOn(count -> count.matches("[1-9]\\d*/0/0"))
                .hasSizeGreaterThan(15);
    }

    @Test
    void anAttachPassesAcrossProtocols() {
        assertThat(Run.check(sample("epc"), "-i", "cross-protocol").counts().values())
                .hasSize(4)
                .containsOnly("3/0/0");
    }

    @ParameterizedTest
    @CsvSource({"gtpv2, 1, gtpv2.response-has-request@1", "pfcp, 3, pfcp.response-has-request@3"})
    void aCutRequestFailsItsAnswer(String protocol, int frame, String failure) {
        Tools.need("editcap");
        Path cut = Scratch.file("cut.pcapng", Tools.bytes("editcap", sample(protocol), "-", frame));
        assertThat(Run.check(cut, "--from-start").failures()).containsExactly(failure);
    }

    @Test
    void aRequestCutFromAnAssociationIsAHoleAndNoFault() {
        Tools.need("editcap");
        Path cut = Scratch.file("cut.pcapng", Tools.bytes("editcap", sample("diameter"), "-", 7));
        Run run = Run.check(cut, "--from-start");
        assertThat(run.failures()).isEmpty();
        assertThat(run.findings("inconclusive")).contains("diameter.answer-has-request@7");
    }

    @Test
    void aFaultyRequestFailsAndSoDoesItsAcceptance() {
        assertThat(session(VALID, ACCEPTED)).isEmpty();
        assertThat(session(IMSI + RAT + APN + SENDER + ie(93, QOS), ACCEPTED))
                .containsExactly("gtpv2.mandatory-ies-present@1", "gtpv2.invalid-request-is-not-accepted@2");
        assertThat(session(IMSI + RAT + APN + ie(87, "8a00000007") + BEARER, ACCEPTED))
                .containsExactly("gtpv2.mandatory-ies-correct@1", "gtpv2.invalid-request-is-not-accepted@2");
    }

    @ParameterizedTest
    @CsvSource({"1, 0a010100", "75, 5306", "79, 01c0a8", "79, 00", "83, 0af110", "83, 00f1", "86, 1800f110"})
    void anInvalidConditionalIeFailsOnlyItsMessage(int type, String value) {
        assertThat(session(ie(type, value) + VALID, ACCEPTED)).containsExactly("gtpv2.other-ies-correct@1");
    }

    @Test
    void aRejectionMustFitTheRequest() {
        String withoutApn = IMSI + RAT + SENDER + BEARER;
        assertThat(session(withoutApn, rejection(70, 71))).containsExactly("gtpv2.mandatory-ies-present@1");
        assertThat(session(withoutApn, rejection(70, 82))).contains("gtpv2.rejection-names-the-ie@2");
        assertThat(session(VALID, rejection(70, 71))).containsExactly("gtpv2.missing-ie-rejection-is-justified@2");
        assertThat(session(VALID + ie(114, "40"), rejection(69, 114))).contains("gtpv2.bad-optional-ie-is-ignored@2");
        assertThat(session(VALID + RAT, ACCEPTED)).isEmpty();
        assertThat(session(VALID + RAT, rejection(69, 82))).contains("gtpv2.repeated-ie-is-ignored@2");
    }

    @Test
    void aPiggybackedRequestIsAMessageOfItsOwn() {
        String request = gtp(0x48, 32, 0, 1, VALID);
        String response = gtp(0x58, 33, 7, 1, ACCEPTED);
        String tunnel = ie(87, "81000000030a000002");
        String dedicated = ie(73, "05") + ie(93, ie(73, "00") + ie(84, "213110023011") + tunnel + QOS);
        Run both = Run.check(exchange(2123, request, response + gtp(0x48, 95, 7, 2, dedicated)));
        assertThat(both.failures()).isEmpty();
        assertThat(both.counts())
                .containsEntry("gtpv2.well-formed", "3/0/0")
                .containsEntry("gtpv2.piggyback-is-response-then-request", "1/0/0");
        assertThat(Run.check(exchange(2123, request, response), "--to-end").failures())
                .contains("gtpv2.piggyback-is-response-then-request@2");
    }

    @Test
    void aPfcpAssociationNeedsItsRecoveryTime() {
        String node = "003c0005000a000001";
        String accepted = "2006001a00000100" + node + "0013000101" + "00600004e8754700";
        assertThat(Run.check(exchange(8805, "2005000d00000100" + node, accepted))
                        .failures())
                .containsExactly("pfcp.mandatory-ies-present@1", "pfcp.invalid-request-is-not-accepted@2");
    }

    @Test
    void aDiameterRequestNeedsItsAvpsInTheirLength() {
        String originHost = "000001084000000961000000";
        String shortCause = "000001114000000a00000000";
        String disconnect = "0100002c8000011a000000000000000100000001" + originHost + shortCause;
        JsonNode message = Run.events("--decode-as", "udp:3868=diameter", exchange(3868, disconnect))
                .get(0);
        assertThat(row(message, List.of("msg.missing", "msg.incorrect"))).isEqualTo("Origin-Realm\tDisconnect-Cause");
    }

    @ParameterizedTest
    @EnabledIfSystemProperty(named = Outside.PROPERTY, matches = ".+")
    @CsvSource({
        "gtpv2/open5gs-attach-suite.pcapng, diameter.supported-features-are-complete gtpv2.f-teid-fits-instance",
        "gtpv2/create-delete-session.pcap, ''",
        "pfcp/free5gc-session.pcap, ''",
        "gtpv2/magma-nsa-attach.pcap, diameter.end-to-end-id-is-unique diameter.s6a-subscription-is-usable"
                + " gtpv2.other-ies-correct",
        "diameter/magma-s6a-gx-gy.pcapng, diameter.answer-has-no-destination"
                + " diameter.gx-flow-description-is-well-formed diameter.mandatory-avps-present"
                + " diameter.s6a-location-answer-is-complete"
    })
    void realCapturesFailOnlyWhereTheyBreakTheStandard(String capture, String failures) {
        Run run = Run.check(
                Outside.path("captures/" + capture), "--from-start", "-i", "gtpv2", "-i", "diameter", "-i", "pfcp");
        List<String> found = new ArrayList<>(run.failures());
        // The Magma captures begin after their Diameter connections did, so for those --from-start is not true.
        assertThat(found.removeIf(failure -> failure.startsWith("diameter.capabilities-come-first")))
                .isEqualTo(capture.contains("magma"));
        assertThat(found.stream()
                        .map(failure -> failure.replaceAll("@.*", ""))
                        .distinct()
                        .sorted()
                        .collect(joining(" ")))
                .isEqualTo(failures);
        assertThat(run.status()).isEqualTo(failures.isEmpty() ? 0 : 1);
    }

    private static Path sample(String flow) {
        return Path.of("sample-traces", flow + "-generated.pcap");
    }

    private static String row(JsonNode message, List<String> fields) {
        StringJoiner row = new StringJoiner("\t");
        for (String field : fields) {
            StringJoiner values = new StringJoiner(",");
            message.path("fields").path(field).forEach(value -> values.add(value.asText()));
            row.add(values.toString());
        }
        return row.toString();
    }

    private static List<String> session(String request, String response) {
        return Run.check(exchange(2123, gtp(0x48, 32, 0, 1, request), gtp(0x48, 33, 7, 1, response)), "-i", "gtpv2")
                .failures();
    }

    private static String rejection(int cause, int offending) {
        return ie(2, "%02x00%02x000000".formatted(cause, offending));
    }

    private static String ie(int type, String value) {
        return "%02x%04x00%s".formatted(type, value.length() / 2, value);
    }

    private static String gtp(int flags, int type, int teid, int sequence, String ies) {
        return "%02x%02x%04x%08x%06x00%s".formatted(flags, type, 8 + ies.length() / 2, teid, sequence, ies);
    }

    /** A raw-IP capture of datagrams that go back and forth between two hosts. */
    private static Path exchange(int port, String... payloads) {
        StringBuilder hex = new StringBuilder("a1b2c3d40002000400000000000000000000ffff00000065");
        for (int i = 0; i < payloads.length; i++) {
            int size = 28 + payloads[i].length() / 2;
            hex.append("60000000%08x%08x%08x".formatted(1000 * i, size, size))
                    .append("4500%04x%04x000040110000".formatted(size, i))
                    .append("0a0000%02x0a0000%02x".formatted(1 + i % 2, 2 - i % 2))
                    .append("%04x%04x%04x0000".formatted(port, port, size - 20))
                    .append(payloads[i]);
        }
        return Scratch.file("exchange.pcap", HexFormat.of().parseHex(hex));
    }
}
