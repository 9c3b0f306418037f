package dev.lookback.cli.option;

import dev.lookback.project.ProjectFile;
import dev.lookback.project.WrittenWaiver;
import dev.lookback.support.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --config}, and the project file that is in force. */
public final class ProjectOption {
    private static final String USUAL_NAME = "lookback.xml";

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A project file, with options and waivers. Default: lookback.xml, if there is one here.")
    @Nullable
    Path named;

    @Option(names = "--no-config", description = "Do not read lookback.xml.")
    boolean none;

    private @Nullable ProjectFile project;

    /** Reads the file that was named, or else the one in the working directory; null if there is none. */
    public @Nullable ProjectFile find() {
        if (named != null && none) {
            throw new BadInputException("give --config or --no-config, not both");
        }
        Path usual = Path.of(USUAL_NAME);
        if (named != null || (!none && Files.isRegularFile(usual) && ProjectFile.isOne(usual))) {
            read(named != null ? named : usual);
        }
        return project;
    }

    /** Takes the waivers of this file. */
    public void read(Path file) {
        project = ProjectFile.read(file);
    }

    public boolean isNamed() {
        return named != null;
    }

    public @Nullable Path file() {
        return project == null ? null : project.file();
    }

    public List<WrittenWaiver> waivers() {
        return project == null ? List.of() : project.waivers();
    }
}
