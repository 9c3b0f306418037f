package dev.lookback.input.capture;

import static dev.lookback.testing.Wire.hex;
import static dev.lookback.testing.Wire.join;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.support.Times;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Pcapng;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Twins;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading goes on past damage where that is safe, and a trace with an unread part never passes. */
class DamagedFilesTest {
    private static final Capture CORRECT = Capture.udp(Sent.sample("sip-call.pcap"));
    private static final int BEFORE = 5;
    private static final int PCAP_RECORD = CORRECT.slice(0, BEFORE).pcap().length;
    private static final int PCAPNG_BLOCK = Pcapng.of(CORRECT.slice(0, BEFORE)).bytes().length;

    private static Path patched(byte[] file, int offset, String bytes) {
        byte[] copy = file.clone();
        System.arraycopy(hex(bytes), 0, copy, offset, hex(bytes).length);
        return Scratch.file("trace", copy);
    }

    private static void assertPartlyUnread(Path file, int messages) {
        Run run = Run.check(file, "--from-start", "--to-end");

        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.trace().get("messages").asInt()).isEqualTo(messages);
        assertThat(Twins.holes(run)).contains("damaged-file");
        assertThat(run.err()).contains("cannot pass");
    }

    @Test
    void anyOneBitOfALengthLosesNoOtherPacket() {
        int length = CORRECT.packets().get(BEFORE).bytes().length;
        for (int bit = 0; bit < 32; bit++) {
            String flipped = HexFormat.of().toHexDigits(Integer.reverseBytes(length ^ 1 << bit));
            Run run = Run.check(patched(CORRECT.pcap(), PCAP_RECORD + 8, flipped));

            boolean repaired = (length >> bit & 1) == 0;
            assertThat(run.status()).as("bit " + bit).isEqualTo(repaired ? 0 : 3);
            assertThat(run.trace().get("packets").asInt()).isEqualTo(CORRECT.size());
            assertThat(run.err()).contains("at byte");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ffffffff ffffffff ffffffff ffffffff", "00000000 00000000 00000000 00000000"})
    void aRuinedPcapRecordIsSkipped(String header) {
        assertPartlyUnread(patched(CORRECT.pcap(), PCAP_RECORD, header), CORRECT.size() - 1);
    }

    @Test
    void lengthsThatReachPastTheEndDoNotLookLikeAnEarlyEnd() {
        assertPartlyUnread(patched(CORRECT.pcap(), PCAP_RECORD + 8, "00f00000 00f00000"), CORRECT.size() - 1);
    }

    @ParameterizedTest
    @CsvSource({"4, 40000000", "4, 00010000", "4, 00000020", "8, 00000009", "20, 00ff0000"})
    void aRuinedPcapngBlockIsSkipped(int offset, String word) {
        assertPartlyUnread(patched(Pcapng.of(CORRECT).bytes(), PCAPNG_BLOCK + offset, word), CORRECT.size() - 1);
    }

    @Test
    void packetsAfterALostInterfaceAreNotGuessedAt() {
        Pcapng file = Pcapng.of(CORRECT.slice(0, BEFORE)).describe(1);
        CORRECT.slice(BEFORE, CORRECT.size()).packets().forEach(file::packet);

        assertPartlyUnread(patched(file.bytes(), PCAPNG_BLOCK + 4, "00000004"), BEFORE);
    }

    @Test
    void anUnreadRestKeepsABatchFromPassingAndAnEarlyEndDoesNot() {
        Path unread = Scratch.file("unread", join(CORRECT.pcap(), new byte[100]));
        Path cut = Scratch.file("cut", Arrays.copyOf(CORRECT.pcap(), CORRECT.pcap().length - 10));

        assertPartlyUnread(unread, CORRECT.size());
        assertThat(Run.check(CORRECT.file(), unread).status()).isEqualTo(3);
        assertThat(Run.check(unread, "--fail-on", "critical").status()).isEqualTo(3);
        assertThat(Run.check(CORRECT.file(), cut).status()).isZero();
    }

    @Test
    void oddHeadersAndJumpsInTimeAreNoDamage() {
        long year = 365 * 24 * 3600 * Times.SECOND;
        Capture odd = CORRECT.map(packet -> new Capture.Captured(packet.time(), packet.bytes(), 0))
                .edit(packets -> packets.add(packets.get(0).later(year)));
        Run run = Run.check(odd.file());

        assertThat(run.trace().get("packets").asInt()).isEqualTo(odd.size());
        assertThat(Twins.holes(run)).doesNotContain("damaged-file");
    }

    @Test
    void anotherMajorVersionOfPcapngIsAnotherFormat() throws IOException {
        byte[] good = Pcapng.of(CORRECT).bytes();
        Path other = patched(good, 12, "0002");
        Run alone = Run.check(other);

        assertThat(alone.status()).isEqualTo(2);
        assertThat(alone.err()).contains("version 2.0 of pcapng");
        assertPartlyUnread(Scratch.file("both", join(good, Files.readAllBytes(other))), CORRECT.size());
    }

    @Test
    void corruptCompressedDataIsUnreadAndAFourthLayerIsNamed() throws IOException {
        byte[] packed = gzip(CORRECT.pcap());
        Run deep = Run.check(Scratch.file("deep", gzip(gzip(gzip(packed)))));

        assertPartlyUnread(patched(packed, packed.length - 8, "00000000"), CORRECT.size());
        assertThat(deep.err()).contains("compressed more than 3 times");
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }
}
