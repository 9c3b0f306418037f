package dev.lookback.probe;

import dev.lookback.support.Bytes;
import java.util.ArrayList;
import java.util.List;

/**
 * The links between IPv4 addresses on which both directions have a paired message. Their further messages tell only how long
 * round trips take. Each has one row of numbers, so with thousands of links a message misses the processor's cache once, and
 * not for each object of its {@link Direction}.
 */
final class SettledLinks {
    static final int NONE = -1;

    /** A row has the lower of the link's two codes, a protocol that both directions carry over UDP, and their round trips. */
    private static final int CODE = 0;

    private static final int PROTOCOL = 1;
    private static final int TRIPS = 2;
    private static final int ROW = 8;

    /** What a row has for each direction. */
    private static final int COUNT = 0;

    private static final int SHORTEST = 1;
    private static final int TOTAL_LOG = 2;
    private static final int PER_DIRECTION = 3;

    private final List<String> protocols = new ArrayList<>();

    /** Open addressing. No link has the code 0, as its two nodes differ. */
    private long[] rows = new long[16 * ROW];

    private int size;

    /** The row of the link that has a direction with this code, or {@link #NONE}. */
    int find(long code) {
        int row = place(lower(code));
        return rows[row + CODE] == 0 ? NONE : row;
    }

    private static long lower(long code) {
        return Math.min(code, Long.rotateLeft(code, 32));
    }

    private int place(long code) {
        int row = Bytes.hash(code) * ROW & (rows.length - 1);
        while (rows[row + CODE] != code && rows[row + CODE] != 0) {
            row = (row + ROW) & (rows.length - 1);
        }
        return row;
    }

    /** Adds a direction's link, or changes its protocol, which is empty if it has none. */
    void add(Direction direction, String protocolOnUdp) {
        if (3 * size * ROW > 2 * rows.length) {
            grow();
        }
        int row = place(lower(direction.code));
        if (rows[row + CODE] == 0) {
            size++;
            rows[row + CODE] = lower(direction.code);
            rows[row + TRIPS + SHORTEST] = Long.MAX_VALUE;
            rows[row + TRIPS + PER_DIRECTION + SHORTEST] = Long.MAX_VALUE;
        }
        if (!protocols.contains(protocolOnUdp)) {
            protocols.add(protocolOnUdp);
        }
        rows[row + PROTOCOL] = protocols.indexOf(protocolOnUdp);
    }

    private void grow() {
        long[] old = rows;
        rows = new long[2 * old.length];
        for (int row = 0; row < old.length; row += ROW) {
            if (old[row + CODE] != 0) {
                System.arraycopy(old, row, rows, place(old[row + CODE]), ROW);
            }
        }
    }

    boolean carriesOverUdp(int row, String protocol) {
        return protocols.get((int) rows[row + PROTOCOL]).equals(protocol);
    }

    private int trips(int row, long code) {
        return row + TRIPS + (rows[row + CODE] == code ? 0 : PER_DIRECTION);
    }

    /** The code is that of the request's direction. */
    void addRoundTrip(int row, long code, long delay) {
        int at = trips(row, code);
        rows[at + COUNT]++;
        rows[at + SHORTEST] = Math.min(rows[at + SHORTEST], delay);
        rows[at + TOTAL_LOG] += Direction.log(delay);
    }

    /** Gives a direction the round trips that were counted here. Call it once, at the end. */
    void handOver(Direction direction) {
        int row = direction.ipv4 ? find(direction.code) : NONE;
        if (row != NONE) {
            int at = trips(row, direction.code);
            direction.addRoundTrips(rows[at + COUNT], rows[at + SHORTEST], rows[at + TOTAL_LOG]);
        }
    }
}
