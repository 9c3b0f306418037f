package dev.lookback.input.pdml;

import static dev.lookback.testing.Twins.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PdmlTest {
    private static final String CAPTURE = "sample-traces/poc-session.pcap";
    private static final List<JsonNode> MESSAGES = Run.events(CAPTURE);
    private static final Map<String, String> VERDICTS = Run.check(CAPTURE).counts();

    private static String sample() throws IOException {
        return Files.readString(Path.of("sample-traces/poc-session.pdml"));
    }

    private static Arguments saved(String how, String text) {
        return arguments(how, text.getBytes(UTF_8));
    }

    static Stream<Arguments> asItIsReallySaved() throws IOException {
        String pdml = sample();
        String packets = pdml.substring(pdml.indexOf("<packet>"), pdml.indexOf("</pdml>"));
        return Stream.of(
                saved("as printed, with a stylesheet line", pdml),
                saved("no closing tag", pdml.replace("</pdml>", "")),
                saved("bare packets", packets),
                saved("a byte-order mark and CRLF", "\ufeff" + pdml.replace("\n", "\r\n")),
                saved("control characters", pdml.replace("showname=\"Frame", "showname=\"\u0001&#x2;Frame")),
                saved(
                        "local date text",
                        pdml.replaceAll(
                                "(name=\"(timestamp|frame.time)\".*?show=\")[^\"]*",
                                "$115 juin 2025 17:06 Paris, Madrid")),
                saved("booleans as words", pdml.replaceAll("(name=\"ip.flags.mf\".*?show=\")0", "$1False")),
                saved(
                        "old: no payload or epoch fields",
                        pdml.replaceAll("<field name=\"(udp.payload|frame.time_epoch)\".*/>", "")),
                arguments(
                        "invalid UTF-8",
                        pdml.replace("showname=\"Frame", "showname=\"\u00e9\u00ffFrame")
                                .getBytes(ISO_8859_1)),
                arguments("UTF-16", ("\ufeff" + pdml).getBytes(UTF_16LE)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void asItIsReallySaved(String how, byte[] content) {
        Path file = Scratch.file("export", content);

        assertThat(Run.events(file)).as(how).isEqualTo(MESSAGES);
        assertThat(Run.check(file).counts()).isEqualTo(VERDICTS);
    }

    @Test
    void aFileThatEndsInAnElementKeepsWhatWasWhole() throws IOException {
        String pdml = sample();
        Path file = Scratch.file("cut.pdml", pdml.substring(0, pdml.lastIndexOf("<proto") + 9));

        assertThat(Run.events(file)).isEqualTo(MESSAGES.subList(0, MESSAGES.size() - 1));
        assertThat(warnings(Run.check(file))).singleElement().asString().contains("in the middle of a packet at line");
        assertThat(holes(Run.check(file))).containsExactly("damaged-file");
    }

    @Test
    void severalMessagesInAPacket() {
        Sent both = CALLS.get(1).withText(CALLS.get(1).latin1() + CALLS.get(2).latin1());
        Path capture = TcpPackets.of(List.of(CALLS.get(0), both)).file();

        assertThat(Run.events(pdml(capture))).hasSize(3).isEqualTo(Run.events(capture));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "True, 1", "False, 0"})
    void aFlagIsANumberHoweverItIsShown(String shown, int value) {
        Path file = Scratch.file("flag.pdml", """
                <packet><proto name="frame"><field name="frame.time_epoch" show="1.5"/></proto>
                <proto name="dns"><field name="dns.flags.response" show="%s" value="1"/></proto></packet>""".formatted(shown));

        assertThat(Run.events(file, "-e", "dns.flags.response").get(0).at("/fields/dns.flags.response"))
                .hasToString("[" + value + "]");
    }

    @Test
    void noEntityIsResolved() {
        Path secret = Scratch.file("other.txt", "<packet><proto name=\"dns\"/></packet>");
        Path file = Scratch.file(
                "entity.pdml", "<!DOCTYPE pdml [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]><pdml>&e;</pdml>");
        Run run = Run.of("events", file, "--protocol", "dns");

        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }

    static Stream<String> aPacketOverALimitIsRefused() {
        return Stream.of(
                "<proto name=\"a\"/>".repeat(5001),
                "<proto name=\"ip\">" + "<field name=\"ip.id\"/>".repeat(200_001) + "</proto>",
                "<proto name=\"ip\"><field name=\"ip.id\" show=\"" + "1".repeat(7 << 20) + "\"/></proto>",
                "<field>".repeat(2000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void aPacketOverALimitIsRefused(String content) {
        Run run = Run.of("events", Scratch.file("large.pdml", "<pdml><packet>" + content + "</packet></pdml>"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("large.pdml", "line 1", "limit");
    }
}
