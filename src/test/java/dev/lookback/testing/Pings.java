package dev.lookback.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tiny traces of a made-up protocol, whose verdicts can be told at a glance. */
public final class Pings {
    /** Each Pong and each Bye needs a Ping before it. */
    public static final String RULES = """
            <invariants protocol="demo">
              <invariant id="asked"><title>An answer follows a Ping</title>
                <when message="Pong Bye"/>
                <preceded-by message="Ping" within="0.5s"/>
              </invariant>
              <invariant id="calm">
                <when message="Alarm"/>
                <preceded-by message="Ping" within="0.5s"/>
              </invariant>
            </invariants>
            """;

    private Pings() {}

    /** Writes a trace of the named messages, 0.4 s apart. Two of no meaning come first. */
    public static Path trace(Path file, String messages) throws IOException {
        String[] names = ("Idle Idle " + messages).strip().split(" ", -1);
        return write(
                file,
                IntStream.range(0, names.length)
                        .mapToObj(i -> "{\"time\": " + (1000 + 4 * i) + "e-1, \"protocol\": \"demo\", \"name\": \""
                                + names[i] + "\"}\n")
                        .collect(Collectors.joining()));
    }

    /** Writes a scenario that expects a Ping and a Pong. */
    public static Path scenario(Path file, String id) throws IOException {
        return write(
                file,
                "<scenario id=\"" + id
                        + "\" protocol=\"demo\"><ignore message=\"Idle\"/><expect message=\"Ping\"><expect message=\"Pong\" within=\"0.5s\"/></expect></scenario>");
    }

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
