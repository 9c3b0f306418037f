package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Pings;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
    @TempDir
    Path folder;

    private Path traces;
    private Path rules;
    private Path report;
    private Path journal;

    @BeforeEach
    void threeTraces() throws IOException {
        traces = folder.resolve("traces");
        rules = Pings.write(folder.resolve("rules/demo.xml"), Pings.RULES).getParent();
        report = traces.resolve("report.json");
        journal = traces.resolve(".report.json.lookback-journal");
        Pings.trace(traces.resolve("a.jsonl"), "Ping Pong");
        Pings.trace(traces.resolve("b.jsonl"), "Pong Pong");
        Pings.trace(traces.resolve("c.jsonl"), "Ping Alarm");
    }

    /** Resumes, expects what a fresh run says, and returns how many traces were not repeated. */
    private int resume(Object... arguments) {
        List<?> all = List.of("check", "--format", "json", "--report", report, Arrays.asList(arguments));
        Run resumed = Run.of(all, "--resume");
        Run fresh =
                Run.of("check", "--format", "json", "--report", folder.resolve("fresh.json"), Arrays.asList(arguments));
        assertThat(resumed.json().get("traces")).isEqualTo(fresh.json().get("traces"));
        assertThat(resumed.json().get("skipped")).isEmpty();
        return Integer.parseInt(resumed.err().replaceAll("(?s).*--resume: (\\d+) of.*", "$1"));
    }

    @Test
    void everySampleComesBackFromTheJournalAsItWentIn() {
        List<?> check = List.of(
                "check", "sample-traces", "--max-findings", 0, "--report", report, "--format", "json", "--resume");
        Run first = Run.of(check);
        Run second = Run.of(check);
        assertThat(second.err()).containsPattern("--resume: (\\d+) of \\1 ");
        assertThat(second.out()).isEqualTo(first.out());
    }

    @Test
    void repeatsATraceThatChangedThoughItsSizeAndTimeDidNot() throws IOException {
        assertThat(resume(traces, "-i", rules)).isZero();
        assertThat(resume("--jobs", 1, "-i", rules, traces)).isEqualTo(3);
        Path trace = traces.resolve("a.jsonl");
        FileTime time = Files.getLastModifiedTime(trace);
        Files.setLastModifiedTime(Pings.trace(trace, "Pong Ping"), time);
        assertThat(resume(traces, "-i", rules)).isEqualTo(2);
    }

    @Test
    void repeatsAllAfterAChangeOfRulesOrOptions() throws IOException {
        Path network = Pings.write(folder.resolve("lab.xml"), "<network/>");
        Path definitions = Pings.write(
                        folder.resolve("defs/sip.xml"), Files.readString(Path.of("protocol-defs/sip.xml")))
                .getParent();
        List<?> check = List.of(traces, "-i", rules, "--network", network, "--protocol-defs", definitions);
        resume(check);
        for (Path file : List.of(rules.resolve("demo.xml"), network, definitions.resolve("sip.xml"))) {
            assertThat(resume(check)).isEqualTo(3);
            Files.writeString(file, Files.readString(file) + "<!-- changed -->");
            assertThat(resume(check)).as("%s", file).isZero();
        }
        Pings.write(rules.resolve("more.xml"), Pings.RULES.replace("id=\"", "id=\"more-"));
        assertThat(resume(check)).isZero();
        assertThat(resume(check, "--strict")).isZero();
        assertThat(resume(check, "--strict", "--skip", "calm")).isZero();
        assertThat(resume(check, "--strict", "--skip", "asked")).isZero();
    }

    @Test
    void repeatsOnlyTheTestWhoseScenarioOrCompanionChanged() throws IOException {
        for (String name : List.of("a", "b", "c")) {
            Pings.scenario(traces.resolve(name + ".xml"), name);
        }
        resume("--scenario", traces);
        Pings.scenario(traces.resolve("a.xml"), "other");
        assertThat(resume("--scenario", traces)).isEqualTo(2);
        Pings.write(traces.resolve("b.network.xml"), "<network/>");
        Pings.write(traces.resolve("c.csv"), "time,action\n");
        assertThat(resume("--scenario", traces)).isEqualTo(1);
    }

    @Test
    void survivesATornOrDamagedRecord() throws IOException {
        resume(traces, "-i", rules);
        byte[] whole = Files.readAllBytes(journal);
        Files.write(journal, Arrays.copyOf(whole, whole.length - 1));
        assertThat(resume(traces, "-i", rules)).isEqualTo(2);
        Files.write(journal, Arrays.copyOf(whole, whole.length + 100));
        assertThat(resume(traces, "-i", rules)).isEqualTo(3);
        Files.write(journal, Arrays.copyOf(whole, 3));
        assertThat(resume(traces, "-i", rules)).isZero();
        whole[whole.length - 10] ^= 1;
        Files.write(journal, whole);
        assertThat(resume(traces, "-i", rules)).isEqualTo(2);
        assertThat(journal).hasSize(whole.length);
    }

    @Test
    void triesAnUnreadableTraceAgain() throws IOException {
        Pings.write(traces.resolve("d.pcap"), "");
        resume(traces, "-i", rules);
        assertThat(resume(traces, "-i", rules)).isEqualTo(3);
    }

    @Test
    void aBatchKeepsItsJournalUntilItsReportsAreWritten() throws IOException {
        Run.of("check", traces, "-i", rules, "--report", report);
        assertThat(journal).doesNotExist();
        Run failed = Run.of("check", traces, "-i", rules, "--report", report, "--report", report.resolve("no.txt"));
        assertThat(failed.status()).isEqualTo(2);
        Pings.write(traces.resolve(".report.json.4711.tmp"), "{");
        assertThat(resume(traces, "-i", rules)).isEqualTo(3);
    }

    @Test
    void aScenarioComesBackFromTheJournalWithThePlaceOfItsDivergence() {
        List<?> check = List.of(
                "check",
                "scenarios/ss7-quad/east-faulty.pcap",
                "--scenario",
                "scenarios/ss7-quad.xml",
                "--report",
                report,
                "--resume");
        Run first = Run.of(check);
        Run second = Run.of(check);
        assertThat(second.err()).contains("1 of 1");
        assertThat(second.out())
                .contains("first divergence, at scenarios/ss7-quad.xml:")
                .isEqualTo(first.out());
    }
}
