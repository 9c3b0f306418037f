package dev.lookback.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lookback.support.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A folder of XML files that the build packs into the jar, each known by its name without the extension. */
public record BundledFolder(String folder) {
    public static final BundledFolder INVARIANTS = new BundledFolder("invariants");
    public static final BundledFolder PROTOCOLS = new BundledFolder("protocol-defs");

    public static final BundledFolder MODELS = new BundledFolder("invariants/models");

    private static final String EXTENSION = ".xml";

    private static final int HEAD_SIZE = 2048;
    private static final JarResources STORE = JarResources.find();

    /** In alphabetical order. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (String file : STORE.files()) {
            if (file.startsWith(folder + "/") && file.indexOf('/', folder.length() + 1) < 0) {
                names.add(file.substring(folder.length() + 1, file.length() - EXTENSION.length()));
            }
        }
        Collections.sort(names);
        return List.copyOf(names);
    }

    public SourceFile read(String name) {
        try (InputStream in = STORE.open(path(name))) {
            return new SourceFile(path(name), SourceFile.withPlainLineEnds(new String(in.readAllBytes(), UTF_8)), true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a file only up to the given empty child, which must be near the top, and closes the root element there. */
    public SourceFile readHead(String name, String root, String child) {
        try (InputStream in = STORE.open(path(name))) {
            String head = new String(in.readNBytes(HEAD_SIZE), UTF_8);
            int last = Math.max(head.indexOf("<" + root + " "), head.indexOf("<" + child + " "));
            return new SourceFile(path(name), head.substring(0, head.indexOf('>', last) + 1) + "</" + root + ">");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String path(String name) {
        return folder + "/" + name + EXTENSION;
    }

    /** Reads each file at these paths, once. */
    public static List<SourceFile> documentsAt(List<Path> paths) {
        return paths.stream()
                .flatMap(path -> filesAt(path).stream())
                .distinct()
                .map(SourceFile::read)
                .toList();
    }

    /** The file itself, or the XML files in and below a directory, in order of their paths. */
    public static List<Path> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> all = Files.walk(path)) {
            List<Path> files = all.filter(file -> Files.isRegularFile(file)
                            && file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION)
                            && !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(path + ": this directory holds no .xml file; check the path");
            }
            return files;
        } catch (IOException e) {
            throw BadInputException.of(path.toString(), e);
        } catch (UncheckedIOException e) {
            throw BadInputException.of(path.toString(), requireNonNull(e.getCause()));
        }
    }
}
