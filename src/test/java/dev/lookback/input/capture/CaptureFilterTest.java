package dev.lookback.input.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Tools;
import dev.lookback.testing.Twins;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CaptureFilterTest {
    private static final Path SAMPLE = Path.of("sample-traces/sip-proxy.pcapng");

    @Test
    void keepsThePacketsThatTheFilterPassesUnderTheirOwnNumbers() {
        Tools.need("tcpdump");
        List<Integer> expected = Twins.frames(SAMPLE, "ip.src == 127.0.0.11");
        Path rawIp = Capture.udp(Sent.sample("sip-proxy.pcapng")).file();

        for (Path file : List.of(SAMPLE, rawIp)) {
            assertThat(Run.events(file, "--capture-filter", "src host 127.0.0.11"))
                    .extracting(message -> message.get("frame").asInt())
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
        assertThat(Twins.fates(Run.check(SAMPLE, "--capture-filter", "src host 127.0.0.11")))
                .containsOnlyKeys("decoded", "ignored")
                .containsEntry("decoded", expected.size());
    }

    @Test
    void aDisplayFilterIsRefusedWithAnExample() {
        Tools.need("tcpdump");
        Run run = Run.of("events", SAMPLE, "--capture-filter", "ip.src == 1");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("tcpdump's syntax");
    }

    @Test
    void withoutLibpcapItSaysWhatToInstallAndAllElseWorks() throws IOException, InterruptedException {
        assertThat(withoutLibpcap("--capture-filter", "udp")).startsWith("2 ").contains("apt install libpcap");
        assertThat(withoutLibpcap()).startsWith("0 ").contains("INVITE");
    }

    private static String withoutLibpcap(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dorg.pcap4j.core.pcapLibName=no-such-library",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + codeOf(CaptureFilter.class),
                "dev.lookback.cli.Main",
                "events",
                SAMPLE.toString()));
        command.addAll(List.of(options));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return process.waitFor() + " " + output;
    }

    private static String codeOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation().getPath();
    }
}
