package dev.lookback.cli;

import dev.lookback.analysis.Batch;
import dev.lookback.analysis.Checker;
import dev.lookback.analysis.Input;
import dev.lookback.analysis.InputOptions;
import dev.lookback.analysis.RuleFiles;
import dev.lookback.analysis.Rules;
import dev.lookback.analysis.ScenarioFile;
import dev.lookback.event.BadInputException;
import dev.lookback.invariant.Settings;
import dev.lookback.network.NetworkReader;
import dev.lookback.scenario.ActionLog;
import dev.lookback.scenario.Scenario;
import dev.lookback.scenario.ScenarioReader;
import dev.lookback.xml.Bundle;
import dev.lookback.xml.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code check} is to check against what. */
final class CheckOptions {
    /** What of a scenario the invariants beside it depend on. */
    private record Context(InputOptions reading, Set<String> parameters) {}

    @Parameters(paramLabel = "TRACE", description = "pcap, pcapng, Wireshark PDML or JSON Lines, plain or compressed.")
    List<String> traces = new ArrayList<>();

    @Mixin
    RulesMixin rules = new RulesMixin();

    @Option(
            names = "--scenario",
            paramLabel = "FILE|DIR",
            description =
                    "Expected behaviour to match. Without a TRACE, or in a directory, each scenario takes the trace that it names or that has its name.")
    @Nullable
    Path scenario;

    @Option(
            names = "--actions",
            paramLabel = "FILE",
            description = "When a scenario's actions were done: a CSV of time, action and arguments.")
    @Nullable
    Path actions;

    @Mixin
    InputMixin input = new InputMixin();

    /** Reads the rules, and has {@code finder} find the traces among the files and directories that were named. */
    List<Batch.Job> jobs(Streams streams, Function<List<String>, List<Input>> finder) {
        if (scenario == null && (traces.isEmpty() || actions != null)) {
            throw new BadInputException(
                    traces.isEmpty()
                            ? "name a TRACE to check. Try 'lookback check --help'."
                            : "--actions gives the times for a scenario; add --scenario FILE");
        }
        InputOptions reading = input.options();
        if (scenario == null) {
            List<List<Input>> found = input.traces(finder.apply(traces));
            Rules invariants = rules.loadFor(found, reading);
            invariants.warnings().forEach(streams::warn);
            Checker checker = rules.checker(invariants, reading);
            return found.stream().map(files -> new Batch.Job(checker, files)).toList();
        }
        List<ScenarioFile> scenarios = ScenarioFile.at(scenario);
        if (Files.isDirectory(scenario) && !traces.isEmpty()) {
            throw new BadInputException(
                    scenario + ": the scenarios of a directory each have their own trace; leave out " + traces.get(0)
                            + ", or name one scenario");
        }
        List<Batch.Job> jobs = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        Map<Context, Rules> loaded = new HashMap<>();
        for (ScenarioFile file : scenarios) {
            Checker checker = checker(file, reading, loaded, warnings);
            List<Path> own = Stream.of(file.file(), networkOf(file), actionsOf(file))
                    .filter(Objects::nonNull)
                    .toList();
            for (List<Input> files : traces.isEmpty() ? List.of(file.trace()) : input.traces(finder.apply(traces))) {
                jobs.add(new Batch.Job(checker, files, own));
            }
        }
        warnings.forEach(streams::warn);
        return jobs;
    }

    @Nullable
    Path networkOf(ScenarioFile file) {
        return input.definitions.network == null ? file.companions().network() : null;
    }

    @Nullable
    Path actionsOf(ScenarioFile file) {
        return actions != null ? actions : file.companions().actions();
    }

    private Checker checker(ScenarioFile file, InputOptions given, Map<Context, Rules> loaded, Set<String> warnings) {
        Path network = networkOf(file);
        Path times = actionsOf(file);
        InputOptions reading = network == null ? given : given.with(NetworkReader.read(Document.read(network)));
        Settings settings = rules.settings(reading);
        Scenario expected = ScenarioReader.read(file.root(), settings);
        Set<String> own = file.root().children("param").stream()
                .map(parameter -> parameter.string("name", ""))
                .collect(Collectors.toSet());
        Rules invariants = rules.sources.isEmpty()
                ? Rules.none()
                : loaded.computeIfAbsent(
                        new Context(reading, own),
                        same -> Rules.load(rules.sources, settings, rules.settings.choice(), own));
        warnings.addAll(invariants.warnings());
        return rules.checker(
                invariants.with(new Rules.Expected(
                        expected, times == null ? ActionLog.NONE : ActionLog.read(Document.read(times)), settings)),
                reading);
    }

    /** The rule files that all jobs share. */
    List<Path> ruleFiles() {
        return Stream.concat(
                        input.definitions.paths().stream(),
                        rules.sources.stream()
                                .filter(source -> !RuleFiles.isPack(source))
                                .map(Path::of))
                .flatMap(path -> Bundle.filesAt(path).stream())
                .toList();
    }

    /** Every file that the jobs read. */
    List<Path> inputs(List<Batch.Job> jobs) {
        List<Path> inputs = new ArrayList<>(ruleFiles());
        for (Batch.Job job : jobs) {
            inputs.addAll(job.ownFiles());
            job.files().stream().map(Input::path).filter(Objects::nonNull).forEach(inputs::add);
        }
        return inputs;
    }
}
