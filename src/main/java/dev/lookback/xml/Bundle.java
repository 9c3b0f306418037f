package dev.lookback.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lookback.event.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** A folder of XML files that the build packs into the jar, each known by its name without the extension. */
public record Bundle(String folder) {
    public static final Bundle INVARIANTS = new Bundle("invariants");
    public static final Bundle PROTOCOLS = new Bundle("protocol-defs");

    public static final Bundle MODELS = new Bundle("invariants/models");

    private static final String EXTENSION = ".xml";
    private static final int HEAD_SIZE = 2048;

    /** In alphabetical order. */
    public List<String> names() {
        URL url = requireNonNull(Bundle.class.getResource("/" + path()), path());
        try {
            if (url.openConnection() instanceof JarURLConnection jar) {
                return names(jar.getJarFile().stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(path()))
                        .map(name -> name.substring(path().length())));
            }
            try (Stream<Path> files = Files.list(Path.of(url.toURI()))) {
                return names(files.map(file -> file.getFileName().toString()));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot list the bundled " + folder, e);
        }
    }

    private static List<String> names(Stream<String> files) {
        return files.filter(name -> name.endsWith(EXTENSION) && name.indexOf('/') < 0)
                .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                .sorted()
                .toList();
    }

    public Document read(String name) {
        try (InputStream in = open(name)) {
            return Document.read(folder + "/" + name + EXTENSION, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file's root element, with nothing in it after the given empty child, which must stand near the top. */
    public Document readHead(String name, String root, String child) {
        try (InputStream in = open(name)) {
            String head = new String(in.readNBytes(HEAD_SIZE), UTF_8);
            int last = Math.max(head.indexOf("<" + root + " "), head.indexOf("<" + child + " "));
            return new Document(
                    folder + "/" + name + EXTENSION,
                    head.substring(0, head.indexOf('>', last) + 1) + "</" + root + ">");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputStream open(String name) {
        return requireNonNull(Bundle.class.getResourceAsStream("/" + path() + name + EXTENSION), name);
    }

    private String path() {
        return "dev/lookback/" + folder + "/";
    }

    /** Reads each file at these paths, once. */
    public static List<Document> documentsAt(List<Path> paths) {
        return paths.stream()
                .flatMap(path -> filesAt(path).stream())
                .distinct()
                .map(Document::read)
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
