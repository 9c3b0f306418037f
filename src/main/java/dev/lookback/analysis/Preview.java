package dev.lookback.analysis;

import dev.lookback.event.BadInputException;
import dev.lookback.event.EventSink;
import dev.lookback.event.Slots;
import dev.lookback.protocol.Mentions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** For one small trace, reading it an extra time to see its protocols is much quicker than loading every pack. */
final class Preview {
    private static final long SMALL = 2 << 20;
    private static final String PROTOCOL = "protocol=\"";

    private Preview() {}

    /** The bundled packs that may apply. */
    static List<RuleFiles.Found> packsFor(List<List<Input>> traces, InputOptions input) {
        Set<String> protocols = traces.size() == 1 && traces.get(0).size() == 1
                ? protocolsIn(traces.get(0).get(0), input)
                : null;
        return RuleFiles.bundled().stream()
                .filter(pack -> protocols == null
                        || protocols.stream()
                                .anyMatch(name -> pack.document().text().contains(PROTOCOL + name + "\"")))
                .toList();
    }

    /** Null if it is not worth finding out, or if the trace has a fault, which the check itself will report. */
    private static @Nullable Set<String> protocolsIn(Input trace, InputOptions input) {
        Path path = trace.path();
        try {
            // A user's protocol may travel inside a bundled one, whose pack then applies though it has no message of
            // its own.
            if (path == null
                    || !trace.isRepeatable()
                    || input.tshark()
                    || !input.catalog().isAsBundled()
                    || Files.size(path) > SMALL) {
                return null;
            }
            Reading reading = new Reading(
                    List.of(trace), input, new Needs(new Mentions(), false), new Slots(), EventSink.NOBODY, List.of());
            reading.run(false, false);
            return reading.sawDecodedInput()
                    ? null
                    : reading.health().messages().keySet();
        } catch (IOException | BadInputException e) {
            return null;
        }
    }
}
