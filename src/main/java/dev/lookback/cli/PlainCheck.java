package dev.lookback.cli;

import dev.lookback.cli.console.StandardStreams;
import dev.lookback.report.ReportFormat;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plainest and most usual command lines without Picocli, whose set-up takes a third of a short run:
 * {@code check} with traces and perhaps {@code -i} and {@code --format}. All others, and all mistakes, are left to Picocli.
 */
final class PlainCheck {
    private PlainCheck() {}

    /** The command, or null if the line is not plain. */
    static @Nullable CheckCommand parse(StandardStreams streams, String... arguments) {
        if (arguments.length < 2 || !arguments[0].equals("check")) {
            return null;
        }
        CheckCommand command = new CheckCommand(streams);
        for (int i = 1; i < arguments.length; i++) {
            if (isValue(arguments[i])) {
                command.check.traces.add(arguments[i]);
            } else if (i + 1 == arguments.length
                    || !isValue(arguments[i + 1])
                    || !set(command, arguments[i], arguments[++i])) {
                return null;
            }
        }
        return command;
    }

    private static boolean isValue(String word) {
        return !word.startsWith("-");
    }

    private static boolean set(CheckCommand command, String option, String value) {
        if (option.equals("-i") || option.equals("--invariants")) {
            return command.check.rules.sources.add(value);
        }
        for (ReportFormat format : ReportFormat.values()) {
            if (option.equals("--format") && format.name().equalsIgnoreCase(value)) {
                command.format = format;
                return true;
            }
        }
        return false;
    }
}
