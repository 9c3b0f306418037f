package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.HexCapture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Tools;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SccpSegmentsTest {
    private static final int MTP3 = 141;
    private static final String LABEL = "83 02400000 ";

    /** A, B and C make a Begin with MAP's updateLocation, and X and Y an End from another caller. E answers the Begin. */
    private static final Map<String, String> FRAMES = Map.of(
            "A", xudt("07", "620d480107", 0xc2),
            "B", xudt("07", "6c08a10602", 0x41),
            "C", xudt("07", "0101020102", 0x40),
            "X", xudt("08", "6403", 0xc1),
            "Y", xudt("08", "490109", 0x40),
            "E", "83 01800000 09 00 030507 024207 024206 05 6403490107",
            "L", LABEL + "13 01 0f 0700 0800 0900 0e00 024206 024207 0500 620d480107 1004c2000001 00");

    private static String xudt(String subsystem, String data, int segmentation) {
        int length = data.length() / 2;
        return LABEL
                + "11 01 0f 040608%02x 024206 0242%s %02x %s 1004%02x000001 00"
                        .formatted(8 + length, subsystem, length, data, segmentation);
    }

    private static String dt1(int reference, boolean more, String data) {
        return LABEL + "06 %02x0000 %02x 01 %02x %s".formatted(reference, more ? 1 : 0, data.length() / 2, data);
    }

    private static Path capture(String frames) {
        return HexCapture.of(
                MTP3, Arrays.stream(frames.split(" ", -1)).map(FRAMES::get).toArray(String[]::new));
    }

    private static String names(List<JsonNode> messages) {
        return messages.stream().map(each -> each.get("name").asText()).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "A B C, XUDT XUDT Begin, 0",
        "L B C, LUDT XUDT Begin, 0",
        "A X B Y C, XUDT XUDT XUDT End Begin, 0",
        "A B C A B C, XUDT XUDT Begin XUDT XUDT Begin, 0",
        "A C, XUDT XUDT, 1",
        "B C, XUDT XUDT, 1",
        "A B, XUDT XUDT, 1",
        "A B A B C, XUDT XUDT XUDT XUDT Begin, 1"
    })
    void theLastSegmentCarriesTheMessageAndALostOneIsAHole(String frames, String messages, int holes) {
        assertThat(names(Run.events(capture(frames)))).isEqualTo(messages);
        assertThat(Run.check(capture(frames)).trace().at("/health/holes")).hasSize(holes);
    }

    @Test
    void tsharkJoinsTheSameMessage() {
        Tools.need("tshark");
        String theirs = Tools.text("tshark", "-r", capture("A B C"), "-T", "fields", "-e", "gsm_old.localValue");
        JsonNode begin = Run.events(capture("A B C")).get(2);
        assertThat(begin.at("/fields/tcap.map.operation/0").asText())
                .isEqualTo(theirs.strip())
                .isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource({"A B C E, 1/0/0", "A C E, 0/0/1", "E, 0/1/0"})
    void anAnswerToALostMessageFailsNothing(String frames, String counts) {
        assertThat(Run.check("--from-start", "--to-end", capture(frames)).counts())
                .containsEntry("ss7.tcap.response-has-request", counts);
    }

    @Test
    void theDataOfEachConnectionIsJoinedAndCanBeReadByAnExtension() {
        Path capture = HexCapture.of(MTP3, dt1(1, true, "6403"), dt1(2, false, "ff"), dt1(1, false, "490109"));
        assertThat(Run.events(capture))
                .extracting(each -> each.at("/fields/sccp.reassembled_data/0").asText())
                .containsExactly("", "ff", "6403490109");

        Path extension = Scratch.file("data.xml", """
                <protocol extends="sccp"><layout name="connection-data"><carries protocol="tcap"/></layout></protocol>
                """);
        assertThat(names(Run.events("--protocol-defs", extension, capture))).isEqualTo("DT1 DT1 End");
    }
}
