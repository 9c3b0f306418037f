package dev.lookback.cli.option;

import dev.lookback.cli.console.StandardStreams;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceFileFinder;
import dev.lookback.input.TraceInput;
import dev.lookback.protocol.PortBinding;
import dev.lookback.support.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how traces are read. */
public final class TraceInputOptions {
    @Option(
            names = "--merge",
            description = "The inputs are one trace (rotated files, several probes), merged by time.")
    public boolean merge;

    @Mixin
    public DefinitionOptions definitions = new DefinitionOptions();

    @Option(
            names = "--decode-as",
            paramLabel = "udp:PORT=PROTOCOL",
            description = "Force a protocol on a udp, tcp or sctp port, an SCTP ppid or a link type (dlt).")
    List<String> decodeAs = new ArrayList<>();

    @Option(
            names = "--capture-filter",
            paramLabel = "BPF",
            description = "Read only the packets that pass this tcpdump filter. Needs libpcap.")
    String captureFilter = "";

    @Option(
            names = "--tshark",
            description =
                    "Let an installed tshark dissect the capture, for protocols and fields beyond the built-in ones.")
    boolean tshark;

    @Option(
            names = "--tshark-option",
            paramLabel = "NAME:VALUE",
            description = "A Wireshark preference, such as tls.keylog_file:keys.log. Implies --tshark.")
    List<String> tsharkPreferences = new ArrayList<>();

    @Option(
            names = "--trust-probe",
            description = "Infer no flaws of the probe, such as a missing direction, a second clock or NAT.")
    boolean trustProbe;

    @Mixin
    public ProjectOption project = new ProjectOption();

    public InputOptions options() {
        return new InputOptions(
                definitions.catalog(),
                definitions.network(),
                decodeAs.stream().map(PortBinding::parse).toList(),
                tshark || !tsharkPreferences.isEmpty(),
                tsharkPreferences.stream()
                        .flatMap(preference -> Stream.of("-o", preference))
                        .toList(),
                captureFilter.strip(),
                !trustProbe);
    }

    /** Each file as a trace by itself or, with {@code --merge}, all as one. */
    public List<List<TraceInput>> traces(List<TraceInput> files) {
        return merge ? List.of(files) : files.stream().map(List::of).toList();
    }

    /** The files of the one trace that this command takes. */
    public List<TraceInput> oneTrace(String command, List<String> traces, StandardStreams streams) {
        if (traces.size() > 1 && !merge) {
            throw new BadInputException(command + " lists one trace; add --merge if these files are one");
        }
        List<TraceInput> named = inputs(traces, streams);
        return merge ? TraceFileFinder.tracesIn(named, new ArrayList<>()) : named;
    }

    public static List<TraceInput> inputs(List<String> traces, StandardStreams streams) {
        return traces.stream()
                .distinct()
                .map(trace -> trace.equals("-") ? TraceInput.of("-", streams.in()) : TraceInput.of(Path.of(trace)))
                .toList();
    }
}
