package dev.lookback.packs;

import static dev.lookback.packs.CoreBytes.host;
import static dev.lookback.packs.CoreBytes.ie;
import static dev.lookback.packs.CoreBytes.pfcp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.HexCapture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kinds of fault from public bug reports of mobile cores, each beside the correct exchange. */
class CoreBugKindsTest {
    private static final String PING = "4500001c000100004001 0000 0a2d0002 c0000201 0800000000010001".replace(" ", "");

    private static List<String> troubles(Object... arguments) {
        List<String> found = new ArrayList<>();
        Run.check(arguments)
                .trace()
                .get("procedures")
                .forEach(procedure -> procedure
                        .get("troubles")
                        .forEach(trouble -> found.add(procedure.get("name").asText() + " " + trouble.get("frames"))));
        return found;
    }

    /** The expected values are those that tshark shows for these bytes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ngap | 00150029000003001b00090000f11050000123450066001000000000070000f110000010100000090015400120 | ngap.node.own == 0x12345 and ngap.tacs.broadcast == 7 and ngap.slices.sst == 2 and ngap.slices.sd == 9
            ngap | 0030402900000100634022000000f11050000123450000f1100000010000f11050000000010000f11000000100 | ngap.node.target == 0x12345
            ngap | 000f403e0000050055000200010026000e0d7e004c100007f40040c00000010079000f4000f110a78e51061000f110000001005a400110001a00070d6180c0000001 | ngap.s_tmsi == 0x3586c0000001
            s1ap | 00110020000003003b00090000f110401234567000400007000001c000f1100089400140 | s1ap.node.own == 0x1234567 and s1ap.tacs.broadcast == 7 and s1ap.plmns.broadcast == 00:f1:10
            s1ap | 002840230000010081401c0000f110401234567000f11000010000f1100000001000f110000100 | s1ap.node.target == 0x1234567
            """)
    void nodesAreKnownByTheirIds(String protocol, String message, String filter) {
        Path rule = Scratch.invariant(protocol, "<when message='initiating'/><require>" + filter + "</require>");
        Run run = Run.check(HexCapture.of(152, message), "--decode-as", "dlt:152=" + protocol, "-i", rule);

        assertThat(run.invariant("x").get("verdict").asText()).as(run.out()).isEqualTo("pass");
    }

    @Test
    void aRefusedSetUpShowsWhatWasAskedFor() {
        Path log = Scratch.file("log.jsonl", """
                {"time": 1, "protocol": "ngap", "src": "gnb", "dst": "amf", "name": "NG-Setup-Request", \
                "fields": {"ngap.procedureCode": 21, "ngap.tacs.broadcast": [7, 8], "ngap.slices.sst": [1, 1]}}
                {"time": 2, "protocol": "ngap", "src": "amf", "dst": "gnb", "name": "NG-Setup-Failure", \
                "fields": {"ngap.procedureCode": 21, "ngap.misc": 4}}
                """);

        assertThat(Run.of("check", log).out()).containsSubsequence("unknown-PLMN", "details   TAC 7, 8; SST 1\n");
    }

    /** Each word is a second apart: a Paging through the eNB a, or the UE's answer through an eNB. */
    @ParameterizedTest
    @CsvSource({"page page, 0", "page page page, 1", "page page page a, 0", "page page page b, 0"})
    void onlyPagingThatGoesOnUnansweredIsTrouble(String events, int expected) {
        int[] second = {0};
        String log = Arrays.stream(events.split(" ", -1))
                .map(event -> """
                        {"time": %d, "protocol": "s1ap", "src": "%s", "dst": "%s", "name": "%s", "fields": {"s1ap.s_tmsi": 7}}
                        """.formatted(
                                second[0]++,
                                event.equals("page") ? "mme" : event,
                                event.equals("page") ? "a" : "mme",
                                event.equals("page") ? "Paging" : "Initial-UE-Message"))
                .collect(Collectors.joining());

        assertThat(troubles(Scratch.file("log.jsonl", log), "--to-end")).hasSize(expected);
    }

    /** The stamps are those of one node's heartbeats. One that never stays the same is its clock. */
    @ParameterizedTest
    @CsvSource({"0 0 0 0, ''", "0 0 25 25, Restart [6]", "0 10 20 30, ''"})
    void aNewRecoveryTimeIsARestart(String stamps, String expected) {
        CoreBytes bytes = new CoreBytes();
        int sequence = 0;
        for (String stamp : stamps.split(" ", -1)) {
            sequence++;
            bytes.send(1, 2, 8805, "2001000c%06x00".formatted(sequence) + ie(96, "e8000000"))
                    .send(
                            2,
                            1,
                            8805,
                            "2002000c%06x00".formatted(sequence)
                                    + ie(96, "e80000%02x".formatted(Integer.parseInt(stamp))))
                    .pause(10);
        }

        assertThat(String.join("", troubles(bytes.file()))).isEqualTo(expected);
    }

    /** The IEs go into a URR with a period of 10 s. The next message comes after a minute. */
    @ParameterizedTest
    @CsvSource({
        "002500020100, pfcp.periodic-report-comes@2",
        "002500020100 0064000102, ''",
        "002500024000 00480009 01 0000000000000009, ''",
        "002500024000 00480009 03 0000000000000009, pfcp.other-ies-correct@1"
    })
    void aUsageRuleIsWholeAndIsObeyed(String ies, String expected) {
        String urr = ie(6, ie(81, "00000001") + ie(62, "02") + ies.replace(" ", "") + ie(64, "0000000a"));
        Path trace = new CoreBytes()
                .send(1, 2, 8805, pfcp(52, 9, 1, urr))
                .send(2, 1, 8805, pfcp(53, 7, 1, ie(19, "01")))
                .pause(60)
                .send(3, 4, 9, host(0))
                .file();

        assertThat(String.join("", Run.check(trace).failures())).isEqualTo(expected);
    }

    /** P is a ping, and X is as many bytes of something else. Each word is the content of a G-PDU. */
    @ParameterizedTest
    @CsvSource({"P P P P, 0", "P PP, 2", "P P P X, 4", "X X X X, 0"})
    void aTunnelCarriesOneIpPacketAtATime(String contents, int failing) {
        CoreBytes bytes = new CoreBytes();
        for (String content : contents.split(" ", -1)) {
            String packet = content.replace("P", PING).replace("X", "9c".repeat(28));
            bytes.send(3, 2, 2152, "30ff%04x00000011".formatted(packet.length() / 2) + packet);
        }

        assertThat(Run.check(bytes.file()).failures())
                .isEqualTo(failing == 0 ? List.of() : List.of("user-plane.data-header-is-well-formed@" + failing));
    }
}
