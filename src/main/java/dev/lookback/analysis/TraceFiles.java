package dev.lookback.analysis;

import dev.lookback.event.BadInputException;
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
public final class TraceFiles {
    private TraceFiles() {}

    /** In order of their paths. What cannot be looked into is listed too, so that it is reported as unreadable. */
    public static List<Path> under(Path directory) {
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(
                    directory, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            // A pipe or a device would block the batch.
                            if (!attributes.isOther() && !file.toString().endsWith(Journal.ENDING)) {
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
}
