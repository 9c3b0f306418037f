package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.cli.console.StandardStreams;
import dev.lookback.cli.option.ProjectArguments;
import dev.lookback.project.ProjectFile;
import dev.lookback.xml.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

class FoundProjectFileTest {

    /** A new option shows up here until it is known to be harmless. */
    @Test
    void onlyTheOptionsThatWriteOrStartSomethingAreIgnored() {
        StandardStreams streams = StandardStreams.standard();
        Set<String> ignored = new TreeSet<>();
        for (CommandSpec command : ProjectExecution.commands(streams)) {
            List<String> line =
                    command.name().matches("check|watch") ? List.of(command.name()) : List.of(command.name(), "t.pcap");
            ParseResult typed = Main.parser(streams, command.name())
                    .parseArgs(line.toArray(String[]::new))
                    .subcommand();
            for (OptionSpec option : command.options()) {
                String name = option.longestName().substring(2);
                String value = option.typeInfo().getEnumConstantNames().stream()
                        .findFirst()
                        .orElse("true");
                ProjectFile.Setting setting =
                        new ProjectFile.Setting(SourceText.of("name", name), SourceText.of("value", value));
                ProjectFile found = new ProjectFile(Path.of("lookback.xml"), List.of(setting), List.of());
                if (!name.matches("(no-)?config|help|version")
                        && new ProjectArguments(found, false, typed, List::of).joinedTo(List.of()).length == 0) {
                    ignored.add(name);
                }
            }
        }
        assertThat(ignored)
                .containsExactly(
                        "capture-filter",
                        "evidence",
                        "interface",
                        "output",
                        "report",
                        "resume",
                        "tshark",
                        "tshark-option");
    }
}
