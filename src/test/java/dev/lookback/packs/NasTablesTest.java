package dev.lookback.packs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.binary.BinaryLayout;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.testing.Outside;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the definitions to the message tables of TS 24.501 and TS 24.301, where a copy of those is at hand. */
@EnabledIfSystemProperty(named = Outside.PROPERTY, matches = ".+")
class NasTablesTest {
    private static final Map<String, Integer> HEADER_BYTES =
            Map.of("V", 0, "LV", 1, "LV-E", 2, "TV", 1, "TLV", 2, "TLV-E", 3);

    /** An element: its type or "" if it has none, the size of its length, and the least size of its value. */
    private record Shape(String type, int lengthBytes, int least) {
        /** An older release may allow a shorter value, but a fixed size is the same in all. */
        boolean allows(Shape table) {
            return type.equals(table.type)
                    && lengthBytes == table.lengthBytes
                    && (lengthBytes == 0 ? least == table.least : least <= table.least);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nas-5gs", "nas-eps"})
    void everyMessageHasTheElementsOfItsTableInTheirOrder(String name) throws IOException {
        Protocol protocol = ProtocolCatalog.load(List.of()).protocol(name);
        XmlElement root = XmlParser.parse(BundledFolder.PROTOCOLS.read(name), "protocol");
        LayoutPart.Options anyOptions = LayoutPart.flatten(((BinaryLayout) protocol.encoding()).parts()).stream()
                .filter(LayoutPart.Options.class::isInstance)
                .map(LayoutPart.Options.class::cast)
                .findFirst()
                .orElseThrow();
        Map<Integer, List<Shape>> tables = tables(name);

        assertThat(tables).hasSizeGreaterThan(50);
        tables.forEach((code, table) -> {
            List<Shape> declared = new ArrayList<>();
            root.children("layout").stream()
                    .filter(layout -> Set.of("5gmm", "5gsm", "emm", "esm").contains(layout.string("name", "")))
                    .flatMap(layout -> layout.children("switch").stream())
                    .flatMap(choice -> choice.children().stream())
                    .filter(branch -> branch.string("value", "").equals("0x%02x".formatted(code)))
                    .forEach(branch -> collect(branch, anyOptions, declared));
            assertThat(declared).as("%s 0x%x", name, code).hasSameSizeAs(table);
            for (int i = 0; i < table.size(); i++) {
                assertThat(declared.get(i).allows(table.get(i)))
                        .as("%s 0x%x has %s for %s", name, code, declared.get(i), table.get(i))
                        .isTrue();
            }
            assertThat(protocol.naming().tables().stream().flatMap(names -> names.rows().stream()))
                    .anyMatch(row -> row.values().equals(List.of(code.toString())));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"nas-5gs", "nas-eps"})
    void everyCauseHasItsName(String name) throws IOException {
        XmlElement root = XmlParser.parse(BundledFolder.PROTOCOLS.read(name), "protocol");
        List<String[]> causes = rows("causes")
                .filter(row -> row[1].startsWith(name.replace('-', '_')))
                .toList();

        assertThat(causes)
                .isNotEmpty()
                .allSatisfy(row -> assertThat(root.child("procedures").children("cause"))
                        .filteredOn(table -> table.string("field", "").contains(row[1]))
                        .anyMatch(table -> (" " + table.prose() + ";").contains(" " + row[2] + " " + row[3] + ";")));
    }

    private static void collect(XmlElement part, LayoutPart.Options format, List<Shape> into) {
        int least = part.natural("size", part.natural("least", 0));
        if (part.name().equals("required")) {
            into.add(new Shape("", part.has("size") ? 0 : part.flag("long", false) ? 2 : 1, least));
        } else if (!part.name().equals("option")) {
            part.children().forEach(child -> collect(child, format, into));
        } else if (!part.string("name", "").matches("Old-(Forbidden|Mapped|5GSM).*")) {
            int type = Integer.decode(part.string("type", ""));
            boolean half = type >= LayoutPart.Option.FIRST_HALF;
            into.add(new Shape(
                    half ? "%x-".formatted(type >> 4) : "%02x".formatted(type),
                    half || part.has("size") ? 0 : format.lengthBytes(type),
                    least));
        }
    }

    /** The elements after each message's type. The two tables of Detach Request are joined, as they are in its case. */
    private static Map<Integer, List<Shape>> tables(String name) throws IOException {
        Map<Integer, List<Shape>> tables = new LinkedHashMap<>();
        boolean inHeader = true;
        boolean secondHalf = false;
        for (String[] row : rows(name).filter(row -> !row[1].isEmpty()).toList()) {
            inHeader |= row[4].endsWith("discriminator");
            List<Shape> table = tables.computeIfAbsent(Integer.decode(row[1]), code -> new ArrayList<>());
            if (inHeader) {
                inHeader = !row[4].matches("(?i).*message( identity| type)?");
            } else if (row[8].equals("1/2")) {
                secondHalf = !secondHalf;
                table.addAll(secondHalf ? List.of(new Shape("", 0, 1)) : List.of());
            } else {
                // One table says LV of a value of up to 65,535 bytes.
                String format = row[7].equals("LV") && row[8].endsWith("65537") ? "LV-E" : row[7];
                int header = HEADER_BYTES.get(format);
                int least = Integer.parseInt(row[8].replaceAll("\\D.*", "")) - header;
                table.add(new Shape(row[3].toLowerCase(Locale.ROOT), header - (row[3].isEmpty() ? 0 : 1), least));
            }
        }
        return tables;
    }

    private static Stream<String[]> rows(String table) throws IOException {
        return Files.readAllLines(Outside.path("standards/" + table + ".tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .map(line -> line.split("\t", -1));
    }
}
