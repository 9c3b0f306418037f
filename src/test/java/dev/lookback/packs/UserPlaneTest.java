package dev.lookback.packs;

import static dev.lookback.packs.CoreBytes.host;
import static dev.lookback.packs.CoreBytes.ie;
import static dev.lookback.packs.CoreBytes.ipv6Host;
import static dev.lookback.packs.CoreBytes.pfcp;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Run;
import dev.lookback.testing.Twins;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** User data in GTP-U, between a gNB at 10.0.0.3 and a UPF at 10.0.0.2. */
class UserPlaneTest {
    private static final String UE = "0a2d0002";
    private static final String SERVER = "c0000201";
    private static final String UPLINK = "85" + "01100900";

    /** A G-PDU. {@code extensions} starts with the type of the first, or is empty. */
    private static String data(int teid, String extensions, String from, String to) {
        String rest = (extensions.isEmpty() ? "" : "000000" + extensions) + CoreBytes.udp(from, to, 9, "00", 1);
        return "%sff%04x%08x%s".formatted(extensions.isEmpty() ? "30" : "34", rest.length() / 2, teid, rest);
    }

    /** The UPF takes the uplink at TEID 5, and is to send the downlink to TEID 8. */
    private static CoreBytes session() {
        return session("0100000005" + host(2), "02" + UE, "010000000008" + host(3));
    }

    private static CoreBytes session(String localTunnel, String ueAddress, String outerHeader) {
        String far = ie(108, "00000001");
        String match = ie(20, "00") + ie(21, localTunnel) + ie(93, ueAddress);
        String rules = ie(1, ie(56, "0001") + ie(29, "000000ff") + ie(2, match) + far)
                + ie(3, far + ie(44, "02") + ie(4, ie(42, "00") + ie(84, outerHeader)));
        return new CoreBytes()
                .send(
                        1,
                        2,
                        8805,
                        pfcp(50, 0, 1, ie(60, "00" + host(1)) + ie(57, "020000000000000007" + host(1)) + rules))
                .send(
                        2,
                        1,
                        8805,
                        pfcp(51, 7, 1, ie(60, "00" + host(2)) + ie(19, "01") + ie(57, "020000000000000009" + host(2))));
    }

    private static CoreBytes uplink(String to) {
        CoreBytes trace = session();
        for (int i = 0; i < 3; i++) {
            trace.pause(1).send(3, 2, 2152, data(5, UPLINK, UE, to));
        }
        return trace;
    }

    @Test
    void dataThatGetsNothingBackIsTrouble() {
        assertThat(Run.of("check", uplink(SERVER).file()).out()).contains("TROUBLE", "one way only");
        CoreBytes answered = uplink(SERVER).send(2, 3, 2152, data(8, "8501000900", SERVER, UE));
        Run run = Run.of("check", answered.file());
        assertThat(run.out()).doesNotContain("TROUBLE");
        assertThat(run.status()).isZero();
        assertThat(Run.of("sessions", "--format", "jsonl", answered.file()).out())
                .hasLineCount(1);
    }

    @Test
    void pdmlHasTheSameTunnels() {
        Path capture =
                uplink(SERVER).send(3, 2, 2152, data(6, UPLINK, UE, SERVER)).file();
        Path pdml = Twins.pdml(capture);
        assertThat(Run.check(pdml).failures()).containsExactly("user-plane.received-data-has-pdr@6");
        assertThat(Run.check(pdml).counts()).isEqualTo(Run.check(capture).counts());
        assertThat(Run.of("check", "--tshark", capture).out()).contains("one way only");
    }

    @Test
    void multicastNeedsNoAnswerAndHidesNothing() {
        assertThat(Run.of("check", uplink("e00000fb").file()).out()).doesNotContain("TROUBLE");
        CoreBytes trace = uplink("e00000fb");
        for (int i = 0; i < 3; i++) {
            trace.pause(1).send(3, 2, 2152, data(5, UPLINK, UE, SERVER));
        }
        assertThat(Run.of("check", trace.file()).out()).contains("one way only");
    }

    @Test
    void dataGoesToTheTeidsOfItsSession() {
        CoreBytes trace = session()
                .send(3, 2, 2152, data(6, UPLINK, UE, SERVER))
                .send(2, 3, 2152, data(0x08000000, "", SERVER, UE));
        assertThat(Run.check(trace.file()).failures())
                .containsExactlyInAnyOrder(
                        "user-plane.received-data-has-pdr@3", "user-plane.forwarded-data-follows-far@4");
    }

    @Test
    void soDoesIpv6WithAnInterfaceIdThatTheUeChose() {
        String prefix = "20010db800450002";
        String ue = prefix + "000000000000abcd";
        String stranger = "20010db800450003000000000000abcd";
        String server = ipv6Host(9);
        CoreBytes trace = session(
                        "0300000005" + host(2) + ipv6Host(2),
                        "01" + prefix + "0000000000000001",
                        "020000000008" + ipv6Host(3))
                .sendOverIpv6(3, 2, 2152, data(5, UPLINK, ue, server))
                .sendOverIpv6(2, 3, 2152, data(8, "", server, ue))
                .sendOverIpv6(3, 2, 2152, data(7, UPLINK, stranger, server))
                .sendOverIpv6(3, 2, 2152, data(6, UPLINK, ue, server))
                .sendOverIpv6(2, 3, 2152, data(9, "", server, ue));
        assertThat(Run.check(trace.file()).failures())
                .containsExactlyInAnyOrder(
                        "user-plane.received-data-has-pdr@6", "user-plane.forwarded-data-follows-far@7");
    }

    @Test
    void eachKindOfHeaderIsToldOnce() {
        CoreBytes trace = new CoreBytes();
        for (String extensions : List.of(UPLINK, UPLINK, "40010868" + "85" + "01100100", "", UPLINK, "")) {
            trace.pause(1).send(3, 2, 2152, data(5, extensions, UE, SERVER));
        }
        assertThat(Run.events(trace.file()))
                .filteredOn(event -> event.get("name").asText().equals("Data-Header"))
                .extracting(event ->
                        event.get("frame") + ": " + value(event, "gtpu.container") + " " + value(event, "gtpu.qfi"))
                .containsExactly("1: 1 9", "3: 1 1", "4: -1 ");
    }

    @ParameterizedTest
    @CsvSource({
        "34ff00080000000500000085" + "00100900",
        "34ff00080000000500000085" + "02100900",
        "30ff00090000000545000000"
    })
    void aBrokenHeaderFails(String packet) {
        assertThat(Run.check(new CoreBytes().send(3, 2, 2152, packet).file()).failures())
                .containsExactly("user-plane.data-header-is-well-formed@1");
    }

    private static String value(JsonNode event, String field) {
        return event.get("fields").path(field).path(0).asText();
    }
}
