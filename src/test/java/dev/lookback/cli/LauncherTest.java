package dev.lookback.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the launcher passes to the JVM, which here only prints its arguments. */
class LauncherTest {
    @TempDir
    Path folder;

    private List<String> jvmArguments(List<String> arguments) throws IOException, InterruptedException {
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        assertThat(Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Path jar = Files.createFile(folder.resolve("lookback.jar"));
        List<String> command = new ArrayList<>(
                List.of("sh", Path.of("src/dist/bin/lookback").toAbsolutePath().toString()));
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of("JAVA_HOME", folder.toString(), "LOOKBACK_JAR", jar.toString(), "JAVA_OPTS", ""));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(out).isZero();
        return out.lines().toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check,a 1.pcap,--jobs,2       | true
            list                          | true
            check,a 1.pcap,b.pcap         | false
            check,bin                     | false
            check,-                       | false
            check,--scenario,a 1.pcap     | false
            watch,b.pcap                  | false
            """)
    void onlyAShortRunDoesWithoutTheOptimisingCompiler(String line, boolean isShort) throws Exception {
        makeEmptyFile("a 1.pcap", 60_000_000);
        makeEmptyFile("b.pcap", 50_000_000);
        List<String> arguments = List.of(line.split(",", -1));

        List<String> passed = jvmArguments(arguments);

        assertThat(passed).endsWith(arguments.toArray(String[]::new));
        assertThat(passed.contains("-XX:TieredStopAtLevel=1")).isEqualTo(isShort);
    }

    private void makeEmptyFile(String name, long size) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(size);
        }
    }
}
