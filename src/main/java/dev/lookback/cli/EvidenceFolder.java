package dev.lookback.cli;

import dev.lookback.event.Frame;
import dev.lookback.run.batch.BatchRunner;
import dev.lookback.run.evidence.EvidenceWriter;
import dev.lookback.support.AtomicFile;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The directory of {@code --evidence}: a file for each listed failure, named by trace, invariant or scenario, and frame. */
final class EvidenceFolder {
    private final Path directory;
    private final List<Path> inputs;
    /** The names used so far, in lower case since some file systems ignore case. */
    private final Set<String> taken = new HashSet<>();

    EvidenceFolder(Path directory, List<Path> inputs) {
        if (Files.exists(directory) && !Files.isDirectory(directory)) {
            throw new BadInputException("--evidence " + directory + ": this is a file; name a directory");
        }
        this.directory = directory;
        this.inputs = inputs;
    }

    /** Writes the evidence of each job's result. Returns what went wrong, since one trace does not stop the others. */
    List<String> write(List<BatchRunner.Job> jobs, List<TraceResult> results) {
        List<String> problems = new ArrayList<>();
        for (int i = 0; i < jobs.size(); i++) {
            TraceResult result = results.get(i);
            try {
                new EvidenceWriter(jobs.get(i)).write(result, (id, failure, extension, trace) -> {
                    Frame frame = failure.trigger().frame();
                    String stem = stem(result.files().get(frame.file())) + "-" + AtomicFile.safeName(id) + "-frame"
                            + frame.number();
                    AtomicFile.write(unused(stem, extension), out -> out.write(trace));
                });
            } catch (BadInputException | IOException e) {
                problems.add("--evidence: " + e.getMessage());
            }
        }
        return problems;
    }

    boolean isEmpty() {
        return taken.isEmpty();
    }

    private static String stem(String trace) {
        String name = trace.substring(Math.max(trace.lastIndexOf('/'), trace.lastIndexOf('\\')) + 1);
        return name.equals("-")
                ? "stdin"
                : AtomicFile.safeName(name.replaceFirst("(?<=.)\\.\\w+(\\.(gz|zst|lz4|xz|bz2))?$", ""));
    }

    private Path unused(String stem, String extension) {
        for (int copy = 1; ; copy++) {
            String name = stem + (copy == 1 ? "" : "-" + copy) + extension;
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                AtomicFile.refuseToReplace(directory.resolve(name), inputs);
                return directory.resolve(name);
            }
        }
    }
}
