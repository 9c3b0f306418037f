package dev.lookback.cli;

import static java.util.Objects.requireNonNull;

import dev.lookback.cli.console.StandardStreams;
import dev.lookback.input.TraceInput;
import dev.lookback.run.batch.BatchRunner;
import dev.lookback.run.batch.ResultCodec;
import dev.lookback.run.check.RuleFileFinder;
import dev.lookback.run.check.ScenarioFile;
import dev.lookback.spark.HadoopTraceFinder;
import dev.lookback.spark.ShippedRuleFiles;
import dev.lookback.spark.SparkTasks;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.TraceResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The job for {@code spark-submit}: {@code lookback check}, with each trace checked by a task on a cluster. */
public final class SparkCheck extends BatchHost {
    private final CheckCommand command;
    private final CommandLine parser;
    private @Nullable JavaSparkContext started;

    private SparkCheck(CheckCommand command, CommandLine parser) {
        this.command = command;
        this.parser = parser;
    }

    public static void main(String[] given) {
        List<String> arguments = new ArrayList<>(List.of(given));
        if (arguments.indexOf("check") != 0) {
            arguments.add(0, "check");
        }
        CommandLine parser = Main.parser(StandardStreams.standard(), "check");
        CheckCommand command = commandOf(parser);
        SparkCheck host = new SparkCheck(command, parser);
        command.host = host;
        int status = parser.execute(arguments.toArray(String[]::new));
        parser.getOut().flush();
        if (host.started != null) {
            host.started.stop();
        }
        System.exit(status);
    }

    static CheckCommand commandOf(CommandLine parser) {
        return requireNonNull(parser.getSubcommands().get("check")).getCommand();
    }

    /** Started only when needed, so that help and a mistake in the options need no cluster. */
    private JavaSparkContext spark() {
        if (started == null) {
            for (Path report : command.reports) {
                if (report.toString().matches("[A-Za-z][A-Za-z0-9+.-]+:/.*")) {
                    throw new BadInputException(
                            "--report " + report + ": reports go to the driver's disk; give a plain path");
                }
            }
            // Results leave the driver's memory as they arrive, so their sum needs no limit.
            started = new JavaSparkContext(new SparkConf()
                    .setIfMissing("spark.app.name", "lookback")
                    .setIfMissing("spark.driver.maxResultSize", "0"));
        }
        return started;
    }

    @Override
    List<TraceInput> find(List<String> named, StandardStreams streams, List<String> skipped) {
        return onCluster(() -> new HadoopTraceFinder(spark()).find(named, skipped));
    }

    @Override
    BatchRunner.Runner runner(CheckCommand unused) {
        return (jobs, results) -> onCluster(() -> run(jobs, results));
    }

    private int run(List<BatchRunner.Job> jobs, ObjIntConsumer<TraceResult> results) {
        Set<Path> ruleFiles = new LinkedHashSet<>(command.check.ruleFiles());
        jobs.forEach(job -> ruleFiles.addAll(job.ownFiles()));
        List<String> packs = command.check.rules.sources.stream()
                .filter(RuleFileFinder::isPack)
                .toList();
        Broadcast<SparkJobRunner.SharedSetup> setup = spark().broadcast(new SparkJobRunner.SharedSetup(
                arguments(), name(command.project().file()), packs, ShippedRuleFiles.of(ruleFiles)));
        HadoopTraceFinder finder = new HadoopTraceFinder(spark());
        List<SparkJobRunner.Task> tasks = jobs.stream()
                .map(job -> new SparkJobRunner.Task(
                        job.files().stream().map(finder::forExecutors).toList(), testOf(job)))
                .toList();
        SparkTasks.run(
                spark(),
                tasks,
                task -> SparkJobRunner.of(setup.value()).check(task),
                (bytes, index) -> results.accept(ResultCodec.decode(bytes), index));
        return tasks.size();
    }

    /** With the options of the project file. */
    private List<String> arguments() {
        return List.copyOf(parser.getParseResult().originalArgs());
    }

    private SparkJobRunner.@Nullable ScenarioFiles testOf(BatchRunner.Job job) {
        if (job.ownFiles().isEmpty()) {
            return null;
        }
        ScenarioFile file = ScenarioFile.at(job.ownFiles().get(0)).get(0);
        return new SparkJobRunner.ScenarioFiles(
                file.file().toString(), name(command.check.networkOf(file)), name(command.check.actionsOf(file)));
    }

    private static @Nullable String name(@Nullable Path file) {
        return file == null ? null : file.toString();
    }

    /** Work that calls Scala, which throws a checked exception without declaring it. */
    private interface Work<T> {
        T run() throws SparkException;
    }

    private static <T> T onCluster(Work<T> work) {
        try {
            return work.run();
        } catch (SparkException e) {
            throw new BadInputException(
                    "Spark gave up: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + "; fix the cluster, and continue with --resume",
                    e);
        }
    }
}
