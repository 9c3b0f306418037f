package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.HexCapture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that break no rule and show only in two messages together, each beside a harmless pair. */
class PairFaultsTest {
    private static String line(double time, String protocol, String src, String dst, String name, String fields) {
        return "{'time': %s, 'protocol': '%s', 'src': '%s', 'dst': '%s', 'name': '%s', 'fields': {%s}}\n"
                .formatted(time, protocol, src, dst, name, fields)
                .replace('\'', '"');
    }

    private static boolean shows(String words, String... lines) {
        Run run = Run.of("check", Scratch.file("log.jsonl", String.join("", lines)));
        assertThat(run.out()).as(run.err()).contains(lines.length + " messages");
        return run.out().contains(words);
    }

    /** The two set-up requests have SST 2 and SD 9, as tshark shows, and SST 2 alone. */
    @ParameterizedTest
    @CsvSource({
        "00150029000003001b00090000f11050000123450066001000000000070000f110000010100000090015400120, 0x2000009",
        "00150026000003001b00090000f11050000123450066000d00000000070000f110000000100015400120, 0x2ffffff"
    })
    void aSliceIsOneNumber(String message, String slice) {
        Path rule = Scratch.invariant(
                "ngap", "<when message='initiating'/><require>ngap.slices.id == " + slice + "</require>");
        Run run = Run.check(HexCapture.of(152, message), "--decode-as", "dlt:152=ngap", "-i", rule);

        assertThat(run.invariant("x").get("verdict").asText()).as(run.out()).isEqualTo("pass");
    }

    @ParameterizedTest
    @CsvSource({
        "ngap, AMF_UE_NGAP_ID, 7, 1.5, true",
        "ngap, AMF_UE_NGAP_ID, 8, 1.5, false",
        "ngap, AMF_UE_NGAP_ID, 7, 9, false",
        "s1ap, MME_UE_S1AP_ID, 7, 1.5, true"
    })
    void aReleaseAfterARefusedHandover(String protocol, String id, int ue, double time, boolean expected) {
        String field = "'" + protocol + "." + id + "': ";

        assertThat(shows(
                        "has just refused it",
                        line(1, protocol, "ran", "core", "Handover-Failure", field + 7),
                        line(time, protocol, "core", "ran", "UE-Context-Release-Command", field + ue)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"Uplink-NAS-Transport, true", "Initial-Context-Setup-Response, false"})
    void aRequestForReleaseInPlaceOfAnAnswer(String between, boolean expected) {
        String ue = "'ngap.AMF_UE_NGAP_ID': 7";

        assertThat(shows(
                        "instead of answering",
                        line(1, "ngap", "amf", "gnb", "Initial-Context-Setup-Request", ue),
                        line(1.1, "ngap", "gnb", "amf", between, ue),
                        line(1.2, "ngap", "gnb", "amf", "UE-Context-Release-Request", ue + ", 'ngap.radioNetwork': 0")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, 7, true", "2, 7, false", "2, 9, false"})
    void aSetUpWithoutACommonTypeOfSlice(int sst, int sd, boolean expected) {
        String fields = "'ngap.procedureCode': 21, 'ngap.slices.sst': [%d, %d], 'ngap.slices.sd': %d";

        assertThat(shows(
                        "none of the slices",
                        line(1, "ngap", "gnb:38412", "amf:38412", "NG-Setup-Request", fields.formatted(2, 4, 7)),
                        line(1.1, "ngap", "amf:38412", "gnb:38412", "NG-Setup-Response", fields.formatted(sst, 3, sd))))
                .isEqualTo(expected);
    }

    /** The first stream goes from a:4000 to b:5000. The last row is another media line. */
    @ParameterizedTest
    @CsvSource({"b:5000, a:4000, false", "b:5002, a:4000, true", "b:5000, a:4002, true", "b:5002, a:4002, false"})
    void rtpShouldComeBackBetweenTheSamePorts(String from, String to, boolean expected) {
        String fields = "'media.call_id': 'c', 'media.duration': 9";

        assertThat(shows(
                        "asymmetric RTP",
                        line(10, "media", "a:4000", "b:5000", "Stream-End", fields),
                        line(10.1, "media", from, to, "Stream-End", fields)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"100, false", "101, true"})
    void aNewAnswerShouldKeepTheNumberOfDtmf(int answered, boolean expected) {
        String fields = "'sip.Call-ID': 'c', 'sip.CSeq.seq': 2, 'sip.CSeq.method': 'UPDATE', 'sip.Via.branch': 'z1',"
                + " 'sip.from.tag': 'a', 'sip.to.tag': 'b', 'sdp.media': 'audio', 'sdp.media.payload': ['8', '%d']";

        assertThat(shows(
                        "may break DTMF",
                        line(1, "sip", "a", "b", "UPDATE", fields.formatted(100)),
                        line(1.1, "sip", "b", "a", "200", fields.formatted(answered))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"sip:b, true", "sip:c, false"})
    void aLoopIsNoSpiral(String target, boolean expected) {
        String fields = "'sip.Call-ID': 'c', 'sip.r-uri': '%s', 'sip.Via.branch': [%s'z3', 'z2', 'z1']";

        assertThat(shows(
                        "has come round",
                        line(1, "sip", "p:5060", "q:5060", "OPTIONS", fields.formatted("sip:b", "")),
                        line(1.1, "sip", "p:5060", "q:5060", "OPTIONS", fields.formatted(target, "'z5', 'z4', "))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "4000 RTP/SAVP, sendrecv, true",
        "0 RTP/SAVP, sendrecv, false",
        "4000 RTP/SAVP, fingerprint:sha-256 00, false",
        "4000 UDP/TLS/RTP/SAVPF, sendrecv, false",
        "4000 RTP/AVP, sendrecv, false"
    })
    void aGatewayMayChangeTheProfileButNotOnlyDropTheKeys(String transport, String attribute, boolean expected) {
        String offer = "'sip.Call-ID': 'c', 'sdp.media': 'audio %s 8', 'sdp.media_attr': '%s'";

        assertThat(shows(
                        "lost the crypto lines",
                        line(1, "sip", "a", "p", "INVITE", "'sip.Call-ID': 'c', 'sdp.crypto.tag': 1"),
                        line(1.1, "sip", "p", "b", "INVITE", offer.formatted(transport, attribute))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"sip.to.tag, 20, true", "sip.to.tag, 5, false", "sip.from.tag, 20, false"})
    void aCallMayRingButAReInviteShouldNotWait(String tag, int end, boolean expected) {
        String fields = "'sip.Call-ID': 'c', 'sip.CSeq.seq': 2, 'sip.CSeq.method': 'INVITE', 'sip.Via.branch': 'z1', '"
                + tag + "': 't'";

        assertThat(shows(
                        "only a provisional answer",
                        line(1, "sip", "a", "b", "INVITE", fields),
                        line(1.1, "sip", "b", "a", "100", fields),
                        line(end, "sip", "x", "y", "ACK", "'sip.Call-ID': 'other'")))
                .isEqualTo(expected);
    }
}
