package dev.lookback.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lookback.api.Lookback;
import dev.lookback.cli.console.StandardStreams;
import dev.lookback.testing.Run;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Holds this build to every release that {@code scripts/freeze-release} has frozen. It repeats the release's command
 * lines on the release's files, and turns both answers into facts: names, JSON keys and verdicts. Each fact of the
 * release must still hold, so an addition never fails.
 *
 * <p>If a release's result was wrong, put the fact in {@code releases/corrected.txt}, with the reason.
 */
class CompatibilityTest {
    private static final Path RELEASES = Path.of("src/test/resources/releases");
    private static final Set<String> RESULT_KEYS = Set.of("schema", "verdict", "status", "pass", "fail");
    private static final Pattern OPTION_IN_HELP = Pattern.compile("(?m)^  (?:(-\\w), |    )(--[\\w-]+)(=?)");
    private static final Pattern API_TYPE =
            Pattern.compile("(public )?.*\\b(?:class|interface) (\\S+)( extends \\S+)?.*");

    @TestFactory
    List<DynamicTest> whatWasReleasedStillWorks() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path archive : files(RELEASES, ".*\\.zip")) {
            String version = archive.getFileName().toString().replace(".zip", "");
            Path release = unpack(archive, Path.of("target/releases", version));
            for (String run : Files.readAllLines(release.resolve("runs.txt"))) {
                List<String> words = List.of(run.split(" ", -1));
                tests.add(dynamicTest(version + " " + words.get(0), () -> repeat(release, words)));
            }
            for (Path written : files(release.resolve("written"), ".*\\.jsonl?")) {
                Path now = release.resolve("out").resolve(written.getFileName());
                tests.add(dynamicTest(
                        version + " " + written.getFileName(),
                        () -> assertKept(
                                now.toString(),
                                jsonFacts(Files.readString(written)),
                                jsonFacts(Files.readString(now)))));
            }
            tests.add(dynamicTest(version + " Java API", () -> compareApi(release)));
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    /** A run is its name, the release's exit status, and its arguments. */
    private static void repeat(Path release, List<String> run) throws IOException {
        String name = run.get(0);
        int redirect = run.indexOf("<");
        byte[] input = redirect < 0 ? new byte[0] : Files.readAllBytes(Path.of(run.get(redirect + 1)));
        Run now = Run.withInput(input, run.subList(2, redirect < 0 ? run.size() : redirect));
        String before = Files.readString(release.resolve("answers").resolve(name));

        assertKept(name + " " + now.err(), Set.of("exit status " + run.get(1)), Set.of("exit status " + now.status()));
        if (run.contains("--help")) {
            assertKept(name, optionsInHelp(before), options(run.get(2)));
        } else if (run.get(2).equals("list")) {
            assertKept(name, listedNames(name, before), listedNames(name, now.out()));
        } else if (before.startsWith("{")) {
            assertKept(name, jsonFacts(before), jsonFacts(now.out()));
        }
    }

    private static void assertKept(String what, Set<String> released, Set<String> now) throws IOException {
        assertThat(released).as(what).isNotEmpty();
        List<String> corrected = Files.readAllLines(RELEASES.resolve("corrected.txt"));
        String run = what.split(" ", -1)[0];
        assertThat(released.stream().filter(fact -> !now.contains(fact)).map(fact -> run + ": " + fact))
                .as("facts of the release that no longer hold in %s", what)
                .filteredOn(fact -> !corrected.contains(fact))
                .isEmpty();
    }

    /** Each name of each option, with "=" if it takes a value. */
    private static Set<String> optionsInHelp(String help) {
        Set<String> names = new TreeSet<>();
        for (Matcher option = OPTION_IN_HELP.matcher(help); option.find(); ) {
            names.add(option.group(2) + option.group(3));
            if (option.group(1) != null) {
                names.add(option.group(1) + option.group(3));
            }
        }
        return names;
    }

    private static Set<String> options(String command) {
        CommandLine parser = Main.parser(StandardStreams.standard(), command);
        Set<String> names = new TreeSet<>();
        for (OptionSpec option :
                parser.getSubcommands().get(command).getCommandSpec().options()) {
            for (String name : option.names()) {
                names.add(option.arity().max() > 0 ? name + "=" : name);
                names.add(option.arity().min() > 0 ? name + "=" : name);
            }
        }
        return names;
    }

    /** The names in the output of {@code list}, each with the heading that it is under. */
    private static Set<String> listedNames(String topic, String output) {
        Set<String> names = new TreeSet<>();
        String heading = "";
        for (String line : output.lines().filter(text -> !text.isBlank()).toList()) {
            List<String> words = List.of(line.strip().split(" +", -1));
            if (!line.startsWith(" ")) {
                heading = line;
                names.add(topic.equals("invariants") ? words.get(0) : heading);
            } else if (topic.equals("messages")) {
                for (String word : words) {
                    names.add(heading + ": " + word);
                }
            } else if (!topic.equals("invariants")) {
                names.add(heading + ": " + words.get(0));
                // A field's name is followed by its type, and then by its aliases.
                for (int i = 2; topic.equals("fields") && i < words.size(); i++) {
                    names.add(heading + ": " + words.get(0) + " alias "
                            + words.get(i).replace(",", ""));
                }
            }
        }
        return names;
    }

    /** The path and type of every key, and the value of those that give a result. */
    private static Set<String> jsonFacts(String documents) throws IOException {
        Set<String> facts = new TreeSet<>();
        try (MappingIterator<JsonNode> roots =
                new ObjectMapper().readerFor(JsonNode.class).readValues(documents)) {
            roots.forEachRemaining(root -> addFacts(root, "", "", facts));
        }
        return facts;
    }

    /** The subject says whose result it is, by the trace, id and frame of the objects around it. */
    private static void addFacts(JsonNode node, String path, String outerSubject, Set<String> facts) {
        facts.add("key " + path);
        if (!node.isNull()) {
            facts.add("key " + path + " is " + node.getNodeType());
        }
        if (node.isArray()) {
            node.forEach(member -> addFacts(member, path + "[]", outerSubject, facts));
        }
        String subject = outerSubject
                + String.join(
                        "",
                        Stream.of("file", "id", "frame")
                                .filter(node::has)
                                .map(key -> node.get(key).asText() + " ")
                                .toList());
        for (var member : node.properties()) {
            String key = path + "." + member.getKey();
            addFacts(member.getValue(), key, subject, facts);
            if (RESULT_KEYS.contains(member.getKey()) && member.getValue().isValueNode()) {
                facts.add(subject + key + " = " + member.getValue());
            }
        }
    }

    private static void compareApi(Path release) throws IOException, URISyntaxException {
        Path classes = Path.of(Lookback.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> arguments = new ArrayList<>(List.of("-protected"));
        files(classes.resolve("dev/lookback/api"), "[A-Z].*\\.class").forEach(file -> arguments.add(file.toString()));
        StringWriter now = new StringWriter();
        PrintWriter out = new PrintWriter(now, true);
        assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new)))
                .isZero();
        assertKept("api", apiFacts(Files.readString(release.resolve("api.txt"))), apiFacts(now.toString()));
    }

    /** The public types in javap's output, with their superclasses and members. */
    private static Set<String> apiFacts(String javap) {
        Set<String> facts = new TreeSet<>();
        String type = null;
        for (String line : javap.lines().toList()) {
            Matcher start = API_TYPE.matcher(line);
            if (start.matches()) {
                type = start.group(1) == null ? null : start.group(2);
                if (type != null) {
                    facts.add(type);
                    facts.add(type + (start.group(3) == null ? "" : start.group(3)));
                }
            } else if (type != null && line.startsWith(" ")) {
                facts.add(type + ": " + line.strip());
            }
        }
        return facts;
    }

    private static List<Path> files(Path folder, String namePattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(namePattern))
                    .sorted()
                    .toList();
        }
    }

    private static Path unpack(Path archive, Path folder) throws IOException {
        try (Stream<Path> old = Files.walk(Files.createDirectories(folder))) {
            old.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
            for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                Path file = folder.resolve(entry.getName());
                if (!entry.isDirectory()) {
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file, REPLACE_EXISTING);
                }
            }
        }
        return folder;
    }
}
