package dev.lookback.cli;

import dev.lookback.analysis.Batch;
import dev.lookback.analysis.Checker;
import dev.lookback.analysis.InputOptions;
import dev.lookback.analysis.Rules;
import dev.lookback.engine.EngineOptions;
import dev.lookback.event.BadInputException;
import dev.lookback.report.AtomicFile;
import dev.lookback.report.ReportFormat;
import dev.lookback.report.Terminal;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
            "  lookback check --merge probe-a.pcap probe-b.pcapng.gz --network lab.xml"
        })
final class CheckCommand implements Callable<Integer> {
    private static final int USUAL_FINDINGS = 20;

    private final Streams streams;

    @Parameters(
            paramLabel = "TRACE",
            arity = "1..*",
            description = "pcap, pcapng, Wireshark PDML or JSON Lines, plain or compressed.")
    List<String> traces = new ArrayList<>();

    @Option(
            names = {"-i", "--invariants"},
            paramLabel = "FILE|DIR|PACK",
            description = "Invariants to check. Default: every bundled pack that needs no setting.")
    List<String> sources = new ArrayList<>();

    @Mixin
    SettingsMixin settings = new SettingsMixin();

    @Option(names = "--from-start", description = "The capture began with the system at rest.")
    boolean fromStart;

    @Option(names = "--to-end", description = "The capture ended with the system at rest.")
    boolean toEnd;

    @Option(
            names = "--strict",
            description = "One inconclusive occurrence makes Inconclusive what would have been Pass.")
    boolean strict;

    @Mixin
    InputMixin input = new InputMixin();

    @Option(names = "--format", paramLabel = "text|json", description = "What goes to standard output. Default: text.")
    ReportFormat format = ReportFormat.TEXT;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write a report, in the format of its extension.")
    List<Path> reports = new ArrayList<>();

    @Option(
            names = "--max-findings",
            paramLabel = "N",
            description = "Findings listed for each invariant, failures first. Default: 20; 0 for all.")
    @Nullable
    Integer mostFindings;

    @Option(names = "--jobs", paramLabel = "N", description = "Threads to use. Default: all cores.")
    int jobs = Runtime.getRuntime().availableProcessors();

    CheckCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        if (jobs < 1 || (mostFindings != null && mostFindings < 0)) {
            throw new BadInputException(
                    jobs < 1 ? "--jobs takes a number from 1" : "--max-findings takes a number from 0");
        }
        reports.forEach(this::checkReportFile);
        InputOptions reading = input.options();
        EngineOptions options =
                new EngineOptions(fromStart, toEnd, strict, Objects.requireNonNullElse(mostFindings, USUAL_FINDINGS));
        Rules rules =
                Rules.load(sources, settings.settings(reading.catalog(), reading.network(), false), settings.choice());
        rules.warnings().forEach(streams::warn);
        Checker checker = new Checker(rules, reading, options, settings.iut);
        RunResult run = new Batch(checker, jobs).run(InputMixin.inputs(traces, streams), input.merge);

        // Whoever asks for a number of findings wants to see them, inconclusive ones too.
        boolean verbose = mostFindings != null && (mostFindings == 0 || mostFindings > USUAL_FINDINGS);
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

    private void checkReportFile(Path report) {
        var unused = ReportFormat.of(report);
        List<Path> inputs = new ArrayList<>(input.definitions.paths());
        Stream.concat(traces.stream(), sources.stream()).map(Path::of).forEach(inputs::add);

        for (Path other : inputs) {
            try {
                if (Files.exists(report) && Files.exists(other) && Files.isSameFile(report, other)) {
                    throw new BadInputException(
                            "--report " + report + ": this is one of the inputs; choose another name");
                }
            } catch (IOException e) {
                throw BadInputException.of(report.toString(), e);
            }
        }
    }

    private static void writeReport(RunResult run, Path file, boolean verbose) {
        AtomicFile.writeText(file, out -> ReportFormat.of(file).write(run, out, Terminal.PLAIN, verbose));
    }
}
