package dev.lookback.report.baseline;

import dev.lookback.report.text.ScenarioText;
import dev.lookback.support.Times;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Trouble;
import dev.lookback.verdict.Verdict;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The failures of one trace, as a baseline compares them. They come from a result, or from a JSON report. */
final class TraceFailures {
    final Map<String, Failure> byId = new LinkedHashMap<>();
    /** For each procedure with trouble, how many attempts went wrong for each node and cause. */
    final Map<String, Map<String, Long>> troubles = new LinkedHashMap<>();

    /** The invariants that an earlier report has any result for. */
    final Set<String> checked = new HashSet<>();

    String trace = "";
    String scenario = "";
    long packets;

    static TraceFailures of(TraceResult trace) {
        TraceFailures failures = new TraceFailures();
        failures.trace = trace.name();
        failures.packets = trace.health().packetCount();
        ScenarioResult scenario = trace.scenario();
        if (scenario != null) {
            failures.scenario = scenario.id();
            failures.add(scenario.id(), of(scenario.divergences()));
        }
        trace.invariants().forEach(result -> failures.add(result.id(), of(result)));
        for (ProcedureResult procedure : trace.procedures()) {
            for (Trouble trouble : procedure.troubles()) {
                failures.addTrouble(
                        BaselineComparison.troubleId(procedure.protocol(), procedure.name()),
                        trouble.outcome().id(),
                        String.valueOf(trouble.cause()),
                        trouble.outcome() == ProcedureResult.Outcome.REJECTED ? trouble.sender() : trouble.receiver(),
                        trouble.count());
            }
        }
        return failures;
    }

    /** The failure of a scenario with these failing events. */
    static Failure of(List<ScenarioResult.Entry> divergences) {
        Failure failure = new Failure();
        for (ScenarioResult.Entry entry : divergences) {
            failure.count++;
            addEvent(
                    failure,
                    Times.iso(entry.time()),
                    ScenarioText.event(entry),
                    entry.status().id(),
                    entry.differences().stream()
                            .map(ScenarioResult.Difference::field)
                            .toList());
        }
        failure.severity = ScenarioResult.OF_FAILURE;
        return failure;
    }

    /** Adds an event of a scenario that went wrong, with the fields that differ. */
    static void addEvent(Failure failure, String time, String text, String status, List<String> fields) {
        List<String> why = List.of(fields.isEmpty() ? status : status + " in " + String.join(", ", fields));
        failure.isOfScenario = true;
        failure.listed(time);
        failure.ways.merge(new Failure.Way(text, "", "", why), 1L, Long::sum);
    }

    private static Failure of(InvariantResult result) {
        Failure failure = new Failure();
        failure.count = result.toleratesFailures() ? 0 : result.failed();
        failure.severity = result.severity();
        result.findings().stream()
                .filter(finding -> finding.verdict() == Verdict.FAIL)
                .limit(1)
                .forEach(finding -> failure.listed(Times.iso(finding.trigger().time())));
        for (InvariantResult.Way way : result.ways()) {
            failure.ways.put(new Failure.Way(way.message(), way.sender(), way.receiver(), way.why()), way.count());
        }
        return failure;
    }

    /** The cause is a number, or "null". The node rejected or did not answer; it is empty if several did. */
    void addTrouble(String id, String outcome, String cause, String node, long count) {
        String text =
                outcome + (node.isEmpty() ? "" : " by " + node) + (cause.equals("null") ? "" : " with cause " + cause);
        troubles.computeIfAbsent(id, any -> new LinkedHashMap<>()).merge(text, count, Long::sum);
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
