package dev.lookback.spark;

import static java.util.Objects.requireNonNull;

import dev.lookback.support.BadInputException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * The rule files of a run, on their way to the executors.
 *
 * @param directory the driver's working directory
 * @param files by the names that the driver has for them
 */
public record ShippedRuleFiles(String directory, Map<String, byte[]> files) implements Serializable {

    public static ShippedRuleFiles of(Collection<Path> paths) {
        Map<String, byte[]> files = new HashMap<>();
        for (Path path : paths) {
            if (!Files.isRegularFile(path)) {
                throw new BadInputException(path + ": a pipe cannot be sent to executors; save it to a file");
            }
            try {
                files.put(path.toString(), Files.readAllBytes(path));
            } catch (IOException e) {
                throw BadInputException.of(path.toString(), e);
            }
        }
        return new ShippedRuleFiles(Path.of("").toAbsolutePath().toString(), files);
    }

    /** Lays the files out in a new folder as they lie on the driver. */
    public Unpacked unpack(Path parent) {
        try {
            Unpacked unpacked = new Unpacked(this, Files.createTempDirectory(parent.toAbsolutePath(), "lookback"));
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path copy = unpacked.copyOf(Path.of(file.getKey()));
                Files.createDirectories(requireNonNull(copy.getParent()));
                Files.write(copy, file.getValue());
            }
            return unpacked;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files on an executor. */
    public record Unpacked(ShippedRuleFiles shipped, Path root) {
        public Path copyOf(Path original) {
            Path whole = Path.of(shipped.directory()).resolve(original).normalize();
            return root.resolve(requireNonNull(whole.getRoot()).relativize(whole));
        }

        /** Text that names copies, such as the place of a scenario's event, with the driver's names for them. */
        public String restoreNames(String text) {
            if (!text.contains(root.toString())) {
                return text;
            }
            String restored = text;
            for (String name : shipped.files().keySet()) {
                restored = restored.replace(copyOf(Path.of(name)).toString(), name);
            }
            return restored;
        }
    }
}
