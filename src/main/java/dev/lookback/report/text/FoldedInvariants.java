package dev.lookback.report.text;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The invariants of a trace that need no attention, in as few lines as a terminal needs. */
record FoldedInvariants(TraceResult trace, Terminal terminal) {

    List<String> lines() {
        DiagnosticLines lines = new DiagnosticLines(trace, terminal);
        passes(lines);
        Map<Reason, List<InvariantResult>> byReason = new EnumMap<>(Reason.class);
        for (InvariantResult result : trace.invariants()) {
            if (result.verdict() == Verdict.INCONCLUSIVE) {
                result.findings().stream()
                        .filter(finding -> finding.verdict() == Verdict.INCONCLUSIVE)
                        .findFirst()
                        .ifPresent(finding -> byReason.computeIfAbsent(finding.reason(), same -> new ArrayList<>())
                                .add(result));
            }
        }
        byReason.forEach((reason, results) -> lines.heading(terminal.as(Verdict.INCONCLUSIVE, "OPEN") + "  "
                + (results.size() == 1
                        ? Terminal.safe(results.get(0).id()) + " needs "
                        : results.size() + " invariants need ")
                + need(reason)));
        return lines.lines();
    }

    private void passes(DiagnosticLines lines) {
        Map<String, Integer> byProtocol = new LinkedHashMap<>();
        long inconclusive = 0;
        for (InvariantResult result : trace.invariants()) {
            if (result.verdict() == Verdict.PASS) {
                byProtocol.merge(result.protocol(), 1, Integer::sum);
                inconclusive += result.inconclusive();
            }
        }
        if (byProtocol.isEmpty()) {
            return;
        }
        long unexercised = trace.invariants().stream()
                .filter(result -> !result.exercised())
                .count();
        String counts = byProtocol.entrySet().stream()
                .map(row -> row.getKey() + " " + row.getValue())
                .collect(joining(", "));
        lines.heading(terminal.verdict(Verdict.PASS) + "  " + Terminal.safe(counts)
                + (trace.invariantVerdicts().passed() == 1 ? " invariant" : " invariants")
                + terminal.faint(
                        (inconclusive == 0 ? "" : " (" + ReportPhrases.count(inconclusive, "occurrence") + " open)")
                                + (unexercised == 0 ? "" : "; " + unexercised + " not exercised") + "; -v lists them"));
    }

    private static String need(Reason reason) {
        return switch (reason) {
            case TRACE_START -> "more of the past than the capture has; if it began at rest, use --from-start";
            case CHAIN -> "what came before an earlier message; if the capture began at rest, use --from-start";
            case TRACE_END -> "a capture that runs longer; if it ended at rest, use --to-end";
            case HOLE -> "messages that the capture may have lost";
            case TRUNCATED -> "fields that are cut off or cannot be unpacked";
            case NO_KEY -> "a field that a message lacks";
            case UNLOGGED -> "something that the log does not give";
            case LIMIT -> "a key with fewer values";
            case MISSING, FORBIDDEN, REQUIRE, MEASURE -> "more than the capture shows";
        };
    }
}
