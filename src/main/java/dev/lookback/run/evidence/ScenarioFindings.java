package dev.lookback.run.evidence;

import dev.lookback.verdict.Finding;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns the events that make a scenario fail into findings, which evidence is written for. */
final class ScenarioFindings {
    private ScenarioFindings() {}

    /** The first {@code max} of them; all for 0. A missing message is shown at its neighbour, if the trace has any. */
    static List<Finding> of(ScenarioResult scenario, int max) {
        List<Finding> findings = new ArrayList<>();
        for (ScenarioResult.Entry entry : scenario.divergences()) {
            MessageSummary message = entry.actual() != null ? entry.actual() : entry.neighbour();
            if (message != null && (max == 0 || findings.size() < max)) {
                findings.add(new Finding(
                        Verdict.FAIL,
                        entry.actual() == null ? Reason.MISSING : Reason.FORBIDDEN,
                        message,
                        notes(entry),
                        Map.of(),
                        List.of(),
                        null,
                        new Finding.Fault(0, List.of(), "", "", "")));
            }
        }
        return findings;
    }

    private static List<Finding.Note> notes(ScenarioResult.Entry entry) {
        List<Finding.Note> notes = new ArrayList<>();
        ScenarioResult.Expected expected = entry.expected();
        String what = entry.actual() != null || expected == null
                ? "this message"
                : expected.description()
                        + (expected.source().isEmpty() ? "" : " from " + expected.source())
                        + (expected.destination().isEmpty() ? "" : " to " + expected.destination())
                        + ", near this message";
        notes.add(new Finding.Note(entry.status().words(), what + (entry.note().isEmpty() ? "" : "; " + entry.note())));
        for (ScenarioResult.Difference wrong : entry.differences()) {
            notes.add(new Finding.Note(wrong.field(), "expected " + wrong.expected() + ", actual " + wrong.actual()));
        }
        if (expected != null) {
            notes.add(new Finding.Note("written at", entry.place()));
        }
        return notes;
    }
}
