package dev.lookback.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a file so that it is either whole or as it was before. */
public final class AtomicFile {
    /** Something that writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Something that writes a file's text. */
    public interface TextContent {
        void writeTo(Writer out) throws IOException;
    }

    private AtomicFile() {}

    /** Text as part of a file's name on any system: short, with no separator and no leading dot or dash. */
    public static String safeName(String text) {
        String name = text.replaceAll("[^A-Za-z0-9._-]|^[.-]|(?<=\\.)\\.", "_");
        return name.substring(0, Math.min(name.length(), 80));
    }

    /** Writes UTF-8. */
    public static void writeText(Path file, TextContent content) {
        write(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            content.writeTo(writer);
            writer.flush();
        });
    }

    public static void write(Path file, Content content) {
        try {
            // A device or a pipe cannot be replaced, and a link is to be followed.
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                fill(file, content);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(
                    "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
            try {
                File folder = requireNonNull(target.getParent()).toFile();
                Files.createDirectories(folder.getCanonicalFile().toPath());
                fill(draft, content);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be written: " + BadInputException.reason(e), e);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            content.writeTo(out);
        }
    }

    /** Whether a file is an output, or the draft of it that a killed run left behind. */
    public static boolean isOrDrafts(Path file, Path output) {
        Path one = file.toAbsolutePath().normalize();
        Path other = output.toAbsolutePath().normalize();
        String draft = other.resolveSibling("." + other.getFileName()).toString();
        return one.equals(other) || one.toString().matches(Pattern.quote(draft) + "\\.\\d+\\.tmp");
    }

    /** Refuses to write over any of a command's inputs. */
    public static void refuseToReplace(Path output, List<Path> inputs) {
        Path target = resolved(output);
        for (Path input : Files.exists(target) ? inputs : List.<Path>of()) {
            if (Files.exists(input) && isSame(target, input)) {
                throw new BadInputException(output + ": this is one of the inputs; choose another name");
            }
        }
    }

    /** Whether two paths lead to one file, through any links, or will once it is written. */
    public static boolean isSame(Path one, Path other) {
        try {
            Path first = resolved(one);
            Path second = resolved(other);
            return (Files.exists(first) && Files.exists(second))
                    ? Files.isSameFile(first, second)
                    : first.equals(second);
        } catch (IOException e) {
            throw BadInputException.of(one.toString(), e);
        }
    }

    /** A path such as {@code new/../file} leads nowhere until another output has made that folder. */
    private static Path resolved(Path path) {
        try {
            return Files.exists(path) ? path : path.toFile().getCanonicalFile().toPath();
        } catch (IOException e) {
            return path;
        }
    }
}
