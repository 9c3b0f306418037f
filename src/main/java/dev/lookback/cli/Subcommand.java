package dev.lookback.cli;

import dev.lookback.cli.console.StandardStreams;
import java.util.concurrent.Callable;

/** One command of {@code lookback}. Picocli fills in its options and calls it; the call returns the exit status. */
abstract class Subcommand implements Callable<Integer> {
    @SuppressWarnings("NullAway.Init") // Main sets it as soon as it has made the command.
    StandardStreams streams;
}
