package dev.lookback.analysis;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.BadInputException;
import dev.lookback.event.Spelling;
import dev.lookback.invariant.InvariantFile;
import dev.lookback.xml.Bundle;
import dev.lookback.xml.Document;
import dev.lookback.xml.Element;
import dev.lookback.xml.XmlFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the documents that the words after {@code -i} stand for: files, directories and bundled packs. */
public final class RuleFiles {
    private static final Set<String> OTHER_KINDS = Set.of("network", "protocol", "scenario", "model");

    /** A document, and how it was come by. */
    public record Found(Document document, boolean bundled, boolean inDirectory) {
        /** Its root element; null if it is another of lookback's kinds of file, which a directory may hold too. */
        public @Nullable Element invariants() {
            return inDirectory && OTHER_KINDS.contains(XmlFiles.parse(document).name())
                    ? null
                    : InvariantFile.parse(document);
        }
    }

    private RuleFiles() {}

    public static List<Found> bundled() {
        return Bundle.INVARIANTS.names().stream().map(RuleFiles::pack).toList();
    }

    static Found pack(String name) {
        return new Found(Bundle.INVARIANTS.read(name), true, false);
    }

    /** A pack's name wins over a directory of that name, which is as likely to hold traces; {@code ./name} is the path. */
    public static boolean isPack(String source) {
        return Bundle.INVARIANTS.names().contains(source) && !Files.isRegularFile(Path.of(source));
    }

    public static List<Found> find(List<String> sources) {
        return find(sources, complaint -> {
            throw new BadInputException(complaint);
        });
    }

    /** As {@link #find(List)}, but goes on past a file that cannot be read. */
    public static List<Found> find(List<String> sources, Consumer<String> unreadable) {
        Map<String, Found> found = new LinkedHashMap<>();
        for (String source : sources) {
            Path path = Path.of(source);
            if (isPack(source)) {
                found.putIfAbsent(source, pack(source));
            } else if (!Files.exists(path)) {
                unreadable.accept(source + ": no such file, directory or bundled pack; "
                        + (source.matches("[\\w-]+")
                                ? Spelling.suggest(source, Bundle.INVARIANTS.names())
                                : "check the path"));
            } else {
                for (Path file : Bundle.filesAt(path)) {
                    try {
                        found.computeIfAbsent(
                                file.toAbsolutePath().normalize().toString(),
                                key -> new Found(Document.read(file), false, !file.equals(path)));
                    } catch (BadInputException e) {
                        unreadable.accept(requireNonNull(e.getMessage()));
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }
}
