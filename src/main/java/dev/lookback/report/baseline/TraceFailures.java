package dev.lookback.report.baseline;

import dev.lookback.report.text.ScenarioText;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The failures of one trace, as a baseline compares them. They come from a result, or from a JSON report. */
final class TraceFailures {
    final Map<String, Failure> byId = new LinkedHashMap<>();
    String trace = "";
    String scenario = "";
    long packets;

    /** The failures of one invariant or scenario. */
    static final class Failure {
        long count;
        long listed;
        String firstTime = "";
        /** The distinct pairs of message and reason. */
        final Set<String> symptoms = new HashSet<>();

        void list(String time, String message, String reason) {
            firstTime = listed++ == 0 ? time : firstTime;
            symptoms.add(message + " (" + reason + ")");
        }

        void add(Failure other) {
            firstTime = listed == 0 ? other.firstTime : firstTime;
            count += other.count;
            listed += other.listed;
            symptoms.addAll(other.symptoms);
        }
    }

    static TraceFailures of(TraceResult trace) {
        TraceFailures failures = new TraceFailures();
        failures.trace = trace.name();
        failures.packets = trace.health().packetCount();
        ScenarioResult scenario = trace.scenario();
        if (scenario != null) {
            failures.scenario = scenario.id();
            Failure failure = new Failure();
            for (ScenarioResult.Entry entry : scenario.listing()) {
                if (entry.status().verdict() == Verdict.FAIL) {
                    failure.list(
                            Times.iso(entry.time()),
                            ScenarioText.event(entry),
                            entry.status().id());
                }
            }
            failure.count = Math.max(failure.listed, scenario.verdict() == Verdict.FAIL ? 1 : 0);
            failures.add(scenario.id(), failure);
        }
        for (InvariantResult result : trace.invariants()) {
            Failure failure = new Failure();
            failure.count = result.toleratesFailures() ? 0 : result.failed();
            for (Finding finding : result.findings()) {
                if (finding.verdict() == Verdict.FAIL) {
                    failure.list(
                            Times.iso(finding.trigger().time()),
                            finding.trigger().label(),
                            finding.reason().id());
                }
            }
            failures.add(result.id(), failure);
        }
        return failures;
    }

    void add(String id, Failure failure) {
        if (failure.count > 0) {
            byId.computeIfAbsent(id, any -> new Failure()).add(failure);
        }
    }

    /** Identifies the trace within its run. */
    List<String> name() {
        return List.of(trace.replace('\\', '/').replaceAll("(^|(?<=/))(\\./)+", ""), scenario);
    }

    /** Identifies a renamed trace, by its number of packets and the counts and first times of its failures. */
    String content() {
        return packets + " " + scenario + " "
                + byId.entrySet().stream()
                        .map(one -> one.getKey() + " " + one.getValue().count + " " + one.getValue().firstTime)
                        .sorted()
                        .toList();
    }
}
