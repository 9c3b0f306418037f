package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.History;
import dev.lookback.protocol.sdp.MediaLine;
import dev.lookback.protocol.sdp.Socket;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the two parties of a dialog, as it is seen on one hop. */
final class Party {
    private static final int MAX_SOCKETS = 64;

    /** Its first description. Most parties send no other, so the two below are made from it only when they are needed. */
    private @Nullable Description first;

    private @Nullable History history;
    private @Nullable List<Socket> sockets;

    /** Its half of the last whole exchange. */
    @Nullable
    Description agreed;

    /** That of its latest request. */
    long cseq = -1;

    /** Whether it has ever offered 0.0.0.0, which makes that its way to hold a call. */
    boolean holdsByAddress;

    void sent(Description sdp) {
        if (first == null && history == null && sockets == null) {
            first = sdp;
        } else {
            history().add(sdp);
            addSockets(sdp, sockets());
        }
    }

    /** The latest description in its history, if there is one. */
    @Nullable
    Description last() {
        return history == null ? first : history.last();
    }

    History history() {
        if (history == null) {
            history = new History();
            if (first != null) {
                history.add(first);
            }
        }
        return history;
    }

    /** Every socket that it has named. */
    List<Socket> sockets() {
        if (sockets == null) {
            sockets = new ArrayList<>(1);
            if (first != null) {
                addSockets(first, sockets);
            }
        }
        return sockets;
    }

    private static void addSockets(Description sdp, List<Socket> into) {
        for (MediaLine line : sdp.lines()) {
            for (Socket socket : line.sockets()) {
                if (!into.contains(socket) && into.size() < MAX_SOCKETS) {
                    into.add(socket);
                }
            }
        }
    }
}
