package dev.lookback.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.cli.Main;
import dev.lookback.testing.Pings;
import dev.lookback.testing.Run;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

class ProjectFileTest {
    private static final String TEXT = """
            <lookback>
              <option name="invariants" value="rules/pings.xml"/>
              <waive invariant="asked" message="Pong" until="2099-01-31" reason="café ticket"/>
            </lookback>
            """;

    @TempDir
    Path folder;

    private Path trace;

    @BeforeEach
    void aTraceWithOneFailure() throws IOException {
        Pings.write(folder.resolve("rules/pings.xml"), Pings.RULES);
        trace = Pings.trace(folder.resolve("t.jsonl"), "Pong");
    }

    private Path project(String body) throws IOException {
        return Pings.write(folder.resolve("lookback.xml"), "<lookback>\n" + body + "\n</lookback>\n");
    }

    static Stream<byte[]> savedCopies() {
        String declared = "<?xml version=\"1.0\" encoding=\"%s\"?>\n" + TEXT;
        return Stream.of(
                TEXT.getBytes(UTF_8),
                ("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(UTF_8),
                TEXT.replace("\n", "\r").getBytes(UTF_8),
                declared.formatted("UTF-16").getBytes(UTF_16),
                ("\uFEFF" + declared.formatted("UTF-8")).getBytes(UTF_16LE),
                TEXT.getBytes(UTF_16LE),
                declared.formatted("windows-1252").getBytes(ISO_8859_1),
                ("\n\n" + declared.formatted("UTF-8")).getBytes(UTF_8),
                ("<!-- <old> -->\n<!DOCTYPE lookback>\n" + TEXT.replace("/>", "/><!-- a note -->")).getBytes(UTF_8),
                TEXT.replace("\"", "'").replace("é", "&#233;").getBytes(UTF_8),
                TEXT.replace("=\"", " = \" ").replace("\"/>", " \"/>").getBytes(UTF_8),
                TEXT.replace("xml\"/>", "xml\">\n</option>")
                        .replace("é ", "é\n\t")
                        .getBytes(UTF_8),
                TEXT.replace("<lookback", "<lookback xmlns:xsi='urn:x' xsi:noNamespaceSchemaLocation='lookback.xsd'")
                        .getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedCopies")
    void givesTheSameResultHoweverItIsSaved(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("lookback.xml"), bytes);
        Run run = Run.of("check", trace, "--config", file);
        assertThat(run.out()).as(run.err()).contains("WAIVED  asked  1 failure: café ticket (until 2099-01-31)");
        assertThat(run.status()).isZero();
        assertThat(ProjectFile.isOne(file)).isTrue();
    }

    @Test
    void namesTheCauseIfItCannotBeRead() throws IOException {
        Map<String, byte[]> copies = Map.of(
                "save the file as UTF-8", TEXT.getBytes(ISO_8859_1),
                "straight quotes", TEXT.replace("\"asked\"", "“asked”").getBytes(UTF_8),
                "expected <lookback>", TEXT.replace("lookback", "Lookback").getBytes(UTF_8),
                "write < as &lt;", TEXT.replace("café", "R&D <").getBytes(UTF_8));
        for (Map.Entry<String, byte[]> copy : copies.entrySet()) {
            Path file = Files.write(folder.resolve("lookback.xml"), copy.getValue());
            assertThat(Run.of("check", trace, "--config", file).err())
                    .startsWith(file + ":")
                    .contains(copy.getKey());
            assertThat(ProjectFile.isOne(file)).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <option name='netwrk' value='a'/>                          | did you mean 'network'
            <option name='network'/>                                   | needs a value
            <option name='network' value='gone.xml'/>                  | gone.xml: no such file
            <option name='jobs' value='many'/>                         | 'many'; give a whole number
            <option name='jobs' value='0'/>                            | takes a number from 1
            <option name='format' value='jsn'/>                        | did you mean 'json
            <option name='strict' value='yes'/>                        | truth value
            <option name='config' value='a.xml'/>                      | only for the command line
            <option name='param' value='sip.timeout=5'/>               | '5' is not a duration
            <waive invariant='sip.*'/>                                 | needs the attribute 'reason'
            <waive invariant='sip.*' reason='r' until='30.06.2027'/>   | is not a date
            <waive invariant='sip.*' reason='r' message='INVTE'/>      | did you mean 'INVITE'
            <waive invariant='sip.*' reason='r' where='not sip.Too'/>  | unknown field 'sip.Too'
            """)
    void checkAndLintNameAMistakeAtItsPlace(String body, String words) throws IOException {
        Path file = project(body);
        Run check = Run.of("check", "sample-traces/sip-call.pcap", "--config", file);
        Run lint = Run.of("lint", file);
        assertThat(List.of(check.err(), lint.out()))
                .allSatisfy(text -> assertThat(text).contains(file + ":2:", words));
        assertThat(List.of(check.status(), lint.status())).containsOnly(2);
    }

    @Test
    void lintWarnsOfAWaiverThatCanDoNothing() throws IOException {
        Run run = Run.of(
                "lint",
                "--strict",
                project(
                        "<waive invariant='sip.ack-folows-final' reason='r'/><waive invariant='sip.*' reason='r' until='2020-01-01'/>"));
        assertThat(run.out())
                .contains("did you mean 'sip.ack-follows-final'", "expired on 2020-01-01", "0 errors, 2 warnings");
        assertThat(run.status()).isOne();
    }

    @Test
    void theCommandLineWins() throws IOException {
        Path file = project("""
                <option name="invariants" value="sip"/>
                <option name="quiet"/>
                <option name="strict"/>
                <option name="to-end" value="true"/>
                <option name="fail-on" value="minor"/>
                <option name="skip" value="sip.well-formed"/>
                <option name="param" value="sip.timeout=8s"/>
                <option name="param" value="late=70s"/>""");
        Run run = Run.of(
                "check",
                "--config",
                file,
                "--format",
                "json",
                "--strict=false",
                "--fail-on",
                "critical",
                "--skip",
                "sip.ack-follows-final",
                "--param",
                "timeout=9s",
                "--",
                "sample-traces/sip-call.pcap");
        assertThat(run.json().at("/setup/options"))
                .map(JsonNode::asText)
                .containsExactly(
                        "--fail-on critical",
                        "--invariants sip",
                        "--param timeout=9s",
                        "--param late=70s",
                        "--skip sip.ack-follows-final",
                        "--skip sip.well-formed",
                        "--to-end");
    }

    @Test
    void anotherCommandTakesTheOptionsThatItHas() throws IOException {
        Pings.write(folder.resolve("lab.xml"), "<network><node name='proxy' address='127.0.0.2'/></network>");
        Path file = project(
                "<option name='network' value='lab.xml'/><option name='format' value='junit'/><option name='jobs' value='1'/>");
        assertThat(Run.of("events", "sample-traces/sip-call.pcap", "--config", file)
                        .out())
                .contains("→ proxy");
    }

    @Test
    void aReportNeverReplacesIt() throws IOException {
        Path file = project("");
        assertThat(Run.of("check", trace, "--config", file, "--report", file).err())
                .contains("one of the inputs");
    }

    /** Runs lookback in the test's folder, with a tshark that only leaves a file behind. */
    private String inFolder(String... arguments) throws IOException, InterruptedException {
        Path tshark = Pings.write(folder.resolve("rules/tshark"), "#!/bin/sh\ntouch started\n");
        assertThat(tshark.toFile().setExecutable(true)).isTrue();
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("LOOKBACK_TSHARK", tshark.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return output + "status " + process.waitFor();
    }

    @Test
    void aFileThatWasOnlyFoundWritesNothingAndStartsNothing() throws Exception {
        Path file = project("""
                <option name="report" value="out.json"/>
                <option name="--evidence" value="evidence"/>
                <option name="resume"/>
                <option name="tshark"/>
                <option name="tshark-option" value="a:b"/>
                <option name="capture-filter" value="udp"/>
                <option name="output" value="recorded.xml"/>
                <waive invariant="sip.ack-follows-final" reason="known"/>""");
        String capture =
                Path.of("sample-traces/sip-faulty.pcap").toAbsolutePath().toString();
        String output = inFolder("check", capture);
        assertThat(output)
                .contains("the project file lookback.xml", "WAIVED", "give --config lookback.xml")
                .endsWith("status 1");
        assertThat(output.lines().filter(line -> line.contains("is ignored"))).hasSize(6);
        assertThat(inFolder("record", capture)).contains("'output' is ignored", "<scenario");
        assertThat(folder.toFile().list()).containsOnly("lookback.xml", "rules", "t.jsonl");

        project("<option name='report' value='out.json'/>");
        Run.of("check", capture, "--config", file);
        assertThat(folder.resolve("out.json")).exists();
    }

    @Test
    void anotherKindOfFileWithItsNameIsNoProjectFile() throws IOException {
        assertThat(ProjectFile.isOne(Run.of("check", trace, "--format", "junit").out()))
                .isFalse();
        assertThat(ProjectFile.isOne(Pings.write(folder.resolve("lookback.xml"), "")))
                .isFalse();
    }

    @Test
    void theSchemaAcceptsItButNotAWaiverWithoutAReason() throws Exception {
        Validator validator = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .newSchema(new File("src/main/resources/dev/lookback/schemas/lookback.xsd"))
                .newValidator();
        validator.validate(new StreamSource(new StringReader(TEXT)));
        assertThatThrownBy(
                        () -> validator.validate(new StreamSource(new StringReader(TEXT.replace("café ticket", "")))))
                .isInstanceOf(SAXException.class);
    }
}
