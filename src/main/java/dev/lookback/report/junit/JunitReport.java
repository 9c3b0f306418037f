package dev.lookback.report.junit;

import static java.util.stream.Collectors.joining;

import com.ctc.wstx.stax.WstxOutputFactory;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.text.HealthText;
import dev.lookback.report.text.ScenarioText;
import dev.lookback.report.text.TextReport;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** JUnit XML, as Jenkins and GitLab read it: a suite for each trace, and a case for each invariant and scenario. */
public final class JunitReport {
    private final XMLStreamWriter xml;
    private final boolean verbose;
    private final Set<List<String>> known = new HashSet<>();

    /** A case's element, and the attribute that counts such cases. */
    private enum Outcome {
        PASSED("", ""),
        FAILED("failure", "failures"),
        ERROR("error", "errors"),
        SKIPPED("skipped", "skipped");

        final String element;
        final String counter;

        Outcome(String element, String counter) {
            this.element = element;
            this.counter = counter;
        }
    }

    private record Case(String name, Outcome outcome, String message, String text) {}

    private JunitReport(XMLStreamWriter xml, boolean verbose) {
        this.xml = xml;
        this.verbose = verbose;
    }

    public static void write(RunResult run, Writer out, boolean verbose) throws IOException {
        try {
            XMLStreamWriter xml = new WstxOutputFactory().createXMLStreamWriter(out);
            new JunitReport(xml, verbose).suites(run);
            xml.flush();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
        out.write('\n');
    }

    private void suites(RunResult run) throws XMLStreamException, IOException {
        BaselineComparison baseline = run.baseline();
        if (baseline != null) {
            baseline.of(BaselineComparison.Kind.KNOWN)
                    .forEach(change -> known.add(List.of(change.trace(), change.id())));
            // Several scenarios may share a trace, and only some of them be in the baseline.
            baseline.of(BaselineComparison.Kind.NEW)
                    .forEach(change -> known.remove(List.of(change.trace(), change.id())));
        }
        Map<Outcome, Long> totals = new EnumMap<>(Outcome.class);
        for (TraceResult trace : run.traces()) {
            count(cases(trace), totals);
        }
        xml.writeStartDocument("UTF-8", "1.0");
        start(0, "testsuites");
        xml.writeAttribute("name", "lookback");
        counts(totals);
        for (TraceResult trace : run.traces()) {
            suite(trace);
        }
        end(0);
    }

    private void suite(TraceResult trace) throws XMLStreamException, IOException {
        List<Case> cases = cases(trace);
        start(1, "testsuite");
        xml.writeAttribute("name", text(trace.name()));
        counts(count(cases, new EnumMap<>(Outcome.class)));
        Map<String, Integer> names = new HashMap<>();
        for (Case one : cases) {
            // GitLab shows only the first of the cases that have one name.
            int nth = names.merge(one.name(), 1, Integer::sum);
            start(2, "testcase");
            xml.writeAttribute("classname", text(trace.name()));
            xml.writeAttribute("name", text(one.name() + (nth == 1 ? "" : " (" + nth + ")")));
            xml.writeAttribute("time", "0");
            if (one.outcome() == Outcome.PASSED) {
                xml.writeEndElement();
                continue;
            }
            start(3, one.outcome().element);
            xml.writeAttribute("message", text(one.message()));
            xml.writeCharacters(lines(one.text().lines()));
            xml.writeEndElement();
            end(2);
        }
        start(2, "system-out");
        xml.writeCharacters(lines(
                Stream.of(List.of(HealthText.totals(trace.health())), HealthText.lines(trace, false), trace.warnings())
                        .flatMap(List::stream)));
        xml.writeEndElement();
        end(1);
    }

    private List<Case> cases(TraceResult trace) throws IOException {
        List<Case> cases = new ArrayList<>();
        String error = trace.error();
        if (error != null) {
            cases.add(new Case("trace", Outcome.ERROR, error.lines().findFirst().orElse(""), error));
        }
        ScenarioResult scenario = trace.scenario();
        if (scenario != null) {
            List<String> listing = new ScenarioText(trace, scenario, Terminal.PLAIN).lines(verbose);
            cases.add(judged(
                    trace,
                    scenario.id(),
                    scenario.verdict(),
                    ScenarioText.synopsis(scenario),
                    String.join("\n", listing)));
        }
        for (InvariantResult result : trace.invariants()) {
            StringWriter text = new StringWriter();
            if (result.exercised() && result.verdict() != Verdict.PASS) {
                new TextReport(text, Terminal.PLAIN, verbose).invariant(trace, result);
            }
            String message = (result.title().isEmpty() ? "" : result.title() + ": ") + ReportPhrases.counts(result);
            cases.add(judged(
                    trace,
                    result.id(),
                    result.verdict(),
                    result.exercised() ? message : "not exercised",
                    text.toString()));
        }
        if (cases.isEmpty()) {
            cases.add(new Case("trace", Outcome.SKIPPED, TextReport.outcome(trace, Terminal.PLAIN), ""));
        }
        return cases;
    }

    private Case judged(TraceResult trace, String id, Verdict verdict, String message, String text) {
        return switch (verdict) {
            case PASS -> new Case(id, Outcome.PASSED, "", "");
            case INCONCLUSIVE -> new Case(id, Outcome.SKIPPED, "inconclusive: " + message, text);
            case FAIL ->
                known.contains(List.of(trace.name(), id))
                        ? new Case(id, Outcome.SKIPPED, "already failing in the baseline: " + message, text)
                        : new Case(id, Outcome.FAILED, message, text);
        };
    }

    private static Map<Outcome, Long> count(List<Case> cases, Map<Outcome, Long> counts) {
        cases.forEach(one -> counts.merge(one.outcome(), 1L, Long::sum));
        return counts;
    }

    private void counts(Map<Outcome, Long> counts) throws XMLStreamException {
        xml.writeAttribute("tests", Long.toString(counts.values().stream().reduce(0L, Long::sum)));
        for (Outcome outcome : List.of(Outcome.FAILED, Outcome.ERROR, Outcome.SKIPPED)) {
            xml.writeAttribute(outcome.counter, Long.toString(counts.getOrDefault(outcome, 0L)));
        }
        // Some readers demand a time. A real one would make equal runs give different reports.
        xml.writeAttribute("time", "0");
    }

    private void start(int depth, String element) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
    }

    private void end(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }

    private static String lines(Stream<String> lines) {
        return lines.map(JunitReport::text).collect(joining("\n")).stripTrailing();
    }

    /** XML 1.0 §2.2 has no way to write control characters, lone surrogates, U+FFFE or U+FFFF. */
    private static String text(String text) {
        StringBuilder legal = new StringBuilder(text.length());
        Terminal.safe(text)
                .codePoints()
                .map(c -> c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE ? 0xfffd : c)
                .forEach(legal::appendCodePoint);
        return legal.toString();
    }
}
