package dev.lookback.protocol;

import dev.lookback.event.value.Field;
import dev.lookback.protocol.MessageNames.Row;
import dev.lookback.protocol.MessageNames.Table;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.support.Numbers;
import dev.lookback.support.Plurals;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads the {@code <names>} elements of a definition. Those with the same fields make one table. */
final class MessageNamesReader {
    private MessageNamesReader() {}

    static List<Table> read(List<XmlElement> elements, Function<SourceText, Field> fields, MessageEncoding encoding) {
        Map<List<String>, Table> tables = new LinkedHashMap<>();
        for (XmlElement element : elements) {
            element.allow("by classes numbered otherwise", "name class");
            List<Field> by = ProblemCollector.readEach(element.required("by").words(), fields);
            List<Row> rows = new ArrayList<>(ProblemCollector.readEach(element.children(), row -> row(row, by.size())));
            for (String name : by.size() == 1 ? encoding.namesIn(by.get(0)) : List.<String>of()) {
                rows.add(new Row(false, List.of(name), List.of(name)));
            }
            List<String> key = by.stream().map(Field::name).toList();
            Table before = tables.get(key);
            if (before != null) {
                // An extension's rows come first, so that it can rename a message.
                rows.addAll(before.rows());
            }
            tables.put(
                    key,
                    before != null
                            ? new Table(by, before.classes(), before.numbered(), before.otherwise(), rows)
                            : new Table(
                                    by,
                                    words(element, "classes"),
                                    element.flag("numbered", false),
                                    element.string("otherwise", ""),
                                    rows));
        }
        return List.copyOf(tables.values());
    }

    private static Row row(XmlElement element, int fieldCount) {
        element.allow("is value also", "");
        SourceText name = element.required("is").stripped();
        if (name.words().size() != 1) {
            throw name.error("a name cannot hold spaces", "join the words with -");
        }
        SourceText value = element.has("value") ? element.required("value") : name;
        if (value.words().size() != fieldCount) {
            throw value.error(
                    "this needs " + Plurals.count(fieldCount, "value"),
                    "give one for each field of 'by', or * for any");
        }
        List<String> names = new ArrayList<>(List.of(name.value()));
        names.addAll(words(element, "also"));
        List<String> values = new ArrayList<>();
        for (String word : value.wordValues()) {
            BigDecimal number = word.startsWith("0x") ? Numbers.undeclared(word) : null;
            values.add(number == null ? word : Numbers.text(number));
        }
        return new Row(element.name().equals("class"), List.copyOf(names), List.copyOf(values));
    }

    private static List<String> words(XmlElement element, String attribute) {
        return element.has(attribute) ? element.required(attribute).wordValues() : List.of();
    }
}
