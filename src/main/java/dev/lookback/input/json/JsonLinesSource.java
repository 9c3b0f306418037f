package dev.lookback.input.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.lookback.event.Envelope;
import dev.lookback.input.capture.DamagedStreamException;
import dev.lookback.input.capture.TraceStream;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.TraceSource;
import dev.lookback.support.BadInputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A JSON Lines file as a source of messages. */
public final class JsonLinesSource implements TraceSource {
    private final String name;
    private final JsonParser json;
    private final JsonLineParser parser;
    private final MessageLineDecoder decoder;
    private MessageLine line = new MessageLine();
    private @Nullable String damage;
    private boolean leftUnread;

    public JsonLinesSource(String name, TraceStream stream, MessageLineDecoder decoder) throws IOException {
        this.name = name;
        // Given bytes, the parser refuses invalid UTF-8, which must not pass as something else.
        this.json = stream.encoding().charset().equals(UTF_8)
                ? JsonLineParser.FACTORY.createParser(stream.content())
                : JsonLineParser.FACTORY.createParser(stream.reader());
        this.parser = new JsonLineParser(json);
        this.decoder = decoder;
    }

    @Override
    public boolean advance() throws IOException {
        long number = 0;
        try {
            if (json.nextToken() == null) {
                return false;
            }
            number = json.currentTokenLocation().getLineNr();
            line = parser.parse(number);
            return true;
        } catch (DamagedStreamException e) {
            damage = e.getMessage() + " at line " + json.currentLocation().getLineNr();
            leftUnread = e.isCorrupt();
        } catch (JsonLineParser.NoMessageException e) {
            throw new BadInputException(name + ":" + number + ": " + e.getMessage(), e);
        } catch (JsonProcessingException e) {
            long at = number > 0 ? number : json.currentLocation().getLineNr();
            if (!(e instanceof JsonEOFException) && !e.getOriginalMessage().startsWith("Unexpected end-of-input")) {
                throw new BadInputException(name + ":" + at + ": " + explain(e), e);
            }
            damage = "the file ends in the middle of line " + at;
        }
        return false;
    }

    private static String explain(JsonProcessingException e) {
        String message = e.getOriginalMessage()
                .replaceFirst("(?s)[(,:] ?(from `|enable `|start marker|for \\w+ starting).*", "")
                .strip();
        if (message.contains("UTF-8")) {
            return "this line is not valid UTF-8; save the file as UTF-8";
        }
        return e instanceof StreamConstraintsException
                ? "over a limit: " + message + "); split or shorten the message"
                : "not valid JSON: " + message + "; each line must be one whole JSON object";
    }

    @Override
    public long frame() {
        return line.frame;
    }

    @Override
    public long time() {
        return line.time;
    }

    @Override
    public PacketOutcome decode(Envelope envelope) {
        return decoder.decode(line, envelope);
    }

    @Override
    public @Nullable String damage() {
        return damage;
    }

    @Override
    public boolean leftUnread() {
        return leftUnread;
    }

    @Override
    public boolean isBetweenPackets() {
        return json.getParsingContext().inRoot();
    }

    @Override
    public void close() throws IOException {
        json.close();
    }
}
