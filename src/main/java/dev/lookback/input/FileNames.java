package dev.lookback.input;

import dev.lookback.support.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds files whose names are not valid in the locale's encoding, such as Latin-1 names on a UTF-8 system. */
final class FileNames {
    private FileNames() {}

    /** Java has put U+FFFD in place of the bytes that it could not decode. */
    static boolean isGarbled(String name) {
        return name.indexOf('\uFFFD') >= 0;
    }

    /** The file that a garbled path stands for. A path that comes from listing a directory still has its bytes. */
    static Path asStored(Path path) {
        Path name = path.getFileName();
        if (!isGarbled(path.toString()) || name == null || Files.exists(path)) {
            return path;
        }
        Path folder = path.getParent() == null ? Path.of("") : asStored(path.getParent());
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> alike = entries.filter(entry -> name.toString().equals(String.valueOf(entry.getFileName())))
                    .toList();
            if (alike.size() > 1) {
                throw new BadInputException(path + ": this name is not valid in the locale's encoding, and fits "
                        + alike.size() + " files; rename the file, or name its directory");
            }
            return alike.isEmpty() ? folder.resolve(name) : alike.get(0);
        } catch (IOException e) {
            return path;
        }
    }
}
