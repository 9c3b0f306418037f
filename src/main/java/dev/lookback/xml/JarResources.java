package dev.lookback.xml;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * The XML files that the build packs in. They are read straight from their jar, if they are in one, since a class loader
 * would look through every module of the JDK for each.
 *
 * @param files their paths, from the root package
 */
record JarResources(List<String> files, @Nullable JarFile jar) {
    private static final String ROOT = "dev/lookback/";

    static JarResources find() {
        URL url = requireNonNull(JarResources.class.getResource("/" + ROOT + "protocol-defs/"));
        try {
            if (url.openConnection() instanceof JarURLConnection packed) {
                // A cached jar could be closed by somebody else.
                packed.setUseCaches(false);
                return in(packed.getJarFile());
            }
            return in(requireNonNull(Path.of(url.toURI()).getParent()));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot list the bundled files", e);
        }
    }

    private static JarResources in(JarFile jar) {
        List<String> files = new ArrayList<>();
        for (Enumeration<JarEntry> all = jar.entries(); all.hasMoreElements(); ) {
            String name = all.nextElement().getName();
            if (name.endsWith(".xml") && name.startsWith(ROOT)) {
                files.add(name.substring(ROOT.length()));
            }
        }
        return new JarResources(files, jar);
    }

    private static JarResources in(Path root) {
        List<String> files = BundledFolder.filesAt(root).stream()
                .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                .toList();
        return new JarResources(files, null);
    }

    InputStream open(String file) throws IOException {
        return jar != null
                ? jar.getInputStream(requireNonNull(jar.getEntry(ROOT + file), file))
                : requireNonNull(JarResources.class.getResourceAsStream("/" + ROOT + file), file);
    }
}
