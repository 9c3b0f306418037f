package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.protocol.MessageNames;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.binary.BinaryLayout;
import dev.lookback.protocol.binary.layout.ElementGrammar;
import dev.lookback.protocol.binary.layout.ElementPath;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The definitions of GTPv2-C, PFCP and Diameter agree with the tables of their standards. */
@EnabledIfSystemProperty(named = Outside.PROPERTY, matches = ".+")
class CoreTablesTest {
    private static final ProtocolCatalog CATALOG = ProtocolCatalog.load(List.of());

    /** What the tables and the definition each require and allow, as "owner/type:instance". */
    private record Sides(Set<String> tableRequires, Set<String> tableAllows, Set<String> requires, Set<String> allows) {
        Sides() {
            this(new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
        }

        void addRow(String entry, String presence) {
            tableAllows.add(entry);
            if (presence.equals("M")) {
                tableRequires.add(entry);
            }
        }

        void addLists(String owner, ElementGrammar grammar, Function<ElementGrammar.Lists, List<ElementPath>> of) {
            of.apply(grammar.mandatory()).forEach(path -> requires.add(entry(owner, path)));
            of.apply(grammar.optional()).forEach(path -> allows.add(entry(owner, path)));
            allows.addAll(requires);
        }

        /** An element inside a group is told by the type of the group that directly holds it. */
        private static String entry(String owner, ElementPath path) {
            List<ElementPath.Step> steps = path.steps();
            String group = steps.size() == 1
                    ? ""
                    : "/" + steps.get(steps.size() - 2).kinds().get(0).type();
            String instance = path.last().instance() == ElementPath.ANY_INSTANCE
                    ? ""
                    : ":" + path.last().instance();
            return owner + group + "/" + path.last().kinds().get(0).type() + instance;
        }

        List<String> notRequired() {
            return tableRequires.stream()
                    .filter(entry -> !requires.contains(entry))
                    .toList();
        }
    }

    @Test
    void gtpv2() throws IOException {
        Sides sides = new Sides();
        Map<String, String> groups = Map.of(
                "Overload",
                "180",
                "Load Control",
                "181",
                "Remote UE",
                "191",
                "SCEF",
                "195",
                "PGW Change",
                "214",
                "PC5",
                "209",
                "V2X",
                "208",
                "Bearer Context",
                "93",
                "EPS PDN",
                "109");
        for (Map<String, String> row : table("gtpv2.tsv")) {
            String message = row.get("code");
            sides.addLists(message, grammar("gtpv2"), lists -> lists.ofMessage(names("gtpv2", message)));
            String group = row.get("group").isEmpty()
                    ? ""
                    : groups.entrySet().stream()
                            .filter(known -> row.get("group").contains(known.getKey()))
                            .map(Map.Entry::getValue)
                            .findFirst()
                            .orElseThrow();
            if (!group.isEmpty()) {
                sides.addLists(
                        message + "/" + group, grammar("gtpv2"), lists -> lists.ofGroup(element("gtpv2", group)));
            }
            if (row.get("instance").matches("\\d+")) {
                String type = row.get("ie_id").replaceAll("-.*", "");
                String entry = message + (group.isEmpty() ? "" : "/" + group) + "/" + type + ":" + row.get("instance");
                sides.addRow(entry, row.get("presence"));
            }
        }
        assertThat(sides.allows()).containsAll(sides.tableAllows());
        assertThat(sides.tableRequires()).hasSizeGreaterThan(200).containsAll(sides.requires());
        // A failure indication has its other IEs only if they are available (§6.1.1).
        assertThat(sides.notRequired()).containsExactlyInAnyOrder("67/93:0", "69/73:0", "69/100:0");
    }

    @Test
    void pfcp() throws IOException {
        Sides sides = new Sides();
        for (Map<String, String> row : table("pfcp.tsv")) {
            String group = row.get("group_id");
            String owner = group.isEmpty() ? row.get("code") : "group " + group;
            sides.addLists(
                    owner,
                    grammar("pfcp"),
                    lists -> group.isEmpty()
                            ? lists.ofMessage(names("pfcp", owner))
                            : lists.ofGroup(element("pfcp", group)));
            if (!row.get("ie_id").isEmpty()) {
                sides.addRow(owner + "/" + row.get("ie_id"), row.get("presence"));
            }
        }
        assertThat(sides.allows()).containsAll(sides.tableAllows());
        assertThat(sides.tableRequires()).hasSizeGreaterThan(150).containsAll(sides.requires());
        // This one is mandatory only on N4mb.
        assertThat(sides.notRequired()).containsExactly("50/300");
    }

    @Test
    void diameter() throws IOException {
        Sides sides = new Sides();
        for (Map<String, String> row : table("diameter.tsv")) {
            String message = row.get("code") + " " + row.get("request");
            if (message.matches("\\d+ [01]")) {
                sides.addLists(message, grammar("diameter"), lists -> lists.ofMessage(names("diameter", message)));
                sides.addRow(message + "/" + row.get("avp_code"), row.get("presence"));
            }
        }
        // Only Rx requires Specific-Action and Abort-Cause.
        assertThat(sides.requires())
                .filteredOn(entry -> !sides.tableRequires().contains(entry))
                .containsExactly("258 1/513", "274 1/500");
        // 3GPP's applications may answer with an Experimental-Result, and Gx has no Service-Context-Id.
        assertThat(sides.notRequired())
                .containsExactly("258 0/268", "272 0/268", "272 1/461", "274 0/268", "275 0/268");
    }

    private static ElementGrammar grammar(String protocol) {
        return ((BinaryLayout) CATALOG.protocol(protocol).encoding()).grammar();
    }

    private static List<String> names(String protocol, String values) {
        MessageNames naming = CATALOG.protocol(protocol).naming();
        List<String> names = naming.typeOf(naming.tables().get(0), List.of(values.split(" ", -1)))
                .names();
        assertThat(naming.all()).contains(names.get(0));
        return names;
    }

    private static String element(String protocol, String type) {
        ElementSet elements = ((BinaryLayout) CATALOG.protocol(protocol).encoding()).elementSet("ie");
        return elements.kinds().stream()
                .filter(kind -> kind.type() == Long.parseLong(type))
                .findFirst()
                .orElseThrow()
                .name();
    }

    private static List<Map<String, String>> table(String file) throws IOException {
        List<String[]> lines = Files.readAllLines(Outside.path("standards/" + file)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (String[] cells : lines.subList(1, lines.size())) {
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < cells.length; i++) {
                row.put(lines.get(0)[i], cells[i]);
            }
            rows.add(row);
        }
        return rows;
    }
}
