package dev.lookback.api;

import dev.lookback.report.common.ReportOptions;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.text.TextReport;
import dev.lookback.support.NameSuggester;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/** What one trace says. */
public final class Result {
    private final TraceResult trace;
    private final List<String> ruleWarnings;
    private final RunResult run;

    Result(RunResult run, List<String> ruleWarnings) {
        this.trace = run.traces().get(0);
        this.ruleWarnings = ruleWarnings;
        this.run = run;
    }

    /** Fail if any invariant fails, else Pass if any passes, else Inconclusive. */
    public Verdict verdict() {
        return Verdict.of(trace.verdict());
    }

    /** The invariants that were checked. Of the default packs, only those for the protocols found are listed. */
    public List<Invariant> invariants() {
        return trace.invariants().stream()
                .map(invariant -> new Invariant(invariant, trace.files()))
                .toList();
    }

    /**
     * The invariant with this id.
     *
     * @throws NoSuchElementException if none was checked
     */
    public Invariant invariant(String id) {
        List<Invariant> all = invariants();
        return all.stream()
                .filter(invariant -> invariant.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("no invariant '" + id + "' was checked; "
                        + NameSuggester.suggest(
                                id, all.stream().map(Invariant::id).toList())));
    }

    /** The procedures that were attempted, in the order of their first attempts. */
    public List<Procedure> procedures() {
        return trace.procedures().stream().map(Procedure::new).toList();
    }

    /** The rejected and unanswered attempts of all procedures. They do not change the verdict. */
    public List<Trouble> troubles() {
        return procedures().stream()
                .flatMap(procedure -> procedure.troubles().stream())
                .toList();
    }

    /** What is amiss with the settings or the capture, such as a misspelt parameter or a file that ends early. */
    public List<String> warnings() {
        return Stream.of(ruleWarnings, trace.warnings(), run.setup().warnings())
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Fails a test, in any framework, unless the verdict is Pass.
     *
     * @return this result
     * @throws AssertionError with the text report as its message, on Fail and on Inconclusive
     */
    public Result assertPass() {
        if (verdict() != Verdict.PASS) {
            throw new AssertionError(trace.name() + ": expected PASS, but the verdict is " + verdict() + "\n" + this);
        }
        return this;
    }

    /** The text report, for people to read. */
    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        ruleWarnings.forEach(warning -> text.write("warning: " + Terminal.safe(warning) + "\n"));
        try {
            new TextReport(text, Terminal.PLAIN, ReportOptions.USUAL).write(run);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
