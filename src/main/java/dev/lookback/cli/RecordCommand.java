package dev.lookback.cli;

import dev.lookback.cli.console.ExitStatus;
import dev.lookback.cli.option.ProjectOption;
import dev.lookback.cli.option.TraceInputOptions;
import dev.lookback.input.TraceFileFinder;
import dev.lookback.input.TraceInput;
import dev.lookback.run.ScenarioRecordingRun;
import dev.lookback.scenario.record.RecordingOptions;
import dev.lookback.support.AtomicFile;
import dev.lookback.support.BadInputException;
import dev.lookback.support.Times;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lookback record}. */
@Command(
        description = "Prints a scenario that a good run passes. Given several runs, it keeps only what they agree on.",
        footer = {
            "",
            "Examples:",
            "  lookback record good.pcap > call.xml",
            "  lookback check next.pcap --scenario call.xml",
            "  lookback record run1.pcap run2.pcap -o call.xml"
        })
final class RecordCommand extends Subcommand {

    @Parameters(paramLabel = "TRACE", arity = "1..*", description = "Good runs of one test.")
    List<String> traces = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the scenario here, in place of standard output.")
    @Nullable
    Path output;

    @Option(names = "--id", paramLabel = "ID", description = "The scenario's id. Default: the first trace's name.")
    String id = "";

    @Option(names = "--protocol", paramLabel = "NAME", description = "Only this protocol's messages.")
    String protocol = "";

    @Option(names = "--where", paramLabel = "FILTER", description = "Only the messages that pass this display filter.")
    String where = "";

    @Option(
            names = "--timing",
            paramLabel = "MARGIN",
            description = "Keep the timing: a message may come at most this much later, such as 2s.")
    @Nullable
    String timing;

    @Option(
            names = "--no-new-fields",
            description = "A message that has a field which it lacked in the good runs is different.")
    boolean noNewFields;

    @Mixin
    TraceInputOptions input = new TraceInputOptions();

    @Override
    ProjectOption project() {
        return input.project;
    }

    @Override
    public Integer call() throws IOException {
        List<List<TraceInput>> runs =
                input.traces(TraceFileFinder.tracesIn(TraceInputOptions.inputs(traces, streams), new ArrayList<>()));
        List<TraceInput> files = runs.stream().flatMap(List::stream).toList();
        if (output != null) {
            List<Path> paths = files.stream()
                    .map(TraceInput::path)
                    .filter(Objects::nonNull)
                    .toList();
            AtomicFile.refuseToReplace(output, inputsWith(paths));
            AtomicFile.refuseToReplace(output, input.definitions.files());
            AtomicFile.refuseToReplace(
                    output, Stream.ofNullable(input.project.file()).toList());
        }
        String name = id.isEmpty()
                ? String.valueOf(Path.of(files.get(0).name()).getFileName()).replaceFirst("(?<=.)\\..*", "")
                : id;
        String text = new ScenarioRecordingRun(input.options(), streams::warn)
                .record(
                        name,
                        runs,
                        new RecordingOptions(protocol.strip(), where.strip(), margin(), noNewFields),
                        streams::flaws);
        if (output == null) {
            streams.out().write(text);
        } else {
            AtomicFile.writeText(output, out -> out.write(text));
        }
        return ExitStatus.PASS;
    }

    private long margin() {
        long margin = timing == null ? Times.UNBOUNDED : Times.duration(timing.strip());
        if (margin < 0) {
            throw new BadInputException(
                    "--timing: '" + timing + "' is not a duration; write a number and a unit, such as 2s or 500ms");
        }
        return margin;
    }
}
