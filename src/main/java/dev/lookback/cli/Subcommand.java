package dev.lookback.cli;

import static java.util.Objects.requireNonNull;

import dev.lookback.cli.console.StandardStreams;
import dev.lookback.cli.option.NamedInputs;
import dev.lookback.cli.option.ProjectOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** One command of {@code lookback}. Picocli fills in its options and calls it; the call returns the exit status. */
abstract class Subcommand implements Callable<Integer> {
    @SuppressWarnings("NullAway.Init") // Main sets it as soon as it has made the command.
    StandardStreams streams;

    @Spec
    @Nullable
    CommandSpec spec;

    /** The files that the command line names for reading, and these. No output may replace one. */
    List<Path> inputsWith(List<Path> found) {
        return Stream.concat(NamedInputs.of(requireNonNull(spec)).stream(), found.stream())
                .toList();
    }

    /** Null for a command that reads no project file. */
    @Nullable
    ProjectOption project() {
        return null;
    }
}
