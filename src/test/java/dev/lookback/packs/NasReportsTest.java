package dev.lookback.packs;

import static dev.lookback.testing.Nas.ACCEPT;
import static dev.lookback.testing.Nas.ATTACH;
import static dev.lookback.testing.Nas.ATTACH_ACCEPT;
import static dev.lookback.testing.Nas.GUTI;
import static dev.lookback.testing.Nas.REGISTRATION;
import static dev.lookback.testing.Nas.SERVICE;
import static dev.lookback.testing.Nas.SESSION_ACCEPT;
import static dev.lookback.testing.Nas.SESSION_REQUEST;
import static dev.lookback.testing.Nas.attached;
import static dev.lookback.testing.Nas.commanded;
import static dev.lookback.testing.Nas.downlink;
import static dev.lookback.testing.Nas.registered;
import static dev.lookback.testing.Nas.secure;
import static dev.lookback.testing.Nas.secureIn4g;
import static dev.lookback.testing.Nas.uplink;
import static dev.lookback.testing.NasTrace.overNgap;
import static dev.lookback.testing.NasTrace.overS1ap;
import static dev.lookback.testing.NasTrace.secured;
import static dev.lookback.testing.NasTrace.sized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.NasTrace;
import dev.lookback.testing.Run;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Faults from public bug reports, rebuilt from their descriptions, and right traffic that looks like them. */
class NasReportsTest {
    private static NasTrace asking() {
        return registered().up(secured(2, 2, uplink(SESSION_REQUEST)));
    }

    private static NasTrace idle() {
        return registered().release().pause(5).ue(2);
    }

    /** The UE has only the bearer 5, and the MME answers with this status. */
    private static NasTrace updated(String status) {
        return attached()
                .up(secured(2, 2, "0748 00 0b f6 00f110 0002 01 c0000001 5702 2000"))
                .down(secured(2, 2, "0749 00 5702" + status));
    }

    /** The UE has only the session 5, and the AMF answers with this status. */
    private static NasTrace resumed(String status) {
        return idle().first(secured(1, 2, SERVICE + "71" + sized(SERVICE + "5002 2000")))
                .down(secured(2, 2, "7e004e 5002" + status));
    }

    private static NasTrace imsBearer(String options) {
        return attached()
                .up(secured(2, 2, "0202d0 11 2804 03696d73"))
                .down(secured(2, 2, "6202c1 0105 04 03696d73 05 01 0a2e0002" + options))
                .up(secured(2, 3, "6200c2"));
    }

    static Stream<Arguments> reports() {
        String update = "7e0041 02" + GUTI + "2e02e0e0";
        return Stream.of(
                arguments(
                        "a right registration and session",
                        asking().downInList(secured(2, 2, downlink(SESSION_ACCEPT))),
                        ""),
                arguments(
                        "UERANSIM 396: the TAI list lacks the UE's tracking area",
                        secure().down(secured(2, 1, ACCEPT.replace("000001 1502", "000002 1502")))
                                .up(secured(2, 1, "7e0043")),
                        "registered-where-it-is"),
                arguments(
                        "it is the second of consecutive ones",
                        secure().down(secured(2, 1, ACCEPT.replace("00 00f110 000001", "21 00f110 000000")))
                                .up(secured(2, 1, "7e0043")),
                        ""),
                arguments("Open5GS 207: an IMS bearer without a P-CSCF", imsBearer(""), "IMS Session rejected"),
                arguments("an IMS bearer with one", imsBearer("2708 80 000c04 0a000001"), ""),
                arguments("a right attach", attached().release(), ""),
                arguments(
                        "UERANSIM 375: a 5GMM cause beside the SMF's rejection",
                        asking().down(secured(2, 2, downlink("2e0501c3 1b") + "5807")),
                        "only-returned-message-has-cause, PDU Session Establishment rejected 27"),
                arguments(
                        "Open5GS 4113: the MME keeps a bearer that the UE has dropped",
                        updated("6000"),
                        "bearer-status-is-agreed"),
                arguments("the MME drops that bearer too", updated("2000"), ""),
                arguments(
                        "the AMF keeps a session that the UE has dropped", resumed("6000"), "session-status-is-agreed"),
                arguments("the AMF drops that session too", resumed("2000"), ""),
                arguments(
                        "a right service request",
                        idle().first(secured(1, 2, SERVICE + "71" + sized(SERVICE + "40022000")))
                                .down(secured(2, 2, "7e004e")),
                        ""),
                arguments(
                        "Open5GS 959: a security capability of one byte",
                        overNgap()
                                .first(REGISTRATION.replace("2e02e0e0", "2e01e0"))
                                .down("7e0044 5f"),
                        "optional-ies-are-valid, Registration rejected 95"),
                arguments(
                        "Open5GS 2020: the bytes of an IMSI as an NAI",
                        overNgap()
                                .first(REGISTRATION.replace("000d 01", "000d 11"))
                                .down("7e0044 5f"),
                        "suci-is-an-nai, Registration rejected 95"),
                arguments(
                        "Open5GS 2147: a right capability of a later release is refused",
                        commanded(overNgap(), 0)
                                .up(secured(4, 0, "7e005e 71" + sized(REGISTRATION + "1709 e0e0c040 1980b00000")))
                                .down(secured(2, 1, "7e0044 5f")),
                        "Registration rejected 95"),
                arguments(
                        "Open5GS 4657: a Registration Request inside a Service Request",
                        idle().first(secured(1, 2, SERVICE + "71" + sized(update)))
                                .down(secured(2, 2, "7e004e")),
                        "container-repeats-first-message"),
                arguments(
                        "Open5GS 958: the replayed request is another",
                        commanded(overNgap(), 0)
                                .up(secured(4, 0, "7e005e 71" + sized(REGISTRATION.replace("e0e0", "8080"))))
                                .down(secured(2, 1, "7e0044 5f")),
                        "container-repeats-first-message, Registration rejected 95"),
                arguments(
                        "UERANSIM 316: slices in the clear",
                        overNgap().first(REGISTRATION + "2f020101").down("7e0044 5f"),
                        "first-message-has-only-cleartext-ies, Registration rejected 95"),
                arguments(
                        "Open5GS 2839: the acceptance goes to another connection",
                        asking().ue(2)
                                .first(REGISTRATION)
                                .down(secured(2, 2, downlink(SESSION_ACCEPT)))
                                .pause(30),
                        "answer-has-pti-of-request, session-request-is-answered, PDU Session Establishment unanswered,"
                                + " Registration unanswered"),
                arguments(
                        "free5GC 95: a QoS rule with a length of one byte",
                        asking().downInList(
                                        secured(2, 2, downlink(SESSION_ACCEPT.replace("0009 01 0006", "0008 01 06")))),
                        "has-mandatory-ies"),
                arguments(
                        "free5GC 142: a session is accepted, and never set up",
                        asking().down(secured(2, 2, downlink(SESSION_ACCEPT))),
                        "session-gets-radio-resources"),
                arguments(
                        "free5GC smf 3: an acceptance with PTI 0",
                        asking().downInList(secured(2, 2, downlink(SESSION_ACCEPT.replace("2e0501", "2e0500")))),
                        "pti-is-valid"),
                arguments(
                        "Open5GS 4357: an IMSI of 15 digits is marked as even",
                        overS1ap().first(ATTACH.replace("08 09", "08 01")).down("0744 03"),
                        "has-mandatory-ies, Attach rejected 3"),
                arguments(
                        "Open5GS 4690: a sequence number is used again",
                        registered().up(secured(2, 1, "7e0045 01" + GUTI)).down(secured(2, 2, "7e0046")),
                        "sequence-number-is-new"),
                arguments(
                        "Open5GS 3131: a connection starts with an answer",
                        overNgap().first("7e005c 0001 00"),
                        "connection-starts-with-request"),
                arguments(
                        "free5GC 792: Registration Complete in place of an identity",
                        secure().down(secured(2, 1, "7e005b 03")).up(secured(2, 1, "7e0043")),
                        "answer-has-request, ue-answers, Identification unanswered, Registration unanswered"),
                arguments(
                        "UERANSIM 725: a protected update says that it has no key",
                        idle().first(secured(1, 2, update.replace("41 02", "41 72")))
                                .down(secured(2, 2, "7e0042 0101")),
                        "protected-request-names-its-key"),
                arguments(
                        "UERANSIM 504: a deregistration on a secure connection is not ciphered",
                        registered().up(secured(1, 2, "7e0045 01" + GUTI)).down(secured(2, 2, "7e0046")),
                        "stays-ciphered"),
                arguments(
                        "UERANSIM 273: a plain rejection after security mode",
                        secure().down("7e0044 6f"),
                        "stays-protected, Registration rejected 111"),
                arguments(
                        "UERANSIM 395: the acceptance is sent five times and never completed",
                        Stream.of(1, 2, 3, 4, 5)
                                .reduce(
                                        secure(),
                                        (trace, n) -> trace.down(secured(2, n, ACCEPT))
                                                .pause(6),
                                        (a, b) -> a),
                        "ue-answers, Registration Completion unanswered"),
                arguments(
                        "UERANSIM 120: the request comes back unforwarded",
                        asking().down(secured(2, 2, downlink(SESSION_REQUEST) + "5809")),
                        "PDU Session Establishment rejected 9"),
                arguments(
                        "Magma 6145: an attach is ignored",
                        overS1ap().first(ATTACH),
                        "network-answers, Attach unanswered"),
                arguments(
                        "Open5GS 3072: the UE does not complete the attach",
                        secureIn4g().down(secured(2, 1, ATTACH_ACCEPT)),
                        "ue-answers, Attach Completion unanswered"));
    }

    /** {@code expected} lists the invariants of NAS that fail, and its troubles. */
    @ParameterizedTest(name = "{0}")
    @MethodSource
    void reports(String title, NasTrace trace, String expected) {
        Run run = Run.check(trace.file());
        Set<String> found = new TreeSet<>();
        run.failures().stream()
                .filter(failure -> failure.startsWith("nas-"))
                .forEach(failure -> found.add(failure.substring(failure.indexOf('.') + 1, failure.indexOf('@'))));
        for (JsonNode procedure : run.trace().get("procedures")) {
            if (!procedure.get("protocol").asText().startsWith("nas-")) {
                continue;
            }
            for (JsonNode trouble : procedure.get("troubles")) {
                assertThat(trouble.get("count").asInt())
                        .as("a retransmission is no attempt")
                        .isOne();
                found.add((procedure.get("name").asText() + " "
                                + trouble.get("outcome").asText() + " "
                                + trouble.get("cause").asText(""))
                        .strip());
            }
        }

        assertThat(found).containsExactlyInAnyOrder(expected.isEmpty() ? new String[0] : expected.split(", "));
    }
}
