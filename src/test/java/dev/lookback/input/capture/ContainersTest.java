package dev.lookback.input.capture;

import static dev.lookback.testing.Pcapng.*;
import static dev.lookback.testing.Twins.*;
import static dev.lookback.testing.Wire.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.support.Times;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Pcapng;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Tools;
import dev.lookback.testing.Twins;
import dev.lookback.testing.Wire;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersTest {
    private static final Capture CLEAN = Capture.udp(CALLS).over(1, Wire::ethernet);
    private static final List<JsonNode> MESSAGES = Run.events("sample-traces/sip-faulty.pcap");
    private static final Twins.View TWIN = view("sample-traces/sip-faulty.pcap");

    /** The name says nothing true about the content. */
    private static Path misnamed(byte[] content) {
        return Scratch.file("trace.txt", content);
    }

    private static void assertFramesAndTimesAsInTshark(Path file) {
        List<String> theirs = Tools.text(
                        "tshark",
                        "-r",
                        file,
                        "-Y",
                        "sip",
                        "-T",
                        "fields",
                        "-e",
                        "frame.number",
                        "-e",
                        "frame.time_epoch")
                .lines()
                .toList();

        assertThat(Run.events(file))
                .extracting(message -> {
                    Instant time = Instant.parse(message.get("time").asText());
                    return "%s\t%d.%09d".formatted(message.get("frame"), time.getEpochSecond(), time.getNano());
                })
                .isEqualTo(theirs);
        assertThat(view(file)).isEqualTo(TWIN);
    }

    @ParameterizedTest
    @CsvSource({"true, a1b2c3d4", "true, a1b23c4d", "false, a1b23c4d", "false, a1b2cd34"})
    void pcapVariants(boolean bigEndian, String magic) {
        ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;

        assertFramesAndTimesAsInTshark(
                misnamed(CLEAN.map(packet -> packet.later(123)).pcap(order, HexFormat.fromHexDigits(magic))));
    }

    @Test
    void pcapngWithSectionsInterfacesAndOtherBlocks() {
        Pcapng file =
                Pcapng.of(CLEAN.slice(0, 4)).block(0x7777, hex("01020304")).block(0xbad, u32(32473), hex("05"));
        file.section()
                .describe(Capture.RAW_IP, option(9, u8(9)), option(14, u64(1_000_000_000)))
                .describe(1, option(9, u8(0x80 | 24)))
                .describe(1);
        for (int i = 4; i < CLEAN.size(); i++) {
            Captured packet = CLEAN.packets().get(i);
            byte[] bytes = packet.bytes();
            long seconds = packet.time() / Times.SECOND;
            switch (i % 3) {
                case 0 ->
                    file.packet(
                            0,
                            packet.time() - 1_000_000_000 * Times.SECOND,
                            packet.with(Arrays.copyOfRange(bytes, 14, bytes.length)));
                case 1 ->
                    file.packet(1, (seconds << 24) + ((packet.time() % Times.SECOND) << 24) / Times.SECOND, packet);
                default ->
                    file.block(
                            2, u16(2), u16(0), u64(packet.time() / 1000), u32(bytes.length), u32(bytes.length), bytes);
            }
        }

        assertFramesAndTimesAsInTshark(misnamed(file.bytes()));
    }

    @Test
    void simplePacketBlocksTakeTheTimeBefore() {
        Pcapng pcapng = Pcapng.of(CLEAN.slice(0, 1));
        byte[] second = CLEAN.packets().get(1).bytes();
        pcapng.block(3, u32(second.length), second);
        CLEAN.slice(2, CLEAN.size()).packets().forEach(pcapng::packet);

        assertThat(frames(pcapng.file(), "sip")).hasSize(CLEAN.size());
        assertThat(view(pcapng.file())).isEqualTo(TWIN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "zstd", "lz4", "xz", "bzip2"})
    void compressedInSeveralMembersAndFromAPipe(String program) {
        byte[] whole = CLEAN.pcap();
        byte[] first = Tools.bytes(program, "-c", misnamed(Arrays.copyOf(whole, 3000)));
        byte[] second = Tools.bytes(program, "-c", misnamed(Arrays.copyOfRange(whole, 3000, whole.length)));
        Run cutShort = Run.check(misnamed(join(first, Arrays.copyOf(second, 30))));

        assertThat(Run.events(misnamed(join(first, second)))).isEqualTo(MESSAGES);
        assertThat(Run.withInput(join(first, second), "check", "--format", "json", "-")
                        .counts())
                .isEqualTo(TWIN.verdicts());
        assertThat(cutShort.trace().get("messages").asInt()).isPositive();
        assertThat(holes(cutShort)).containsExactly("damaged-file");
    }

    @Test
    void aFileThatEndsInAPacketKeepsWhatWasWhole() {
        Capture five = CLEAN.slice(0, 5);
        Map<Integer, byte[]> byOffset = Map.of(
                five.pcap().length,
                CLEAN.pcap(),
                Pcapng.of(five).bytes().length,
                Pcapng.of(CLEAN).bytes());
        byOffset.forEach((offset, whole) -> {
            Path file = misnamed(Arrays.copyOf(whole, offset + 40));
            Run run = Run.check(file, "--to-end");

            assertThat(Run.events(file)).isEqualTo(MESSAGES.subList(0, 5));
            assertThat(warnings(run)).singleElement().asString().contains("at byte " + offset, "frame 5");
            assertThat(run.failures()).isEmpty();
        });
    }

    @Test
    void aRecordOverTheLimitEndsTheReading() {
        byte[] pcap = join(CLEAN.slice(0, 5).pcap(), hex("00000000 00000000 00000070 00000070"));
        byte[] pcapng = join(Pcapng.of(CLEAN.slice(0, 5)).bytes(), hex("00000006 70000000 00000000"));

        for (byte[] content : List.of(pcap, pcapng)) {
            assertThat(warnings(Run.check(misnamed(content))))
                    .singleElement()
                    .asString()
                    .contains("claims 1879048192 bytes", "16777216");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', the file is empty",
        "504b0304, zip archive",
        "736e6f6f70, editcap",
        "68656c6c6f, text",
        "d4c3b2a10200, file header"
    })
    void whatIsNoCaptureIsNamed(String content, String saying) {
        Run run = Run.of("check", Scratch.file("trace.pcap", hex(content)));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out() + run.err()).contains("trace.pcap", saying);
    }
}
