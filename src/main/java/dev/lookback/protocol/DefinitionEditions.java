package dev.lookback.protocol;

import static java.util.Objects.requireNonNull;

import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * The bundled definitions and packs as earlier releases had them. Editions are counted from 1. A later definition may
 * open one more container, or name one more message, so what a release recorded is only true of its own edition.
 */
public final class DefinitionEditions {
    /** The edition in {@code protocol-defs/}. It goes up with the first change to them after a release. */
    public static final int CURRENT = 2;

    private DefinitionEditions() {}

    /** The roots of the files that a bundled folder had in an earlier edition, by their names without the extension. A part of a pack is called {@code PACK/PART}. */
    public static Map<String, XmlElement> read(int edition, BundledFolder folder) {
        Map<String, XmlElement> roots = new TreeMap<>();
        String prefix = folder.folder() + "/";
        InputStream archive =
                DefinitionEditions.class.getResourceAsStream("/dev/lookback/editions/" + edition + ".zip");
        try (ZipInputStream zip = new ZipInputStream(requireNonNull(archive, "an edition of the definitions"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String path = entry.getName();
                if (path.startsWith(prefix) && !entry.isDirectory()) {
                    roots.put(
                            path.substring(prefix.length(), path.lastIndexOf('.')),
                            XmlParser.parse(SourceFile.read("edition " + edition + "/" + path, zip)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return roots;
    }
}
