package dev.lookback.protocol.sdp;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A session description.
 *
 * @param digest the same for descriptions with the same lines, in any order
 * @param origin the {@code o=} line without its version; empty if that line is missing or broken
 * @param time the {@code t=} line
 */
public record Description(
        long digest, String origin, @Nullable BigInteger version, String time, List<MediaLine> lines) {

    /** The line in the same place as one of another description, if there is one and it is of the same kind. */
    public @Nullable MediaLine lineFor(MediaLine other) {
        MediaLine line = other.number <= lines.size() ? lines.get(other.number - 1) : null;
        return line != null && line.kind.equalsIgnoreCase(other.kind) ? line : null;
    }

    /** Whether the same media flows under both, whatever else differs. */
    public boolean isSameMedia(Description other) {
        boolean same = lines.size() == other.lines.size();
        for (int i = 0; same && digest != other.digest && i < lines.size(); i++) {
            same = lines.get(i).isSameMedia(other.lines.get(i));
        }
        return same;
    }

    /** The first thing in which its media differs from that of another, in words. */
    public String differenceFrom(Description other) {
        for (MediaLine line : lines) {
            MediaLine before = other.lineFor(line);
            if (before != null && !line.isSameMedia(before)) {
                return line.summary().equals(before.summary())
                        ? "other keys in " + line
                        : "'" + line.summary() + "' after '" + before.summary() + "'";
            }
        }
        return "other media lines";
    }
}
