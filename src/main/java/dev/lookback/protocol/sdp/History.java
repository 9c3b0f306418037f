package dev.lookback.protocol.sdp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The offers and answers that one party of a session has sent. It finds where a new one breaks with them (RFC 3264 §8). */
public final class History {
    private static final int MAX_KEPT = 6;

    /** The oldest first, without the offers that were rejected. */
    private final List<Description> sent = new ArrayList<>(1);

    /** Of all that were sent, rejected or not. */
    private @Nullable BigInteger highestVersion;

    /** The latest, if there is one. */
    public @Nullable Description last() {
        return sent.isEmpty() ? null : sent.get(sent.size() - 1);
    }

    public void add(Description next) {
        Description last = last();
        if (last != null && !last.sharesOrigin(next)) {
            clear();
        } else if (sent.size() == MAX_KEPT) {
            sent.remove(0);
        }
        sent.add(next);
        BigInteger version = next.version();
        highestVersion = version == null || highestVersion == null ? version : highestVersion.max(version);
    }

    public void clear() {
        sent.clear();
        highestVersion = null;
    }

    /** Forgets an offer that was rejected, since the session is then as if it had not been sent. */
    @SuppressWarnings("ReferenceEquality") // An equal one may have been accepted earlier.
    public void withdraw(Description offer) {
        sent.removeIf(one -> one == offer);
    }

    /** Compares the next description with the earlier ones. {@code complete} says that none of them was missed. */
    public void review(Description next, boolean complete, SdpFact.Sink faults) {
        Description last = last();
        if (last == null) {
            return;
        }
        if (next.lines().size() < last.lines().size()) {
            faults.add(
                    SdpFact.DROPPED_LINES,
                    next.lines().size() + " after " + last.lines().size());
        }
        origin(last, next, complete, faults);
        for (MediaLine line : next.lines()) {
            payloadTypes(line, faults);
            keys(last.lineFor(line), line, faults);
        }
    }

    private void origin(Description last, Description next, boolean complete, SdpFact.Sink faults) {
        BigInteger version = next.version();
        BigInteger before = last.version();
        if (version == null || before == null) {
            return;
        } else if (!last.sharesOrigin(next)) {
            faults.add(SdpFact.CHANGED_ORIGIN, "'" + next.origin() + "' after '" + last.origin() + "'");
        } else if (highestVersion == null) {
            return;
        } else if (version.compareTo(before) <= 0 && sent.stream().noneMatch(one -> one.digest() == next.digest())) {
            faults.add(
                    SdpFact.STALE_VERSION,
                    version.equals(before)
                            ? "version " + version + " again, with other content"
                            : "version " + version + " after " + before);
        } else if (complete && version.subtract(highestVersion).compareTo(BigInteger.ONE) > 0) {
            faults.add(SdpFact.SKIPPED_VERSION, "version " + version + " after " + highestVersion);
        }
    }

    private void payloadTypes(MediaLine line, SdpFact.Sink faults) {
        for (Format format : line.formats) {
            Format earlier = null;
            for (int i = sent.size() - 1; i >= 0 && earlier == null; i--) {
                MediaLine before = sent.get(i).lineFor(line);
                // A line that was disabled may be used for a new stream.
                if (before == null || before.isDisabled()) {
                    break;
                }
                earlier = before.format(format.type());
            }
            if (earlier != null && !earlier.isSameCodec(format)) {
                faults.add(SdpFact.REMAPPED, format + " after " + earlier + " in " + line);
            }
        }
    }

    /** RFC 4568 §7.1.4. */
    private static void keys(@Nullable MediaLine before, MediaLine line, SdpFact.Sink faults) {
        if (before == null || line.cryptos.isEmpty() || line.hasOpenPath()) {
            return;
        }
        Socket old = before.socket();
        Socket socket = line.socket();
        if (old != null
                && socket != null
                && !old.equals(socket)
                && line.cryptos.stream().anyMatch(one -> before.cryptos.stream().anyMatch(one::sharesKeyWith))) {
            faults.add(SdpFact.REUSED_KEY, line + " moves from " + old + " to " + socket + " with the same key");
        }
    }
}
