package dev.lookback.protocol.sdp.negotiation;

import static java.util.Objects.requireNonNull;

import dev.lookback.protocol.sdp.Description;
import dev.lookback.protocol.sdp.DescriptionReader;
import dev.lookback.protocol.sdp.SdpFact;
import dev.lookback.protocol.sdp.Socket;
import dev.lookback.protocol.sdp.negotiation.SipMessage.Method;
import dev.lookback.support.SipHash;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Calls that have had one INVITE and nothing else, as in an outage or a flood. Each is 100 to 150 bytes of a page, and
 * becomes a {@link Call} again when another message or a packet of its media comes.
 *
 * <p>A call has an entry under its key, and one under each socket of its offer. An entry starts with that key and the
 * distance to the one before it in its bucket, so dropping the oldest page ends the chains by itself.
 */
final class ParkedInvites {
    static final long NONE = -1;

    private static final int PAGE = 1 << 16;
    /** 64 MB, or a sixth of a small heap. */
    private static final int MAX_PAGES =
            (int) Math.min(1024, Runtime.getRuntime().maxMemory() / 6 / PAGE);

    private static final int BUCKETS = 1 << 18;
    private static final int LONGEST_TEXT = 8 << 10;

    // The parts of every entry. OWNER is how far back its call's own entry is.
    private static final int KEY = 0;
    private static final int EARLIER = 8;
    private static final int OWNER = 12;

    // The further parts of a call's own entry, which its Call-ID and its offer follow.
    private static final int STATE = 14;
    private static final int FIRST_CLOCK = 15;
    private static final int LAST_CLOCK = 23;
    private static final int BRANCH = 31;
    private static final int TAG = 39;
    private static final int CSEQ = 47;
    private static final int HOLES = 51;
    private static final int TEXTS = 55;

    private static final byte TAKEN = 0;
    private static final byte WITH_OFFER = 1;
    private static final byte WITHOUT_OFFER = 2;
    private static final byte OPAQUE = 3;

    /** Its texts are stored as differences from those of its first call. */
    private static final class Page {
        final ByteBuffer bytes = ByteBuffer.allocate(PAGE);
        final byte[] id;
        byte[] offer = {};
        long lastClock = Long.MIN_VALUE;
        int calls;

        Page(byte[] id) {
            this.id = id;
        }
    }

    private final DescriptionReader descriptions;
    private final SipHash digester = new SipHash();
    private final @Nullable Page[] pages = new Page[MAX_PAGES];

    /** The place of the latest entry of each bucket. A place counts the bytes of all pages there have been, so 0 is none. */
    private final long[] buckets = new long[BUCKETS];

    private long firstPage = 1;
    private long nextPage = 1;
    private boolean overflowed;

    ParkedInvites(DescriptionReader descriptions) {
        this.descriptions = descriptions;
    }

    /** Whether calls that could still be answered were dropped for lack of room. */
    boolean hasOverflowed() {
        return overflowed;
    }

    /** Takes the INVITE that starts a call, with the text of its offer. Returns false if it is too large. */
    boolean park(long key, byte[] id, SipMessage invite, byte[] offer, int offerLength, long holes) {
        Description sdp = invite.sdp();
        int length = sdp == null ? 0 : offerLength;
        if (id.length + length > LONGEST_TEXT || invite.cseq() > Integer.MAX_VALUE || holes > Integer.MAX_VALUE) {
            return false;
        }
        // The last term is room for the entries of its sockets, each of which takes some bytes of the offer to name.
        Page page = pageWithRoom(TEXTS + LineDelta.bound(id.length) + LineDelta.bound(length) + 2 * length, id);
        page.offer = page.offer.length == 0 ? Arrays.copyOf(offer, length) : page.offer;
        ByteBuffer bytes = page.bytes;
        int start = bytes.position();
        long clock = invite.packet().clock;
        addEntry(bytes, key, start);
        bytes.put(sdp != null ? WITH_OFFER : invite.opaque() ? OPAQUE : WITHOUT_OFFER);
        bytes.putLong(clock).putLong(clock).putLong(invite.branch()).putLong(invite.fromTag());
        bytes.putInt((int) invite.cseq()).putInt((int) holes);
        LineDelta.write(id, id.length, page.id, bytes);
        LineDelta.write(offer, length, page.offer, bytes);
        for (int i = 0; sdp != null && i < sdp.size(); i++) {
            long previous = key;
            for (Socket socket : sdp.line(i).sockets()) {
                long ofSocket = keyOf(socket);
                if (ofSocket != previous) {
                    addEntry(bytes, ofSocket, start);
                }
                previous = ofSocket;
            }
        }
        page.lastClock = Math.max(page.lastClock, clock);
        page.calls++;
        return true;
    }

    private Page pageWithRoom(int size, byte[] id) {
        if (nextPage == firstPage || page(nextPage - 1).bytes.remaining() < size) {
            if (nextPage - firstPage == MAX_PAGES) {
                overflowed |= page(firstPage++).calls > 0;
            }
            pages[(int) (nextPage++ % MAX_PAGES)] = new Page(id);
        }
        return page(nextPage - 1);
    }

    private void addEntry(ByteBuffer bytes, long key, int owner) {
        int bucket = (int) key & (BUCKETS - 1);
        int start = bytes.position();
        long place = (nextPage - 1) * PAGE + start;
        bytes.putLong(key).putInt((int) Math.min(Integer.MAX_VALUE, place - buckets[bucket]));
        bytes.putChar((char) (start - owner));
        buckets[bucket] = place;
    }

    /** The usual two ports of RTP and RTCP share a key. It does no harm to take out a call that has only the other. */
    private long keyOf(Socket socket) {
        byte[] address = socket.address().toBytes();
        return digester.add(socket.port() / 2).add(address, 0, address.length).finish();
    }

    private Page page(long number) {
        return requireNonNull(pages[(int) (number % MAX_PAGES)]);
    }

    /** Drops the pages whose calls have all been quiet since before a clock. Returns whether any page is left. */
    boolean dropQuiet(long clock) {
        while (firstPage < nextPage && page(firstPage).lastClock < clock) {
            pages[(int) (firstPage++ % MAX_PAGES)] = null;
        }
        return firstPage < nextPage;
    }

    /** The place of the latest call that has offered a socket, or {@link #NONE}. */
    long find(Socket socket) {
        return find(keyOf(socket));
    }

    /** The place of the call with a key, or {@link #NONE}. */
    long find(long key) {
        for (long place = buckets[(int) key & (BUCKETS - 1)]; place >= firstPage * PAGE; ) {
            ByteBuffer bytes = page(place / PAGE).bytes;
            int at = (int) (place % PAGE);
            int back = bytes.getChar(at + OWNER);
            if (bytes.getLong(at + KEY) == key && bytes.get(at - back + STATE) != TAKEN) {
                return place - back;
            }
            place -= bytes.getInt(at + EARLIER);
        }
        return NONE;
    }

    /** Takes a first INVITE if it is a retransmission of that of a call, and returns whether it is. */
    boolean repeat(long place, SipMessage invite, long holes) {
        Page page = page(place / PAGE);
        int at = (int) (place % PAGE);
        if (page.bytes.getLong(at + BRANCH) != invite.branch()
                || page.bytes.getInt(at + CSEQ) != invite.cseq()
                || holes > Integer.MAX_VALUE) {
            return false;
        }
        long clock = Math.max(page.bytes.getLong(at + LAST_CLOCK), invite.packet().clock);
        page.bytes.putLong(at + LAST_CLOCK, clock).putInt(at + HOLES, (int) holes);
        page.lastClock = Math.max(page.lastClock, clock);
        return true;
    }

    /** Takes a call out. */
    Call unpark(long place) {
        Page page = page(place / PAGE);
        ByteBuffer entry = page.bytes.slice((int) (place % PAGE), PAGE - (int) (place % PAGE));
        byte[] id = LineDelta.read(entry.position(TEXTS), page.id);
        byte[] offer = LineDelta.read(entry, page.offer);
        long clock = entry.getLong(FIRST_CLOCK);
        Transaction invite =
                new Transaction(0, entry.getInt(CSEQ), Method.INVITE, entry.getLong(BRANCH), clock, entry.getLong(TAG));
        invite.lost = entry.get(STATE) == OPAQUE;
        if (entry.get(STATE) == WITH_OFFER) {
            invite.offer = descriptions.read(offer, offer.length, 0, SdpFact.NOWHERE);
        }
        Call call = new Call(entry.getLong(KEY), id, clock);
        call.add(invite);
        call.lastClock = entry.getLong(LAST_CLOCK);
        call.changedAt = call.lastClock;
        call.holes = entry.getInt(HOLES);
        entry.put(STATE, TAKEN);
        page.calls--;
        return call;
    }
}
