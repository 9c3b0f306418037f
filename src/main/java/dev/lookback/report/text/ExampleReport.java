package dev.lookback.report.text;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.rule.example.ExampleResult;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Says how the examples of invariant files came out. */
public final class ExampleReport {
    private ExampleReport() {}

    /** {@code without} holds the ids of the invariants that have no example. */
    public static void write(List<ExampleResult> results, List<String> without, Writer out, Terminal terminal)
            throws IOException {
        List<ExampleResult> broken =
                results.stream().filter(result -> !result.holds()).toList();
        for (ExampleResult example : broken) {
            out.write(Terminal.safe(example.location() + ": " + example.result().id() + ": " + example.complaint())
                    + "\n");
            for (Finding finding : example.result().findings()) {
                out.write("  "
                        + Terminal.safe("message " + finding.trigger().frame().number() + ", "
                                + finding.trigger().label() + ", "
                                + finding.verdict().id() + ": " + finding.text())
                        + "\n");
            }
        }
        if (!without.isEmpty()) {
            out.write(terminal.faint("no examples: " + Terminal.safe(String.join(", ", without))) + "\n");
        }
        long invariants = results.stream()
                .map(example -> example.result().id())
                .distinct()
                .count();
        out.write(terminal.verdict(Verdict.rollUp(!broken.isEmpty(), !results.isEmpty(), false, false)) + "  "
                + ReportPhrases.count(results.size(), "example") + " of " + ReportPhrases.count(invariants, "invariant")
                + ": "
                + (results.size() - broken.size()) + " passed, " + broken.size() + " failed\n");
    }
}
