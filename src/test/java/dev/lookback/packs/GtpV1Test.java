package dev.lookback.packs;

import static dev.lookback.packs.CoreBytes.gtpv1;
import static dev.lookback.packs.CoreBytes.host;
import static dev.lookback.packs.CoreBytes.tlv;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GTPv1-C, and the signalling of GTP-U. */
class GtpV1Test {
    private static final String IMSI = "0200010100000000f1";
    private static final String NSAPI = "1405";
    private static final String QOS = tlv(135, "000b921f");
    private static final String TEIDS = "1000000003" + "1100000007";
    private static final String REST =
            tlv(128, "f121") + tlv(131, "03696d73") + tlv(133, host(1)) + tlv(133, host(1)) + QOS;
    private static final String REQUEST = IMSI + TEIDS + NSAPI + REST;

    private static String acceptance(String address) {
        return "0180" + "1000000005" + "1100000009" + tlv(128, address) + tlv(133, host(2)) + tlv(133, host(2)) + QOS;
    }

    private static CoreBytes create(String request, String response) {
        return new CoreBytes().send(1, 2, 2123, gtpv1(16, 0, 1, request)).send(2, 1, 2123, gtpv1(17, 7, 1, response));
    }

    @Test
    void aContextIsOneSessionWithTheErrorOfItsTunnel() {
        CoreBytes trace = create(REQUEST, acceptance("f1210a2d0002"))
                .send(2, 1, 2152, gtpv1(26, 0, 0, "1000000005" + tlv(133, host(2))))
                .send(1, 2, 2123, gtpv1(20, 9, 2, "1301" + NSAPI))
                .send(2, 1, 2123, gtpv1(21, 7, 2, "0180"));
        Run run = Run.of("check", trace.file());
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("TROUBLE", "Error Indication", "001010000000001");
        assertThat(Run.of("sessions", "--format", "jsonl", trace.file()).out())
                .hasLineCount(1)
                .contains("10.45.0.2", "\"messages\": 5");
    }

    @Test
    void aRejectionIsTroubleWithItsCause() {
        Run run = Run.of("check", create(REQUEST, "01db").file());
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Create PDP Context", "cause 219, Missing or unknown APN");
    }

    @Test
    void iesAreThereAndInOrder() {
        assertThat(Run.check(create(IMSI + TEIDS + REST, "01ca").file()).failures())
                .containsExactly("gtp.mandatory-ies-present@1");
        assertThat(Run.check(create(IMSI + NSAPI + TEIDS + REST, "01c1").file()).failures())
                .containsExactly("gtp.ies-are-sorted@1");
        assertThat(Run.check(create(REQUEST, acceptance("f121")).file()).failures())
                .containsExactly("gtp.context-response-is-complete@2");
    }

    @ParameterizedTest
    @CsvSource({
        "f18d0a2d0002, 10.45.0.2, ''",
        "f18d20010db8000000000000000000000001, '', 2001:db8::1",
        "f18d0a2d000220010db8000000000000000000000001, 10.45.0.2, 2001:db8::1"
    })
    void theLengthOfADualAddressTellsWhatItHolds(String value, String ipv4, String ipv6) {
        JsonNode fields =
                Run.events(create(REQUEST, acceptance(value)).file()).get(1).get("fields");
        assertThat(fields.path("gtp.user_ipv4").path(0).asText()).isEqualTo(ipv4);
        assertThat(fields.path("gtp.user_ipv6").path(0).asText()).isEqualTo(ipv6);
        assertThat(fields.has("msg.invalid")).isFalse();
    }

    @Test
    void theUserPlaneHasItsOwnMessages() {
        String withUdpPort = "361a001400000000" + "00000040" + "01086800" + "1000000005" + tlv(133, host(2));
        CoreBytes trace = new CoreBytes()
                .send(1, 2, 2152, gtpv1(1, 0, 4, ""))
                .send(2, 1, 2152, gtpv1(2, 0, 4, "0e00"))
                .send(2, 1, 2152, withUdpPort)
                .send(2, 1, 2152, "30fe000000000008");
        List<JsonNode> events = Run.events(trace.file());
        assertThat(events)
                .extracting(event -> event.get("name").asText())
                .containsExactly("Echo-Request", "Echo-Response", "Error-Indication", "End-Marker");
        assertThat(Run.check(trace.file()).failures()).isEmpty();
    }

    @Test
    void anEchoResponseHasARecovery() {
        CoreBytes trace = new CoreBytes().send(1, 2, 2152, gtpv1(1, 0, 4, "")).send(2, 1, 2152, gtpv1(2, 0, 4, ""));
        assertThat(Run.check(trace.file()).failures()).containsExactly("gtp.mandatory-ies-present@2");
    }
}
