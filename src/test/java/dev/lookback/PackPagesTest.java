package dev.lookback;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.testing.Table;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.XmlElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The tables in docs/packs say what the packs and the protocol definitions say. */
class PackPagesTest {
    private static final Map<String, String> PACK_OF_STANDARD = Map.of("TS 24.501", "nas-5gs", "TS 24.301", "nas-eps");
    private static final Pattern PACK_NAMED = Pattern.compile("pack `([\\w-]+)`");
    private static final Pattern CLAUSE = Pattern.compile("§[\\w.]*\\w");

    private static final Map<String, XmlElement> packs = new TreeMap<>();
    private static final Map<String, XmlElement> invariants = new TreeMap<>();
    private static final Map<String, String> pages = new TreeMap<>();
    private static final List<Row> rows = new ArrayList<>();

    /** A row stands for the same rule in one or more packs; {@code clauses} has the text that cites each id's source. */
    private record Row(String page, Map<String, String> clauses, String severity, String title) {}

    @BeforeAll
    static void read() throws IOException {
        for (String name : BundledFolder.INVARIANTS.names()) {
            XmlElement pack = InvariantFile.parse(BundledFolder.INVARIANTS.read(name));
            packs.put(name, pack);
            pack.children("invariant").forEach(invariant -> invariants.put(invariant.string("id", ""), invariant));
        }
        try (Stream<Path> files = Files.list(Path.of("docs/packs"))) {
            for (Path file : files.toList()) {
                pages.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        pages.forEach((page, text) -> Table.in(text).stream()
                .filter(table -> table.column("severity") >= 0)
                .forEach(table -> table.rows().forEach(cells -> rows.add(row(page, table, cells)))));
    }

    private static Row row(String page, Table table, List<String> cells) {
        Map<String, String> clauses = new TreeMap<>();
        int source = table.column("RFC|clause|source");
        for (String name : Table.code(cells.get(0))) {
            for (int i = 1; i < cells.size(); i++) {
                String heading = table.header().get(i).replace("`", "");
                String pack = PACK_OF_STANDARD.getOrDefault(heading, heading);
                if (packs.containsKey(pack) && !cells.get(i).matches("–?")) {
                    clauses.put(pack + "." + name, cells.get(i));
                }
            }
            if (clauses.keySet().stream().noneMatch(id -> id.endsWith("." + name))) {
                clauses.put(fullId(name, table), source < 0 ? "" : cells.get(source));
            }
        }
        String title = cells.get(table.column("asks that") < 0 ? cells.size() - 1 : table.column("asks that"));
        return new Row(page, clauses, cells.get(table.column("severity")), title);
    }

    /** A table leaves out the prefix that its first heading gives, or that of the pack which the page named last. */
    private static String fullId(String name, Table table) {
        if (table.header().get(0).endsWith(".`")) {
            return table.header().get(0).replace("`", "") + name;
        }
        return invariants.containsKey(name)
                ? name
                : PACK_NAMED
                        .matcher(table.before())
                        .results()
                        .reduce((earlier, later) -> later)
                        .map(pack -> pack.group(1) + "." + name)
                        .orElse(name);
    }

    @Test
    void eachInvariantHasOneRowWithItsSeverity() {
        List<String> listed = new ArrayList<>();
        rows.forEach(row -> row.clauses().keySet().forEach(id -> {
            listed.add(id + " " + row.severity());
            if (id.matches("poc-\\d")) {
                listed.add(id.replace("-", "-literal-") + " " + row.severity());
            }
        }));
        List<String> missing = new ArrayList<>();
        invariants.forEach((id, invariant) -> {
            String line = id + " " + invariant.string("severity", "major");
            if (!listed.remove(line)) {
                missing.add(line);
            }
        });

        assertThat(invariants).containsKey("sip.well-formed");
        assertThat(missing).as("in a pack, but in no table").isEmpty();
        assertThat(listed).as("in a table, but in no pack").isEmpty();
    }

    /** A row for several packs may word their titles as one. */
    @Test
    void aRowOfOneInvariantStartsWithItsTitle() {
        List<String> wrong = new ArrayList<>();
        for (Row row : rows) {
            XmlElement invariant =
                    invariants.get(row.clauses().keySet().iterator().next());
            if (row.clauses().size() == 1 && invariant != null) {
                String title = requireNonNull(invariant.child("title")).prose();
                if (!plain(row.title()).startsWith(plain(title))) {
                    wrong.add("%s: %s is \"%s\"%n".formatted(row.page(), invariant.string("id", ""), title));
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static String plain(String text) {
        return text.replaceAll("[\\\\`]", "").toLowerCase(Locale.ROOT);
    }

    @Test
    void aRowCitesTheClausesOfItsInvariant() {
        List<String> wrong = new ArrayList<>();
        rows.forEach(row -> row.clauses().forEach((id, cell) -> {
            XmlElement invariant = invariants.get(id);
            String source = invariant == null ? cell : invariant.string("source", "");
            if (cell.contains("§") && !clausesIn(cell).equals(clausesIn(source))) {
                wrong.add("%s: %s cites %s%n".formatted(row.page(), id, source));
            }
        }));
        assertThat(wrong).isEmpty();
    }

    private static Set<String> clausesIn(String text) {
        return CLAUSE.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    @Test
    void aPageHasTheParametersOfItsPacksAndNoOthers() {
        Map<String, Set<String>> declared = new TreeMap<>();
        List<String> wrong = new ArrayList<>();
        packs.forEach((name, pack) -> pack.children("param").forEach(parameter -> {
            String parameterName = parameter.string("name", "");
            List<String> homes = pagesOf(name.replace("-literal", ""));
            homes.forEach(page -> declared.computeIfAbsent(page, key -> new TreeSet<>())
                    .addAll(List.of(parameterName, parameterName + "=" + amount(parameter.string("default", "")))));
            if (homes.stream().noneMatch(page -> requireNonNull(pages.get(page)).contains("`" + parameterName + "`"))) {
                wrong.add(homes + " lacks " + name + "." + parameterName);
            }
        }));
        pages.forEach((page, text) -> Table.in(text).stream()
                .filter(table -> table.column("default") == 1)
                .flatMap(table -> table.rows().stream())
                .forEach(cells -> Table.code(cells.get(0)).stream()
                        .map(name -> cells.get(1).matches("\\d+ ?[a-z]*") ? name + "=" + amount(cells.get(1)) : name)
                        .filter(shown -> !declared.getOrDefault(page, Set.of()).contains(shown))
                        .forEach(shown -> wrong.add(page + " shows " + shown))));

        assertThat(declared).containsKey("sip.md");
        assertThat(wrong).isEmpty();
    }

    private static List<String> pagesOf(String pack) {
        return rows.stream()
                .filter(row -> row.clauses().keySet().stream().anyMatch(id -> id.matches(pack + "(\\..*|-\\d)")))
                .map(Row::page)
                .distinct()
                .toList();
    }

    /** Spells "2 min" as "2m", and "30 days" as "720h". */
    private static String amount(String text) {
        String tight = text.replace(" ", "").replace("min", "m");
        return tight.matches("\\d+d(ays)?") ? 24 * Integer.parseInt(tight.replaceAll("\\D", "")) + "h" : tight;
    }

    @Test
    void theRulesThatOtherPagesNameExist() throws IOException {
        List<String> named = new ArrayList<>();
        for (String page : List.of("symptoms", "generate", "tutorial", "models")) {
            named.addAll(
                    Table.code(Files.readString(Path.of("docs", page + ".md")).replaceAll("(?ms)^```.*?^```", "")));
        }
        named.removeIf(
                word -> !word.matches("[\\w-]+\\.[\\w.]+(-\\w+)+") || !packs.containsKey(word.split("\\.", -1)[0]));
        for (Table table : Table.in(requireNonNull(pages.get("sip-coverage.md")))) {
            int checked = table.column("Checked");
            table.rows().stream()
                    .flatMap(cells -> checked < 0 ? Stream.empty() : Table.code(cells.get(checked)).stream())
                    .forEach(name -> named.add("sip." + name));
        }
        assertThat(named).contains("sip.answer-gets-ack", "sip.well-formed").allMatch(invariants::containsKey);
    }

    @Test
    void theFieldsAndAliasesOfTheTablesExist() {
        ProtocolCatalog catalog = ProtocolCatalog.load(List.of());
        List<String> names = new ArrayList<>();
        for (String text : pages.values()) {
            for (Table table : Table.in(text)) {
                Stream.of(table.column("field"), table.column("alias(es)?"))
                        .filter(column -> column >= 0)
                        .forEach(column -> table.rows().forEach(cells -> names.addAll(spelledOut(cells.get(column)))));
            }
        }

        assertThat(names).contains("gtpv2.sender.ipv4", "CSeq");
        assertThat(names)
                .filteredOn(name -> catalog.field(name) == null)
                .filteredOn(name -> catalog.protocols().stream()
                        .noneMatch(protocol -> name.endsWith("*")
                                ? protocol.fields().keySet().stream()
                                        .anyMatch(field -> field.startsWith(name.replace("*", "")))
                                : protocol.field(name) != null))
                .isEmpty();
    }

    /** In "`a.b.c`, `.d`", the second name is a.b.d. */
    private static List<String> spelledOut(String cell) {
        List<String> names = new ArrayList<>();
        for (String name : Table.code(cell)) {
            names.add(name.startsWith(".") ? names.get(0).replaceFirst("\\.[^.]+$", name) : name);
        }
        return names;
    }
}
