package dev.lookback.protocol.http.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.lookback.protocol.http.json.Tokens.Kind;
import dev.lookback.support.Bytes;
import java.io.IOException;

/** Finds the tokens of any one JSON text, and what is wrong with it. */
final class FullScanner {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Tokens.MAX_DEPTH)
                    .build())
            .build();

    /** Empty if nothing is wrong with the syntax. */
    String fault = "";

    boolean overLimit;

    private final Tokens tokens;
    private int textLength;

    FullScanner(Tokens tokens, byte[] bytes, int from, int to) {
        this.tokens = tokens;
        tokens.clear();
        tokens.text = new byte[to - from];
        try (JsonParser parser = FACTORY.createParser(bytes, from, to - from)) {
            JsonToken first = parser.nextToken();
            if (first != null && first.isStructStart()) {
                value(parser, first);
            }
            if (parser.nextToken() != null) {
                fault = "the JSON content goes on after its end";
            }
        } catch (StreamConstraintsException e) {
            overLimit = true;
        } catch (JsonEOFException e) {
            fault = "the JSON content is incomplete";
        } catch (JsonProcessingException e) {
            fault = "the content is not valid JSON: "
                    + e.getOriginalMessage().split("[:(\n]", 2)[0].strip();
        } catch (IOException e) {
            fault = "the JSON content is not UTF-8";
        }
    }

    private void value(JsonParser parser, JsonToken token) throws IOException {
        if (token == JsonToken.START_OBJECT) {
            int object = tokens.open(Kind.OBJECT);
            for (String name; (name = parser.nextFieldName()) != null; ) {
                var unused = tokens.addName(append(name), textLength);
                value(parser, parser.nextToken());
            }
            tokens.close(object);
        } else if (token == JsonToken.START_ARRAY) {
            int list = tokens.open(Kind.LIST);
            for (JsonToken item; (item = parser.nextToken()) != JsonToken.END_ARRAY; ) {
                value(parser, item);
            }
            tokens.close(list);
        } else {
            Kind kind = token == JsonToken.VALUE_STRING
                    ? Kind.STRING
                    : token.isNumeric() ? Kind.NUMBER : token.isBoolean() ? Kind.BOOLEAN : Kind.NULL;
            var unused = tokens.add(kind, append(parser.getText()), textLength);
        }
    }

    /** Returns where it starts. */
    private int append(String text) {
        byte[] bytes = Bytes.of(text);
        tokens.text = Bytes.room(tokens.text, textLength + bytes.length);
        System.arraycopy(bytes, 0, tokens.text, textLength, bytes.length);
        textLength += bytes.length;
        return textLength - bytes.length;
    }
}
