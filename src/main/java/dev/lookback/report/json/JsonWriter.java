package dev.lookback.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.lookback.event.Frame;
import dev.lookback.event.value.Value;
import dev.lookback.support.Numbers;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON objects member by member. It uses Jackson's streaming generator, which is quick to load. */
public final class JsonWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withRootSeparator("")
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");

    private final JsonGenerator json;

    /** Writes the members of one object. */
    public interface Members {
        void write() throws IOException;
    }

    /** Writes the members of the object for one item of an array. */
    public interface ItemMembers<T> {
        void write(T item) throws IOException;
    }

    private JsonWriter(Writer out, Separators separators, DefaultPrettyPrinter.@Nullable Indenter indenter)
            throws IOException {
        json = FACTORY.createGenerator(out).setCharacterEscapes(new SafeEscapes());
        json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter));
    }

    public static JsonWriter indented(Writer out) throws IOException {
        return new JsonWriter(out, SEPARATORS, new DefaultIndenter("  ", "\n"));
    }

    /** Puts each document on one line, with a space after every colon and comma. */
    public static JsonWriter lines(Writer out) throws IOException {
        Separators.Spacing after = Separators.Spacing.AFTER;
        return new JsonWriter(out, SEPARATORS.withObjectEntrySpacing(after).withArrayValueSpacing(after), null);
    }

    /** Writes a top-level object and a line break. */
    public void document(Members members) throws IOException {
        object(members);
        json.writeRaw('\n');
        json.flush();
    }

    private void object(Members members) throws IOException {
        json.writeStartObject();
        members.write();
        json.writeEndObject();
    }

    public void object(String name, Members members) throws IOException {
        json.writeFieldName(name);
        object(members);
    }

    public <T> void objects(String name, List<T> items, ItemMembers<T> members) throws IOException {
        array(name, items, item -> object(() -> members.write(item)));
    }

    private <T> void array(String name, List<T> items, ItemMembers<T> value) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            value.write(item);
        }
        json.writeEndArray();
    }

    public void strings(String name, List<String> strings) throws IOException {
        array(name, strings, json::writeString);
    }

    void numbers(String name, List<Long> numbers) throws IOException {
        array(name, numbers, json::writeNumber);
    }

    public void put(String name, @Nullable String text) throws IOException {
        json.writeStringField(name, text);
    }

    public void put(String name, long number) throws IOException {
        json.writeNumberField(name, number);
    }

    void putOrNull(String name, @Nullable Long number) throws IOException {
        decimal(name, number == null ? null : number.toString());
    }

    void put(String name, BigDecimal number) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(Numbers.text(number));
    }

    public void put(String name, boolean truth) throws IOException {
        json.writeBooleanField(name, truth);
    }

    void putUnlessEmpty(String name, String text) throws IOException {
        if (!text.isEmpty()) {
            put(name, text);
        }
    }

    /** Writes a number that is already formatted, or null. */
    void decimal(String name, @Nullable String digits) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(digits);
    }

    void seconds(String name, long nanos) throws IOException {
        decimal(name, BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString());
    }

    void frame(TraceResult trace, Frame frame) throws IOException {
        if (trace.files().size() > 1) {
            put("file", trace.files().get(frame.file()));
        }
        if (frame.number() > 0) {
            put("frame", frame.number());
        }
    }

    /** Writes the fields that have values, each as an array. */
    public void fields(String name, Map<String, List<Value>> fields) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, List<Value>> field : fields.entrySet()) {
            if (!field.getValue().isEmpty()) {
                array(field.getKey(), field.getValue(), this::value);
            }
        }
        json.writeEndObject();
    }

    private void value(Value value) throws IOException {
        if (value.isNumber()) {
            json.writeNumber(value.text());
        } else {
            json.writeString(value.text());
        }
    }
}
