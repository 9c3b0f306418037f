package dev.lookback.api;

import dev.lookback.verdict.InvariantResult;
import java.nio.file.Path;
import java.util.List;

/** What a trace says about one invariant. */
public final class Invariant {
    private final InvariantResult result;
    private final List<String> files;

    Invariant(InvariantResult result, List<String> files) {
        this.result = result;
        this.files = files;
    }

    /** Its id, such as {@code sip.ack-follows-final}. */
    public String id() {
        return result.id();
    }

    /** What it says, in a sentence. */
    public String title() {
        return result.title();
    }

    /** How much its failure matters. */
    public Severity severity() {
        return Severity.of(result.severity());
    }

    /** Fail if any occurrence fails, else Pass if any passes, else Inconclusive. */
    public Verdict verdict() {
        return Verdict.of(result.verdict());
    }

    /** How many occurrences passed. */
    public long passed() {
        return result.passed();
    }

    /** How many occurrences failed. */
    public long failed() {
        return result.failed();
    }

    /** How many failures a {@link Lookback#waivers waiver} accepted. They are not among the failed ones. */
    public long waived() {
        return result.waived();
    }

    /** How many occurrences were inconclusive. */
    public long inconclusive() {
        return result.inconclusive();
    }

    /** The failing and then the inconclusive occurrences, up to {@link Lookback#maxFindings} of them. */
    public List<Finding> findings() {
        return result.findings().stream()
                .map(finding -> new Finding(
                        finding, Path.of(files.get(finding.trigger().frame().file()))))
                .toList();
    }

    @Override
    public String toString() {
        return verdict() + " " + id() + ": " + passed() + " passed, " + failed() + " failed, " + inconclusive()
                + " inconclusive";
    }
}
