package dev.lookback.scenario;

import dev.lookback.xml.XmlElement;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The network and actions files of a scenario: those that it names, or else those beside it with the same stem. */
public record CompanionFiles(Path file, XmlElement root) {
    public static CompanionFiles of(XmlElement scenario) {
        return new CompanionFiles(Path.of(scenario.location().document().name()), scenario);
    }

    /** The scenario file's name without its ending. */
    public String stem() {
        return file.getFileName().toString().replaceFirst("(?i)(\\.scenario)?\\.xml$", "");
    }

    public @Nullable Path network() {
        return find("network", ".network.xml");
    }

    public @Nullable Path actions() {
        return find("actions", ".csv");
    }

    private @Nullable Path find(String attribute, String ending) {
        Path usual = file.resolveSibling(stem() + ending);
        return root.has(attribute)
                ? file.resolveSibling(root.string(attribute, ""))
                : Files.isRegularFile(usual) ? usual : null;
    }
}
