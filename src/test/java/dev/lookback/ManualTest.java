package dev.lookback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Page;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual is true, and leaves nothing out. */
class ManualTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            README.md,                 1 0 0
            docs/symptoms.md,          1 0 0 0 0
            docs/tutorial.md,          2 1 0 0 0 1 0 1
            docs/adding-a-protocol.md, 0 0 1
            docs/protocols.md,         0
            docs/scenarios.md,         0
            docs/reports.md,           1
            docs/batches.md,           1
            docs/language.md,          0
            docs/workbench.md,         0 0 0 0
            docs/models.md,            0 1 1
            docs/generate.md,          0
            docs/project.md,           1 0 0 1
            docs/cli.md,               0
            docs/packs/media.md,       0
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
    void everyRelativeLinkResolves() throws IOException {
        List<Path> pages;
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            pages = Stream.concat(Stream.of(Path.of("README.md"), Path.of("sample-traces/README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
        List<String> links = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (String link : matches("]\\((?!\\w+:)([^)\\s]+)\\)", prose(page))) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                links.add(link);
                if (!Files.exists(target)
                        || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertThat(links).isNotEmpty();
        assertThat(broken).isEmpty();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
    }

    /** As GitHub makes them from headings. */
    private static List<String> anchors(Path page) throws IOException {
        return matches("(?m)^#+ (.+)", prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
