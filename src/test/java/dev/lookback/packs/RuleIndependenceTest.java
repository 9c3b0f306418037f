package dev.lookback.packs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.generate.flow.FlowCatalog;
import dev.lookback.input.capture.Packet;
import dev.lookback.input.capture.PacketReader;
import dev.lookback.input.capture.TraceStream;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.xml.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An invariant's result never depends on which other invariants are loaded, however damaged the traffic is. */
class RuleIndependenceTest {
    /** How many invariants to try on each flow. {@code -Dlookback.invariants=1000} tries them all. */
    private static final int SAMPLE = Integer.getInteger("lookback.invariants", 4);

    private static final List<String> AT_REST = List.of("--from-start", "--to-end");
    private static final List<String> POC =
            List.of("--iut", "10.0.0.1", "--param", "conference=sip:conference@poc.example.com");

    static Set<String> flows() {
        return FlowCatalog.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("flows")
    void anInvariantGivesTheSameAloneAsAmongAllPacks(String flow) throws IOException {
        Random random = new Random(flow.hashCode());
        Path trace = generate(flow).map(packet -> damage(packet, random)).file();
        List<Path> packs;
        try (Stream<Path> files = Files.list(Path.of("invariants"))) {
            packs = files.filter(Files::isRegularFile)
                    .filter(file ->
                            flow.equals("poc") || !file.getFileName().toString().startsWith("poc"))
                    .sorted()
                    .toList();
        }
        List<List<String>> options = flow.equals("poc") ? List.of(AT_REST, POC) : List.of(AT_REST);
        JsonNode together = Run.check(
                        packs.stream().map(pack -> List.of("-i", pack)).toList(), options, trace)
                .trace();
        List<JsonNode> triggered = new ArrayList<>();
        together.get("invariants").forEach(triggered::add);
        triggered.removeIf(result -> result.get("pass").asLong()
                        + result.get("fail").asLong()
                        + result.get("inconclusive").asLong()
                == 0);
        Collections.shuffle(triggered, random);

        assertThat(triggered).isNotEmpty();
        for (JsonNode expected : triggered.subList(0, Math.min(SAMPLE, triggered.size()))) {
            String id = expected.get("id").asText();
            Run alone = Run.check("-i", packOf(id, packs), "--only", id, options, trace);
            assertThat(alone.invariant(id)).as("%s on %s", id, flow).isEqualTo(expected);
            assertThat(alone.trace().required("health"))
                    .as("health with %s on %s", id, flow)
                    .isEqualTo(together.required("health"));
        }
    }

    private static Path packOf(String id, List<Path> packs) throws IOException {
        for (Path pack : packs) {
            if (InvariantFile.parse(SourceFile.read(pack)).children("invariant").stream()
                    .anyMatch(invariant -> invariant.string("id", "").equals(id))) {
                return pack;
            }
        }
        throw new AssertionError("no pack has " + id);
    }

    private static Capture generate(String flow) throws IOException {
        Path file = Scratch.file("generated.pcap", "");
        assertThat(Run.of(
                                "generate",
                                flow,
                                "-o",
                                file,
                                "--truth",
                                Scratch.file("truth", ""),
                                "--sessions",
                                40,
                                "--fault-rate",
                                0.5)
                        .status())
                .isZero();
        List<Capture.Captured> packets = new ArrayList<>();
        try (TraceStream stream = TraceStream.open(flow, Files.newInputStream(file));
                PacketReader reader = PacketReader.open(stream.format(), stream.content())) {
            for (Packet packet = new Packet(); reader.next(packet); ) {
                packets.add(new Capture.Captured(
                        packet.time, Arrays.copyOfRange(packet.bytes, packet.offset, packet.offset + packet.length)));
            }
        }
        return new Capture(1, packets);
    }

    /** Cuts, corrupts or re-encodes a quarter of the packets, after their Ethernet, IP and UDP headers. */
    private static Capture.Captured damage(Capture.Captured packet, Random random) {
        byte[] bytes = packet.bytes().clone();
        int at = random.nextInt(42, bytes.length);
        String text = new String(bytes, ISO_8859_1);
        switch (random.nextInt(20)) {
            case 0 -> {
                return packet.snapped(at);
            }
            case 1 -> bytes[at] = (byte) random.nextInt();
            case 2 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            // These keep the length: the first gives a body an unknown encoding, the second leaves bytes after it.
            case 3 -> bytes = text.replaceFirst("Max-Fo", "e: br,").getBytes(ISO_8859_1);
            case 4 -> {
                byte[] padded = text.replaceFirst("(Content-Length: )\\d(\\d\\d)", "$10$2")
                        .getBytes(ISO_8859_1);
                return packet.with(padded).snapped(padded.length - 1);
            }
            default -> {}
        }
        return packet.with(bytes);
    }
}
