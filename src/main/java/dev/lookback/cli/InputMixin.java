package dev.lookback.cli;

import dev.lookback.analysis.Input;
import dev.lookback.analysis.InputOptions;
import dev.lookback.protocol.Binding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how traces are read. */
final class InputMixin {
    @Option(
            names = "--merge",
            description = "The inputs are one trace (rotated files, several probes), merged by time.")
    boolean merge;

    @Mixin
    DefinitionsMixin definitions = new DefinitionsMixin();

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

    InputOptions options() {

        return new InputOptions(
                definitions.catalog(),
                definitions.network(),
                decodeAs.stream().map(Binding::parse).toList(),
                tshark || !tsharkPreferences.isEmpty(),
                tsharkPreferences.stream()
                        .flatMap(preference -> Stream.of("-o", preference))
                        .toList(),
                captureFilter.strip());
    }

    /** Each file as a trace by itself or, with {@code --merge}, all as one. */
    List<List<Input>> traces(List<Input> files) {
        return merge ? List.of(files) : files.stream().map(List::of).toList();
    }

    static List<Input> inputs(List<String> traces, Streams streams) {
        return traces.stream()
                .distinct()
                .map(trace -> trace.equals("-") ? Input.of("-", streams.in()) : Input.of(Path.of(trace)))
                .toList();
    }
}
