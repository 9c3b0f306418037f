package dev.lookback.cli.option;

import static java.util.Objects.requireNonNull;

import dev.lookback.cli.console.StandardStreams;
import dev.lookback.run.batch.JobFingerprint;
import dev.lookback.run.batch.ResultStore;
import dev.lookback.support.BadInputException;
import dev.lookback.support.FileStamps;
import dev.lookback.support.Plurals;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --resume}, and the journal that makes it possible. */
public final class ResumeOption {
    /**
     * These options do not change results. All others go into the fingerprint, so that a new one cannot be forgotten.
     */
    private static final Set<String> OUTPUT_OPTIONS = Set.of(
            "--resume",
            "--format",
            "--report",
            "--evidence",
            "--baseline",
            "--jobs",
            "--fail-on",
            "--verbose",
            "--quiet");

    @Option(
            names = "--resume",
            description = "Continue an earlier batch: repeat no trace whose file, rules and options are unchanged.")
    public boolean wanted;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    /**
     * A batch that writes a report always keeps a journal, since nobody knows beforehand that it will be cut short.
     */
    public void prepare(ResultStore results, CheckOptions check, List<Path> reports, StandardStreams streams) {
        if (!wanted && (reports.isEmpty() || results.size() == 1)) {
            return;
        }
        Path journal = ResultStore.journalOf(reports.isEmpty() ? null : reports.get(0));
        try {
            int taken = results.keepIn(journal, fingerprint(check), wanted);
            if (wanted) {
                streams.err()
                        .println("lookback: --resume: " + taken + " of " + Plurals.count(results.size(), "trace")
                                + (taken == 1 ? " is" : " are") + " already checked");
            }
        } catch (IOException e) {
            String problem = journal + ": cannot be written: " + BadInputException.reason(e);
            if (wanted) {
                throw new BadInputException(problem + "; --resume keeps its journal beside the first --report", e);
            }
            streams.warn(problem + "; this batch cannot be resumed");
        }
    }

    private UUID fingerprint(CheckOptions check) {
        JobFingerprint fingerprint = new JobFingerprint().addProgram().addContents(check.ruleFiles());
        requireNonNull(command).commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> !OUTPUT_OPTIONS.contains(option.longestName()))
                .sorted(Comparator.comparing(OptionSpec::longestName))
                .forEach(option -> {
                    fingerprint.add(option.longestName());
                    option.originalStringValues().forEach(fingerprint::add);
                });
        if (check.input.tshark || !check.input.tsharkPreferences.isEmpty()) {
            tsharkFiles(check.input.tsharkPreferences)
                    .map(File::new)
                    .filter(File::isFile)
                    .forEach(file -> fingerprint.add(FileStamps.of(file.toPath())));
        }
        return fingerprint.key();
    }

    /** Every path where tshark may be, and the value of each preference, which may be a file of keys. */
    private static Stream<String> tsharkFiles(List<String> preferences) {
        String program = Objects.requireNonNullElse(System.getenv("LOOKBACK_TSHARK"), "tshark");
        return Stream.of(
                        Stream.of(program),
                        Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                        .split(File.pathSeparator, -1))
                                .map(folder -> folder + File.separator + program),
                        preferences.stream().map(preference -> preference.substring(preference.indexOf(':') + 1)))
                .flatMap(names -> names);
    }
}
