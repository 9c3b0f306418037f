package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.cli.console.StandardStreams;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The short way through a command line must read it as Picocli does, or leave it to Picocli. */
class PlainCheckTest {
    private static final StandardStreams STREAMS = new StandardStreams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintWriter(Writer.nullWriter()),
            false);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check a.pcap",
                "check a.pcap @b.pcap check",
                "check -i sip a.pcap --invariants own.xml b.pcap",
                "check a.pcap --format json --format JUnit"
            })
    void aPlainLineIsReadAlike(String line) {
        CommandLine parser = Main.parser(STREAMS, "check");
        parser.parseArgs(line.split(" ", -1));
        CheckCommand expected = parser.getSubcommands().get("check").getCommand();

        assertThat(PlainCheck.parse(STREAMS, line.split(" ", -1)))
                .usingRecursiveComparison()
                // Only --resume and --report, which are not plain, ask for Picocli's model.
                .ignoringFields("streams", "site", "resume.command")
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "events a.pcap",
                "check -",
                "check a.pcap -i",
                "check a.pcap -i --strict",
                "check a.pcap --format yaml",
                "check --strict a.pcap",
                "check a.pcap --report json",
                "check -- a.pcap"
            })
    void anyOtherIsLeftAlone(String line) {
        assertThat(PlainCheck.parse(STREAMS, line.split(" ", -1))).isNull();
    }
}
