package dev.lookback.cli;

import dev.lookback.analysis.Batch;
import dev.lookback.analysis.Input;
import java.util.List;

/** Where {@code check} finds its traces and does its work: on this machine, or on a cluster. */
interface Site {
    Site LOCAL = new Site() {
        @Override
        public List<Input> find(List<String> named, Streams streams, List<String> skipped) {
            return Batch.tracesIn(InputMixin.inputs(named, streams), skipped);
        }

        @Override
        public Batch.Runner runner(CheckCommand command) {
            return ProgressLine.around(new Batch(command.jobs)::run, command.streams.err());
        }
    };

    /** The traces among some files and directories. Files that are plainly no traces are added to {@code skipped}. */
    List<Input> find(List<String> named, Streams streams, List<String> skipped);

    Batch.Runner runner(CheckCommand command);
}
