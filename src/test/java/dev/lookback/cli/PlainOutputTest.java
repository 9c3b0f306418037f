package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small things that a new user reads first. */
class PlainOutputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <invariants protocol='sip'/>                                | an invariant file
            <?xml version='1.0'?> <!-- a > b --> <invariants/>          | an invariant file
            Write your rules so: <invariants protocol='sip'/>           | text
            Wireshark's summary starts with <psml>                      | text
            <html><pre><invariants/></pre></html>                       | HTML
            """)
    void aFileIsWhatItsRootSaysAndNotWhatItQuotes(String content, String kind) {
        assertThat(Run.of("check", Scratch.file("notes.md", content)).err()).contains("it seems to be " + kind);
    }

    @Test
    void theColumnsOfProceduresAreStraight() {
        String out = Run.of("list", "procedures").out();

        assertThat(out).containsPattern("(?m)^  \\S{17,} +waits ");
        for (String protocol : out.split("\n\n", -1)) {
            List<Integer> columns = protocol.lines()
                    .skip(1)
                    .map(line -> line.replaceFirst(" (waits|succeeded|rejected|normal|open) .*", "")
                            .length())
                    .distinct()
                    .toList();
            assertThat(columns).as(protocol).hasSizeLessThan(2);
        }
    }
}
