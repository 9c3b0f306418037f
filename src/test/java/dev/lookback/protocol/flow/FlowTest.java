package dev.lookback.protocol.flow;

import static dev.lookback.testing.Wire.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowTest {
    private static final long START = 1_700_000_000_000_000_000L;
    private static final long MS = 1_000_000;
    private static final String BEAT = """
            <protocol name="beat">
              <recognise flows="7000"/>
              <flow confirm="2" pause="1s" end="5s" report="2s">
                <int bits="4" is="1"/> <int name="beat.id" bits="12" role="key"/> <int role="sequence"/>
                <field name="beat.event" is="event"/> <field name="beat.packets" is="packets"/>
                <field name="beat.lost" is="lost"/> <field name="beat.late" is="reordered"/>
                <field name="beat.twice" is="duplicates"/> <field name="beat.silence" is="silence"/>
              </flow>
              <names by="beat.event"/>
            </protocol>""";

    private final List<Captured> packets = new ArrayList<>();

    private void beat(long millis, int id, int sequence) {
        byte[] datagram = udp(7000, 7000, join(u16(0x1000 | id), u8(sequence)));
        packets.add(new Captured(START + millis * MS, ip("10.0.0.1", "10.0.0.2", UDP, 0, datagram)));
    }

    private Path capture() {
        return new Capture(Capture.RAW_IP, packets).sorted().file();
    }

    private List<String> events(String definition, String protocol, String... fields) {
        Path file = Scratch.file("flow.xml", definition);
        return Run.events(capture(), "--protocol-defs", file, "--protocol", protocol).stream()
                .map(event -> event.get("frame") + " " + event.get("name").asText()
                        + Stream.of(fields)
                                .map(field ->
                                        (" " + event.get("fields").path(field).path(0)).stripTrailing())
                                .collect(Collectors.joining()))
                .toList();
    }

    @Test
    void eachMessageStandsAtItsPacket() {
        for (int i = 0; i < 6; i++) {
            beat(i * 500L, 1, i);
        }
        beat(4500, 1, 6);
        beat(20_000, 1, 7);
        beat(20_100, 1, 8);

        assertThat(events(BEAT, "beat", "beat.packets", "beat.silence"))
                .containsExactly(
                        "1 start 1",
                        "5 report 5",
                        "6 pause 6 2",
                        "7 resume 7 2",
                        "7 end 7 5",
                        "8 start 1",
                        "9 end 2 0");
    }

    @Test
    void lossAndDisorderAreCountedAcrossAWrap() {
        int[] numbers = {253, 254, 0, 255, 1, 1, 4, 5};
        for (int i = 0; i < numbers.length; i++) {
            beat(i * 20L, 1, numbers[i]);
        }

        assertThat(events(BEAT, "beat", "beat.packets", "beat.lost", "beat.late", "beat.twice"))
                .endsWith("8 end 7 2 1 1");
    }

    @Test
    void everyPacketIsInTheCaptureHealthOnce() {
        beat(0, 1, 0);
        beat(10, 2, 0);
        beat(20, 1, 1);
        beat(30, 1, 1);
        beat(40, 2, 100);

        JsonNode trace = Run.check(capture(), "--protocol-defs", Scratch.file("flow.xml", BEAT))
                .trace();

        assertThat(trace.get("packets").asInt()).isEqualTo(5);
        assertThat(trace.toString()).contains("beat flows", "UDP port 7000", "seen twice");
    }

    /** There are more messages in the silence than the stream would hold back by itself. */
    @Test
    void theEndComesBeforeAllThatFollowsItsPacket() {
        beat(0, 1, 0);
        beat(20, 1, 1);
        for (int i = 0; i < 6000; i++) {
            Captured request = Capture.udp(List.of(Sent.request(0, "10.0.0.1", "10.0.0.2", "c" + i)))
                    .packets()
                    .get(0);
            packets.add(new Captured(START + (100 + i) * MS, request.bytes()));
        }

        List<JsonNode> events =
                Run.events(capture(), "--protocol-defs", Scratch.file("flow.xml", BEAT), "-e", "beat.event");

        assertThat(events.get(1).get("name").asText()).isEqualTo("end");
    }

    private void tunnelled(long millis, String from, String to, int teid, String innerFrom, String innerTo) {
        byte[] inner = ip(innerFrom, innerTo, 253, 0, u32(millis));
        byte[] datagram = udp(2152, 2152, join(hex("30ff"), u16(inner.length), u32(teid), inner));
        packets.add(new Captured(START + millis * MS, ip(from, to, UDP, 0, datagram)));
    }

    @Test
    void aTunnelIsAnsweredByPacketsBackBetweenItsInnerAddresses() {
        tunnelled(0, "10.0.0.1", "10.0.0.2", 1, "10.45.0.1", "192.0.2.1");
        tunnelled(10, "10.0.0.1", "10.0.0.2", 2, "10.45.0.2", "192.0.2.1");
        tunnelled(20, "10.0.0.2", "10.0.0.1", 3, "192.0.2.1", "10.45.0.1");
        String definition = """
                <protocol name="pipe">
                  <recognise flows="2152"/>
                  <flow tunnel="true">
                    <int/> <int is="255"/> <int bits="16"/> <int name="pipe.id" bits="32" role="key"/>
                    <field name="pipe.event" is="event"/> <field name="pipe.answered" is="answered"/>
                  </flow>
                  <names by="pipe.event"/>
                </protocol>""";

        assertThat(events(definition, "pipe", "pipe.id", "pipe.answered"))
                .contains("1 end 1 1", "2 end 2 0", "3 end 3 1");
    }

    @ParameterizedTest
    @CsvSource({
        "confirm=\"2\", confirm=\"0\", give 1 to 12",
        "is=\"lost\", is=\"lots\", lost",
        "bits=\"12\", bits=\"40\", give 1 to 32 bits",
        "flows=\"7000\", udp=\"7000\", go together",
        "end=\"5s\", end=\"0s\", more than 0s"
    })
    void aMistakeIsExplained(String right, String wrong, String advice) {
        Run run = Run.of("lint", Scratch.file("flow.xml", BEAT.replace(right, wrong)));

        assertThat(run.out() + run.err()).contains("flow.xml:", advice);
    }
}
