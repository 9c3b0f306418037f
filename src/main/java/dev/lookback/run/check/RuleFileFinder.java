package dev.lookback.run.check;

import static java.util.Objects.requireNonNull;

import dev.lookback.project.ProjectFile;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.rule.parse.PackParts;
import dev.lookback.support.BadInputException;
import dev.lookback.support.NameSuggester;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the documents that the words after {@code -i} stand for: files, directories and bundled packs. */
public final class RuleFileFinder {
    private static final Set<String> OTHER_KINDS = Set.of("network", "protocol", "scenario", "model", ProjectFile.ROOT);

    /** A file, and how it was found. */
    public record RuleFile(SourceFile document, boolean bundled, boolean inDirectory) {
        /** Its root element; null if it is another of lookback's kinds of file, which a directory may hold too. */
        public @Nullable XmlElement invariants() {
            return inDirectory && OTHER_KINDS.contains(XmlParser.parse(document).name())
                    ? null
                    : InvariantFile.parse(document);
        }
    }

    private RuleFileFinder() {}

    /** The files that some sources name or, if there are none, every bundled pack. */
    public static List<RuleFile> findOrBundled(List<String> sources) {
        return sources.isEmpty()
                ? BundledFolder.INVARIANTS.names().stream()
                        .map(RuleFileFinder::pack)
                        .toList()
                : find(sources);
    }

    static RuleFile pack(String name) {
        return new RuleFile(BundledFolder.INVARIANTS.read(name), true, false);
    }

    /** A pack's name wins over a directory of that name, which is as likely to hold traces; {@code ./name} is the path. */
    public static boolean isPack(String source) {
        return BundledFolder.INVARIANTS.names().contains(source) && !Files.isRegularFile(Path.of(source));
    }

    public static List<RuleFile> find(List<String> sources) {
        return find(sources, complaint -> {
            throw new BadInputException(complaint);
        });
    }

    /** As {@link #find(List)}, but goes on past a file that cannot be read. */
    public static List<RuleFile> find(List<String> sources, Consumer<String> unreadable) {
        Map<String, RuleFile> found = new LinkedHashMap<>();
        for (String source : sources) {
            Path path = Path.of(source);
            if (isPack(source)) {
                found.putIfAbsent(source, pack(source));
            } else if (!Files.exists(path)) {
                unreadable.accept(source + ": no such file, directory or bundled pack; "
                        + (source.matches("[\\w-]+")
                                ? NameSuggester.suggest(source, BundledFolder.INVARIANTS.names())
                                : "check the path"));
            } else {
                for (Path file : BundledFolder.filesAt(path)) {
                    try {
                        found.computeIfAbsent(
                                file.toAbsolutePath().normalize().toString(),
                                key -> new RuleFile(SourceFile.read(file), false, !file.equals(path)));
                    } catch (BadInputException e) {
                        unreadable.accept(requireNonNull(e.getMessage()));
                    }
                }
            }
        }
        // A part is read with its main file.
        for (String name : List.copyOf(found.keySet())) {
            RuleFile file = found.get(name);
            if (file != null && !file.bundled()) {
                PackParts.of(Path.of(name)).forEach(part -> found.remove(part.toString()));
            }
        }
        return List.copyOf(found.values());
    }
}
