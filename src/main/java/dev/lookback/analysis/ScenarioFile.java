package dev.lookback.analysis;

import dev.lookback.event.BadInputException;
import dev.lookback.event.TextEncoding;
import dev.lookback.scenario.Companions;
import dev.lookback.scenario.ScenarioReader;
import dev.lookback.xml.Bundle;
import dev.lookback.xml.Document;
import dev.lookback.xml.Element;
import dev.lookback.xml.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A scenario file, and the files that go with it: those that it names, or else those that have its name. */
public record ScenarioFile(Path file, Element root) {
    private static final Set<String> NOT_TRACES = Set.of("csv", "txt", "md", "html");

    /** The scenario in a file, or those in and below a directory. */
    public static List<ScenarioFile> at(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(new ScenarioFile(path, ScenarioReader.parse(Document.read(path))));
        }
        List<ScenarioFile> found = Problems.readEach(
                Bundle.filesAt(path).stream().filter(ScenarioFile::isScenario).toList(),
                file -> new ScenarioFile(file, ScenarioReader.parse(Document.read(file))));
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

    public Companions companions() {
        return Companions.of(root);
    }

    /** The files of its trace, which are merged if there are several. */
    public List<Input> trace() {
        if (root.has("trace")) {
            return root.required("trace").wordValues().stream()
                    .map(name -> Input.of(file.resolveSibling(name).normalize()))
                    .toList();
        }
        try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            List<Input> alike = siblings.map(sibling -> sibling.getFileName().toString())
                    .filter(name -> name.startsWith(companions().stem() + ".")
                            && !name.equals(file.getFileName().toString()))
                    .filter(name -> !NOT_TRACES.contains(name.substring(name.lastIndexOf('.') + 1)))
                    .sorted()
                    .map(name -> Input.of(file.resolveSibling(name).normalize()))
                    .filter(input -> !Batch.isPlainlyNoTrace(input))
                    .toList();
            if (alike.size() > 1) {
                throw new BadInputException(
                        file + ": several traces have this scenario's name; say which in <scenario trace=\"…\">");
            }
            // A trace that is not there is reported as unreadable, and stops no other test.
            return alike.isEmpty()
                    ? List.of(Input.of(file.resolveSibling(companions().stem() + ".pcap")))
                    : alike;
        } catch (IOException e) {
            throw BadInputException.of(file.toString(), e);
        }
    }
}
