package dev.lookback.run.batch;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.lookback.verdict.TraceResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Turns a trace's result into JSON and back, for the journal and for Spark. The JSON follows the result records, so only
 * the build that wrote it can read it. Loading this class takes longer than a short batch does: use it only when needed.
 */
public final class ResultCodec {
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .setVisibility(PropertyAccessor.ALL, Visibility.NONE)
            .setVisibility(PropertyAccessor.FIELD, Visibility.ANY)
            .setVisibility(PropertyAccessor.CREATOR, Visibility.ANY)
            .addMixIn(Supplier.class, LazyText.class);

    /** A text that is computed on demand is stored as that text. */
    @JsonDeserialize(as = StoredText.class)
    interface LazyText {
        @JsonValue
        String get();
    }

    record StoredText(String get) implements Supplier<String> {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        StoredText {}
    }

    private ResultCodec() {}

    /** Every text in the result is passed through {@code edit}. */
    public static byte[] encode(TraceResult result, UnaryOperator<String> edit) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonGeneratorDelegate(MAPPER.createGenerator(out)) {
            @Override
            public void writeString(String text) throws IOException {
                super.writeString(edit.apply(text));
            }
        }) {
            MAPPER.writeValue(json, result);
        } catch (IOException e) {
            throw new IllegalStateException("a result cannot be stored", e);
        }
        return out.toByteArray();
    }

    public static TraceResult decode(byte[] bytes) {
        try {
            return MAPPER.readValue(bytes, TraceResult.class);
        } catch (IOException e) {
            throw new IllegalStateException("a stored result cannot be read", e);
        }
    }
}
