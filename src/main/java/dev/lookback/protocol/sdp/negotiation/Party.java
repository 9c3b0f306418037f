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

    final History history = new History();

    /** Every socket that it has named. */
    final List<Socket> sockets = new ArrayList<>(1);

    /** Its half of the last whole exchange. */
    @Nullable
    Description agreed;

    /** That of its latest request. */
    long cseq = -1;

    /** Whether it has ever offered 0.0.0.0, which makes that its way to hold a call. */
    boolean holdsByAddress;

    void sent(Description sdp) {
        history.add(sdp);
        for (MediaLine line : sdp.lines()) {
            for (Socket socket : line.sockets()) {
                if (!sockets.contains(socket) && sockets.size() < MAX_SOCKETS) {
                    sockets.add(socket);
                }
            }
        }
    }
}
