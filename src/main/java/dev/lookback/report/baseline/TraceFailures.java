package dev.lookback.report.baseline;

import dev.lookback.report.text.ScenarioText;
import dev.lookback.support.Times;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.Severity;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Trouble;
import dev.lookback.verdict.Verdict;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The failures of one trace, as a baseline compares them. They come from a result, or from a JSON report. */
final class TraceFailures {
    final Map<String, Failure> byId = new LinkedHashMap<>();
    /** For each procedure with trouble, how many attempts went wrong for each cause. */
    final Map<String, Map<String, Long>> troubles = new LinkedHashMap<>();

    String trace = "";
    String scenario = "";
    long packets;

    /** The failures of one invariant or scenario. */
    static final class Failure {
        @Nullable
        Severity severity;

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
            severity = severity == null || (other.severity != null && other.severity.compareTo(severity) < 0)
                    ? other.severity
                    : severity;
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
            failure.severity = ScenarioResult.OF_FAILURE;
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
            failure.severity = result.severity();
            failures.add(result.id(), failure);
        }
        for (ProcedureResult procedure : trace.procedures()) {
            for (Trouble trouble : procedure.troubles()) {
                failures.addTrouble(
                        procedure.protocol(),
                        procedure.name(),
                        trouble.outcome().id(),
                        String.valueOf(trouble.cause()),
                        trouble.count());
            }
        }
        return failures;
    }

    /** The cause is a number, or "null". */
    void addTrouble(String protocol, String procedure, String outcome, String cause, long count) {
        troubles.computeIfAbsent(BaselineComparison.troubleId(protocol, procedure), any -> new LinkedHashMap<>())
                .merge(outcome + (cause.equals("null") ? "" : " with cause " + cause), count, Long::sum);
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
