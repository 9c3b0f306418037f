package dev.lookback.protocol;

import dev.lookback.event.Field;
import dev.lookback.event.Numbers;
import dev.lookback.xml.Element;
import dev.lookback.xml.Problems;
import dev.lookback.xml.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads the {@code <names>} elements of a definition. Those with the same fields make one table. */
final class NamesReader {
    private NamesReader() {}

    static List<Naming.Table> read(List<Element> elements, Function<Text, Field> fields) {
        Map<List<String>, Naming.Table> tables = new LinkedHashMap<>();
        for (Element element : elements) {
            element.allow("by classes numbered otherwise", "name class");
            List<Field> by = Problems.readEach(element.required("by").words(), fields);
            List<Naming.Row> rows = new ArrayList<>(Problems.readEach(element.children(), row -> row(row, by.size())));
            List<String> key = by.stream().map(Field::name).toList();
            Naming.Table before = tables.get(key);
            if (before != null) {
                // An extension's rows come first, so that it can rename a message.
                rows.addAll(before.rows());
                tables.put(key, new Naming.Table(by, before.classes(), before.numbered(), before.otherwise(), rows));
            } else {
                boolean numbered = element.flag("numbered", false);
                tables.put(
                        key,
                        new Naming.Table(
                                by, words(element, "classes"), numbered, element.string("otherwise", ""), rows));
            }
        }
        return List.copyOf(tables.values());
    }

    private static Naming.Row row(Element element, int fieldCount) {
        element.allow("is value also", "");
        Text name = element.required("is").stripped();
        if (name.words().size() != 1) {
            throw name.error("a name cannot hold spaces", "join the words with -");
        }
        Text value = element.has("value") ? element.required("value") : name;
        if (value.words().size() != fieldCount) {
            throw value.error("this needs " + fieldCount + " values", "give one for each field of 'by', or * for any");
        }
        List<String> names = new ArrayList<>(List.of(name.value()));
        names.addAll(words(element, "also"));
        List<String> values = new ArrayList<>();
        for (String word : value.wordValues()) {
            BigDecimal number = word.startsWith("0x") ? Numbers.undeclared(word) : null;
            values.add(number == null ? word : Numbers.text(number));
        }
        return new Naming.Row(element.name().equals("class"), List.copyOf(names), List.copyOf(values));
    }

    private static List<String> words(Element element, String attribute) {
        return element.has(attribute) ? element.required(attribute).wordValues() : List.of();
    }
}
