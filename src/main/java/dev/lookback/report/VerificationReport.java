package dev.lookback.report;

import static java.util.stream.Collectors.joining;

import dev.lookback.event.value.Value;
import dev.lookback.input.json.MessageLine;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.json.JsonWriter;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.Verdict;
import dev.lookback.verify.VerificationResult;
import dev.lookback.verify.VerificationResult.Proof;
import dev.lookback.verify.VerificationResult.Status;
import dev.lookback.verify.VerificationResult.Trouble;
import dev.lookback.verify.Verifier;
import dev.lookback.verify.model.ModelMessage;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The result of {@code verify}, as text or JSON. */
public final class VerificationReport {
    private static final int MAX_UNTAKEN = 10;

    private VerificationReport() {}

    /** {@code files} tells, by invariant id, where counterexamples were written. */
    public static void text(VerificationResult result, Map<String, Path> files, Writer out, Terminal terminal)
            throws IOException {
        List<String> lines = new ArrayList<>();
        int taken = result.declaredTransitions() - result.untaken().size();
        lines.add(terminal.bold(Terminal.safe(result.model())) + "  " + ReportPhrases.count(result.states(), "state")
                + ", "
                + ReportPhrases.count(result.transitions(), "transition")
                + (result.complete() ? ", explored in full" : ", stopped at the limit"));
        lines.add("  coverage  " + taken + " of " + ReportPhrases.count(result.declaredTransitions(), "transition")
                + " of the model taken (" + coverage(result) + "%)");
        result.untaken().stream()
                .limit(MAX_UNTAKEN)
                .forEach(one -> lines.add(terminal.faint("    not taken: " + Terminal.safe(one))));
        if (result.blocked() > 0) {
            lines.add("  queues    a full queue held up " + ReportPhrases.count(result.blocked(), "move")
                    + "; a larger one may allow more runs");
        }
        trouble("deadlocks", result.deadlocks(), lines);
        trouble("livelocks", result.livelocks(), lines);
        lines.add("");
        for (Proof proof : result.proofs()) {
            Verdict colour = proof.status() == Status.VERIFIED
                    ? Verdict.PASS
                    : proof.status() == Status.VIOLATED ? Verdict.FAIL : Verdict.INCONCLUSIVE;
            lines.add(terminal.as(colour, proof.status().name().replace('_', ' ')) + "  "
                    + Terminal.safe(proof.id() + "  " + proof.title()));
            lines.add("      "
                    + terminal.faint(ReportPhrases.count(proof.states(), "state")
                            + (proof.remark().isEmpty() ? "" : "; " + proof.remark())));
            run(proof.counterexample(), lines);
            if (proof.finding() != null) {
                lines.add("      message " + proof.finding().trigger().frame().number() + " fails:");
                for (Finding.Note note : proof.finding().notes()) {
                    lines.add(String.format("        %-10s%s", note.label(), Terminal.safe(note.text())));
                }
            }
            if (files.containsKey(proof.id())) {
                lines.add("      written to " + Terminal.safe(String.valueOf(files.get(proof.id())))
                        + "; check it with --from-start --to-end");
            }
        }
        Map<Status, Long> counts = result.proofs().stream()
                .collect(Collectors.groupingBy(Proof::status, TreeMap::new, Collectors.counting()));
        StringJoiner totals = new StringJoiner(", ").setEmptyValue("the model alone");
        counts.forEach((status, count) -> totals.add(count + " " + status.id().replace('-', ' ')));
        lines.add((counts.isEmpty() ? "" : "\n") + terminal.verdict(result.verdict()) + "  " + totals);
        out.write(String.join("\n", lines) + "\n");
    }

    private static int coverage(VerificationResult result) {
        return result.declaredTransitions() == 0
                ? 100
                : 100 * (result.declaredTransitions() - result.untaken().size()) / result.declaredTransitions();
    }

    private static void trouble(String label, Trouble trouble, List<String> lines) {
        String nearest = "; in the nearest, " + Terminal.safe(String.join(", ", trouble.stuck()));
        lines.add(
                "  " + label + " " + (trouble.count() == 0 ? "none" : ReportPhrases.number(trouble.count()) + nearest));
        run(trouble.run(), lines);
    }

    private static void run(List<ModelMessage> run, List<String> lines) {
        for (int i = 0; i < run.size(); i++) {
            ModelMessage signal = run.get(i);
            String fields = signal.fields().entrySet().stream()
                    .map(field -> field.getKey() + "=" + String.join(",", field.getValue()))
                    .collect(joining(" "));
            String text = signal.source() + " → " + signal.destination() + "  " + signal.name() + "  " + fields;
            lines.add(String.format(Locale.ROOT, "      %2d  %s", i + 1, Terminal.safe(text)));
        }
    }

    public static void json(VerificationResult result, Writer out) throws IOException {
        JsonWriter json = JsonWriter.indented(out);
        json.document(() -> {
            json.put("schema", 1);
            json.put("verdict", result.verdict().id());
            json.put("model", result.model());
            json.put("complete", result.complete());
            json.put("states", result.states());
            json.put("transitions", result.transitions());
            json.put("coverage", coverage(result));
            json.strings("untaken", result.untaken());
            json.put("deadlocks", result.deadlocks().count());
            json.put("livelocks", result.livelocks().count());
            json.objects("invariants", result.proofs(), proof -> {
                json.put("id", proof.id());
                json.put("result", proof.status().id());
                json.put("states", proof.states());
                Finding finding = proof.finding();
                json.put("text", finding == null || !proof.remark().isEmpty() ? proof.remark() : finding.text());
                json.objects("counterexample", Verifier.lines(proof.counterexample()), line -> line(line, json));
            });
        });
    }

    /** Writes a run as a JSON Lines trace. */
    public static void trace(List<ModelMessage> run, Writer out) throws IOException {
        JsonWriter json = JsonWriter.lines(out);
        for (MessageLine line : Verifier.lines(run)) {
            json.document(() -> line(line, json));
        }
    }

    private static void line(MessageLine line, JsonWriter json) throws IOException {
        json.put("time", Times.iso(line.time));
        json.put("protocol", line.protocol);
        json.put("name", line.name);
        json.put("src", line.source);
        json.put("dst", line.destination);
        Map<String, List<Value>> fields = new LinkedHashMap<>();
        line.values.forEach(value -> fields.computeIfAbsent(value.getKey(), name -> new ArrayList<>())
                .add(value.getValue()));
        json.fields("fields", fields);
    }
}
