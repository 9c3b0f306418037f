package dev.lookback.cli;

import dev.lookback.cli.console.ExitStatus;
import dev.lookback.generate.CaptureGenerator;
import dev.lookback.generate.FaultKind;
import dev.lookback.generate.GeneratorOptions;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.flow.FlowCatalog;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.report.json.PlantedFaultReport;
import dev.lookback.support.AtomicFile;
import dev.lookback.support.BadInputException;
import dev.lookback.xml.SourceText;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lookback generate}. */
@Command(
        description =
                "Writes a synthetic capture of interleaved sessions, with faults if asked. The same options give the same bytes.",
        footer = {
            "",
            "Examples:",
            "  lookback generate sip -o calls.pcap --messages 1000000 --rate 500",
            "  lookback generate gtpv2 wimax -o faulty.pcap --fault-rate 0.2 --truth faults.jsonl"
        })
final class GenerateCommand extends Subcommand {
    private static final long USUAL_SESSIONS = 100;

    @Parameters(
            paramLabel = "FLOW",
            completionCandidates = FlowNames.class,
            description = "Any of ${COMPLETION-CANDIDATES}. Default: sip.")
    List<String> flows = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "A .pcap or .pcapng file, or - for standard output.")
    String output = "";

    @Option(names = "--sessions", paramLabel = "N", description = "How many sessions. Default: 100.")
    @Nullable
    Long sessions;

    @Option(names = "--messages", paramLabel = "N", description = "Start sessions until there are this many messages.")
    @Nullable
    Long messages;

    @Option(names = "--rate", paramLabel = "N", description = "Sessions started per second. Default: 10.")
    double rate = 10;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    long seed = 1;

    @Option(
            names = "--reuse-ids",
            description = "New sessions take the TEIDs, UE ids, circuits and addresses of ended ones.")
    boolean reuseIds;

    @Option(
            names = "--fault-rate",
            paramLabel = "SHARE",
            description = "The share of sessions, from 0 to 1, that get one fault.")
    double faultRate;

    @Option(
            names = "--fault",
            paramLabel = "KIND",
            description =
                    "Plant only these: element-missing, bad-content, bad-length, shuffled, repeated, lost, late, reordered, wrong-id.")
    List<String> faults = new ArrayList<>();

    @Option(
            names = "--truth",
            paramLabel = "FILE",
            description =
                    "Where the list of faults goes, as JSON Lines. Default: the output's name with .truth.json added.")
    @Nullable
    Path truth;

    static final class FlowNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return FlowCatalog.all().keySet().iterator();
        }
    }

    @Override
    public Integer call() throws IOException {
        GeneratorOptions options = options();
        Path truthFile =
                truth != null || faultRate == 0 || output.equals("-") ? truth : Path.of(output + ".truth.json");
        if (truthFile != null && !output.equals("-") && AtomicFile.isSame(truthFile, Path.of(output))) {
            throw new BadInputException(
                    truthFile + ": the list of faults would replace the capture; choose another name");
        }
        StringWriter summary = new StringWriter();
        if (truthFile == null) {
            summary.write(generate(options, Writer.nullWriter()));
        } else {
            AtomicFile.writeText(truthFile, lines -> summary.write(generate(options, lines)));
        }
        Writer console = output.equals("-") ? streams.err() : streams.out();
        console.append(summary.toString()).flush();
        return ExitStatus.PASS;
    }

    private String generate(GeneratorOptions options, Writer truthLines) throws IOException {
        PlantedFaultReport report = new PlantedFaultReport(truthLines);
        List<CaptureGenerator.Totals> totals = new ArrayList<>();
        AtomicFile.Content capture = out -> totals.add(CaptureGenerator.write(
                options, ProtocolCatalog.load(List.of()), out, output.endsWith(".pcapng"), report));
        if (output.equals("-")) {
            OutputStream out = new BufferedOutputStream(streams.bytes(), 1 << 16);
            capture.writeTo(out);
            out.flush();
        } else {
            AtomicFile.write(Path.of(output), capture);
        }
        return report.summary(totals.get(0));
    }

    private GeneratorOptions options() {
        if (!(faultRate >= 0 && faultRate <= 1)) {
            throw new BadInputException("--fault-rate takes a share from 0 to 1, such as 0.05");
        }
        if (!(rate > 0) || (sessions != null && sessions < 1) || (messages != null && messages < 1)) {
            throw new BadInputException("--rate, --sessions and --messages take numbers above 0");
        }
        Map<String, SessionFlow.Factory> all = FlowCatalog.all();
        Map<String, SessionFlow.Factory> chosen = new LinkedHashMap<>();
        for (String name : flows.isEmpty() ? List.of("sip") : flows) {
            chosen.put(name, all.get(SourceText.of("FLOW", name).oneOf(all.keySet(), "flow")));
        }
        List<String> kinds =
                Arrays.stream(FaultKind.values()).map(FaultKind::id).toList();
        faults.forEach(kind -> SourceText.of("--fault", kind).oneOf(kinds, "kind of fault"));
        if (faultRate == 0 && !faults.isEmpty()) {
            throw new BadInputException("--fault only chooses the kinds; say how many too, such as --fault-rate 0.1");
        }
        long maxSessions = Objects.requireNonNullElse(sessions, messages != null ? Long.MAX_VALUE : USUAL_SESSIONS);
        long maxMessages = Objects.requireNonNullElse(messages, Long.MAX_VALUE);
        List<FaultKind> planted = Arrays.stream(FaultKind.values())
                .filter(fault -> faults.isEmpty() || faults.contains(fault.id()))
                .toList();
        return new GeneratorOptions(chosen, maxSessions, maxMessages, rate, seed, faultRate, planted, reuseIds);
    }
}
