package dev.lookback.api;

import java.nio.file.Path;
import java.time.Instant;

/** An occurrence that failed or was inconclusive. */
public final class Finding {
    private final dev.lookback.verdict.Finding finding;
    private final Path file;

    Finding(dev.lookback.verdict.Finding finding, Path file) {
        this.finding = finding;
        this.file = file;
    }

    /** Fail or Inconclusive. */
    public Verdict verdict() {
        return Verdict.of(finding.verdict());
    }

    /** The file that holds the trigger. */
    public Path file() {
        return file;
    }

    /** The trigger's frame in that file, numbered as Wireshark does. */
    public long frame() {
        return finding.trigger().frame().number();
    }

    /** When the trigger was captured. */
    public Instant time() {
        return Instant.EPOCH.plusNanos(finding.trigger().time());
    }

    /** Why, as the JSON report spells it: {@code missing}, {@code require}, {@code hole} and so on. */
    public String reason() {
        return finding.reason().id();
    }

    /** What was expected and what was seen, for people to read. */
    public String text() {
        return finding.text();
    }

    @Override
    public String toString() {
        return verdict() + " at frame " + frame() + ": " + text();
    }
}
