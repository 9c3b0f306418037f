package dev.lookback.transport.link;

import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.Payload;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The link types for private use. Any program may use them for anything, so a frame must also fit the usual protocol. */
public final class UserLinks {
    private static final int FIRST = 147;
    private static final int LAST = 162;

    /** What srsRAN writes on them, by Wireshark's names. */
    private static final Map<Integer, String> USUAL =
            Map.of(150, "s1ap", 152, "ngap", 153, "e1ap", 154, "f1ap", 155, "e2ap");

    private final BitSet proven = new BitSet();

    public static boolean includes(int linkType) {
        return linkType >= FIRST && linkType <= LAST;
    }

    /** The usual protocol of this link type, once a frame has proved to be one of its messages. */
    public @Nullable ApplicationProtocol recognise(ApplicationProtocols applications, int linkType, Payload frame) {
        String name = USUAL.get(linkType);
        ApplicationProtocol usual = name == null || frame.length() == 0 ? null : applications.named(name);
        if (usual != null && !proven.get(linkType) && usual.isUnmistakable(frame)) {
            proven.set(linkType);
        }
        return name != null && proven.get(linkType) ? usual : null;
    }
}
