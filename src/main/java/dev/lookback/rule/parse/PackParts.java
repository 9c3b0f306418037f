package dev.lookback.rule.parse;

import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A pack that is split by subject. Its main file {@code NAME.xml} says {@code has-parts="true"}, and each file in the
 * folder {@code NAME} beside it is a {@code <part>}. Together they read as one file.
 */
public final class PackParts {
    public static final String PART = "part";

    private static final String FLAG = "has-parts";
    private static final String CONTENTS = "param example-defaults invariant";
    private static final String EXTENSION = ".xml";

    private PackParts() {}

    /** The root of a main file, with the children of its parts after its own. */
    static XmlElement joined(XmlElement root) {
        if (!root.flag(FLAG, false)) {
            return root;
        }
        return joined(root, ProblemCollector.readEach(documents(root), PackParts::part));
    }

    /** The same, for parts that are parsed already. */
    public static XmlElement joined(XmlElement root, List<XmlElement> parts) {
        List<XmlElement> children = new ArrayList<>(root.children());
        parts.forEach(part -> children.addAll(part.childrenAmong(CONTENTS)));
        return withChildren(root, children);
    }

    /** The pack that a part belongs to, with only that part's invariants. */
    static XmlElement alone(XmlElement part) {
        SourceFile document = part.location().document();
        Path main = mainFileOf(Path.of(document.name()));
        if (!hasParts(main)) {
            throw part.error(
                    "this <part> belongs to no pack",
                    "write " + main + " with <invariants " + FLAG + "=\"true\">, or make this file <invariants>");
        }
        XmlElement pack = joined(XmlParser.parse(SourceFile.read(main), "invariants"));
        Path own = Path.of(document.name()).toAbsolutePath().normalize();
        List<XmlElement> children = new ArrayList<>(pack.children());
        children.removeIf(child -> child.name().equals("invariant")
                && !Path.of(child.location().document().name()).equals(own));
        return withChildren(pack, children);
    }

    /** Where the main file would be if this file were a part. */
    public static Path mainFileOf(Path part) {
        return Path.of(part.toAbsolutePath().normalize().getParent() + EXTENSION);
    }

    /** The parts of a file; none if it is no main file. */
    public static List<Path> of(Path file) {
        return hasParts(file) && Files.isDirectory(folderOf(file)) ? BundledFolder.filesAt(folderOf(file)) : List.of();
    }

    private static boolean hasParts(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        SourceFile document = SourceFile.read(file);
        try {
            return document.text().contains(FLAG) && XmlParser.parse(document).flag(FLAG, false);
        } catch (ProblemException e) {
            // Whoever reads the file reports its mistake.
            return true;
        }
    }

    private static Path folderOf(Path main) {
        return Path.of(main.toString().replaceFirst("\\.[^./\\\\]*$", ""));
    }

    private static List<SourceFile> documents(XmlElement root) {
        SourceFile main = root.location().document();
        if (main.bundled()) {
            BundledFolder folder =
                    new BundledFolder(main.name().substring(0, main.name().length() - EXTENSION.length()));
            return folder.names().stream().map(folder::read).toList();
        }
        Path folder = folderOf(Path.of(main.name()));
        if (!Files.isDirectory(folder)) {
            throw root.error(
                    "the folder " + folder + " with this file's parts is missing",
                    "copy it together with this file, or remove '" + FLAG + "'");
        }
        return BundledFolder.documentsAt(List.of(folder));
    }

    private static XmlElement part(SourceFile document) {
        XmlElement part = XmlParser.parse(document, PART);
        part.allow("title", "description " + CONTENTS);
        return part;
    }

    private static XmlElement withChildren(XmlElement root, List<XmlElement> children) {
        return new XmlElement(root.name(), root.location(), root.attributes(), List.copyOf(children), root.text());
    }
}
