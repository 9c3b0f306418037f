package dev.lookback.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Compares a trace with its clean twin, and has tshark confirm that a made-up capture is what it claims to be. */
public final class Twins {
    /** Four calls with three faults, so that twins have Passes and Fails to agree on. */
    public static final List<Sent> CALLS = Sent.sample("sip-faulty.pcap");

    /**
     * All that twins share.
     *
     * @param messages in order, without their frames and times
     * @param verdicts see {@link Run#counts}
     */
    public record View(List<JsonNode> messages, Map<String, String> verdicts, List<String> holes) {}

    private Twins() {}

    public static View view(Object... arguments) {
        List<JsonNode> messages = new ArrayList<>(Run.events(arguments));
        // Only a capture in GTP-U has the flows of its tunnels, and the rules about them.
        messages.removeIf(message -> message.get("protocol").asText().equals("gtpu"));
        messages.forEach(message -> ((ObjectNode) message).remove(List.of("file", "frame", "time")));
        assertThat(messages).isNotEmpty();
        Run run = Run.check(arguments);
        Map<String, String> verdicts = new TreeMap<>(run.counts());
        verdicts.keySet().removeIf(id -> id.startsWith("user-plane."));
        return new View(messages, verdicts, holes(run));
    }

    /** The capture gives the view of its twin, with every packet accounted for, and some packet passes the filter. */
    public static void assertTwin(View clean, Capture capture, String filter) {
        Path file = capture.file();
        assertThat(frames(file, filter)).as(filter).isNotEmpty();
        assertThat(view(file)).isEqualTo(clean);
        assertThat(Run.check(file).trace().get("packets").asInt()).isEqualTo(capture.size());
    }

    /** The frames that pass a display filter in tshark. */
    public static List<Integer> frames(Path capture, String filter, String... options) {
        return tshark(capture, "-Y", filter, "-T", "fields", "-e", "frame.number", List.of(options))
                .lines()
                .map(Integer::valueOf)
                .toList();
    }

    public static Path pdml(Path capture) {
        return Scratch.file("trace.pdml", tshark(capture, "-T", "pdml"));
    }

    private static String tshark(Path capture, Object... options) {
        return Tools.text(
                "tshark",
                "-n",
                "-r",
                capture,
                "-o",
                "esp.enable_null_encryption_decode_heuristic:TRUE",
                List.of(options));
    }

    /** The causes of the holes in the first trace of a report. */
    public static List<String> holes(Run run) {
        return run.trace().get("health").get("holes").findValuesAsText("cause");
    }

    /** How many packets of the first trace had each fate. */
    public static Map<String, Integer> fates(Run run) {
        Map<String, Integer> fates = new TreeMap<>();
        run.trace()
                .get("health")
                .get("packets")
                .forEach(row ->
                        fates.merge(row.get("fate").asText(), row.get("count").asInt(), Integer::sum));
        return fates;
    }

    public static List<String> warnings(Run run) {
        List<String> warnings = new ArrayList<>();
        run.trace().get("warnings").forEach(warning -> warnings.add(warning.asText()));
        return warnings;
    }
}
