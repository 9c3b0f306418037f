package dev.lookback.scenario;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Filter;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.parse.FileParameters;
import dev.lookback.rule.parse.PatternReader;
import dev.lookback.scenario.ScenarioItem.ExpectedField;
import dev.lookback.scenario.ScenarioItem.Term;
import dev.lookback.support.Numbers;
import dev.lookback.support.Times;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an {@code <expect>}: its pattern, and the field values that it lists. */
record ExpectReader(PatternReader patterns, FileParameters parameters) {

    /**
     * {@code inherited} has the FIELD=VALUE words of the enclosing {@code in-order}. The element's own override them.
     */
    ScenarioItem.Expect read(
            XmlElement element,
            ProtocolNameResolver own,
            @Nullable ProtocolNameResolver cause,
            List<SourceText> inherited) {
        element.allow(PatternReader.ATTRIBUTES + " fields within", "field require " + ScenarioReader.ITEMS);
        Map<Field, List<Term>> values = new LinkedHashMap<>();
        XmlElement rest = element;
        for (BuiltinField end : List.of(BuiltinField.SRC, BuiltinField.DST)) {
            String attribute = end == BuiltinField.SRC ? "from" : "to";
            if (element.string(attribute, "").startsWith("@")) {
                values.put(end.field(), List.of(term(element.required(attribute).stripped(), end.field())));
                rest = rest.with(attribute, null);
            }
        }
        values.putAll(words(inherited, own));
        Map<Field, List<Term>> listed = words(parameters.words(element, "fields", ""), own);
        for (XmlElement field : element.children("field")) {
            field.allow("name value", "");
            Field named = own.field(field.required("name").stripped());
            List<Term> terms = listed.computeIfAbsent(named, f -> new ArrayList<>());
            SourceText value = field.attribute("value");
            if (value != null) {
                terms.add(term(value, named));
            }
        }
        values.putAll(listed);
        List<ExpectedField> expected = new ArrayList<>();
        values.forEach((field, terms) -> expected.add(new ExpectedField(field, terms)));
        XmlElement require = element.child("require");
        SourceText within = element.attribute("within");
        // In a chain the cause is the previous message. Its aliases are assumed to be the same as this one's.
        MessagePattern pattern = patterns.read(rest, own, cause != null ? cause : own);
        Filter required = require == null ? Filter.any() : patterns.filter(require.text(), own);
        long guard = within != null ? parameters.resolve(within, "1s").duration() : Times.UNBOUNDED;
        return new ScenarioItem.Expect(pattern, expected, required, guard, element.location(), List.of());
    }

    private Map<Field, List<Term>> words(List<SourceText> words, ProtocolNameResolver names) {
        Map<Field, List<Term>> values = new LinkedHashMap<>();
        for (SourceText word : words) {
            if (word.value().indexOf('=') <= 0) {
                throw word.error(
                        "expected FIELD=VALUE but found '" + word.value() + "'",
                        "for a value with spaces, use <field name=\"…\" value=\"…\"/>");
            }
            Field field = names.field(word.before("="));
            List<Term> terms = values.computeIfAbsent(field, f -> new ArrayList<>());
            if (!word.after("=").value().isEmpty()) {
                terms.add(term(word.after("="), field));
            }
        }
        return values;
    }

    /** A backslash in front makes a constant of text that starts with @ or $. */
    private Term term(SourceText written, Field field) {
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
