package dev.lookback.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that a command was given, on its line or by its project file, as a report names them. */
final class GivenOptions {
    /** A report must be the same with and without these. It names the project file by itself. */
    private static final Set<String> UNNAMED = Set.of(
            "--resume",
            "--format",
            "--report",
            "--evidence",
            "--jobs",
            "--verbose",
            "--quiet",
            "--config",
            "--no-config");

    private GivenOptions() {}

    /** Such as "--param timeout=5s", in the order of their names. */
    static List<String> bearingOnResults(CommandSpec command) {
        Map<String, OptionSpec> byName = new TreeMap<>();
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
            byName.put(option.longestName(), option);
        }
        byName.keySet().removeAll(UNNAMED);
        List<String> all = new ArrayList<>();
        for (OptionSpec option : byName.values()) {
            List<String> values = option.originalStringValues();
            if (option.typeInfo().isBoolean()) {
                all.addAll(option.<Boolean>getValue() ? List.of(option.longestName()) : List.of());
            } else {
                for (String value : option.isMultiValue() ? values : values.subList(values.size() - 1, values.size())) {
                    all.add(option.longestName() + " " + quoted(value));
                }
            }
        }
        return List.copyOf(all);
    }

    private static String quoted(String value) {
        return value.matches("[\\w.:/=@,+-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    }
}
