package dev.lookback.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookback.testing.Run;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LookbackTest {
    @TempDir
    Path folder;

    private Lookback lookback;
    private Path asked;
    private Path answered;

    @BeforeEach
    void writeFiles() throws IOException {
        Path rules = Files.writeString(folder.resolve("rules.xml"), """
                <invariants protocol="door">
                  <param name="patience" default="5s"/>
                  <invariant id="answered">
                    <title>A knock is answered</title>
                    <when message="knock" direction="in"/>
                    <followed-by message="open" same="door.id" within="$patience"/>
                  </invariant>
                  <invariant id="asked">
                    <title>No door opens by itself</title>
                    <when message="open"/>
                    <preceded-by message="knock" same="door.id"/>
                  </invariant>
                </invariants>
                """);
        asked = Files.writeString(folder.resolve("a.jsonl"), """
                {"time": 1, "protocol": "door", "name": "knock", "dst": "10.0.0.1", "fields": {"door.id": 1}}
                {"time": 4.5, "protocol": "door", "name": "knock", "dst": "10.0.0.1", "fields": {"door.id": 2}}
                """);
        answered = Files.writeString(folder.resolve("b.jsonl"), """
                {"time": 1, "protocol": "door", "name": "idle"}
                {"time": 3, "protocol": "door", "name": "open", "fields": {"door.id": 1}}
                {"time": 4.5, "protocol": "door", "name": "idle"}
                """);
        lookback = new Lookback().invariants(rules.toString()).iut("10.0.0.1");
    }

    @Test
    void theManualsExamplePasses() throws Exception {
        String example = Files.readString(Path.of("docs/java-api.md")).replaceFirst("(?s).*```java\n(.*?)```.*", "$1");
        Path source = Files.writeString(folder.resolve("CallTest.java"), example);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Constructor<?> constructor = loader.loadClass("CallTest").getDeclaredConstructor();
            constructor.setAccessible(true);
            List<Method> tests = Stream.of(constructor.getDeclaringClass().getDeclaredMethods())
                    .filter(method -> method.isAnnotationPresent(Test.class))
                    .toList();
            assertThat(tests).hasSize(2);
            for (Method test : tests) {
                test.setAccessible(true);
                test.invoke(constructor.newInstance());
            }
        }
    }

    @Test
    void findsWhatTheCommandFinds() {
        Path trace = Path.of("sample-traces/sip-faulty.pcap");
        assertThat(new Lookback()
                        .maxFindings(0).check(trace).invariants().stream()
                                .flatMap(invariant -> invariant.findings().stream()
                                        .filter(finding -> finding.verdict() == Verdict.FAIL)
                                        .map(finding -> invariant.id() + "@" + finding.frame())))
                .isNotEmpty()
                .containsExactlyElementsOf(Run.check(trace).failures());
    }

    @Test
    void aFindingSaysWhereAndWhy() {
        Invariant invariant = lookback.toEnd().check(answered, asked).invariant("answered");
        assertThat(invariant).hasToString("FAIL answered: 1 passed, 1 failed, 0 inconclusive");
        assertThat(invariant.findings())
                .singleElement()
                .extracting(Finding::file, Finding::frame, Finding::time, Finding::reason)
                .containsExactly(asked, 2L, Instant.ofEpochMilli(4500), "missing");
    }

    @Test
    void settingsChangeTheVerdict() {
        assertThat(lookback.check(asked, answered).verdict()).isEqualTo(Verdict.PASS);
        assertThat(lookback.strict().check(asked, answered).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(lookback.param("patience", "1s").check(asked, answered).verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(lookback.skip("answered").check(asked, answered).verdict()).isEqualTo(Verdict.PASS);
        assertThat(lookback.check(answered).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(lookback.fromStart().check(answered).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void onlyPassPassesATest() {
        assertThatThrownBy(lookback.check(asked)::assertPass)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("INCONCLUSIVE");
        assertThatThrownBy(lookback.toEnd().check(asked)::assertPass)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("FAIL", "A knock is answered", "first in frame 1, then 2");
    }

    @Test
    void mistakesAreNamed() {
        assertThat(lookback.param("patiense", "1s").check(asked).warnings()).anyMatch(it -> it.contains("patience"));
        assertThatThrownBy(() -> lookback.check(asked).invariant("answerd"))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageContaining("answered");
        assertThatThrownBy(() -> lookback.check(folder.resolve("gone.pcap")))
                .isInstanceOf(LookbackException.class)
                .hasMessageContainingAll("gone.pcap", "no such file");
        assertThatThrownBy(() -> lookback.only("nothing").check(asked)).isInstanceOf(LookbackException.class);
    }

    @Test
    void noInternalTypeShows() {
        assertThat(Stream.of(Lookback.class, Result.class, Invariant.class, Finding.class, Verdict.class)
                        .flatMap(type -> Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
                        .map(member -> member.toGenericString()))
                .isNotEmpty()
                .noneMatch(
                        signature -> signature.replace("dev.lookback.api.", "").contains("dev.lookback."));
    }
}
