package dev.lookback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Page;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual is true, and leaves nothing out. */
class ManualTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            README.md,                 1 0
            docs/tutorial.md,          2 1 0 0 0 1 0 1
            docs/adding-a-protocol.md, 0 0 1
            docs/language.md,          0
            docs/workbench.md,         0 0 0 0
            docs/models.md,            0 1 1
            docs/generate.md,          0
            docs/cli.md,               0
            docs/packs/sip.md,         1 1
            """)
    void commandsPrintWhatThePageShows(String page, String statuses, @TempDir Path folder) throws IOException {
        assertThat(Page.follow(page, folder)).map(String::valueOf).containsExactly(statuses.split(" ", -1));
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void everyCommandAndOptionIsOnThePageOfTheCommandLine() throws IOException {
        String page = Files.readString(Path.of("docs/cli.md"));
        List<String> commands =
                matches("(?m)^  ([a-z][\\w-]*)  ", Run.of("--help").out());

        assertThat(commands).contains("check").isSubsetOf(matches("`([a-z][\\w-]*)[ `]", page));
        for (String command : commands) {
            assertThat(matches(
                            "(?m)^ +(?:-\\w, )?(--[\\w-]+)",
                            Run.of(command, "--help").out()))
                    .as(command)
                    .isNotEmpty()
                    .isSubsetOf(matches("(--[\\w-]+)", page));
        }
    }

    @Test
    void everySipInvariantIsOnItsPage() throws IOException {
        String packs = Files.readString(Path.of("invariants/sip.xml"))
                + Files.readString(Path.of("invariants/sip-advice.xml"));

        assertThat(matches("(?m)^\\| `([\\w-]+)` \\| \\d{4} ", Files.readString(Path.of("docs/packs/sip.md"))))
                .isNotEmpty()
                .isEqualTo(matches("<invariant id=\"[\\w-]+\\.([\\w-]+)\"", packs));
    }
}
