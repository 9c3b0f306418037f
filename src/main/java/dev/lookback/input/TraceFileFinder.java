package dev.lookback.input;

import dev.lookback.input.capture.NotATraceException;
import dev.lookback.input.capture.TraceFormat;
import dev.lookback.input.capture.TraceStream;
import dev.lookback.support.BadInputException;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;

/** Lists the files in and below a directory. */
public final class TraceFileFinder {
    /** The ending of the journal of a batch, which is never a trace. */
    public static final String JOURNAL_ENDING = ".lookback-journal";

    private TraceFileFinder() {}

    /** In order of their paths. What cannot be looked into is listed too, so that it is reported as unreadable. */
    public static List<Path> under(Path directory) {
        return under(directory, new ArrayList<>());
    }

    /** A pipe or a device would block the batch, so it is added to {@code skipped}. */
    private static List<Path> under(Path directory, List<String> skipped) {
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(
                    directory, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (attributes.isOther()) {
                                skipped.add(file.toString());
                            } else if (!file.toString().endsWith(JOURNAL_ENDING)) {
                                files.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException problem) {
                            if (!(problem instanceof FileSystemLoopException)) {
                                files.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw BadInputException.of(directory.toString(), e);
        }
        Collections.sort(files);
        return files;
    }

    /** The named files, and those in the named directories that may be traces. The others are added to {@code skipped}. */
    public static List<TraceInput> tracesIn(List<TraceInput> named, List<String> skipped) {
        List<TraceInput> traces = new ArrayList<>();
        for (TraceInput input : named) {
            Path path = input.path();
            if (path == null || !Files.isDirectory(path)) {
                traces.add(input);
                continue;
            }
            int before = skipped.size();
            for (Path file : under(path, skipped)) {
                if (isPlainlyNoTrace(TraceInput.of(file))) {
                    skipped.add(file.toString());
                } else {
                    traces.add(TraceInput.of(file));
                }
            }
            Collections.sort(skipped.subList(before, skipped.size()));
        }
        if (traces.isEmpty()) {
            throw noTraceIn(named.stream().map(TraceInput::name).toList());
        }
        return traces;
    }

    public static BadInputException noTraceIn(List<String> names) {
        return new BadInputException(
                String.join(", ", names) + ": there is no trace here; lookback reads " + TraceFormat.ALL);
    }

    public static boolean isPlainlyNoTrace(TraceInput input) {
        try (TraceStream stream = TraceStream.open(input.name(), input.open())) {
            // Any JSON starts like JSON Lines, such as a report of an earlier run.
            return stream.format() == TraceFormat.JSON_LINES
                    && !input.name().endsWith(".jsonl")
                    && !startsWithMessage(stream);
        } catch (NotATraceException e) {
            return e.isPlainlyNoTrace();
        } catch (IOException | BadInputException e) {
            return false;
        }
    }

    private static boolean startsWithMessage(TraceStream stream) throws IOException {
        String head = stream.encoding().decode(stream.content().readNBytes(1 << 16));
        String first = head.strip().lines().findFirst().orElse("");
        return first.contains("\"time\"") && first.contains("\"protocol\"") && !first.contains("\"traces\"");
    }
}
