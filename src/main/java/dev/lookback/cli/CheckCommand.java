package dev.lookback.cli;

import dev.lookback.analysis.Batch;
import dev.lookback.event.BadInputException;
import dev.lookback.report.AtomicFile;
import dev.lookback.report.ReportFormat;
import dev.lookback.report.Terminal;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookback check}. */
@Command(
        description =
                "Gives a verdict on each invariant, for files, directories (recursively) or - for standard input.",
        footer = {
            "",
            "Exit status: 0 Pass, 1 Fail, 2 wrong usage or unreadable input, 3 Inconclusive.",
            "",
            "Examples:",
            "  lookback check call.pcap",
            "  lookback check traces/ --report results.json",
            "  lookback check session.pdml -i poc --iut 10.0.0.1 --param conference=sip:conf@example.com",
            "  lookback check run.pcap --scenario test.xml --actions run.csv",
            "  lookback check --merge probe-a.pcap probe-b.pcapng.gz --network lab.xml"
        })
final class CheckCommand implements Callable<Integer> {

    private final Streams streams;

    @Mixin
    CheckOptions check = new CheckOptions();

    @Option(names = "--format", paramLabel = "text|json", description = "What goes to standard output. Default: text.")
    ReportFormat format = ReportFormat.TEXT;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write a report, in the format of its extension.")
    List<Path> reports = new ArrayList<>();

    @Option(names = "--jobs", paramLabel = "N", description = "Threads to use. Default: all cores.")
    int jobs = Runtime.getRuntime().availableProcessors();

    CheckCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        if (jobs < 1) {
            throw new BadInputException("--jobs takes a number from 1");
        }
        List<String> skipped = new ArrayList<>();
        List<Batch.Job> traces = check.jobs(streams, skipped);
        for (Path report : reports) {
            var unused = ReportFormat.of(report);
            AtomicFile.refuseToReplace(report, check.inputs(traces));
        }
        RunResult run = RunResult.of(new Batch(jobs).run(traces), skipped, check.rules.strict);
        boolean verbose = check.rules.verbose();
        try {
            format.write(run, streams.out(), streams.terminal(), verbose);
            streams.out().flush();
        } finally {
            complain(run);
            reports.forEach(file -> writeReport(run, file, verbose));
        }
        return run.hasError() ? ExitStatus.ERROR : ExitStatus.of(run.verdict());
    }

    private void complain(RunResult run) {
        for (TraceResult trace : run.traces()) {
            // The text report has them in their place.
            for (String warning :
                    format == ReportFormat.TEXT && streams.colour() ? List.<String>of() : trace.warnings()) {
                streams.warn(trace.name() + ": " + warning);
            }
        }
        run.traces().stream()
                .map(TraceResult::error)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(streams::error);
    }

    private static void writeReport(RunResult run, Path file, boolean verbose) {
        AtomicFile.writeText(file, out -> ReportFormat.of(file).write(run, out, Terminal.PLAIN, verbose));
    }
}
