package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.testing.HexCapture;
import dev.lookback.testing.Outside;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Ss7Test {
    private static final int MTP3 = 141;
    private static final List<String> PROTOCOLS =
            List.of("mtp2", "m2pa", "m2ua", "m3ua", "mtp3", "mtp3mg", "isup", "sccp", "tcap");
    /** For ANSI point codes tshark has only text and three parts. */
    private static final Set<String> ITU_ONLY_IN_TSHARK = Set.of("mtp3mg.apc", "sccp.called.pc", "sccp.calling.pc");

    private static final Map<String, String> TSHARK_TYPES = new HashMap<>();

    private static Path sample(String name) {
        return Path.of("sample-traces", name + ".pcap");
    }

    private static synchronized Map<String, String> tsharkTypes() {
        if (TSHARK_TYPES.isEmpty()) {
            Tools.text("tshark", "-G", "fields")
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .filter(row -> row[0].equals("F"))
                    .forEach(row -> TSHARK_TYPES.put(row[2], row[3]));
        }
        return TSHARK_TYPES;
    }

    private static void assertAgreesWithTshark(Path capture) {
        boolean ansi = capture.toString().contains("ansi");
        ProtocolCatalog catalog = ProtocolCatalog.load(List.of());
        List<String> fields = PROTOCOLS.stream()
                .flatMap(name -> catalog.protocol(name).fields().keySet().stream())
                .filter(field -> tsharkTypes().containsKey(field) && !(ansi && ITU_ONLY_IN_TSHARK.contains(field)))
                .distinct()
                .toList();
        JsonNode frames = Run.parse(Tools.text(
                "tshark",
                "-r",
                capture,
                "-o",
                "mtp3.standard:" + (ansi ? "ANSI" : "ITU"),
                "-d",
                "sccp.ssn==152,tcap",
                "-d",
                "sccp.ssn==200,tcap",
                "-T",
                "json",
                fields.stream().map(field -> List.of("-e", field)).toList()));
        List<JsonNode> events = Run.events(capture);
        assertThat(events).isNotEmpty();
        Map<String, String> differences = new TreeMap<>();
        for (JsonNode event : events) {
            JsonNode layers =
                    frames.get(event.get("frame").asInt() - 1).get("_source").get("layers");
            for (String field : fields) {
                List<String> ours = texts(event.get("fields").path(field), field);
                List<String> theirs = texts(layers.path(field), field);
                // CAMEL borrows ISUP's fields for its numbers.
                boolean borrowed = field.startsWith("isup.")
                        && event.get("protocol").asText().equals("tcap");
                if (!borrowed && !ours.equals(theirs)) {
                    differences.putIfAbsent(field, "frame " + event.get("frame") + ": " + ours + ", not " + theirs);
                }
            }
        }
        assertThat(differences).as(capture.toString()).isEmpty();
    }

    private static List<String> texts(JsonNode values, String field) {
        List<String> texts = new ArrayList<>();
        for (JsonNode value : values) {
            String text =
                    value.asText().replace("<MISSING>", "").replace("True", "1").replace("False", "0");
            texts.add(
                    tsharkTypes().get(field).contains("INT") ? Long.decode(text).toString() : text.replace(":", ""));
        }
        return texts;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mtp2-link",
                "mtp3-management",
                "mtp3-management-ansi",
                "isup-calls",
                "isup-calls-ansi",
                "tcap-dialogues",
                "tcap-dialogues-ansi"
            })
    void samplesPassAndAgreeWithTshark(String name) {
        Run run = Run.check("--from-start", "--to-end", sample(name));
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.findings("inconclusive")).isEmpty();
        assertAgreesWithTshark(sample(name));
    }

    @ParameterizedTest
    @CsvSource({
        "mtp3-management, mtp3mg, SLTM COO XCO ECO CBD LIN LUN",
        "isup-calls-ansi, isup, IAM REL RSC BLO UBL GRS",
        "tcap-dialogues, tcap, Begin",
        "tcap-dialogues-ansi, sccp, CR RLSD",
        "isup-calls, m3ua, ASPUP ASPAC"
    })
    void anAnswerFailsWithoutItsRequest(String name, String protocol, String requests) {
        // As a log, since a frame cut from an SCTP association would be known to be lost.
        List<JsonNode> events = Run.events(sample(name));
        for (JsonNode request : events) {
            if (List.of(requests.split(" ", -1)).contains(request.get("name").asText())
                    && !isRefusedCall(request, events)) {
                String rest = events.stream()
                        .filter(event -> !event.equals(request))
                        .map(JsonNode::toString)
                        .collect(Collectors.joining("\n"));
                assertThat(Run.check("-i", "ss7", "--from-start", Scratch.file("cut.jsonl", rest))
                                .failures())
                        .as(request.toString())
                        .anyMatch(failure -> failure.startsWith("ss7." + protocol + ".response-has-request@"));
            }
        }
    }

    /** A REL is a request of its own, which may come on an idle circuit (Q.764 §2.9.5.1). */
    private static boolean isRefusedCall(JsonNode request, List<JsonNode> events) {
        return request.get("name").asText().equals("IAM")
                && events.stream()
                        .skip(events.indexOf(request) + 1L)
                        .filter(event -> event.at("/fields/isup.cic").equals(request.at("/fields/isup.cic")))
                        .limit(1)
                        .anyMatch(next -> next.get("name").asText().equals("REL"));
    }

    @Test
    void aChecksumAfterALongSignalUnitIsNoFault() {
        String answer = "8182 3f 85 02400000 0100 09 01 2038" + "61".repeat(0x38) + "00";
        Run run = Run.check("--only", "*.well-formed", HexCapture.of(140, answer, answer + "9a18"));
        assertThat(run.counts()).containsEntry("ss7.isup.well-formed", "2/0/0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            141; 80 02400000 14 2313; TFP; mtp3mg.apc == 2-100-3 and mtp3.opc == 1 and mtp3.dpc == 2
            141; b0 0201f5 0101f5 00 14 0302f5; TFP; mtp3mg.apc == 245-2-3 and mtp3.opc == 245-1-1
            141; 80 02400050 11 2a; COO; mtp3mg.fsn == 42 and mtp3mg.link_code == 5
            141; b0 0201f5 0101f5 00 11 a502; COO; mtp3mg.fsn == 42 and mtp3mg.link_code == 5
            141; 81 02400050 11 10 aa; SLTM; mtp3mg.test.length == 1 and mtp3mg.link_code == 5
            141; b2 0201f5 0101f5 00 11 15 aa; SLTM; mtp3mg.test.length == 1 and mtp3mg.link_code == 5
            141; 85 02400000 0100 10 00; RLC; isup.cic == 1 and mtp3.opc == 1
            141; 85 0201f5 0101f5 00 0130 10; RLC; isup.cic == 12289
            141; 85 02400000 0100 0c 0200 03 00 80 91; REL; isup.cause_indicator == 17
            141; 8d 02400000 01000000 10 00; BICC; mtp3.opc == 1
            141; 83 02400000 09 00 030507 024263 024263 0a 6280 48020102 6c00 0000; Begin; tcap.otid == 01:02
            141; 83 02400000 09 00 030507 0242fe 0242fe 03 000131; UDT; sccp.called.ssn == 254
            141; 83 02400000 0a 01 030507 024206 024206 05 6203480107; UDTS; sccp.return_cause == 1
            141; 83 02400000 11 01 0f 0406080f 024206 024206 07 6281f0 480107 6c 1004c1000001 00; XUDT; sccp.segmentation.remaining == 1
            141; 83 02400000 11 01 0f 0406080d 024206 024206 05 6203480107 100440000001 00; XUDT; sccp.hops == 15
            141; 83 02400000 13 00 0f 0700 0800 0900 0000 024206 024206 0500 6403490107; End; tcap.dtid == 07
            141; 83 02400000 09 00 030507 024206 024206 0f 640d 490107 6c08 a306020101020108; End; tcap.map.error == 8 and tcap.answered_id == 1
            141; 83 02400000 09 00 030507 024292 024206 0f 640d 490107 6c08 a306020101020107; End; tcap.cap.error == 7 and not tcap.map.error
            141; 83 02400000 09 00 030507 024206 024206 0e 640c 490107 6c07 a4050500810101; End; tcap.problem.invoke == 1
            141; 83 02400000 09 00 030507 0242c8 024206 2b 6229 480107 6b1a 2818 060700118605010101 a00d 600b a109060704000001150304 6c08 a106020101020100; Begin; tcap.cap.operation == 0
            141; 83 02400000 09 00 030507 024206 024206 2d 672b 490107 6b26 2824 060700118605010101 a019 6117 a109060704000001000102 a203020101 a305a103020102; Abort; tcap.refusal.user == 2
            140; 8182 09 85 02400000 0100 10 00; RLC; mtp2.fsn == 2
            140; 8182 01 03; SIOS; mtp2.bsn == 1
            139; 01000007 8182 09 85 02400000 0100 10 00 ffff; RLC; mtp2.link == 7 and mtp2.fsn == 2
            139; 01010007 0181 0282 0900 85 02400000 0100 10 00; RLC; mtp2.fsn == 514
            """)
    void readsMessagesBuiltFromTheStandards(int linkType, String frame, String name, String filter) {
        List<JsonNode> events = Run.events("--where", filter, "-e", "msg.malformed", HexCapture.of(linkType, frame));
        assertThat(events).singleElement().satisfies(event -> {
            assertThat(event.get("name").asText()).isEqualTo(name);
            assertThat(event.get("fields").has("msg.malformed"))
                    .as(event.toString())
                    .isFalse();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            80 02400000 14 23; mtp3mg
            81 02400000 11 40 aa; mtp3mg
            85 02400000 0100 0c 0900 028090; isup
            85 02400000 0100 0c 0000; isup
            85 02400000 01; isup
            83 02400000 09 02 030507 0242fe 0242fe 03 000131; sccp
            83 02400000 09 00 030507 024206 024206 05 6503480107; tcap
            83 02400000 09 00 030507 024206 024206 09 620748050102030405; tcap
            83 02400000 09 00 030507 024206 024206 05 6209480107; tcap
            """)
    void failsAFaultyMessage(String frame, String protocol) {
        Path capture = HexCapture.of(MTP3, "80 02400000 14 2313", frame);
        assertThat(Run.check("--only", "*.well-formed", capture).failures())
                .containsExactly("ss7." + protocol + ".well-formed@2");
    }

    @Test
    void aMessageCutByTheSnapLengthFailsNothing() {
        String hex = "85024000000100" + "0c0200028090";
        for (int cut = 2; cut < hex.length(); cut += 2) {
            Path capture = HexCapture.of(MTP3, hex.substring(0, cut) + "|" + hex.substring(cut), "850180000001001000");
            assertThat(Run.check("--from-start", "--to-end", capture).failures())
                    .as("cut at " + cut / 2)
                    .isEmpty();
        }
    }

    @Test
    void eachLinkOfAGatewayHasItsOwnForm() {
        // The samples share a seed. With the same SCTP tags, one association would be taken for a copy of the other.
        Path calls = Scratch.file("calls.pcap", "");
        assertThat(Run.of("generate", "isup-ansi", "--sessions", 9, "--seed", 2, "-o", calls)
                        .status())
                .isZero();
        Path mixed = Scratch.file(
                "mixed.pcap", Tools.bytes("mergecap", "-F", "pcap", "-w", "-", sample("mtp3-management"), calls));
        Run run = Run.check("--from-start", "--to-end", mixed);
        assertThat(run.failures()).isEmpty();
        assertThat(run.counts()).containsKeys("ss7.isup.call-proceeds", "ss7.mtp3mg.test-answered");
    }

    @Test
    @EnabledIfSystemProperty(named = Outside.PROPERTY, matches = ".+")
    void publicCapturesPassAndAgreeWithTshark() {
        for (String name : List.of("m2ua-ansi-map-win", "m2ua-camel-call", "mtp2-isup-load")) {
            Path capture = Outside.path("captures/ss7/" + name + ".pcap");
            assertThat(Run.check(capture).status()).as(name).isZero();
            assertAgreesWithTshark(capture);
        }
        // Its transaction ids have context tags, which tshark too calls malformed.
        Path wrongTags = Outside.path("captures/ss7/m3ua-asp-up-tcap.pcap");
        // It also sends all DATA on stream 0.
        assertThat(Run.check(wrongTags).failures())
                .hasSize(20)
                .allMatch(id -> id.matches("ss7.(tcap.well-formed|m3ua.data-avoids-stream-0)@.*"));
        assertAgreesWithTshark(wrongTags);
    }
}
