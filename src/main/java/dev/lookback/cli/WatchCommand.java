package dev.lookback.cli;

import static java.util.Objects.requireNonNull;

import dev.lookback.cli.console.ExitStatus;
import dev.lookback.cli.console.InterruptHandler;
import dev.lookback.cli.option.ProjectOption;
import dev.lookback.cli.option.RuleOptions;
import dev.lookback.cli.option.TraceInputOptions;
import dev.lookback.input.InputOptions;
import dev.lookback.procedure.TroubleEvent;
import dev.lookback.report.WatchFormat;
import dev.lookback.report.common.Terminal;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.watch.TraceWatcher;
import dev.lookback.support.AtomicFile;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.RunSetup;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lookback watch}. */
@Command(
        description = "Prints each failure as it happens, from a pipe, a growing file or a network interface.",
        footer = {
            "",
            "The end of the pipe, or Ctrl-C, prints a summary. The exit status is that of check.",
            "",
            "Examples:",
            "  tcpdump -i eth0 -U --immediate-mode -w - | lookback watch -",
            "  lookback watch --interface eth0 --capture-filter 'host 10.0.0.1' --format jsonl",
            "  lookback watch running.pcap -i sip"
        })
final class WatchCommand extends Subcommand implements TraceWatcher.Listener {
    private final Set<String> warned = new HashSet<>();
    private String name = "";
    private long printed;
    private long printedTroubles;

    @Parameters(
            arity = "0..1",
            paramLabel = "TRACE",
            description = "- for standard input, a named pipe, or a file to follow.")
    @Nullable
    String trace;

    @Option(
            names = "--interface",
            paramLabel = "NAME",
            description = "Capture on this interface. Needs libpcap, and the right to capture.")
    @Nullable
    String device;

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    TraceInputOptions input = new TraceInputOptions();

    @Option(names = "--format", paramLabel = "text|jsonl", description = "What goes to standard output. Default: text.")
    WatchFormat format = WatchFormat.TEXT;

    @Override
    ProjectOption project() {
        return input.project;
    }

    @Override
    public Integer call() {
        if ((trace == null) == (device == null)) {
            throw new BadInputException("name one thing to watch: a TRACE, - for standard input, or --interface NAME");
        }
        name = trace != null ? trace : requireNonNull(device);
        InputOptions inputOptions = input.options();
        if (input.merge || inputOptions.tshark()) {
            throw new BadInputException(
                    input.merge
                            ? "watch reads one input, so there is nothing to --merge"
                            : "watch cannot run tshark; pipe it in: 'tshark -l -T pdml ... | lookback watch -'");
        }
        RuleSet invariants = rules.load(inputOptions, input.project);
        invariants.warnings().forEach(streams::warn);
        TraceWatcher watch = new TraceWatcher(rules.checker(invariants, inputOptions), this);
        RunSetup setup = rules.setup(requireNonNull(spec), invariants, input.project);
        return InterruptHandler.run(watch::stop, () -> watch(watch, setup));
    }

    /** Prints input errors here and not in Main, since after Ctrl-C the JVM ends as soon as this returns. */
    private int watch(TraceWatcher watch, RunSetup setup) {
        try {
            return summarise(
                    setup,
                    device != null
                            ? watch.onInterface(device)
                            : watch.on(TraceInputOptions.inputs(List.of(name), streams)
                                    .get(0)));
        } catch (BadInputException e) {
            streams.error(requireNonNull(e.getMessage()));
            return ExitStatus.ERROR;
        }
    }

    private int summarise(RunSetup setup, TraceResult result) {
        RunResult run = RunResult.of(List.of(result), List.of(), rules.strict, setup);
        result.warnings().forEach(this::warning);
        run.setup().warnings().forEach(streams::warn);
        long withdrawn = printed
                - result.invariants().stream()
                        .mapToLong(InvariantResult::failed)
                        .sum();
        if (withdrawn > 0) {
            streams.warn(name + ": a loss in the capture came to light late, so the summary withdraws " + withdrawn
                    + " of the failures printed");
        }
        if (printedTroubles > result.troubleCount()) {
            streams.warn(name + ": a loss in the capture came to light late, so the summary withdraws "
                    + (printedTroubles - result.troubleCount()) + " of the troubles printed");
        }

        print(out -> format.summary(run, out, streams.terminal(), rules.reportOptions()));
        if (result.error() != null) {
            streams.error(result.error());
        }
        return run.hasError()
                ? ExitStatus.ERROR
                : ExitStatus.of(rules.reportOptions().failOn().verdict(run));
    }

    @Override
    public void failure(InvariantResult result) {
        printed++;
        print(out -> format.failure(name, result, out, streams.terminal()));
    }

    @Override
    public void trouble(TroubleEvent event) {
        printedTroubles++;
        print(out -> format.trouble(name, event, out, streams.terminal()));
    }

    @Override
    public void note(String text) {
        streams.err().println("lookback: " + Terminal.safe(text));
    }

    @Override
    public void warning(String text) {
        if (warned.add(text)) {
            streams.warn(name + ": " + text);
        }
    }

    private void print(AtomicFile.TextContent content) {
        try {
            content.writeTo(streams.out());
            streams.out().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
