package dev.lookback.project;

import dev.lookback.support.BadInputException;
import dev.lookback.support.TextEncoding;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlBinder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A team's options and waivers. What an option means is for the command line to say. */
public record ProjectFile(Path file, List<Setting> options, List<WrittenWaiver> waivers) {
    public static final String ROOT = "lookback";

    /** How much of a file is read to find its root element. */
    private static final int HEAD_SIZE = 1 << 20;

    private static final Pattern START_TAG = Pattern.compile("<(?:[\\w.-]+:)?(\\w[\\w.-]*)");

    /** An {@code <option>}. The name has no dashes in front. */
    public record Setting(SourceText name, @Nullable SourceText value) {

        /** "--network". */
        public String option() {
            return "--" + name.value();
        }
    }

    /** Whether a file is meant as a project file, even if it has mistakes. A JUnit report, say, may have its name. */
    public static boolean isOne(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD_SIZE);
            return isOne(TextEncoding.of(head).decode(head));
        } catch (IOException e) {
            throw BadInputException.of(file.toString(), e);
        }
    }

    public static boolean isOne(String text) {
        Matcher root = START_TAG.matcher(text.replaceAll("(?s)<!--.*?-->", ""));
        return root.find() && root.group(1).equalsIgnoreCase(ROOT);
    }

    public static ProjectFile read(Path file) {
        ProblemCollector problems = new ProblemCollector();
        ProjectFile project = read(SourceFile.read(file), problems);
        problems.throwIfAny();
        return project;
    }

    /** A mistake in the root is thrown. Any other element with a mistake is left out, and added to {@code problems}. */
    public static ProjectFile read(SourceFile document, ProblemCollector problems) {
        ProjectXml root = XmlBinder.bind(document, ROOT, ProjectXml.class, problems);
        List<WrittenWaiver> waivers = new ArrayList<>();
        root.waive.forEach(waive -> problems.attempt(() -> waivers.add(waiver(waivers.size(), waive))));
        return new ProjectFile(
                Path.of(document.name()),
                root.option.stream().map(ProjectFile::setting).toList(),
                List.copyOf(waivers));
    }

    private static Setting setting(ProjectXml.Option element) {
        SourceText name = element.name.stripped();
        return new Setting(
                name.value().startsWith("--") ? name.after("--") : name,
                element.value == null ? null : element.value.stripped());
    }

    private static WrittenWaiver waiver(int number, ProjectXml.Waive element) {
        if (element.invariant.words().size() > 1) {
            throw element.invariant.error(
                    "a waiver takes one id or glob", "write a <waive> for each, or a glob such as sip.ack-*");
        }
        Map<String, SourceText> pattern = new LinkedHashMap<>();
        Stream.of(element.from, element.to, element.message, element.where)
                .filter(Objects::nonNull)
                .forEach(text -> pattern.put(text.attribute(), text));
        return new WrittenWaiver(
                number,
                element.invariant,
                pattern,
                String.join(" ", element.reason.wordValues()),
                element.until == null ? null : day(element.until));
    }

    private static LocalDate day(SourceText text) {
        try {
            return LocalDate.parse(text.value().strip());
        } catch (DateTimeParseException e) {
            throw text.error("'" + text.value() + "' is not a date", "write year, month and day, as in 2027-06-30");
        }
    }
}
