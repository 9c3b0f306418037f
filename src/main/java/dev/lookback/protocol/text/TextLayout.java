package dev.lookback.protocol.text;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.support.Bytes;
import dev.lookback.transport.Payload;
import java.util.List;
import java.util.Map;

/**
 * A protocol of a start line, headers, an empty line and a body whose length a header gives.
 *
 * @param grammars the form that some headers must have, by their names as the definition writes them
 * @param checksTarget whether a request's target must be a URI
 */
record TextLayout(
        StartLineParser startLine,
        TextFramer framing,
        Map<String, String> compact,
        Map<String, HeaderGrammar> grammars,
        boolean checksTarget,
        List<TextField> located)
        implements MessageEncoding {

    @Override
    public List<Field> fields() {
        return located.stream().map(TextField::field).toList();
    }

    @Override
    public Fit fit(Payload payload) {
        byte[] bytes = payload.bytes;
        int from = skipFiller(bytes, payload.at, payload.end);
        if (from == payload.end || !HeaderSyntax.isToken(bytes[from])) {
            return Fit.NO;
        }
        int lineFeed = Bytes.find(bytes, from, payload.end, '\n');
        boolean cut = lineFeed == payload.end && payload.missing > 0;
        return (cut ? startLine.mayMatch(bytes, from, lineFeed) : startLine.matches(bytes, from, lineFeed))
                ? Fit.CERTAIN
                : Fit.NO;
    }

    @Override
    public boolean resembles(Payload payload) {
        return Bytes.search(payload.bytes, payload.at, payload.end, startLine.usualVersion()) >= 0;
    }

    @Override
    public int length(byte[] bytes, int from, int to) {
        return framing.length(bytes, from, to);
    }

    @Override
    public int find(byte[] bytes, int from, int to) {
        return framing.find(bytes, from, to);
    }

    @Override
    public int skipFiller(byte[] bytes, int from, int to) {
        return HeaderSyntax.skipSpace(bytes, from, to);
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public Dissector compile(FieldSlots slots) {
        return new TextDissector(this, slots);
    }
}
