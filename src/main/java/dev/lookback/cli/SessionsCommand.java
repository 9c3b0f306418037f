package dev.lookback.cli;

import dev.lookback.cli.console.ExitStatus;
import dev.lookback.cli.option.ProjectOption;
import dev.lookback.cli.option.RuleOptions;
import dev.lookback.cli.option.SessionOption;
import dev.lookback.cli.option.TraceInputOptions;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.report.SessionFormat;
import dev.lookback.run.batch.PipeSpool;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.SessionReader;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.run.evidence.SessionLister;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.session.SessionSummary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lookback sessions}. */
@Command(
        description = "Lists the calls and subscribers of a trace, each with what went wrong in it.",
        footer = {
            "",
            "Examples:",
            "  lookback sessions attach.pcap",
            "  lookback sessions attach.pcap --format jsonl",
            "  lookback sessions attach.pcap --session 001010000000001"
        })
final class SessionsCommand extends Subcommand {
    @Parameters(
            paramLabel = "TRACE",
            arity = "1..*",
            description = "A trace, or - for standard input. Several need --merge.")
    List<String> traces = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|jsonl|csv", description = "Default: text.")
    SessionFormat format = SessionFormat.TEXT;

    @Mixin
    SessionOption session = new SessionOption();

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    TraceInputOptions input = new TraceInputOptions();

    private long listed;

    @Override
    ProjectOption project() {
        return input.project;
    }

    @Override
    public Integer call() throws IOException {
        List<TraceInput> named = input.oneTrace("sessions", traces, streams);
        InputOptions options = input.options();
        RuleSet invariants = rules.load(options, input.project);
        invariants.warnings().forEach(streams::warn);
        TraceChecker checker = rules.checker(invariants, options).listingAll().forSession(session.id());
        try (PipeSpool spool = new PipeSpool()) {
            List<TraceInput> files = spool.repeatableFiles(named);
            TraceResult trace =
                    checker.checkWithoutSessions(files, Runtime.getRuntime().availableProcessors());
            SessionFormat.Output output = format.open(streams.out(), trace.files());
            new SessionLister(checker, files, trace).each(summary -> write(summary, output), streams::warn);
            streams.out().flush();
            streams.flaws(trace);
            if (listed == 0) {
                streams.warn(
                        session.id().isEmpty()
                                ? trace.name() + ": no message has an identifier of a call or subscriber"
                                : SessionReader.noSuchSession(session.id()));
            }
            if (trace.error() != null) {
                streams.error(trace.error());
            }
            return trace.error() == null ? ExitStatus.PASS : ExitStatus.ERROR;
        }
    }

    private void write(SessionSummary summary, SessionFormat.Output output) {
        try {
            listed++;
            output.write(summary);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
