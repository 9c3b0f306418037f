package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.HexCapture;
import dev.lookback.testing.Outside;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** WiMAX R6, E2AP, NGAP, S1AP, F1AP and TBCP: their definitions, and their packs on captures. */
class AccessTest {
    private static final List<String> POC =
            List.of("-i", "poc", "--iut", "10.0.0.1", "--param", "conference=sip:conference@poc.example.com");
    private static final List<String> TSHARK =
            List.of("tshark", "-n", "-d", "sctp.port==36421,e2ap", "--enable-heuristic", "rtcp_udp", "-r");
    private static final String RECEIVER_REPORT = "80c90001 00000001";
    private static final String GRANTED = "81cc0003 00000001 506f4331 6502001e";

    private static Path sample(String name) {
        return Path.of("sample-traces", name + ".pcap");
    }

    /** A capture of these payloads, each in a packet from 10.0.0.1 to 10.0.0.2 as text2pcap's options say. */
    private static Path capture(String options, String... payloads) {
        Tools.need("text2pcap");
        StringBuilder dump = new StringBuilder();
        for (String payload : payloads) {
            dump.append("0000 ")
                    .append(payload.replace(" ", "").replaceAll("..", "$0 "))
                    .append('\n');
        }
        Path capture = Scratch.file("built.pcapng", "");
        List<Object> command = new ArrayList<>(List.of("text2pcap", "-q"));
        command.addAll(List.of(options.split(" ", -1)));
        command.addAll(List.of(Scratch.file("dump.txt", dump.toString()), capture));
        assertThat(Tools.text(command.toArray())).isEmpty();
        return capture;
    }

    private static Path without(Path capture, String frames) {
        Tools.need("editcap");
        return Scratch.file("cut.pcapng", Tools.bytes("editcap", capture, "-", frames));
    }

    private static List<String> values(JsonNode message, String field) {
        List<String> values = new ArrayList<>();
        message.path("fields").path(field).forEach(value -> values.add(value.asText()));
        return values;
    }

    private static List<String> tshark(Path capture, String... options) {
        Tools.need("tshark");
        List<Object> command = new ArrayList<>(TSHARK);
        command.add(capture);
        command.addAll(List.of(options));
        return Tools.text(command.toArray()).lines().toList();
    }

    /** The ids of a DL and a UL RRC Message Transfer, in which tshark shows the new id 8 after the old one. */
    @ParameterizedTest
    @CsvSource({
        "000c401500000300280002000700290002000100d900020008, CU-UE-ID",
        "000d401500000300280002000700290002000100db00020008, DU-UE-ID"
    })
    void aNewIdOfF1apIsAUeId(String message, String id) {
        Path rule = Scratch.invariant("f1ap", "<when/><require>nth(" + id + ", 2) == 8</require>");
        Run run = Run.check(HexCapture.of(152, message), "--decode-as", "dlt:152=f1ap", "-i", rule);

        assertThat(run.invariant("x").get("verdict").asText()).as(run.out()).isEqualTo("pass");
    }

    @ParameterizedTest
    @CsvSource({
        "wimax-entry, wimaxasncp.function_type wimaxasncp.transaction_id wimaxasncp.opid wimaxasncp.tlv.type",
        "e2ap-subscription, e2ap.E2AP_PDU e2ap.procedureCode e2ap.id e2ap.ricInstanceID e2ap.ranFunctionID e2ap.ricActionID",
        "ngap-registration, ngap.NGAP_PDU ngap.id ngap.AMF_UE_NGAP_ID ngap.RAN_UE_NGAP_ID ngap.radioNetwork",
        "s1ap-attach, s1ap.S1AP_PDU s1ap.id s1ap.MME_UE_S1AP_ID s1ap.ENB_UE_S1AP_ID s1ap.e_RAB_ID",
        "f1ap-connection, f1ap.F1AP_PDU f1ap.id f1ap.GNB_CU_UE_F1AP_ID f1ap.GNB_DU_UE_F1AP_ID f1ap.TransactionID",
        "poc-talk-bursts, rtcp.app.subtype rtcp.ssrc.identifier rtcp.app.poc1.ssrc.granted rtcp.app.poc1.stt"
    })
    void tsharkReadsTheSameNumbersAndNothingMalformed(String name, String fieldList) {
        List<String> fields = List.of(fieldList.split(" ", -1));
        List<String> options = new ArrayList<>(List.of("-T", "fields", "-e", "_ws.malformed"));
        fields.forEach(field -> options.addAll(List.of("-e", field)));
        List<String> rows = tshark(sample(name), options.toArray(new String[0]));
        List<JsonNode> messages = Run.events(sample(name)).stream()
                .filter(message -> !message.get("protocol").asText().startsWith("nas-"))
                .toList();
        assertThat(messages).hasSameSizeAs(rows);
        for (int frame = 0; frame < rows.size(); frame++) {
            List<String> cells = List.of(rows.get(frame).split("\t", -1));
            assertThat(cells.get(0)).isEmpty();
            for (int i = 0; i < fields.size(); i++) {
                // tshark repeats the OpID, and the ids of an S1AP pair.
                assertThat(values(messages.get(frame), fields.get(i)).stream().distinct())
                        .as("%s in frame %d", fields.get(i), frame + 1)
                        .containsExactlyElementsOf(
                                Arrays.stream(cells.get(i + 1).split(",", -1))
                                        .filter(value -> !value.isEmpty())
                                        .map(value -> Long.decode(value).toString())
                                        .distinct()
                                        .toList());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "wimax-entry, wimax.path-follows-attachment",
        "e2ap-subscription, e2ap.indication-has-subscription",
        "ngap-registration, ngap.ue-response-has-request",
        "s1ap-attach, s1ap.uplink-has-connection",
        "f1ap-connection, f1ap.response-keeps-transaction",
        "poc-talk-bursts, sip.ack-follows-final"
    })
    void aSamplePassesAndSoDoesItsTail(String name, String exercised) {
        Run whole = Run.check(sample(name), "--from-start", "--to-end", "--strict");
        assertThat(whole.failures()).isEmpty();
        assertThat(whole.findings("inconclusive")).isEmpty();
        assertThat(whole.counts().get(exercised)).matches("[1-9]\\d*/0/0");
        for (int cut : new int[] {1, 5, 6, 11, 23}) {
            assertThat(Run.check(without(sample(name), "1-" + cut)).failures())
                    .as("without %d packets", cut)
                    .isEmpty();
        }
    }

    @Test
    void cuttingAnR6RequestFailsItsAnswer() {
        List<JsonNode> messages = Run.events(sample("wimax-entry"));
        List<JsonNode> requests = messages.stream()
                .filter(message -> values(message, "wimaxasncp.opid").contains("1"))
                .toList();
        assertThat(requests).hasSize(16);
        for (JsonNode request : requests) {
            Path cut = without(sample("wimax-entry"), request.get("frame").asText());
            assertThat(Run.check(cut, "--from-start", "--only", "wimax.response-has-request")
                            .failures())
                    .hasSize(1);
        }
    }

    @Test
    void thePocSamplePassesEveryRuleAndFailsAGrantWithoutItsRequest() {
        Path sample = sample("poc-talk-bursts");
        assertThat(Run.check(sample, POC).counts().values())
                .isNotEmpty()
                .allMatch(counts -> counts.matches("[1-9]\\d*/0/0"));
        String queued = tshark(sample, "-Y", "rtcp.app.poc1.priority", "-T", "fields", "-e", "frame.number")
                .get(0);
        assertThat(Run.check(without(sample, queued), POC, "--from-start").failures())
                .singleElement()
                .asString()
                .startsWith("poc.grant-follows-request@");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # A Downlink NAS Transport with both ids and no NAS-PDU.
            -S 1,38412,60 | 0004400f 000002 000a00020001 005500020001 | ngap.has-mandatory-ies | NAS-PDU
            # An id that says four bytes and has one.
            -S 1,2,18 | 20170009 000001 00000002c001 | s1ap.well-formed | MME-UE-S1AP-ID
            -S 1,38472,0 | 40010020 000001 004e00020001 | f1ap.well-formed | a length says 32
            # A RAN function above 4095.
            -S 1,36421,0 | 20090012 000002 001d00050000010001 000500021000 | e2ap.well-formed | RANfunctionID
            -u 1,2231 | 01000921 0014 020000000001 00000000 0001 0000 | wimax.has-mandatory-tlvs | MS-Info
            # A TLV inside MS Info that is longer than MS Info.
            -u 1,2231 | 01000921 001c 020000000001 00000000 0001 0000 00670004 00690009 | wimax.well-formed | MS-Info
            """)
    void aFaultyMessageFailsAndSaysWhy(String options, String payload, String rule, String told) {
        Run run = Run.of("check", capture(options, payload), "--only", rule);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsPattern("seen .*" + told);
    }

    @ParameterizedTest
    @ValueSource(strings = {GRANTED, RECEIVER_REPORT + GRANTED, GRANTED + "80cc0002 00000001 4f544852"})
    void tbcpIsFoundAloneOrInACompoundPacket(String payload) {
        assertThat(Run.events(capture("-u 4001,4003", payload))).singleElement().satisfies(message -> {
            assertThat(message.get("name").asText()).isEqualTo("Talk-Burst-Granted");
            assertThat(values(message, "rtcp.app.poc1.stt")).containsExactly("30");
        });
    }

    @Test
    void otherRtpAndRtcpAreNeitherMessagesNorHoles() {
        Path media = capture(
                "-u 4001,4003", RECEIVER_REPORT, "80cc0002 00000001 4f544852", "80e10001 00000002 00000001 506f4331");
        assertThat(Run.events(media)).isEmpty();
        assertThat(Run.of("check", media).out()).contains("3 packets").doesNotContain("hole");
    }

    @Test
    void bareNgapIsCheckedOnAUserLinkType() {
        Path bare = capture("-l 152", "2029000f 000002 000a00020001 005500020001");
        assertThat(Run.check(bare, "--decode-as", "dlt:152=ngap", "--from-start")
                        .failures())
                .contains("ngap.response-has-request@1");
    }

    @Test
    @EnabledIfSystemProperty(named = Outside.PROPERTY, matches = ".+")
    void realCapturesFailOnlyWhereTheyAreAtFault() {
        Run e2 = Run.check(Outside.path("captures/ran/e2ap-flexric.pcapng"), "--from-start");
        assertThat(e2.failures()).isEmpty();
        assertThat(e2.counts()).containsEntry("e2ap.indication-has-subscription", "129/0/0");
        // Its S1 Setup Request has Paging DRX (44) in place of Default Paging DRX (137) and a wrong criticality,
        // and one Initial Context Setup Request gets a Response and then a Failure.
        assertThat(Run.check(Outside.path("captures/gtpv2/open5gs-attach-suite.pcapng"), "-i", "s1ap")
                        .failures())
                .containsExactlyInAnyOrder(
                        "s1ap.has-mandatory-ies@39",
                        "s1ap.ies-belong@39",
                        "s1ap.criticality-draws-no-error@39",
                        "s1ap.one-response-per-request@456");
        // A response with no request, a Cause that only a failure has, and 22 stray bytes after it.
        assertThat(Run.check(Outside.path("captures/ran/f1ap-setup-response.pcapng"))
                        .failures())
                .containsExactlyInAnyOrder(
                        "f1ap.well-formed@5",
                        "f1ap.ies-belong@5",
                        "f1ap.response-has-request@5",
                        "f1ap.response-keeps-transaction@5");
    }
}
