package dev.lookback.protocol.http;

import dev.lookback.event.value.Field;
import dev.lookback.filter.Regex;
import dev.lookback.protocol.http.api.ApiReader;
import dev.lookback.protocol.spi.FieldDefinitionReader;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A field of an HTTP message, and the places that its values come from.
 *
 * @param variables of the operation's path, in braces
 * @param members dotted paths into the JSON content
 * @param match whose groups, joined, are the value
 * @param inherited whether an answer that has no value takes the first of its request
 * @param remembered whether a request on a resource also takes that of the request that created the resource
 */
record HttpField(
        Field field,
        List<HttpFact> facts,
        List<String> headers,
        List<String> variables,
        List<String> parameters,
        List<String> members,
        @Nullable Regex match,
        boolean inherited,
        boolean remembered) {

    /** Ends the name of a field that stands for all with that start. The rest of such a name says where its values are. */
    static final String ANY = "*";

    static HttpField read(XmlElement element) {
        element.allow("name alias single varies type is header variable query member match inherited remembered", "");
        List<HttpFact> facts = element.words("is").stream()
                .map(word -> word.oneOf(HttpFact.class, "fact"))
                .toList();
        List<String> headers = words(element, "header").stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        List<String> variables = words(element, "variable").stream()
                .map(name -> "{" + name + "}")
                .toList();
        List<String> parameters = words(element, "query");
        List<String> members = words(element, "member");
        int places = facts.size() + headers.size() + variables.size() + parameters.size() + members.size();
        if (places == 0) {
            throw element.error("this field has no place", "give it one of is, header, variable, query and member");
        }
        boolean remembered = element.flag("remembered", false);
        boolean inherited = element.flag("inherited", remembered);
        Field.Depth depth = places == 1 && facts.size() == 1 && !inherited
                ? facts.get(0).depth
                : places == members.size() && !inherited ? Field.Depth.PACKED_BODY : Field.Depth.BODY;
        Regex match = element.has("match") ? ApiReader.regex(element.required("match"), "", "") : null;
        if (match != null && !match.hasGroup()) {
            throw element.required("match").error("this has no group", "put parentheses around the part to keep");
        }
        SourceText name = element.required("name").stripped();
        Field field = name.value().endsWith(ANY)
                ? new Field(name.value(), name.value(), Field.Type.UNDECLARED, depth, true)
                : FieldDefinitionReader.read(element, depth);
        return new HttpField(field, facts, headers, variables, parameters, members, match, inherited, remembered);
    }

    private static List<String> words(XmlElement element, String attribute) {
        return element.has(attribute) ? element.required(attribute).wordValues() : List.of();
    }

    boolean isFamily() {
        return field.name().endsWith(ANY);
    }

    /** The field of this family that has a name; null if the name is of another. */
    @Nullable
    HttpField member(String name) {
        int start = field.name().length() - ANY.length();
        if (!isFamily() || name.length() <= start || !name.regionMatches(0, field.name(), 0, start)) {
            return null;
        }
        String rest = name.substring(start);
        return new HttpField(
                new Field(name, name, field.type(), field.depth(), true),
                facts,
                filled(headers, rest.toLowerCase(Locale.ROOT)),
                filled(variables, rest),
                filled(parameters, rest),
                filled(members, rest),
                match,
                inherited,
                remembered);
    }

    private static List<String> filled(List<String> places, String rest) {
        return places.stream().map(place -> place.replace(ANY, rest)).toList();
    }
}
