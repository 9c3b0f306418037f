package dev.lookback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Tools;
import dev.lookback.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each recipe of the cookbook is short, free of warnings, and gives its examples their verdicts. */
class CookbookTest {
    private static final Pattern RECIPE =
            Pattern.compile("(?s)```xml\\n(<invariants.*?id=\"(.*?)\".*?)```\\n\\n```xml\\n(.*?)```");

    record Recipe(String id, String xml, String examples) {
        @Override
        public String toString() {
            return id;
        }
    }

    static List<Recipe> recipes() throws IOException {
        return RECIPE.matcher(Files.readString(Path.of("docs/cookbook.md")))
                .results()
                .map(match -> new Recipe(match.group(2), match.group(1), match.group(3)))
                .toList();
    }

    private static Path file(String id) throws IOException {
        return Scratch.file(
                "recipe.xml",
                recipes().stream()
                        .filter(recipe -> recipe.id().equals(id))
                        .findFirst()
                        .orElseThrow()
                        .xml());
    }

    @Test
    void everyInvariantOnThePageIsTested() throws IOException {
        assertThat(recipes())
                .hasSize(Files.readString(Path.of("docs/cookbook.md")).split("<invariant id=", -1).length - 1);
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void itsExamplesHold(Recipe recipe) {
        assertThat(recipe.xml().lines()).hasSizeLessThanOrEqualTo(12);
        assertThat(recipe.examples()).contains("verdict=\"pass\"", "verdict=\"fail\"");
        Path file =
                Scratch.file("recipe.xml", recipe.xml().replace("</invariant>", recipe.examples() + "</invariant>"));
        Run test = Run.of("test", file);
        assertThat(test.status()).as(test.out() + test.err()).isZero();
        assertThat(Run.of("lint", file).out()).isEqualTo("1 file: no problems\n");
    }

    /** The calls of this sample were made by SIPp through Kamailio. */
    @ParameterizedTest
    @CsvSource({"invite-rate", "three-calls", "rings-soon", "route-is-reversed", "answered-and-acknowledged"})
    void realCallsThroughAProxyPass(String id) throws IOException {
        Run run = Run.check("sample-traces/sip-proxy.pcapng", "-i", file(id), "--from-start", "--to-end", "--strict");
        assertThat(run.status()).as(run.out()).isZero();
    }

    @Test
    void tsharkShowsWhichQueryWasNotAnswered() throws IOException {
        Tools.need("tshark");
        IntFunction<Sent> query = id -> new Sent(Sent.at(id), "10.0.0.1", 4000, "10.0.0.53", 53, "")
                .withBytes(Wire.join(Wire.u16(id), Wire.hex("0100 0001 0000 0000 0000 0161 00 0001 0001")));
        byte[] answer = query.apply(1).bytes();
        answer[2] = (byte) 0x81;
        Path trace = Capture.udp(List.of(
                        query.apply(1),
                        query.apply(2),
                        query.apply(1).reversed().withBytes(answer).withTime(Sent.at(30))))
                .file();
        Run run = Run.check(trace, "-i", file("dns-answered"), "--tshark", "--to-end");
        assertThat(run.counts()).containsEntry("dns-answered", "1/1/0");
        assertThat(run.failures()).containsExactly("dns-answered@2");
    }

    /** A grant of 1000 octets (RFC 8506 §8.17), and a report that also asks for more (§8.18, §8.19). */
    @ParameterizedTest
    @CsvSource({"1000, 0", "1001, 1"})
    void quotaIsReadFromItsOwnGroupedAvp(int used, int status) throws IOException {
        Sent report = new Sent(Sent.at(10), "10.0.0.1", 4000, "10.0.0.2", 3868, "")
                .withBytes(creditControl(0xc0, avp(456, Wire.join(avp(437, octets(9999)), avp(446, octets(used))))));
        Sent grant =
                report.reversed().withTime(Sent.at(0)).withBytes(creditControl(0x40, avp(456, avp(431, octets(1000)))));
        Run run = Run.check(
                Capture.udp(List.of(grant, report)).file(),
                "--decode-as",
                "udp:3868=diameter",
                "-i",
                file("within-quota"));
        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
    }

    private static byte[] octets(int count) {
        return avp(421, Wire.join(Wire.u32(0), Wire.u32(count)));
    }

    private static byte[] avp(int code, byte[] data) {
        return Wire.join(Wire.u32(code), Wire.u32(0x40000000 | (8 + data.length)), data);
    }

    private static byte[] creditControl(int flags, byte[] service) {
        byte[] avps = Wire.join(avp(263, Wire.hex("733b3131")), service);
        return Wire.join(
                Wire.u32(0x01000000 | (20 + avps.length)),
                Wire.u32((long) flags << 24 | 272),
                Wire.u32(4),
                Wire.u32(flags),
                Wire.u32(flags),
                avps);
    }
}
