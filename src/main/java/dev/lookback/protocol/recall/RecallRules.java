package dev.lookback.protocol.recall;

import dev.lookback.event.value.Field;
import dev.lookback.protocol.spi.FieldDefinitionReader;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Which values of a request its answer is given.
 *
 * @param same the field that ties an answer to its request, besides their ends
 * @param window for how long a request is remembered, in nanoseconds
 */
public record RecallRules(Set<String> requests, Set<String> answers, Field same, long window, List<Copy> copies) {
    /** A field of the answer, and the field of the request whose values it has. */
    public record Copy(Field field, Field of) {}

    public static RecallRules read(XmlElement recall, Function<SourceText, Field> fields, Set<String> messages) {
        recall.allow("request answer same within", "field");
        return new RecallRules(
                names(recall.required("request"), messages),
                names(recall.required("answer"), messages),
                fields.apply(recall.required("same").stripped()),
                recall.required("within").duration(),
                ProblemCollector.readEach(recall.children("field"), field -> copy(field, fields)));
    }

    private static Set<String> names(SourceText list, Set<String> messages) {
        return Set.copyOf(ProblemCollector.readEach(list.words(), name -> name.oneOf(messages, "message")));
    }

    private static Copy copy(XmlElement element, Function<SourceText, Field> fields) {
        element.allow("name of", "");
        Field of = fields.apply(element.required("of").stripped());
        SourceText name = element.required("name").stripped();
        return new Copy(FieldDefinitionReader.named(name, element, of.type(), Field.Depth.BODY, of.many()), of);
    }
}
