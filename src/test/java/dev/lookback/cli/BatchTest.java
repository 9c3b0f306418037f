package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.cli.console.StandardStreams;
import dev.lookback.report.common.Terminal;
import dev.lookback.testing.Pings;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class BatchTest {
    @TempDir
    Path folder;

    private Path traces;
    private Path rules;

    @BeforeEach
    void oneOfEachOutcome() throws IOException {
        traces = folder.resolve("traces");
        rules = Pings.write(folder.resolve("rules.xml"), Pings.RULES);
        Pings.trace(traces.resolve("a.jsonl"), "Ping Pong Ping Alarm");
        Pings.trace(traces.resolve("b/deep.jsonl"), "Pong Pong Ping Pong");
        Pings.trace(traces.resolve("c.jsonl"), "Ping");
        Pings.write(traces.resolve("d.pcap"), "");
        Pings.write(traces.resolve("notes.txt"), "nothing to see");
    }

    private static String at(String xml, String path) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, new InputSource(new StringReader(xml)));
    }

    @Test
    void summarisesByTraceAndByInvariant() {
        Run run = Run.of("check", traces, "-i", rules);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out().replace(traces + "/", "")).endsWith("""
                ERROR  d.pcap: the file is empty; check that the capture was written
                FAIL  b/deep.jsonl: 1 invariant failed; failed: asked
                INCONCLUSIVE  c.jsonl: no invariant applies to any of its messages
                PASS  a.jsonl: 2 invariants passed

                invariant  severity  traces failed  passed  inconclusive  occurrences failed  passed  inconclusive
                asked      major                 1       1             0                   2       2             0
                1 other invariant passed wherever exercised

                FAIL  4 traces: 1 failed, 1 passed, 1 inconclusive, 1 unreadable; 1 other file skipped
                """);
        assertThat(Run.check(traces, "-i", rules).json().get("summary")).isEqualTo(Run.parse("""
                {"traces": {"pass": 1, "fail": 1, "inconclusive": 1}, "unreadable": 1, "troubles": [], "invariants": [
                  {"id": "asked", "severity": "major", "traces": {"pass": 1, "fail": 1, "inconclusive": 0},
                   "occurrences": {"pass": 2, "fail": 2, "inconclusive": 0}},
                  {"id": "calm", "severity": "major", "traces": {"pass": 1, "fail": 0, "inconclusive": 0},
                   "occurrences": {"pass": 1, "fail": 0, "inconclusive": 0}}]}
                """));
    }

    @Test
    void aBatchWithAnUnreadableTraceDoesNotPass() {
        List<Object> arguments = List.of(traces.resolve("a.jsonl"), traces.resolve("d.pcap"), "-i", rules);
        assertThat(Run.of("check", arguments).out())
                .endsWith("INCONCLUSIVE  2 traces: 0 failed, 1 passed, 0 inconclusive, 1 unreadable\n");
        assertThat(Run.check(arguments).json().get("verdict").asText()).isEqualTo("inconclusive");
    }

    @Test
    void junitHasASuiteForEachTraceAndACaseForEachInvariant() throws XPathExpressionException {
        String xml = Run.of("check", traces, "-i", rules, "--format", "junit").out();
        assertThat(at(xml, "concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors, ' ', /*/@skipped)"))
                .isEqualTo("7 1 1 3");
        assertThat(at(
                        xml,
                        "concat(count(//testcase), ' ', count(//failure), ' ', count(//error), ' ', count(//skipped))"))
                .isEqualTo("7 1 1 3");
        assertThat(at(xml, "count(/testsuites/testsuite[@tests = count(testcase)])"))
                .isEqualTo("4");
        assertThat(at(xml, "//testsuite[2]/testcase[@name='asked']/failure/@message"))
                .isEqualTo("An answer follows a Ping: 1 passed, 2 failed");
        assertThat(at(xml, "//failure")).contains("2 times, first in frame 3, then 4");
        assertThat(at(xml, "//testsuite[4]//error/@message")).contains("d.pcap: the file is empty");
    }

    @Test
    void junitKeepsMarkupAndControlCharactersAsText() throws IOException, XPathExpressionException {
        Path trace = Pings.trace(folder.resolve("<a>&\"\u0001.jsonl"), "]]><x>\\u0000\\uffff\\ud800");
        Path any = Pings.write(folder.resolve("any.xml"), Pings.RULES.replace("<when message=\"Alarm\"/>", "<when/>"));
        String xml = Run.of("check", trace, "-i", any, "--format", "junit").out();
        assertThat(at(xml, "//testsuite/@name")).endsWith("<a>&\"\\x01.jsonl");
        assertThat(at(xml, "//failure")).contains("]]><x>\\x00\ufffd");
    }

    @Test
    void aSuiteHasALineAndACaseForEachTest() throws IOException, XPathExpressionException {
        Path suite = folder.resolve("suite");
        Pings.scenario(suite.resolve("one.xml"), "first");
        Pings.trace(suite.resolve("one.jsonl"), "Ping Pong");
        Pings.scenario(suite.resolve("two.xml"), "second");
        Pings.trace(suite.resolve("two.jsonl"), "Ping Idle Idle Idle");
        Path report = folder.resolve("junit.xml");
        Run run = Run.of("check", "--scenario", suite, "--report", report);
        assertThat(run.out().lines())
                .as(run.err())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("FAIL  second").contains("first missing: Pong"),
                        line -> assertThat(line).startsWith("PASS  first"),
                        line -> assertThat(line).isEqualTo("FAIL  2 traces: 1 failed, 1 passed, 0 inconclusive"));
        String xml = Files.readString(report);
        assertThat(at(xml, "count(//testcase[@name='first'][not(*)])")).isEqualTo("1");
        assertThat(at(xml, "//testcase[@name='second']/failure/@message")).startsWith("1 matched, 1 missing");
    }

    @Test
    void aLongBatchKeepsItsOrderWhateverTheThreads() throws IOException {
        Path many = folder.resolve("many");
        for (int i = 0; i < 150; i++) {
            Pings.trace(many.resolve((100 + i) + ".jsonl"), "Pong ".repeat(i % 7) + "Ping Pong");
        }
        Run run = Run.check(many, "-i", rules, "--jobs", 4);
        assertThat(run).isEqualTo(Run.check(many, "-i", rules, "--jobs", 1));
        for (int i = 0; i < 150; i++) {
            assertThat(run.json().at("/traces/" + i + "/invariants/0/fail").asInt(-1))
                    .isEqualTo(i % 7);
        }
    }

    @Test
    void aTraceHasTheSameResultInABatchAsAlone() {
        JsonNode batch = Run.check("sample-traces").json().get("traces");
        assertThat(batch).isNotEmpty();
        for (JsonNode trace : batch) {
            // With --only, a single trace is checked against every default pack.
            Run alone = Run.check(trace.get("file").asText(), "--only", "*");
            assertThat(trace).isEqualTo(alone.trace());
        }
    }

    @Test
    void reportsAreWrittenThoughStandardOutputAndAnotherReportFail() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        StringWriter err = new StringWriter();
        Path good = folder.resolve("good.json");
        int status = Main.run(
                new StandardStreams(InputStream.nullInputStream(), closed, new PrintWriter(err, true), Terminal.PLAIN),
                "check",
                traces.resolve("a.jsonl").toString(),
                "-i",
                rules.toString(),
                "--report",
                rules.resolve("bad.txt").toString(),
                "--report",
                good.toString());
        assertThat(status).isEqualTo(2);
        assertThat(err.toString()).contains("cannot write to standard output", "bad.txt: cannot be written");
        assertThat(Run.parse(Files.readString(good)).get("verdict").asText()).isEqualTo("pass");
    }
}
