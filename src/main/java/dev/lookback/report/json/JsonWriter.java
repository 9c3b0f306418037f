package dev.lookback.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.lookback.event.Frame;
import dev.lookback.event.value.Value;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** How lookback writes JSON. */
public final class JsonWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private JsonWriter() {}

    public static JsonGenerator indented(Writer out) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        return FACTORY.createGenerator(out)
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    /** A generator that puts each value on one line, with a space after every colon and comma. */
    public static JsonGenerator lines(Writer out) throws IOException {
        return FACTORY.createGenerator(out)
                .setPrettyPrinter(new com.fasterxml.jackson.core.util.MinimalPrettyPrinter("") {
                    private static final long serialVersionUID = 1;

                    @Override
                    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
                        json.writeRaw(": ");
                    }

                    @Override
                    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
                        json.writeRaw(", ");
                    }

                    @Override
                    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
                        json.writeRaw(", ");
                    }
                });
    }

    /** Writes the fields that have values, each as an array. */
    public static void fields(JsonGenerator json, String name, Map<String, List<Value>> fields) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, List<Value>> field : fields.entrySet()) {
            if (!field.getValue().isEmpty()) {
                json.writeArrayFieldStart(field.getKey());
                for (Value value : field.getValue()) {
                    if (value.isNumber()) {
                        json.writeNumber(value.text());
                    } else {
                        json.writeString(value.text());
                    }
                }
                json.writeEndArray();
            }
        }
        json.writeEndObject();
    }

    public static void strings(JsonGenerator json, String name, List<String> strings) throws IOException {
        json.writeArrayFieldStart(name);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }

    /** Writes the members of one object. */
    public interface Members<T> {
        void write(T item) throws IOException;
    }

    /** Writes an array of objects. */
    public static <T> void array(JsonGenerator json, String name, List<T> items, Members<T> members)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            members.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static void seconds(JsonGenerator json, String name, long nanos) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString());
    }

    static void frame(JsonGenerator json, TraceResult trace, Frame frame) throws IOException {
        if (trace.files().size() > 1) {
            json.writeStringField("file", trace.files().get(frame.file()));
        }
        if (frame.number() > 0) {
            json.writeNumberField("frame", frame.number());
        }
    }
}
