package dev.lookback.report.junit;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.FailureGroup;
import dev.lookback.report.common.ReportOptions;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.common.TroubleGroup;
import dev.lookback.report.text.HealthText;
import dev.lookback.report.text.InvariantText;
import dev.lookback.report.text.ScenarioText;
import dev.lookback.report.text.TextReport;
import dev.lookback.report.text.TroubleText;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.RunSetup;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.Severity;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.xml.XmlWriter;
import dev.lookback.xml.XmlWriter.Element;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** JUnit XML, as Jenkins and GitLab read it: a suite for each trace, and a case for each invariant, scenario and procedure with trouble. */
public final class JunitReport {
    private final RunSetup setup;
    private final boolean verbose;
    private final boolean troubleFails;
    /** What the baseline does not have; null without a baseline. */
    private final @Nullable List<BaselineComparison.Change> newChanges;

    /** The trace and id of each failure that the baseline has too. */
    private final Set<List<String>> known = new HashSet<>();

    /** Each but PASSED is the name of the element that a case holds. */
    private enum Outcome {
        PASSED,
        FAILURE,
        ERROR,
        SKIPPED
    }

    /** The type of a failure is its severity, or "trouble". */
    private record Case(String name, Outcome outcome, String type, String message, String text) {
        Case(String name, Outcome outcome, String message, String text) {
            this(name, outcome, "", message, text);
        }
    }

    private JunitReport(RunSetup setup, @Nullable BaselineComparison baseline, ReportOptions options) {
        this.setup = setup;
        this.verbose = options.verbose();
        this.troubleFails = options.failOn().countsTrouble();
        this.newChanges = baseline == null ? null : baseline.of(BaselineComparison.Kind.NEW);
        if (baseline != null) {
            baseline.of(BaselineComparison.Kind.KNOWN)
                    .forEach(change -> known.add(List.of(change.trace(), change.id())));
            // Several scenarios may share a trace, and only some of them be in the baseline.
            baseline.of(BaselineComparison.Kind.NEW)
                    .forEach(change -> known.remove(List.of(change.trace(), change.id())));
        }
    }

    public static void write(RunResult run, Writer out, ReportOptions options) throws IOException {
        JunitReport report = new JunitReport(run.setup(), run.baseline(), options);
        Element suites = new Element(
                "testsuites", () -> run.traces().stream().map(report::suite).iterator());
        Stream<Case> cases = run.traces().stream().flatMap(trace -> report.cases(trace).stream());
        out.write("<?xml version='1.0' encoding='UTF-8'?>\n");
        XmlWriter.write(withCounts(suites.set("name", "lookback"), cases), out);
    }

    private Element suite(TraceResult trace) {
        List<Case> cases = cases(trace);
        List<Element> children = new ArrayList<>(List.of(properties()));
        Map<String, Integer> names = new HashMap<>();
        for (Case one : cases) {
            // GitLab shows only the first of the cases that have one name.
            int nth = names.merge(one.name(), 1, Integer::sum);
            Element detail = new Element(
                            one.outcome().name().toLowerCase(Locale.ROOT),
                            text(one.text().lines()))
                    .set("message", Terminal.safe(one.message()));
            if (!one.type().isEmpty()) {
                detail = detail.set("type", one.type());
            }
            children.add(new Element(
                            "testcase",
                            one.outcome() != Outcome.PASSED
                                    ? List.of(detail)
                                    : one.text().isEmpty()
                                            ? List.of()
                                            : List.of(new Element(
                                                    "system-out",
                                                    text(one.text().lines()))))
                    .set("classname", Terminal.safe(className(trace)))
                    .set("name", Terminal.safe(one.name() + (nth == 1 ? "" : " (" + nth + ")")))
                    .set("time", "0"));
        }
        Stream<List<String>> health =
                Stream.of(List.of(HealthText.totals(trace.health())), HealthText.lines(trace, false), trace.warnings());
        children.add(new Element("system-out", text(health.flatMap(List::stream))));
        return withCounts(new Element("testsuite", children).set("name", Terminal.safe(trace.name())), cases.stream());
    }

    /** Jenkins takes what is before the last dot for a package. So folders are joined by dots, and a file's name has none. */
    private static String className(TraceResult trace) {
        List<List<String>> paths = trace.files().stream()
                .map(file -> Stream.of(file.split("[/\\\\]", -1))
                        .filter(part -> !part.isEmpty() && !part.equals("."))
                        .map(part -> part.replace('.', '_'))
                        .toList())
                .filter(path -> !path.isEmpty())
                .toList();
        Stream<String> folders =
                paths.stream().limit(1).flatMap(path -> path.stream().limit(path.size() - 1L));
        String names = paths.stream().map(path -> path.get(path.size() - 1)).collect(joining(" + "));
        return Stream.concat(folders, Stream.of(names)).collect(joining("."));
    }

    private Element properties() {
        List<Element> properties = new ArrayList<>();
        BiConsumer<String, String> add = (name, value) -> {
            if (!value.isEmpty()) {
                properties.add(
                        new Element("property").set("name", "lookback." + name).set("value", Terminal.safe(value)));
            }
        };
        add.accept("version", setup.version());
        add.accept("config", setup.projectFile());
        add.accept("options", String.join(" ", setup.options()));
        add.accept("packs", String.join(" ", setup.packs()));
        add.accept("skipped", String.join(" ", setup.skipped()));
        for (int i = 0; i < setup.waivers().size(); i++) {
            RunSetup.Waiver waiver = setup.waivers().get(i);
            add.accept(
                    "waiver." + (i + 1),
                    waiver.invariant() + ": " + ReportPhrases.waiverReason(waiver.reason(), waiver.until()));
            add.accept("waiver." + (i + 1) + ".warning", waiver.warning());
        }
        return new Element("properties", properties);
    }

    private List<Case> cases(TraceResult trace) {
        List<Case> cases = new ArrayList<>();
        String error = trace.error();
        if (error != null) {
            cases.add(new Case("trace", Outcome.ERROR, error.lines().findFirst().orElse(""), error));
        }
        ScenarioResult scenario = trace.scenario();
        if (scenario != null) {
            String listing = scenario.verdict() == Verdict.PASS
                    ? ""
                    : String.join("\n", new ScenarioText(trace, scenario, Terminal.PLAIN).lines(verbose));
            cases.add(testCase(
                    trace,
                    scenario.id(),
                    ScenarioResult.OF_FAILURE,
                    scenario.verdict(),
                    ScenarioText.synopsis(scenario),
                    listing));
        }
        TroubleGroup.procedures(trace).forEach(procedure -> cases.add(trouble(trace, procedure)));
        for (InvariantResult result :
                trace.invariants().stream().sorted(FailureGroup.WORST_FIRST).toList()) {
            cases.add(invariant(trace, result));
        }
        if (cases.isEmpty()) {
            cases.add(new Case("trace", Outcome.SKIPPED, TextReport.outcome(trace, Terminal.PLAIN), ""));
        }
        return cases;
    }

    private Case invariant(TraceResult trace, InvariantResult result) {
        InvariantText words = new InvariantText(trace, result, Terminal.PLAIN);
        boolean explained = result.toleratesFailures() || (result.exercised() && result.verdict() != Verdict.PASS);
        String text = Stream.concat(
                        explained ? words.lines(verbose).stream() : Stream.of(), words.waived(verbose).stream())
                .collect(joining("\n"));
        if (result.verdict() == Verdict.PASS && result.waived() > 0) {
            String reasons = result.usedWaivers().stream()
                    .map(InvariantResult.Waived::reason)
                    .collect(joining("; "));
            return new Case(result.id(), Outcome.SKIPPED, "waived: " + reasons, text);
        }
        String counts = (result.title().isEmpty() ? "" : result.title() + ": ") + ReportPhrases.counts(result);
        return testCase(
                trace,
                result.id(),
                result.severity(),
                result.verdict(),
                result.exercised() ? counts : "not exercised",
                text);
    }

    private Case trouble(TraceResult trace, ProcedureResult procedure) {
        TroubleText trouble = new TroubleText(trace, procedure, Terminal.PLAIN);
        String name = BaselineComparison.troubleId(procedure.protocol(), procedure.name());
        String text = String.join("\n", trouble.lines(verbose));
        boolean isNew = newChanges == null
                || newChanges.stream()
                        .anyMatch(change -> change.trace().equals(trace.name())
                                && change.id().equals(name));
        return troubleFails && isNew
                ? new Case(name, Outcome.FAILURE, "trouble", trouble.synopsis(), text)
                : new Case(
                        name,
                        Outcome.SKIPPED,
                        (troubleFails ? "already in the baseline: " : "trouble: ") + trouble.synopsis(),
                        text);
    }

    private Case testCase(
            TraceResult trace, String id, Severity severity, Verdict verdict, String message, String text) {
        return switch (verdict) {
            case PASS -> new Case(id, Outcome.PASSED, "", text);
            case INCONCLUSIVE -> new Case(id, Outcome.SKIPPED, "inconclusive: " + message, text);
            case FAIL ->
                known.contains(List.of(trace.name(), id))
                        ? new Case(id, Outcome.SKIPPED, "already failing in the baseline: " + message, text)
                        : new Case(id, Outcome.FAILURE, severity.id(), message, text);
        };
    }

    /** Some readers demand a time. A real one would make equal runs give different reports. */
    private static Element withCounts(Element element, Stream<Case> cases) {
        Map<Outcome, Long> counts = cases.collect(Collectors.groupingBy(Case::outcome, Collectors.counting()));
        return element.set(
                        "tests", counts.values().stream().reduce(0L, Long::sum).toString())
                .set("failures", counts.getOrDefault(Outcome.FAILURE, 0L).toString())
                .set("errors", counts.getOrDefault(Outcome.ERROR, 0L).toString())
                .set("skipped", counts.getOrDefault(Outcome.SKIPPED, 0L).toString())
                .set("time", "0");
    }

    private static String text(Stream<String> lines) {
        return lines.map(Terminal::safe).collect(joining("\n")).stripTrailing();
    }
}
