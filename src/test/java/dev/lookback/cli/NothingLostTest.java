package dev.lookback.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.luben.zstd.Zstd;
import dev.lookback.testing.Run;
import dev.lookback.testing.Twins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever goes wrong around a run, its inputs and its verdicts so far are kept, and status 1 is a verdict. */
@DisabledOnOs(OS.WINDOWS)
class NothingLostTest {
    private static final Path CALL = Path.of("sample-traces/sip-call.pcap").toAbsolutePath();
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    /** Runs a shell command in the folder. {@code lookback} is a function that starts a JVM with $OPTIONS. */
    private Run shell(String command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        "-c",
                        "lookback() { \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $OPTIONS "
                                + Main.class.getName() + " \"$@\"; }; " + command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA", JAVA,
                        "JAVA_HOME", System.getProperty("java.home"),
                        "CLASSPATH", System.getProperty("java.class.path"),
                        "LC_ALL", "C.UTF-8",
                        "CALL", CALL.toString(),
                        "LAUNCHER",
                                Path.of("src/dist/bin/lookback")
                                        .toAbsolutePath()
                                        .toString()));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, new String(Files.readAllBytes(folder.resolve("errors")), UTF_8));
    }

    @Test
    void noOutputReplacesAnInput() throws IOException {
        Path network = Files.writeString(folder.resolve("n.xml"), "<network/>");
        Path link = Files.createSymbolicLink(folder.resolve("link.xml"), network);
        Path twin = Files.createLink(folder.resolve("twin.xml"), network);

        for (Path alias : List.of(network, link, twin, folder.resolve("new/../n.xml"))) {
            assertThat(Run.of("record", CALL, "--network", network, "-o", alias).err())
                    .contains("one of the inputs");
            assertThat(Run.of("check", CALL, "--network", network, "--report", alias)
                            .err())
                    .contains("one of the inputs");
        }
        assertThat(Run.of("check", CALL, "--tshark-option", "tls.keylog_file:" + network, "--report", link)
                        .err())
                .contains("one of the inputs");
        assertThat(network).hasContent("<network/>");
        assertThat(Run.of("generate", "-o", folder.resolve("a"), "--truth", folder.resolve("./a"))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void norTheFileOnStandardInput() throws Exception {
        Run run = shell("cp \"$CALL\" in.json; lookback check - --report in.json < in.json");

        assertThat(run.err()).contains("one of the inputs");
        assertThat(folder.resolve("in.json")).hasSameBinaryContentAs(CALL);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPipeIsListedAndANameNeedNotBeUtf8() throws Exception {
        Run run = shell("mkdir d; mkfifo d/pipe; n=$(printf 'caf\\351'); cp \"$CALL\" \"d/$n\"; cp \"$CALL\" \"$n\";"
                + " lookback check d \"$n\" --format json; status=$?; rm \"$n\" \"d/$n\"; exit $status");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("traces")).hasSize(2);
        assertThat(run.json().get("skipped").toString()).contains("d/pipe");
    }

    @ParameterizedTest
    @CsvSource({"-XX:+UseSerailGC, UseSerailGC", "-Xmx1k, heap", "-Dfine=1, corrupt"})
    void aJvmThatCannotStartIsNoFail(String option, String saying) throws Exception {
        Run run = shell("echo broken > l.jar; JAVA_OPTS=" + option + " LOOKBACK_JAR="
                + (saying.equals("corrupt") ? "l.jar" : emptyJar()) + " sh \"$LAUNCHER\" check x");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("does not start", saying);
    }

    private Path emptyJar() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Main-Class", "Absent");
        Path jar = folder.resolve("empty.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    @Test
    void zstdWithoutAFolderForItsLibraryStopsOnlyItsOwnTrace() throws Exception {
        Files.write(folder.resolve("a.zst"), Zstd.compress(Files.readAllBytes(CALL)));
        String check = " lookback check a.zst \"$CALL\" --format json";
        Run nowhere = shell("OPTIONS='-Djava.io.tmpdir=none -Duser.home=none';" + check);

        assertThat(nowhere.status()).isEqualTo(2);
        assertThat(nowhere.err()).contains("zstd -d").doesNotContain("\tat ");
        assertThat(nowhere.json().at("/traces/1/verdict").asText()).isEqualTo("pass");
        assertThat(shell("OPTIONS='-Djava.io.tmpdir=none -Duser.home=.';" + check)
                        .status())
                .isZero();
    }

    /** Writes t.jsonl and r.xml, whose rules must remember this many messages at once. */
    private void writeLongWait(int count) throws IOException {
        StringBuilder trace = new StringBuilder("{\"time\":0,\"protocol\":\"x\",\"name\":\"B\",\"id\":0}\n");
        for (int i = 0; i < 2 * count; i++) {
            // Ids that differ from end to end cannot be packed.
            String id = "%08d".formatted(i < count ? i : 2 * count - 1 - i).repeat(40);
            trace.append("{\"time\":%d,\"protocol\":\"x\",\"name\":\"%s\",\"id\":\"%s\"}\n"
                    .formatted(i + 1, i < count ? "A" : "B", id));
        }
        Files.writeString(folder.resolve("t.jsonl"), trace);
        Files.writeString(folder.resolve("r.xml"), """
                <invariants protocol="x">
                  <invariant id="forward"><when message="A"/><followed-by message="B" same="id"/></invariant>
                  <invariant id="backward"><when message="B"/><preceded-by message="A" same="id"/></invariant>
                </invariants>""");
    }

    @Test
    void tracesThatFitTheHeapOnlyOneAtATimeLoseNothing() throws Exception {
        writeLongWait(6000);
        Run run = shell("for n in 1 2 3 4 5; do ln t.jsonl $n.jsonl; done; OPTIONS=-Xmx36m;"
                + " lookback check *.jsonl -i r.xml --from-start --to-end --jobs 6 --format json");

        assertThat(run.json().get("traces"))
                .hasSize(6)
                .allSatisfy(trace ->
                        assertThat(trace.at("/invariants/0/pass").asInt()).isEqualTo(6000));
        assertThat(run.err()).doesNotContain("memory");
    }

    @Test
    void aFullHeapCostsTheOldestStateAndNoVerdict() throws Exception {
        int count = 60_000;
        writeLongWait(count);
        Run run = shell("OPTIONS=-Xmx36m; lookback check t.jsonl -i r.xml --from-start --to-end --format json");

        assertThat(run.failures()).containsExactly("backward@1");
        assertThat(Twins.holes(run)).containsExactly("limit");
        assertThat(run.status()).isEqualTo(1);
        JsonNode forward = run.invariant("forward");
        assertThat(forward.get("pass").asInt()).isPositive();
        assertThat(forward.get("pass").asInt() + forward.get("inconclusive").asInt())
                .isEqualTo(count);

        Run forwardOnly = shell("OPTIONS=-Xmx36m; lookback check t.jsonl -i r.xml --only forward --to-end");
        assertThat(forwardOnly.err()).contains("memory ran short");
        assertThat(forwardOnly.status()).isEqualTo(3);
    }

    @Test
    void aFullHeapIsReportedOnceWithAnyNumberOfThreads() throws Exception {
        writeLongWait(60_000);
        Run run =
                shell("OPTIONS=-Xmx36m; lookback check t.jsonl -i r.xml --from-start --to-end --format json --jobs 8");

        assertThat(run.failures()).containsExactly("backward@1");
        assertThat(Twins.holes(run)).containsExactly("limit");
        assertThat(run.err()).containsOnlyOnce("memory ran short");
    }
}
