package dev.lookback.input.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.lookback.support.Numbers;
import dev.lookback.support.TimeParser;
import dev.lookback.support.Times;
import java.io.IOException;
import java.math.BigDecimal;

/** Parses one JSON object into a {@link MessageLine}. Nested objects become dotted fields, and arrays several values. */
final class JsonLineParser {
    private static final int MAX_VALUES = 100_000;
    private static final int MAX_CHARACTERS = 8 << 20;

    static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(100)
                    .maxStringLength(MAX_CHARACTERS / 2)
                    .maxNameLength(1024)
                    .maxNumberLength(80)
                    .build())
            .build();

    /** The object is good JSON, but no message. */
    static final class NoMessageException extends IOException {
        private static final long serialVersionUID = 1;

        NoMessageException(String message) {
            super(message);
        }
    }

    private final JsonParser json;
    private final TimeParser times = new TimeParser();
    private long characters;

    JsonLineParser(JsonParser json) {
        this.json = json;
    }

    /** Parses the value at the parser's current token. */
    MessageLine parse(long lineNumber) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new NoMessageException("expected a JSON object; write one {…} a line");
        }
        MessageLine line = new MessageLine();
        line.frame = lineNumber;
        characters = 0;
        for (String key; (key = json.nextFieldName()) != null; ) {
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                member(key, line);
            }
        }
        if (line.time < 0) {
            throw new NoMessageException("\"time\" is missing; add it as ISO 8601 text or as seconds since 1970");
        }
        if (line.protocol.isEmpty()) {
            throw new NoMessageException("\"protocol\" is missing; add it, such as \"protocol\": \"sip\"");
        }
        return line;
    }

    private void member(String key, MessageLine line) throws IOException {
        switch (key) {
            case "time" -> line.time = time();
            case "protocol" -> line.protocol = scalar(key).strip();
            case "name" -> line.name = scalar(key).strip();
            case "src" -> line.source = scalar(key).strip();
            case "dst" -> line.destination = scalar(key).strip();
            case "sport" -> line.sourcePort = (int) whole(key, 0xffff);
            case "dport" -> line.destinationPort = (int) whole(key, 0xffff);
            case "frame" -> line.frame = whole(key, 1L << 40);
            case "truncated" -> line.truncated = scalar(key).equals("true");
            case "fields" -> {
                if (json.currentToken() != JsonToken.START_OBJECT) {
                    throw new NoMessageException("\"fields\" is not an object; write \"fields\": {\"name\": value}");
                }
                value("", line);
            }
            default -> value(key, line);
        }
    }

    private String scalar(String key) throws IOException {
        if (!json.currentToken().isScalarValue()) {
            throw new NoMessageException("\"" + key + "\" takes a single value; remove the brackets");
        }
        return json.getText();
    }

    private long whole(String key, long largest) throws IOException {
        int usual = Numbers.natural(scalar(key));
        if (usual >= 0 && usual <= largest) {
            return usual;
        }
        BigDecimal number = Numbers.decimal(scalar(key).strip());
        if (number == null || !Numbers.isSmallInteger(number) || number.signum() < 0 || number.longValue() > largest) {
            throw new NoMessageException(
                    "\"" + key + "\" is " + json.getText() + "; it takes a whole number up to " + largest);
        }
        return number.longValue();
    }

    private long time() throws IOException {
        long time = json.currentToken().isNumeric()
                ? Times.ofSeconds(json.getDecimalValue())
                : times.parseNext(scalar("time"));
        if (time < 0) {
            throw new NoMessageException("cannot tell the time from '" + json.getText() + "'; " + TimeParser.ADVICE);
        }
        return time;
    }

    private void value(String name, MessageLine line) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_OBJECT) {
            for (String key; (key = json.nextFieldName()) != null; ) {
                json.nextToken();
                value(name.isEmpty() ? key : name + "." + key, line);
            }
        } else if (token == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                value(name, line);
            }
        } else if (token != JsonToken.VALUE_NULL) {
            String text = token == JsonToken.VALUE_NUMBER_FLOAT ? plain(json.getDecimalValue()) : json.getText();
            characters += name.length() + text.length();
            if (line.values.size() == MAX_VALUES || characters > MAX_CHARACTERS) {
                throw new NoMessageException(
                        "the message is over the limit of " + MAX_VALUES + " values or 8 MB; split it");
            }
            line.add(name, text, token != JsonToken.VALUE_STRING);
        }
    }

    private static String plain(BigDecimal number) {
        return Math.abs(number.scale()) > 60 ? number.toString() : Numbers.text(number);
    }
}
