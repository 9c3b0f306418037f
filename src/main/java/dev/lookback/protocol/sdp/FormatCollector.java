package dev.lookback.protocol.sdp;

import dev.lookback.support.Bytes;
import java.util.Arrays;

/** Collects the formats of one media line after another. Lines with equal formats mostly get the same array. */
final class FormatCollector {
    static final int TYPES = 128;
    static final Format[] NONE = {};
    private static final int KEPT_LISTS = 256;

    private final Format[] formats = new Format[TYPES];
    private final boolean[] mapped = new boolean[TYPES];
    private final boolean[] parameterised = new boolean[TYPES];
    private int count;
    private final Format[][] recent = new Format[KEPT_LISTS][];

    /** The place of a payload type in the line; -1 if it is not listed. */
    int placeOf(int type) {
        for (int place = 0; place < count; place++) {
            if (formats[place].type() == type) {
                return place;
            }
        }
        return -1;
    }

    Format at(int place) {
        return formats[place];
    }

    void list(int type) {
        if (placeOf(type) < 0) {
            mapped[count] = false;
            parameterised[count] = false;
            formats[count++] = Format.of(type);
        }
    }

    boolean isMapped(int place) {
        return mapped[place];
    }

    void map(int place, Format format) {
        mapped[place] = true;
        formats[place] = format.with(formats[place].parameters());
    }

    void addParameters(int place, String more) {
        // Some senders give each parameter a line of its own.
        formats[place] = formats[place].with(parameterised[place] ? formats[place].parameters() + ";" + more : more);
        parameterised[place] = true;
    }

    /** The formats of the line, which nobody may change. The next line starts with none. */
    Format[] finish() {
        if (count == 0) {
            return NONE;
        }
        long hash = 0;
        for (int place = 0; place < count; place++) {
            hash = Bytes.mix(hash, formats[place].hashCode());
        }
        int index = (int) (hash >>> 40) & (KEPT_LISTS - 1);
        Format[] known = recent[index];
        if (known == null || !Arrays.equals(known, 0, known.length, formats, 0, count)) {
            known = Arrays.copyOf(formats, count);
            recent[index] = known;
        }
        count = 0;
        return known;
    }
}
