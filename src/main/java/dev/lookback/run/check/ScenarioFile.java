package dev.lookback.run.check;

import dev.lookback.input.TraceFileFinder;
import dev.lookback.input.TraceInput;
import dev.lookback.scenario.CompanionFiles;
import dev.lookback.scenario.ScenarioReader;
import dev.lookback.support.BadInputException;
import dev.lookback.support.TextEncoding;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.XmlElement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A scenario file, and the files that go with it: those that it names, or else those that have its name. */
public record ScenarioFile(Path file, XmlElement root) {
    private static final Set<String> NOT_TRACES = Set.of("csv", "txt", "md", "html");

    /** The scenario in a file, or those in and below a directory. */
    public static List<ScenarioFile> at(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(new ScenarioFile(path, ScenarioReader.parse(SourceFile.read(path))));
        }
        List<ScenarioFile> found = ProblemCollector.readEach(
                BundledFolder.filesAt(path).stream()
                        .filter(ScenarioFile::isScenario)
                        .toList(),
                file -> new ScenarioFile(file, ScenarioReader.parse(SourceFile.read(file))));
        if (found.isEmpty()) {
            throw new BadInputException(path + ": this directory holds no scenario; check the path");
        }
        return found;
    }

    /** Only the start is read, since a directory may hold PDML traces too. */
    private static boolean isScenario(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(1 << 16);
            return TextEncoding.of(head).decode(head).contains("<scenario");
        } catch (IOException e) {
            throw BadInputException.of(file.toString(), e);
        }
    }

    public CompanionFiles companions() {
        return CompanionFiles.of(root);
    }

    /** The files of its trace, which are merged if there are several. */
    public List<TraceInput> trace() {
        if (root.has("trace")) {
            return root.required("trace").wordValues().stream()
                    .map(name -> TraceInput.of(file.resolveSibling(name).normalize()))
                    .toList();
        }
        try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            List<TraceInput> alike = siblings.map(
                            sibling -> sibling.getFileName().toString())
                    .filter(name -> name.startsWith(companions().stem() + ".")
                            && !name.equals(file.getFileName().toString()))
                    .filter(name -> !NOT_TRACES.contains(name.substring(name.lastIndexOf('.') + 1)))
                    .sorted()
                    .map(name -> TraceInput.of(file.resolveSibling(name).normalize()))
                    .filter(input -> !TraceFileFinder.isPlainlyNoTrace(input))
                    .toList();
            if (alike.size() > 1) {
                throw new BadInputException(
                        file + ": several traces have this scenario's name; say which in <scenario trace=\"…\">");
            }
            // A trace that is not there is reported as unreadable, and stops no other test.
            return alike.isEmpty()
                    ? List.of(TraceInput.of(file.resolveSibling(companions().stem() + ".pcap")))
                    : alike;
        } catch (IOException e) {
            throw BadInputException.of(file.toString(), e);
        }
    }
}
