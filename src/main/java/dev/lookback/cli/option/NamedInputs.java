package dev.lookback.cli.option;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The files that a command line names for reading. They are found by each option's label, so a new one is covered too. */
public final class NamedInputs {
    private static final Set<String> OUTPUTS =
            Set.of("--report", "--output", "--truth", "--evidence", "--counterexamples");

    /** Where Unix systems show the file that standard input was redirected from. */
    private static final String STANDARD_INPUT = "/dev/stdin";

    private NamedInputs() {}

    /** Those that exist. Of a directory, the command itself knows which files it reads. */
    public static List<Path> of(CommandSpec command) {
        List<Path> files = new ArrayList<>();
        for (ArgSpec argument : command.args()) {
            String label = argument.paramLabel();
            if (argument instanceof OptionSpec option && OUTPUTS.contains(option.longestName())) {
                continue;
            }
            for (String value : argument.originalStringValues()) {
                if (label.equals("TRACE") || label.contains("FILE") || label.contains("REPORT")) {
                    add(value.equals("-") ? STANDARD_INPUT : value, files);
                } else if (label.equals("NAME:VALUE")) {
                    add(value.substring(value.indexOf(':') + 1), files);
                }
            }
        }
        return files;
    }

    private static void add(String name, List<Path> files) {
        if (new File(name).isFile()) {
            files.add(Path.of(name));
        }
    }
}
