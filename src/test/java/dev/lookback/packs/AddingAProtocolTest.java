package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Run;
import dev.lookback.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what the manual's page says, and expects the output that it shows. */
class AddingAProtocolTest {
    private static final Pattern FILE = Pattern.compile("(?ms)^`([\\w.]+)`:\n\n```\\w+\n(.*?)^```");
    private static final Pattern COMMAND = Pattern.compile("(?ms)^\\$ ([^\n]+)\n(.*?)(?=^\\$ |^```)");

    @Test
    void thePageLeadsToItsVerdict(@TempDir Path folder) throws IOException {
        Tools.need("text2pcap");
        String page = Files.readString(Path.of("docs/adding-a-protocol.md"));
        for (Matcher file = FILE.matcher(page); file.find(); ) {
            Files.writeString(folder.resolve(file.group(1)), file.group(2));
        }
        List<Integer> statuses = new ArrayList<>();
        for (Matcher command = COMMAND.matcher(page); command.find(); ) {
            List<String> words = Arrays.stream(command.group(1).split(" ", -1))
                    .map(word -> word.matches("\\w+\\.(xml|txt|pcapng)")
                            ? folder.resolve(word).toString()
                            : word)
                    .toList();
            String output = switch (words.get(0)) {
                case "lookback" -> {
                    Run run = Run.of(words.subList(1, words.size()));
                    statuses.add(run.status());
                    yield run.out() + run.err();
                }
                case "echo" -> statuses.get(statuses.size() - 1) + "\n";
                default -> Tools.text(words.toArray());
            };
            assertThat(output.replace(folder + "/", ""))
                    .as(command.group(1))
                    .isEqualToIgnoringWhitespace(command.group(2));
        }
        assertThat(statuses).containsExactly(0, 0, 1);
    }
}
