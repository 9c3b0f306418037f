package dev.lookback.report.text;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.verdict.RunSetup;
import java.util.ArrayList;
import java.util.List;

/** How a run was made, as lines of text. */
record SetupText(RunSetup setup, Terminal terminal, boolean verbose) {
    private static final int INDENT = 12;
    private static final int MAX_SKIPPED = 5;

    /** None for a run with the plain rules, unless it is verbose. A single trace shows its waivers with their failures. */
    List<String> lines(boolean withWaivers) {
        List<String> lines = new ArrayList<>();
        if (!verbose && !setup.changesRules()) {
            return lines;
        }
        add(
                lines,
                "made by",
                "lookback " + setup.version()
                        + (setup.projectFile().isEmpty() ? "" : ", with the project file " + setup.projectFile()));
        add(lines, "options", String.join(" ", setup.options()));
        add(lines, "packs", verbose ? String.join(", ", setup.packs()) : "");
        int named = verbose ? setup.skipped().size() : Math.min(setup.skipped().size(), MAX_SKIPPED);
        add(
                lines,
                "skipped",
                String.join(", ", setup.skipped().subList(0, named))
                        + (named < setup.skipped().size()
                                ? " and " + (setup.skipped().size() - named) + " more"
                                : ""));
        for (RunSetup.Waiver waiver : setup.waivers()) {
            if (withWaivers && waiver.count() > 0) {
                add(
                        lines,
                        "waived",
                        ReportPhrases.count(waiver.count(), "failure") + " of " + waiver.invariant() + ": "
                                + ReportPhrases.waiverReason(waiver.reason(), waiver.until()));
            }
        }
        setup.warnings().forEach(warning -> add(lines, "warning", warning));

        return lines;
    }

    private void add(List<String> lines, String label, String text) {
        if (!text.isEmpty()) {
            lines.addAll(terminal.wrap(
                    "  " + label + " ".repeat(INDENT - 2 - label.length()) + Terminal.safe(text), INDENT));
        }
    }
}
