package dev.lookback.xml;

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
        try (InputStream in = requireNonNull(Bundle.class.getResourceAsStream("/" + path() + name + EXTENSION), name)) {
            return Document.read(folder + "/" + name + EXTENSION, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String path() {
        return "dev/lookback/" + folder + "/";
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
