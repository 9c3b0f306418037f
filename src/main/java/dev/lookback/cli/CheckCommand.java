package dev.lookback.cli;

import static java.util.Objects.requireNonNull;

import dev.lookback.cli.console.ExitStatus;
import dev.lookback.cli.option.CheckOptions;
import dev.lookback.cli.option.ProjectOption;
import dev.lookback.cli.option.ResumeOption;
import dev.lookback.report.ReportFormat;
import dev.lookback.report.baseline.Baseline;
import dev.lookback.report.common.ReportOptions;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.ladder.LadderSources;
import dev.lookback.run.batch.BatchRunner;
import dev.lookback.run.batch.PipeSpool;
import dev.lookback.run.batch.ResultStore;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.evidence.ExcerptCollector;
import dev.lookback.run.evidence.SessionLister;
import dev.lookback.support.AtomicFile;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lookback check}. */
@Command(
        description =
                "Shows what failed and which rules were broken, in files, directories (recursively) or - for standard input.",
        abbreviateSynopsis = true,
        footer = {
            "",
            "Exit status: 0 Pass, 1 Fail, 2 wrong usage or unreadable input, 3 Inconclusive.",
            "",
            "Examples:",
            "  lookback check call.pcap",
            "  lookback check core.pcap --session 001010000000001 --report report.html",
            "  lookback check traces/ --report results.json --report junit.xml --resume",
            "  lookback check traces/ --baseline last-release.json",
            "  lookback check session.pdml -i poc --iut 10.0.0.1 --param conference=sip:conf@example.com",
            "  lookback check run.pcap --scenario test.xml --actions run.csv",
            "  lookback check --merge probe-a.pcap probe-b.pcapng.gz --network lab.xml"
        })
final class CheckCommand extends Subcommand {

    BatchHost host = new BatchHost();

    @Mixin
    CheckOptions check = new CheckOptions();

    @Option(
            names = "--format",
            paramLabel = "text|json|junit|html",
            description = "What goes to standard output. Default: text.")
    ReportFormat format = ReportFormat.TEXT;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only one line for each trace.")
    boolean quiet;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write a report, in the format of its extension.")
    List<Path> reports = new ArrayList<>();

    @Option(
            names = "--evidence",
            paramLabel = "DIR",
            description = "Write a small capture of each listed failure's session.")
    @Nullable
    Path evidence;

    @Option(names = "--jobs", paramLabel = "N", description = "Threads to use. Default: all cores.")
    int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--baseline",
            paramLabel = "REPORT.json",
            description = "Fail only on what did not fail in this earlier report.")
    @Nullable
    Path baseline;

    @Mixin
    ResumeOption resume = new ResumeOption();

    @Override
    ProjectOption project() {
        return check.input.project;
    }

    /** Refuses what is wrong whatever the traces are. */
    void checkValues() {
        for (Path report : reports) {
            var unused = ReportFormat.of(report);
        }
        if (jobs < 1) {
            throw new BadInputException("--jobs takes a number from 1");
        }
        if (baseline != null && !check.session.id().isEmpty()) {
            throw new BadInputException("--baseline compares the failures of all sessions; leave out --session");
        }
        if (quiet && (check.rules.verbose || format != ReportFormat.TEXT)) {
            throw new BadInputException(
                    check.rules.verbose
                            ? "give --quiet or --verbose, not both"
                            : "--quiet prints text; for another format beside it, give --report FILE");
        }
    }

    @Override
    public Integer call() throws IOException {
        checkValues();
        List<String> skipped = new ArrayList<>();
        List<BatchRunner.Job> traces = check.jobs(streams, named -> host.find(named, streams, skipped));
        // What an earlier run left among the traces must not change the report.
        skipped.removeIf(file -> reports.stream().anyMatch(report -> AtomicFile.isOrDrafts(Path.of(file), report)));
        List<Path> inputs = reports.isEmpty() && evidence == null ? List.of() : inputsWith(check.inputs(traces));
        for (Path report : reports) {
            AtomicFile.refuseToReplace(report, inputs);
            AtomicFile.refuseToReplace(ResultStore.journalOf(report), inputs);
        }
        Baseline earlier = baseline == null ? null : Baseline.read(baseline);
        EvidenceFolder folder = evidence == null ? null : new EvidenceFolder(evidence, inputs);
        try (PipeSpool spool = new PipeSpool()) {
            return run(folder == null && !drawsLadders() ? traces : spool.repeatable(traces), skipped, earlier, folder);
        }
    }

    private boolean drawsLadders() {
        return format == ReportFormat.HTML
                || reports.stream().map(ReportFormat::of).anyMatch(ReportFormat.HTML::equals);
    }

    private int run(
            List<BatchRunner.Job> traces,
            List<String> skipped,
            @Nullable Baseline earlier,
            @Nullable EvidenceFolder folder) {
        try (ResultStore results = new ResultStore(traces, streams::warn)) {
            resume.prepare(results, check, reports, streams);
            results.complete(host.runner(this));
            RuleSet rules =
                    traces.isEmpty() ? RuleSet.none() : traces.get(0).checker().rules();
            RunResult run = RunResult.of(
                    results, skipped, check.rules.strict, check.rules.setup(requireNonNull(spec), rules, project()));
            int status = report(
                    earlier == null
                            ? run
                            : run.against(earlier.compare(
                                    run,
                                    check.rules.strict,
                                    check.rules.reportOptions().failOn().countsTrouble())),
                    new LadderSources(ExcerptCollector.forLadders(traces), SessionLister.forReports(traces)));
            List<String> unwritten = folder == null ? List.of() : folder.write(traces, results);
            unwritten.forEach(streams::error);
            if (folder != null && folder.isEmpty() && unwritten.isEmpty()) {
                streams.err()
                        .println("lookback: --evidence: no file was written, as no failure with a message is listed");
            }
            results.finish(resume.wanted);
            return unwritten.isEmpty() ? status : ExitStatus.ERROR;
        }
    }

    private int report(RunResult run, LadderSources ladders) {
        ReportOptions options = check.rules.reportOptions();
        List<String> failures = new ArrayList<>();
        try {
            format.write(
                    run,
                    streams.out(),
                    streams.terminal(),
                    quiet ? options.with(ReportOptions.Detail.QUIET) : options,
                    ladders);
            streams.out().flush();
        } catch (IOException e) {
            failures.add("cannot write to standard output: " + BadInputException.reason(e));
        }
        printProblems(run);
        // One output that cannot be written does not stop the others.
        for (Path file : reports) {
            try {
                AtomicFile.writeText(
                        file, out -> ReportFormat.of(file).write(run, out, Terminal.PLAIN, options, ladders));
            } catch (BadInputException e) {
                failures.add(e.getMessage());
            }
        }
        if (!failures.isEmpty()) {
            throw new BadInputException(String.join("\n", failures));
        }

        return run.hasError()
                ? ExitStatus.ERROR
                : ExitStatus.of(options.failOn().verdict(run));
    }

    private void printProblems(RunResult run) {
        Set<String> errors = new LinkedHashSet<>();
        for (TraceResult trace : run.traces()) {
            // On a terminal, the text report already shows the warnings.
            for (String warning :
                    format == ReportFormat.TEXT && streams.terminal().interactive() && !quiet
                            ? List.<String>of()
                            : trace.warnings()) {
                streams.warn(trace.name() + ": " + warning);
            }
            Stream.ofNullable(trace.error()).forEach(errors::add);
        }
        run.setup().warnings().forEach(streams::warn);
        errors.forEach(streams::error);
    }
}
