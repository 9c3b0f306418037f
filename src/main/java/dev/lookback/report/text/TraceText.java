package dev.lookback.report.text;

import dev.lookback.report.common.CauseOrder;
import dev.lookback.report.common.FailureGroup;
import dev.lookback.report.common.ReportOptions;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.text.FirstScreen.Block;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.Severity;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One trace as lines of text: what went wrong, worst first; then what passed or is open; then the capture's health. */
record TraceText(TraceResult trace, Terminal terminal, ReportOptions options) {
    /** If a rule was broken too, trouble gets this many lines before it, so that the first screen shows both. */
    private static final int MAX_LINES_BEFORE_FAILURE = 16;

    private static final int HEALTH_INDENT = 12;
    private static final int MAX_UNEXERCISED = 3;

    /** Invariants that passed get a line each only if {@code withPasses}. */
    List<String> lines(boolean withPasses) {
        List<String> lines = new ArrayList<>(
                terminal.wrap(terminal.bold(Terminal.safe(trace.name())) + "  " + Terminal.safe(totals()), 6));
        lines.add("");
        troublesAndFailures(lines);
        for (InvariantResult result : trace.invariants()) {
            if (result.waived() > 0) {
                lines.addAll(new InvariantText(trace, result, terminal).waived(options.verbose()));
            }
        }
        boolean brief = terminal.interactive() && !options.verbose();
        if (brief && !options.named()) {
            lines.addAll(new FoldedInvariants(trace, terminal).lines());
        } else {
            eachInvariant(withPasses, lines);
        }
        (brief ? HealthText.briefLines(trace) : HealthText.lines(trace, false))
                .forEach(row -> lines.addAll(terminal.wrap("  " + row, HEALTH_INDENT)));
        trace.warnings()
                .forEach(
                        warning -> lines.addAll(terminal.wrap("  warning   " + Terminal.safe(warning), HEALTH_INDENT)));
        return lines;
    }

    /** On a terminal two spaces set the protocols apart, so that they are wrapped together. */
    private String totals() {
        String totals = HealthText.totals(trace.health());
        return terminal.interactive() ? totals.replace(" (", "  (") : totals;
    }

    private void troublesAndFailures(List<String> lines) {
        List<Block> blocks = new ArrayList<>();
        List<Block> later = new ArrayList<>();
        Map<String, Block> failures = failures();
        CauseOrder order = CauseOrder.of(trace);
        int used = 0;
        for (ProcedureResult procedure : order.leading()) {
            Block trouble = trouble(procedure, Severity.CRITICAL);
            used += trouble.lines().size();
            boolean fits = blocks.isEmpty() || used <= MAX_LINES_BEFORE_FAILURE;
            if (fits) {
                int above = FirstScreen.inFull(blocks).size();
                blocks.addAll(EarlierFailures.take(
                        procedure, failures, block -> block.lines().size(), above));
            }
            (fits || trace.verdict() != Verdict.FAIL ? blocks : later).add(trouble);
        }
        blocks.addAll(failures.values());
        if (trace.scenario() != null) {
            List<String> scenario = new ScenarioText(trace, trace.scenario(), terminal).lines(options.verbose());
            blocks.add(new Block(scenario, "the scenario", Severity.CRITICAL));
        }
        blocks.addAll(later);
        for (ProcedureResult procedure : trace.procedures()) {
            ProcedureResult.Waiting waiting = procedure.waiting();
            if (waiting != null
                    && procedure.unanswered() == 0
                    && trace.session().isEmpty()) {
                blocks.add(new TroubleText(trace, procedure, terminal).waiting(waiting));
            }
        }
        order.between().forEach(procedure -> blocks.add(trouble(procedure, Severity.MAJOR)));
        lines.addAll(
                options.verbose() || trace.scenario() != null
                        ? FirstScreen.inFull(blocks)
                        : FirstScreen.lines(blocks, terminal));
    }

    private Block trouble(ProcedureResult procedure, Severity weight) {
        TroubleText text = new TroubleText(trace, procedure, terminal);
        return new Block(text.lines(options.verbose()), text.summary(), weight);
    }

    /** By the invariant's id, worst first. */
    private Map<String, Block> failures() {
        List<FailureGroup> groups = FailureGroup.of(trace);
        Map<String, Block> blocks = new LinkedHashMap<>();
        for (InvariantResult result : trace.invariants().stream()
                .filter(one -> one.failed() > 0)
                .sorted(FailureGroup.WORST_FIRST)
                .toList()) {
            InvariantText text = new InvariantText(trace, result, terminal);
            List<FailureGroup> own = groups.stream()
                    .filter(group -> group.invariant().equals(result))
                    .toList();
            if (options.verbose()) {
                blocks.put(result.id(), new Block(text.lines(true), text.summary(), result.severity()));
            } else if (!own.isEmpty() || FailureGroup.ungrouped(result) > 0) {
                blocks.put(result.id(), new Block(text.faults(own), text.summary(), result.severity()));
            }
        }
        return blocks;
    }

    private void eachInvariant(boolean withPasses, List<String> lines) {
        withoutFailures(Verdict.INCONCLUSIVE).forEach(text -> lines.addAll(text.lines(options.verbose())));
        if (withPasses) {
            withoutFailures(Verdict.PASS)
                    .forEach(text -> lines.addAll(options.verbose() ? text.lines(true) : List.of(text.brief())));
        }
        List<String> ids = trace.invariants().stream()
                .filter(result -> !result.exercised())
                .map(InvariantResult::id)
                .toList();
        if (!ids.isEmpty()) {
            int listed = options.verbose() ? ids.size() : Math.min(ids.size(), MAX_UNEXERCISED);
            lines.add(terminal.faint("not exercised: " + Terminal.safe(String.join(", ", ids.subList(0, listed)))
                    + (listed < ids.size() ? " and " + (ids.size() - listed) + " more" : "")));
        }
    }

    private Stream<InvariantText> withoutFailures(Verdict verdict) {
        return trace.invariants().stream()
                .filter(result -> result.exercised() && result.verdict() == verdict && result.failed() == 0)
                .map(result -> new InvariantText(trace, result, terminal));
    }
}
