package dev.lookback.protocol.sdp;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A session description. It never changes, and shares its parts with others. */
public final class Description {
    private final long digest;

    /** The value of the {@code o=} line; null if that is missing or broken. */
    private final byte @Nullable [] origin;

    private final int originHash;
    private final String time;
    private final MediaLine[] lines;

    Description(long digest, byte @Nullable [] origin, int originHash, String time, MediaLine[] lines) {
        this.digest = digest;
        this.origin = origin;
        this.originHash = originHash;
        this.time = time;
        this.lines = lines;
    }

    Description copy() {
        return new Description(digest, origin, originHash, time, lines);
    }

    /** The same for descriptions with the same lines, in any order. */
    public long digest() {
        return digest;
    }

    /** The {@code o=} line without its version; empty if that line is missing or broken. */
    String origin() {
        return origin == null ? "" : Origin.withoutVersion(origin);
    }

    @Nullable
    BigInteger version() {
        return origin == null ? null : Origin.version(origin);
    }

    /** Whether the two {@code o=} lines differ at most in their version. */
    boolean sharesOrigin(Description other) {
        return originHash == other.originHash
                && (Arrays.equals(origin, other.origin) || origin().equals(other.origin()));
    }

    /** Whether both have an {@code o=} line, and it says the same. */
    boolean sharesOriginAndVersion(Description other) {
        return origin != null && sharesOrigin(other) && Objects.equals(version(), other.version());
    }

    /** The {@code t=} line. */
    String time() {
        return time;
    }

    public List<MediaLine> lines() {
        return Arrays.asList(lines);
    }

    public int size() {
        return lines.length;
    }

    /** A media line, counted from 0. */
    public MediaLine line(int index) {
        return lines[index];
    }

    /** The line in the same place as one of another description, if there is one and it is of the same kind. */
    public @Nullable MediaLine lineFor(MediaLine other) {
        MediaLine line = other.number <= lines.length ? lines[other.number - 1] : null;
        return line != null && line.kind.equalsIgnoreCase(other.kind) ? line : null;
    }

    /** Whether the same media flows under both, whatever else differs. */
    public boolean isSameMedia(Description other) {
        boolean same = lines.length == other.lines.length;
        for (int i = 0; same && digest != other.digest && i < lines.length; i++) {
            same = lines[i].isSameMedia(other.lines[i]);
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
