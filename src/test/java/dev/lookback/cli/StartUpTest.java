package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jackson's data binder takes longer to load than a short run takes, so only the runs that need it may load it. */
class StartUpTest {
    private static final String BINDER = "com.fasterxml.jackson.databind.ObjectMapper ";

    @TempDir
    Path folder;

    private String classesLoadedByCheck(String... arguments) throws IOException, InterruptedException {
        Path log = folder.resolve("classes.log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=" + log,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "check",
                "sample-traces/sip-call.pcap"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), java.nio.charset.StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return Files.readString(log);
    }

    @Test
    void aPlainCheckLoadsNoBinderAndNoTemplates() throws Exception {
        assertThat(classesLoadedByCheck())
                .contains(Main.class.getName())
                .doesNotContain("jackson.databind", "jackson.dataformat", "samskivert");
    }

    @Test
    void aJunitReportLoadsNoBinder() throws Exception {
        assertThat(classesLoadedByCheck("--format", "junit"))
                .contains("ToXmlGenerator")
                .doesNotContain(BINDER);
    }

    @Test
    void aNetworkFileLoadsTheBinder() throws Exception {
        assertThat(classesLoadedByCheck("--network", "scenarios/ss7-quad/network.xml"))
                .contains(BINDER);
    }
}
