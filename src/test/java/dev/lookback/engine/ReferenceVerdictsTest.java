package dev.lookback.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Outside;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfSystemProperty(named = Outside.PROPERTY, matches = ".+")
class ReferenceVerdictsTest {
    @ParameterizedTest
    @CsvSource({"semantics, false", "semantics, true", "semantics/measures, false", "semantics/measures, true"})
    void everyReferenceVerdictIsReproduced(String folder, boolean atRest) throws IOException {
        List<String[]> rows = Files.readAllLines(Outside.path(folder + "/expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
        Run run = Run.check(
                Outside.path(folder + "/trace.jsonl"),
                "-i",
                Outside.path(folder + "/invariants.xml"),
                atRest ? List.of("--from-start", "--to-end") : List.of());
        int column = atRest ? 3 : 2;

        for (String verdict : List.of("fail", "inconclusive")) {
            assertThat(run.findings(verdict))
                    .containsExactlyInAnyOrderElementsOf(rows.stream()
                            .filter(row -> row[column].equals(verdict))
                            .map(row -> row[0] + "@" + row[1])
                            .toList());
        }
        run.counts()
                .forEach((id, counts) -> assertThat(counts)
                        .startsWith(rows.stream()
                                        .filter(row -> row[0].equals(id) && row[column].equals("pass"))
                                        .count() + "/"));
    }
}
