package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.HexCapture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sessions, bearers and tunnels inside NGAP, S1AP and F1AP. Another encoder made these messages from the ASN.1. */
class AccessContainersTest {
    private static final int USER_LINK = 152;
    private static final String IDS = "000003 000a00020001 0055000200ff";
    private static final String TUNNEL = "008b000a 01f0 0a000007 00000011";
    private static final String RATE = "00820008 10fe47158a7e0000";

    private static final Map<String, String> MESSAGES = Map.of(
            "request",
            "001d0046" + IDS + "004a0033 00 0005 03c0 2d 000004" + RATE + TUNNEL + "0086000140 00880007 00010000090140",
            "request for voice",
            "001d0046" + IDS + "004a0033 00 0005 03c0 2d 000004" + RATE + TUNNEL + "0086000140 00880007 00010000010140",
            "request without rate",
            "001d003a" + IDS + "004a0027 00 0005 06a0 21 000003" + TUNNEL + "0086000100 00880007 00010000091900",
            "response",
            "201d0024" + IDS + "004b4011 00 0005 0d 0003e0 0a000007 00000011 0001",
            "response cut short",
            "201d0020" + IDS + "004b400d 00 0005 09 0003e0 0a000007 0000",
            "failed session",
            "201d0019" + IDS + "003a4006 00 0005 02 0110",
            "failed flow",
            "201a001b" + IDS + "00414008 00 0005 04 04000424",
            "path switch",
            "00190044 000005 005500020009 006400020001 0079400f4000f110eb8e7df9b000f110ba7725"
                    + "007740091c000e00041670cba4 004c0011 00 0005 0d 001f 0a000007 00000011 040201",
            "bearers",
            "2005002e 000004 000040020001 000840020002 001c400f 00 0027400a 0a1f 0a000007 00000011"
                    + "001d4008 00 00234003 0c1020",
            "radio bearer",
            "4007001b 000003 002800020001 002900020002 00114008 00 00104003 418400");

    private static Path capture(String message) {
        return HexCapture.of(USER_LINK, MESSAGES.get(message));
    }

    private static List<String> as(String protocol) {
        return List.of("--decode-as", "dlt:" + USER_LINK + "=" + protocol);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ngap | request | ngap.fiveQI == 9 and ngap.gTP_TEID == 00:00:00:11 | ngap.uplink.teid == 17 and Requested-Sessions == 5 and not msg.omitted
            ngap | request for voice | ngap.fiveQI == 1 | ngap.qos.without_rates == 1
            ngap | request without rate | not ngap.id == 130 | msg.omitted contains "AggregateMaximumBitRate"
            ngap | response | ngap.TransportLayerAddressIPv4 == 10.0.0.7 and ngap.qosFlowIdentifier == 1 | ngap.downlink.teid == 17 and Established-Sessions == 5 and not msg.invalid
            ngap | response cut short | ngap.pDUSessionID == 5 | msg.invalid == PDUSessionResourceSetupListSURes
            ngap | failed session | ngap.radioNetwork == 34 | Reported-Sessions == 5 and not Established-Sessions and msg.misflagged == AMF-UE-NGAP-ID
            ngap | failed flow | ngap.radioNetwork == 36 | ngap.qos.failed == 5
            ngap | path switch | ngap.gTP_TEID == 00:00:00:11 | ngap.downlink.ipv4 == 10.0.0.7 and ngap.algorithms.nia == 0xe000 and not msg.misflagged
            s1ap | bearers | s1ap.radioNetwork == 37 and s1ap.e_RAB_ID == 6 | s1ap.downlink.teid == 17 and Reported-Bearers == 5 and Reported-Bearers == 6 and Established-Bearers === 5
            f1ap | radio bearer | f1ap.radioNetwork == 8 | Reported-Bearers == 4
            """)
    void readsWhatTsharkReadsAndItsOwnFields(String protocol, String message, String shared, String own) {
        assertThat(Run.events(
                        as(protocol), "--protocol", protocol, "--where", shared + " and " + own, capture(message)))
                .hasSize(1);
        Tools.need("tshark");
        String link = "uat:user_dlts:\"User 5 (DLT=152)\",\"%s\",\"0\",\"\",\"0\",\"\"".formatted(protocol);
        assertThat(Tools.text("tshark", "-o", link, "-r", capture(message), "-Y", shared)
                        .lines())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "ngap, failed session, radioNetwork: not-supported-5QI-value",
        "s1ap, bearers, radioNetwork: not-supported-QCI-value",
        "f1ap, radio bearer, radioNetwork: no-radio-resources-available"
    })
    void aFailureInsideASuccessfulOutcomeIsTroubleWithItsCause(String protocol, String message, String cause) {
        assertThat(Run.check(as(protocol), capture(message))
                        .trace()
                        .at("/procedures/0/troubles/0/text")
                        .asText())
                .isEqualTo(cause);
    }
}
