package dev.lookback.cli;

import dev.lookback.cli.console.ProgressLine;
import dev.lookback.cli.console.StandardStreams;
import dev.lookback.cli.option.TraceInputOptions;
import dev.lookback.input.TraceFileFinder;
import dev.lookback.input.TraceInput;
import dev.lookback.run.batch.BatchRunner;
import java.util.List;

/** Where {@code check} finds its traces and does its work: on this machine. The Spark job overrides both. */
class BatchHost {

    /** The traces among some files and directories. Files that are plainly no traces are added to {@code skipped}. */
    List<TraceInput> find(List<String> named, StandardStreams streams, List<String> skipped) {
        return TraceFileFinder.tracesIn(TraceInputOptions.inputs(named, streams), skipped);
    }

    BatchRunner.Runner runner(CheckCommand command) {
        return ProgressLine.around(new BatchRunner(command.jobs)::run, command.streams.err());
    }
}
