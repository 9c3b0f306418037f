package dev.lookback.cli;

import dev.lookback.cli.console.ExitStatus;
import dev.lookback.cli.option.ProjectOption;
import dev.lookback.cli.option.SessionOption;
import dev.lookback.cli.option.TraceInputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.report.EventFormat;
import dev.lookback.report.text.HealthText;
import dev.lookback.run.EventLister;
import dev.lookback.run.batch.PipeSpool;
import dev.lookback.verdict.MessageWithFields;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lookback events}. */
@Command(
        description = "Lists the messages of a trace as invariants see them.",
        footer = {
            "",
            "Examples:",
            "  lookback events call.pcap",
            "  lookback events call.pcap -e Call-ID -e CSeq --where 'sip.Status-Code >= 400'",
            "  lookback events call.pcap --format ladder --protocol sip",
            "  lookback events call.pcap --format jsonl > call.jsonl"
        })
final class EventsCommand extends Subcommand {

    @Parameters(
            paramLabel = "TRACE",
            arity = "1..*",
            description = "A trace, or - for standard input. Several need --merge.")
    List<String> traces = new ArrayList<>();

    @Option(
            names = {"-e", "--field"},
            paramLabel = "FIELD",
            description = "A field to show. Default for jsonl and html: all that are declared.")
    List<String> fields = new ArrayList<>();

    @Option(names = "--protocol", paramLabel = "NAME", description = "Only this protocol's messages.")
    String protocol = "";

    @Option(names = "--where", paramLabel = "FILTER", description = "Only the messages that pass this display filter.")
    String where = "";

    @Option(names = "--format", paramLabel = "text|jsonl|csv|ladder|html", description = "Default: text.")
    EventFormat format = EventFormat.TEXT;

    @Mixin
    SessionOption session = new SessionOption();

    @Mixin
    TraceInputOptions input = new TraceInputOptions();

    private boolean listedAny;

    @Override
    ProjectOption project() {
        return input.project;
    }

    @Override
    public Integer call() throws IOException {
        List<TraceInput> files = input.oneTrace("events", traces, streams);

        EventLister listing = new EventLister(input.options(), fields, protocol.strip(), where.strip());
        EventFormat.Output output = format.open(
                streams.out(), fields, files.stream().map(TraceInput::name).toList());
        Consumer<MessageWithFields> write = listed -> {
            try {
                listedAny = true;
                output.write(listed);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        TraceResult trace;
        try (PipeSpool spool = new PipeSpool()) {
            trace = session.id().isEmpty()
                    ? listing.run(files, write)
                    : listing.runForSession(spool.repeatableFiles(files), session.id(), streams::warn, write);
        }
        output.finish(trace);
        streams.out().flush();
        streams.flaws(trace);
        if (!listedAny && session.id().isEmpty() && trace.health().messageCount() > 0) {
            streams.warn("no message is selected; " + trace.name() + " has " + HealthText.totals(trace.health()));
        }
        if (trace.error() != null) {
            streams.error(trace.error());
        }
        return trace.error() == null ? ExitStatus.PASS : ExitStatus.ERROR;
    }
}
