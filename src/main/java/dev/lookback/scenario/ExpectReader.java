package dev.lookback.scenario;

import dev.lookback.event.Builtin;
import dev.lookback.event.Field;
import dev.lookback.event.Numbers;
import dev.lookback.event.Times;
import dev.lookback.filter.Filter;
import dev.lookback.invariant.FileParameters;
import dev.lookback.invariant.PatternReader;
import dev.lookback.protocol.Vocabulary;
import dev.lookback.scenario.Item.Term;
import dev.lookback.scenario.Item.Wanted;
import dev.lookback.xml.Element;
import dev.lookback.xml.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an {@code <expect>}: its pattern, and the field values that it lists. */
record ExpectReader(PatternReader patterns, FileParameters parameters) {

    /** {@code inherited} holds the FIELD=VALUE words of the {@code in-order} around it, which its own override. */
    Item.Expect read(Element element, Vocabulary own, @Nullable Vocabulary cause, List<Text> inherited) {
        element.allow(PatternReader.ATTRIBUTES + " fields within", "field require " + ScenarioReader.ITEMS);
        Map<Field, List<Term>> values = new LinkedHashMap<>();
        Element rest = element;
        for (Builtin end : List.of(Builtin.SRC, Builtin.DST)) {
            String attribute = end == Builtin.SRC ? "from" : "to";
            if (element.string(attribute, "").startsWith("@")) {
                values.put(end.field(), List.of(term(element.required(attribute).stripped(), end.field())));
                rest = rest.with(attribute, null);
            }
        }
        values.putAll(words(inherited, own));
        Map<Field, List<Term>> listed = words(element.words("fields"), own);
        for (Element field : element.children("field")) {
            field.allow("name value", "");
            Field named = own.field(field.required("name").stripped());
            List<Term> terms = listed.computeIfAbsent(named, f -> new ArrayList<>());
            Text value = field.attribute("value");
            if (value != null) {
                terms.add(term(value, named));
            }
        }
        values.putAll(listed);
        Element require = element.child("require");
        Text within = element.attribute("within");
        return new Item.Expect(
                // In a chain the cause is the message before, of whatever protocol; its aliases are taken to be the
                // same.
                patterns.read(rest, own, cause != null ? cause : own),
                values.entrySet().stream()
                        .map(entry -> new Wanted(entry.getKey(), entry.getValue()))
                        .toList(),
                require == null ? Filter.any() : patterns.filter(require.text(), own),
                within == null
                        ? Times.UNBOUNDED
                        : parameters.resolve(within, "1s").duration(),
                element.location(),
                List.of());
    }

    private Map<Field, List<Term>> words(List<Text> words, Vocabulary vocabulary) {
        Map<Field, List<Term>> values = new LinkedHashMap<>();
        for (Text word : words) {
            int equals = word.value().indexOf('=');
            if (equals <= 0) {
                throw word.error(
                        "expected FIELD=VALUE but found '" + word.value() + "'",
                        "for a value with spaces, use <field name=\"…\" value=\"…\"/>");
            }
            Field field = vocabulary.field(word.part(0, equals));
            List<Term> terms = values.computeIfAbsent(field, f -> new ArrayList<>());
            if (equals + 1 < word.value().length()) {
                terms.add(term(word.part(equals + 1, word.value().length()), field));
            }
        }
        return values;
    }

    /** A backslash in front makes a constant of text that starts with @ or $. */
    private Term term(Text written, Field field) {
        if (written.value().startsWith("@")) {
            return new Term(written.value().substring(1), true);
        }
        String text = written.value().startsWith("\\")
                ? written.value().substring(1)
                : parameters.resolve(written, "0").value();
        BigDecimal number = field.type() == Field.Type.NUMBER
                ? Numbers.declared(text)
                : field.type() == Field.Type.UNDECLARED ? Numbers.undeclared(text) : null;
        return new Term(number != null ? Numbers.text(number) : field.type().spelling(text), false);
    }
}
