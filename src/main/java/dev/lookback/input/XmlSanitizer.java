package dev.lookback.input;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Replaces the control characters that Wireshark writes into PDML and XML forbids, and drops leading white space. */
final class XmlSanitizer extends FilterReader {
    private boolean started;

    XmlSanitizer(Reader in) {
        super(in);
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        if (!started && length > 0) {
            started = true;
            int first;
            do {
                first = in.read();
            } while (first >= 0 && Character.isWhitespace(first));
            chars[offset] = (char) first;
            return first < 0 ? -1 : 1;
        }
        int count = in.read(chars, offset, length);
        for (int i = offset; i < offset + count; i++) {
            char c = chars[i];
            // One comparison for the usual case: U+FFFE and U+FFFF wrap around to stand before the controls.
            if ((char) (c + 2) < ' ' + 2 && c != '\n' && c != '\r' && c != '\t') {
                chars[i] = '\ufffd';
            }
        }
        return count;
    }
}
