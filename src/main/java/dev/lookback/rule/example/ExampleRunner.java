package dev.lookback.rule.example;

import dev.lookback.engine.Engine;
import dev.lookback.engine.state.EngineOptions;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.input.json.InMemoryTrace;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.FileParameters;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs the examples of an invariant file through the engine. */
public final class ExampleRunner {
    private static final List<String> VERDICTS = List.of("pass", "fail", "inconclusive");

    private final XmlElement root;
    private final RuleSettings settings;

    /** The settings' IUT and parameters stand wherever an example gives none. */
    public ExampleRunner(XmlElement root, RuleSettings settings) {
        this.root = root;
        this.settings = settings;
    }

    /** Runs the examples inside one {@code <invariant>}. */
    public List<ExampleResult> run(XmlElement invariant) {
        return ProblemCollector.readEach(invariant.children("example"), example -> run(invariant, example));
    }

    private ExampleResult run(XmlElement definition, XmlElement example) {
        example.allowWithText("verdict title iut params at-rest", "");
        Verdict expected = Verdict.valueOf(
                example.required("verdict").oneOf(VERDICTS, "verdict").toUpperCase(Locale.ROOT));
        InvariantFile file = new InvariantFile(root, settingsOf(example));
        Invariant invariant = file.invariant(definition);
        Set<String> fieldsRead = file.mentions().fields().stream()
                .map(mention -> mention.field().name())
                .collect(Collectors.toSet());
        String protocol = invariant.when().selection().protocol();
        List<ExampleReader.Step> steps =
                new ExampleReader(root, settings.catalog(), protocol, fieldsRead).read(example);
        boolean atRest = example.flag("at-rest", true);
        InvariantResult result = check(invariant, steps, new EngineOptions(atRest, atRest, false, 0));
        return new ExampleResult(example.location(), expected, result, complaint(expected, result, steps));
    }

    private RuleSettings settingsOf(XmlElement example) {
        List<String> iut = example.has("iut") ? example.required("iut").wordValues() : settings.iut();
        Map<String, String> parameters = new HashMap<>(settings.parameters());
        for (SourceText word : example.words("params")) {
            int equals = word.value().indexOf('=');
            if (equals <= 0) {
                throw word.error("expected NAME=VALUE but found '" + word.value() + "'", "separate several by spaces");
            }
            FileParameters.namesOf(root, word.value().substring(0, equals))
                    .forEach(name -> parameters.put(name, word.value().substring(equals + 1)));
        }
        // Where nothing says otherwise, the node that an example calls "iut" is the one under test.
        return settings.with(iut.isEmpty() ? List.of("iut") : iut, parameters);
    }

    private InvariantResult check(Invariant invariant, List<ExampleReader.Step> steps, EngineOptions options) {
        FieldSlots slots = new FieldSlots();
        Engine engine = new Engine(List.of(invariant), slots, options);
        InMemoryTrace.feed(
                steps.stream().map(ExampleReader.Step::line).toList(),
                slots,
                engine,
                settings.catalog(),
                settings.network().topology());
        return engine.result(invariant);
    }

    private static String complaint(Verdict expected, InvariantResult result, List<ExampleReader.Step> steps) {
        if (result.verdict() != expected) {
            return "the example says " + expected.id() + ", but the verdict is "
                    + result.verdict().id() + (result.exercised() ? "" : ": no message of it is an occurrence");
        }
        List<Long> marked = steps.stream()
                .filter(ExampleReader.Step::marked)
                .map(step -> step.line().frame)
                .toList();
        List<Long> failed = result.findings().stream()
                .filter(finding -> finding.verdict() == Verdict.FAIL)
                .map(finding -> finding.trigger().frame().number())
                .toList();
        return marked.isEmpty() || marked.equals(failed)
                ? ""
                : "the example marks messages " + marked + " as failing, but " + failed + " fail";
    }
}
