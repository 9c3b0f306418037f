package dev.lookback.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Traces of SIP requests that lack one header or another. */
public final class Requests {
    public static final String RULE = "sip.request-has-mandatory-headers";

    private Requests() {}

    /** Each request is "SENDER" or "SENDER MISSING-HEADER". They are sent on 2026-03-02, a second apart. */
    public static Path trace(Path file, List<String> requests) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < requests.size(); i++) {
            List<String> words = List.of(requests.get(i).split(" ", -1));
            String headers = Stream.of("To", "From", "CSeq", "Call-ID", "Via", "Max-Forwards")
                    .filter(header -> !words.contains(header))
                    .map(header -> "\"sip." + header + "\": 7")
                    .collect(joining(", "));
            lines.append(
                    "{\"time\": %d, \"protocol\": \"sip\", \"src\": \"%s\", \"dst\": \"10.0.0.9\", \"fields\": {\"sip.Method\": \"OPTIONS\", %s}}\n"
                            .formatted(1_772_416_800 + i, words.get(0), headers));
        }
        return Pings.write(file, lines.toString());
    }

    public static Path trace(Path file, String... requests) throws IOException {
        return trace(file, List.of(requests));
    }
}
