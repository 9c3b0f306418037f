package dev.lookback.rule.example;

import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.xml.Location;

/**
 * How one example came out.
 *
 * @param complaint what is not as the example says; empty if it holds
 */
public record ExampleResult(Location location, Verdict expected, InvariantResult result, String complaint) {
    public boolean holds() {
        return complaint.isEmpty();
    }
}
