package dev.lookback.packs;

import static dev.lookback.testing.Nas.ATTACH;
import static dev.lookback.testing.Nas.IMSI;
import static dev.lookback.testing.Nas.REGISTRATION;
import static dev.lookback.testing.NasTrace.overNgap;
import static dev.lookback.testing.NasTrace.overS1ap;
import static dev.lookback.testing.Wire.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.NasTrace;
import dev.lookback.testing.Run;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.Sent;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the core asks of the home network, and makes of its answer, against what passes in NAS. */
class NasAndHomeNetworkTest {
    private static final long MILLISECOND = 1_000_000;

    private static String avp(int code, String vendor, String value) {
        int length = 8 + hex(vendor + value).length;
        return "%08x%s%06x".formatted(code, vendor.isEmpty() ? "40" : "c0", length)
                + vendor
                + value
                + "00".repeat(-length & 3);
    }

    private static Sent authenticationInformation(int millis, String flags, String avps) {
        String message = "01%06x %s00013e 01000023 00000001 00000001".formatted(20 + hex(avps).length, flags) + avps;
        return new Sent(Sent.START + millis * MILLISECOND, "10.0.0.2", 3868, "10.0.0.8", 3868, "")
                .withBytes(hex(message));
    }

    /** The failures of NAS, when the MME asks for vectors after the first message, and the HSS answers with an error. */
    private static List<String> failures(NasTrace attach, String visited, int error) {
        String request = avp(1, "", CoreBytes.text(IMSI)) + avp(1407, "000028af", visited) + avp(1408, "000028af", "");
        String answer = avp(297, "", avp(266, "", "000028af") + avp(298, "", "%08x".formatted(error)));
        Capture s6a = new SctpPackets(46, 60_000)
                .send(List.of(
                        authenticationInformation(12, "c0", request),
                        authenticationInformation(14, "40", answer).reversed()))
                .capture();
        Capture both = attach.capture().edit(all -> all.addAll(s6a.packets())).sorted();
        return Run.check(both.file()).failures().stream()
                .filter(failure -> failure.startsWith("nas-eps."))
                .map(failure -> failure.substring("nas-eps.".length(), failure.indexOf('@')))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an unknown user                         | 00f110 | 00f110 | 5001 | 08 | ''
            Open5GS 3928: PLMN not allowed for him  | 00f110 | 00f110 | 5001 | 0b | rejection-fits-hss-error
            PLMN not allowed for a roamer           | 00f110 | 00f110 | 5004 | 0b | ''
            Open5GS 214: the PLMN of the last visit | 00f110 | 64f000 | 5001 | 08 | keys-are-for-the-serving-network
            310 410, in the order of each protocol  | 134001 | 130014 | 5001 | 08 | ''
            """)
    void s6aFitsTheAttach(String title, String area, String visited, int error, String cause, String expected) {
        NasTrace attach = overS1ap().in(area).first(ATTACH).down("0744" + cause);

        assertThat(String.join(" ", failures(attach, visited, error))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "00f110, network, 1001",
        "99f907, network, 70999",
        "134001, network, 410310",
        "130014, network_as_in_nas, 410310"
    })
    void theTrackingAreaGivesTheDigitsOfTheServingNetworkName(String area, String field, String mncAndMcc) {
        assertThat(Run.events(overNgap().in(area).first(REGISTRATION).file()))
                .filteredOn(message -> message.get("protocol").asText().equals("nas-5gs"))
                .singleElement()
                .satisfies(message -> assertThat(message.at("/fields/ngap.tai." + field))
                        .anyMatch(value -> value.asText().equals(mncAndMcc)));
    }
}
