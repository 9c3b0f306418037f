package dev.lookback.protocol.http.wire;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http2.hpack.HPackDecoder;
import org.apache.hc.core5.http2.hpack.HPackException;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the header blocks of one direction with HPACK (RFC 7541), also where earlier blocks were not captured.
 *
 * <p>Indexes count from the newest entry of the dynamic table, so what was added in view of the capture is found
 * whatever lies behind it. The unknown part is filled with placeholders, which are as small as an entry can be. The
 * table therefore never drops an entry that the sender's still has.
 */
final class HeaderDecoder {
    private static final String UNKNOWN = "?";
    private static final int LARGEST_TABLE = 1 << 20;
    private static final int PLACEHOLDERS = 250;
    private static final int MAX_HEADERS = 1000;

    /** Table size updates (§6.3), and a literal that is added to the table (§6.2.1). */
    private static final byte[] SIZE_4096 = {0x3f, (byte) 0xe1, 0x1f};

    private static final byte[] SIZE_16384 = {0x3f, (byte) 0xe1, 0x7f};
    private static final byte[] PLACEHOLDER = {0x40, 1, '?', 0};

    private @Nullable HPackDecoder table;
    private boolean fromStart;
    private int weight;

    /** Says that no block has been sent yet. */
    void atStart() {
        fromStart = true;
    }

    /** Says that blocks may have been lost. */
    void forget() {
        table = null;
        fromStart = false;
    }

    /** Adds the headers that can be known. Returns whether those are all. */
    boolean decode(byte[] block, int from, int to, List<HttpMessage.Header> into) {
        ByteBuffer rest = ByteBuffer.wrap(block, from, to - from);
        boolean whole = true;
        try {
            HPackDecoder decoder = table != null ? table : newTable();
            table = decoder;
            for (Header header; (header = decoder.decodeHeader(rest)) != null; ) {
                if (header.getName().equals(UNKNOWN) || into.size() == MAX_HEADERS) {
                    whole = false;
                } else {
                    into.add(new HttpMessage.Header(header.getName(), header.getValue()));
                }
            }
        } catch (HPackException | IllegalArgumentException | IndexOutOfBoundsException e) {
            forget();
            return false;
        }
        weight = Math.min(weight + 2 * (to - from), 48 << 10);
        return whole;
    }

    private HPackDecoder newTable() throws HPackException {
        HPackDecoder decoder = new HPackDecoder(LARGEST_TABLE, (Charset) null);
        var unused = decoder.decodeHeader(ByteBuffer.wrap(fromStart ? SIZE_4096 : SIZE_16384));
        for (int i = 0; i < PLACEHOLDERS && !fromStart; i++) {
            unused = decoder.decodeHeader(ByteBuffer.wrap(PLACEHOLDER));
        }
        weight = fromStart ? 1024 : 128 * PLACEHOLDERS;
        return decoder;
    }

    int heldBytes() {
        return table == null ? 0 : weight;
    }
}
