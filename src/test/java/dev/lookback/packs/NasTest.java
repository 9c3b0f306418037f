package dev.lookback.packs;

import static dev.lookback.testing.Nas.ACCEPT;
import static dev.lookback.testing.Nas.ATTACH;
import static dev.lookback.testing.Nas.CHALLENGE;
import static dev.lookback.testing.Nas.IMSI;
import static dev.lookback.testing.Nas.REGISTRATION;
import static dev.lookback.testing.Nas.RESPONSE;
import static dev.lookback.testing.Nas.SERVICE;
import static dev.lookback.testing.Nas.SESSION_ACCEPT;
import static dev.lookback.testing.Nas.SUCI;
import static dev.lookback.testing.Nas.attached;
import static dev.lookback.testing.Nas.commanded;
import static dev.lookback.testing.Nas.downlink;
import static dev.lookback.testing.Nas.registered;
import static dev.lookback.testing.NasTrace.overNgap;
import static dev.lookback.testing.NasTrace.overS1ap;
import static dev.lookback.testing.NasTrace.secured;
import static dev.lookback.testing.NasTrace.sized;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Capture;
import dev.lookback.testing.NasTrace;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How NAS is read from its carriers, and tied to connections and subscribers. */
class NasTest {
    private static List<JsonNode> nas(Path trace) {
        return Run.events(trace).stream()
                .filter(message -> message.get("protocol").asText().startsWith("nas-"))
                .toList();
    }

    private static List<String> names(NasTrace trace) {
        return nas(trace.file()).stream()
                .map(message -> message.get("name").asText())
                .toList();
    }

    private static List<String> ofNas(List<String> findings) {
        return findings.stream()
                .filter(finding -> finding.startsWith("nas-"))
                .map(finding -> finding.substring(0, finding.indexOf('@')))
                .toList();
    }

    private static List<JsonNode> subscribers(Path trace) {
        return Run.of("sessions", "--format", "jsonl", trace)
                .out()
                .lines()
                .map(Run::parse)
                .filter(session -> session.get("kind").asText().equals("subscriber"))
                .toList();
    }

    @Test
    void aCarrierStaysAMessageAndGivesItsIdsToEachMessageInItsList() {
        String second = SESSION_ACCEPT.replace("2e05", "2e06");
        Path trace = overNgap()
                .ue(9)
                .downInList(downlink(SESSION_ACCEPT), downlink(second))
                .file();

        assertThat(Run.events(trace))
                .filteredOn(message -> !message.get("protocol").asText().equals("sctp"))
                .allMatch(message ->
                        message.at("/fields/ngap.RAN_UE_NGAP_ID").toString().equals("[9]"))
                .extracting(message -> message.get("name").asText() + message.at("/fields/nas_5gs.session"))
                .containsExactly(
                        "PDU-Session-Resource-Setup-Request",
                        "DL-NAS-Transport[5]",
                        "PDU-Session-Establishment-Accept[5]",
                        "DL-NAS-Transport[6]",
                        "PDU-Session-Establishment-Accept[6]");
        assertThat(names(overS1ap().downInList("5200cd24", "6200c9")))
                .containsExactly("Deactivate-EPS-Bearer-Context-Request", "Modify-EPS-Bearer-Context-Request");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7e0044                  | msg.missing    | 5GMM-Cause
            7e0042 0100             | msg.incorrect  | 5GS-Registration-Result
            7e0044 03 5f0501        | msg.malformed  | T3346-Value has the length 5
            7e0044 03 0000          | msg.malformed  | must be understood
            7e0044 03 5f00          | msg.invalid    | T3346-Value
            7e0044 03 160101 5f0101 | msg.invalid    | T3346-Value
            7e0044 03 5f0101 5f0101 | msg.duplicate  | T3346-Value
            7e0044 03 7d000100 f1   | msg.unexpected | IEI 0x7d","IEI 0xf-
            0f0044                  | msg.malformed  | nas_5gs.epd cannot be 15
            """)
    void eachFaultOfFormIsInItsField(String message, String field, String value) {
        assertThat(nas(overNgap().down(message).file())
                        .get(0)
                        .get("fields")
                        .path(field)
                        .toString())
                .contains(value);
    }

    @Test
    void anImsiIsItsDigitsHoweverItWasSent() {
        String threeDigitNetwork = REGISTRATION.replace("00f110", "130014").replace("0000000010", "21436587f9");

        assertThat(List.of(
                        overNgap().first(REGISTRATION),
                        overS1ap().first(ATTACH),
                        overNgap().first(threeDigitNetwork)))
                .extracting(trace ->
                        nas(trace.file()).get(0).at("/fields/e212.imsi/0").asText())
                .containsExactly(IMSI, IMSI, "310410123456789");
    }

    @ParameterizedTest
    @CsvSource({"true, 7e0", "false, ''"})
    void ciphertextIsNeverReadAsAMessage(boolean fiveG, String start) {
        Random random = new Random(1);
        NasTrace trace = fiveG ? overNgap() : overS1ap();
        for (int i = 0; i < 5000; i++) {
            byte[] noise = new byte[5 + 2 + i % 12];
            random.nextBytes(noise);
            trace.ue(i % 200).up(start + (fiveG ? "2" : "27") + HexFormat.of().formatHex(noise));
        }

        assertThat(names(trace)).hasSize(5000).containsOnly("Ciphered-Message");
    }

    @Test
    void theNullCipherIsSeenWithoutASecurityModeCommand() {
        assertThat(names(overS1ap().down(secured(2, 5, "0746")).up(secured(2, 5, "5200ce"))))
                .containsExactly("Detach-Accept", "Deactivate-EPS-Bearer-Context-Accept");
    }

    @Test
    void aMalformedMessageUnderTheNullCipherIsNoCiphertext() {
        assertThat(ofNas(Run.check(
                                registered().down(secured(2, 2, "7e0054 4309")).file())
                        .failures()))
                .containsExactly("nas-5gs.well-formed");
    }

    @Test
    void whatIsCipheredIsAHoleForItsOwnUeOnly() {
        NasTrace trace = commanded(overNgap(), 2)
                .ue(2)
                .first(REGISTRATION)
                .down(CHALLENGE)
                .ue(1)
                .up("7e04 01020304 00 a1b2c3d4e5f6")
                .down("7e02 01020304 01 b1b2c3d4e5f6")
                .up("7e02 01020304 01 c1b2c3");
        Run run = Run.check(trace.file());

        // Only the second UE fails to answer. The first may have answered in what is ciphered.
        assertThat(run.counts()).containsEntry("nas-5gs.ue-answers", "1/1/1");
        assertThat(ofNas(run.failures())).containsExactly("nas-5gs.ue-answers");
        assertThat(Run.of("check", trace.file()).out()).contains("3 packets: ciphered nas-5gs");
    }

    @Test
    void twoRadioNodesOnOneAddressMayUseTheSameId() {
        NasTrace trace = registered().port(40_001).first(REGISTRATION).down(CHALLENGE);
        trace.port(40_000).down(secured(2, 2, "7e0054"));
        trace.port(40_001).up(RESPONSE).down("7e0058");

        assertThat(ofNas(Run.check(trace.file()).failures())).isEmpty();
    }

    @Test
    void anIdThatIsUsedAgainStartsAfresh() {
        assertThat(ofNas(Run.check(registered()
                                .release()
                                .first(REGISTRATION)
                                .down("7e0044 03")
                                .file())
                        .failures()))
                .isEmpty();
    }

    @Test
    void aSnapLengthCausesNoFailureAndNoTrouble() {
        for (int length = 60; length < 130; length += 14) {
            int kept = length;
            Capture cut =
                    registered().capture().map(packet -> packet.bytes().length > kept ? packet.snapped(kept) : packet);
            Run run = Run.check(cut.file());

            assertThat(ofNas(run.failures())).as("at %d bytes", kept).isEmpty();
            assertThat(run.trace().findValues("troubles")).allMatch(JsonNode::isEmpty);
        }
    }

    @Test
    void messagesAreOpenedOnlyFourDeep() {
        String message = REGISTRATION;
        for (int i = 0; i < 8; i++) {
            message = "7e005e 71" + sized(message);
        }
        NasTrace trace = overNgap().up(message);

        assertThat(names(trace)).hasSize(4);
        assertThat(Run.of("check", trace.file()).out()).contains("data dropped at a limit");
    }

    @Test
    void aTemporaryIdentityJoinsTheConnectionsOfOneSubscriber() {
        NasTrace trace = registered().release().pause(60).ue(2).first(secured(1, 2, SERVICE));

        assertThat(subscribers(trace.file())).singleElement().satisfies(session -> {
            assertThat(session.at("/ids/imsi/0").asText()).isEqualTo(IMSI);
            assertThat(session.at("/ids/ran-ue-id")).hasSize(2);
        });
    }

    @Test
    void aConnectionThatShowsAnotherImsiMovesToThatSubscriber() {
        NasTrace trace = registered().release().ue(2).first(secured(1, 2, SERVICE));
        trace.down("7e005b 01")
                .up("7e005c" + SUCI.replace("0000000010", "0000000020"))
                .down("7e004d 03");

        assertThat(subscribers(trace.file()))
                .extracting(session -> session.at("/ids/imsi/0").asText() + " " + session.get("troubles"))
                .containsExactlyInAnyOrder(IMSI + " 0", "001010000000002 1");
    }

    @Test
    void aMessageThatHttpPassesOnIsNoSecondAttempt(@TempDir Path folder) {
        Path trace = folder.resolve("core.pcap");
        assertThat(Run.of("generate", "5gc", "--sessions", 30, "-o", trace).status())
                .isZero();
        Run run = Run.check(trace, "--from-start", "--to-end");
        List<Integer> attempts = new ArrayList<>();
        run.trace().get("procedures").forEach(procedure -> {
            if (procedure.get("name").asText().matches("PDU Session (Establishment|Resource Setup)")) {
                attempts.add(procedure.get("attempts").asInt());
            }
        });

        assertThat(run.failures()).isEmpty();
        assertThat(attempts).hasSize(2).containsOnly(attempts.get(0));
        assertThat(nas(trace))
                .filteredOn(message -> message.get("name").asText().equals("PDU-Session-Establishment-Request"))
                .hasSize(2 * attempts.get(0));
        assertThat(Run.of("check", trace).out()).containsPattern("Registration-Reject.*\\s+behind it.*404");
    }

    @Test
    void bothSpellingsOfAFieldAreTheSame() {
        Path trace = overNgap().down(ACCEPT).down("7e0044 07").file();
        Path rule = Scratch.invariant("nas-5gs", """
                <when where="nas-5gs.mm.message_type == 0x44"/><require>nas-5gs.mm.5gmm_cause != 7</require>""");

        assertThat(Run.check(trace, "-i", rule).counts()).containsEntry("x", "0/1/0");
        assertThat(Run.events(attached().file(), "--where", "nas-eps.emm.m_tmsi == 0xc0000001"))
                .hasSize(1);
    }

    @Test
    void pdmlGivesTheSameVerdicts() {
        for (NasTrace trace : List.of(
                registered().down("7e005b 03").ue(2).first(REGISTRATION).up("7e02 01020304 01 c1b2c3"),
                attached().downInList(secured(2, 1, "5200cd24")))) {
            Path capture = trace.file();
            Path pdml = Scratch.file("nas.pdml", Tools.bytes("tshark", "-n", "-r", capture, "-T", "pdml"));
            Run run = Run.check(capture);

            assertThat(ofNas(run.failures())).isNotEmpty();
            assertThat(Run.check(pdml).counts()).isEqualTo(run.counts());
        }
    }
}
