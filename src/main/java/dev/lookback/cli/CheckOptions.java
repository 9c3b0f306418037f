package dev.lookback.cli;

import dev.lookback.analysis.Batch;
import dev.lookback.analysis.Checker;
import dev.lookback.analysis.Input;
import dev.lookback.analysis.InputOptions;
import dev.lookback.analysis.Rules;
import dev.lookback.analysis.ScenarioFile;
import dev.lookback.event.BadInputException;
import dev.lookback.invariant.Settings;
import dev.lookback.network.Network;
import dev.lookback.network.NetworkReader;
import dev.lookback.scenario.ActionLog;
import dev.lookback.scenario.Scenario;
import dev.lookback.scenario.ScenarioReader;
import dev.lookback.xml.Bundle;
import dev.lookback.xml.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code check} is to check against what. */
final class CheckOptions {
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

    private final List<Path> ruleFiles = new ArrayList<>();

    /** Reads the rules and finds the traces. Files that are plainly no traces are added to {@code skipped}. */
    List<Batch.Job> jobs(Streams streams, List<String> skipped) {
        if (scenario == null && (traces.isEmpty() || actions != null)) {
            throw new BadInputException(
                    traces.isEmpty()
                            ? "name a TRACE to check. Try 'lookback check --help'."
                            : "--actions gives the times for a scenario; add --scenario FILE");
        }
        InputOptions reading = input.options();
        if (scenario == null) {
            List<List<Input>> found = given(streams, skipped);
            Rules invariants = rules.loadFor(found, reading);
            invariants.warnings().forEach(streams::warn);
            return jobs(rules.checker(invariants, reading), found);
        }
        List<ScenarioFile> scenarios = ScenarioFile.at(scenario);
        if (Files.isDirectory(scenario) && !traces.isEmpty()) {
            throw new BadInputException(
                    scenario + ": the scenarios of a directory each have their own trace; leave out " + traces.get(0)
                            + ", or name one scenario");
        }
        List<Batch.Job> jobs = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (ScenarioFile file : scenarios) {
            jobs.addAll(jobs(
                    checker(file, reading, warnings),
                    traces.isEmpty() ? List.of(file.trace()) : given(streams, skipped)));
        }
        warnings.forEach(streams::warn);
        return jobs;
    }

    private List<List<Input>> given(Streams streams, List<String> skipped) {
        return Batch.traces(InputMixin.inputs(traces, streams), input.merge, skipped);
    }

    private static List<Batch.Job> jobs(Checker checker, List<List<Input>> traces) {
        return traces.stream().map(files -> new Batch.Job(checker, files)).toList();
    }

    private Checker checker(ScenarioFile file, InputOptions given, Set<String> warnings) {
        Path network = given.network().equals(Network.EMPTY) ? file.companions().network() : null;
        Path times = actions != null ? actions : file.companions().actions();
        Stream.of(file.file(), network, times).filter(Objects::nonNull).forEach(ruleFiles::add);
        InputOptions reading = network == null ? given : given.with(NetworkReader.read(Document.read(network)));
        Settings settings = rules.settings(reading);
        Scenario expected = ScenarioReader.read(file.root(), settings);
        Rules invariants = rules.sources.isEmpty() ? Rules.none() : rules.load(reading);
        Set<String> own = file.root().children("param").stream()
                .map(parameter -> "'" + parameter.string("name", "") + "'")
                .collect(Collectors.toSet());
        invariants.warnings().stream()
                .filter(warning ->
                        !warning.startsWith("--param") || own.stream().noneMatch(warning::contains))
                .forEach(warnings::add);
        return rules.checker(
                invariants.with(new Rules.Expected(
                        expected, times == null ? ActionLog.NONE : ActionLog.read(Document.read(times)), settings)),
                reading);
    }

    /** Every file that the jobs read. */
    List<Path> inputs(List<Batch.Job> jobs) {
        List<Path> inputs = new ArrayList<>(ruleFiles);
        inputs.addAll(input.definitions.paths());
        rules.sources.stream()
                .map(Path::of)
                .filter(Files::exists)
                .map(Bundle::filesAt)
                .forEach(inputs::addAll);
        jobs.stream()
                .flatMap(job -> job.files().stream())
                .map(Input::path)
                .filter(Objects::nonNull)
                .forEach(inputs::add);
        return inputs;
    }
}
