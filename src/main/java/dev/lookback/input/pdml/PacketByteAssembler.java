package dev.lookback.input.pdml;

import static java.util.Map.entry;

import dev.lookback.input.pdml.PdmlPacket.Item;
import dev.lookback.transport.Payload;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stretch of a packet, pieced together from the values of the fields in it. */
final class PacketByteAssembler {
    /** Wireshark shows what these BER elements of TCAP hold, but not the tag and length before it. */
    private static final Map<String, Integer> TAGS = Map.ofEntries(
            entry("tcap.unidirectional_element", 0x61),
            entry("tcap.begin_element", 0x62),
            entry("tcap.end_element", 0x64),
            entry("tcap.continue_element", 0x65),
            entry("tcap.abort_element", 0x67),
            entry("tcap.dialoguePortion", 0x6b),
            entry("tcap.components", 0x6c),
            entry("ansi_tcap.unidirectional_element", 0xe1),
            entry("ansi_tcap.queryWithPerm_element", 0xe2),
            entry("ansi_tcap.queryWithoutPerm_element", 0xe3),
            entry("ansi_tcap.response_element", 0xe4),
            entry("ansi_tcap.conversationWithPerm_element", 0xe5),
            entry("ansi_tcap.conversationWithoutPerm_element", 0xe6),
            entry("ansi_tcap.abort_element", 0xf6),
            entry("ansi_tcap.identifier", 0xc7),
            entry("ansi_tcap.componentPortion", 0xe8));

    private static final int LONGEST = 4 << 20;
    private static final int LONGEST_BER_HEADER = 4;

    private final int position;
    private final byte[] bytes;
    private final BitSet known = new BitSet();

    /** Where fields overlap the first counts, since one further in may be of another buffer, such as decrypted data. */
    PacketByteAssembler(List<Item> items, int position, int size) {
        this.position = position;
        this.bytes = new byte[size > LONGEST ? 0 : Math.max(0, size)];
        int subtree = 0;
        for (Item item : items) {
            subtree = item.name().isEmpty() ? item.position() : subtree;
            // To the position of a field that stands before its parent, Wireshark adds the parent's.
            boolean shifted =
                    item.name().equals("isup.mandatory_variable_parameter_pointer") && item.position() > subtree;
            add(item, item.position() - position - (shifted ? subtree : 0));
        }
        if (known.nextClearBit(0) < bytes.length) {
            items.forEach(this::addBerHeader);
        }
    }

    private void add(Item item, int at) {
        boolean fits = at >= 0 && item.size() <= bytes.length - at && item.hex().length() == 2L * item.size();
        byte[] piece = fits && known.nextClearBit(at) < at + item.size() ? item.bytes() : null;
        for (int i = 0; piece != null && i < piece.length; i++) {
            bytes[at + i] = known.get(at + i) ? bytes[at + i] : piece[i];
            known.set(at + i);
        }
    }

    private void addBerHeader(Item item) {
        Integer tag = TAGS.get(item.name());
        int content = item.position() - position;
        if (tag == null || content < 2 || content > bytes.length) {
            return;
        }
        int start = known.previousSetBit(content - 1) + 1;
        int size = content - start;
        if (size < 2 || size > LONGEST_BER_HEADER) {
            return;
        }
        bytes[start] = tag.byteValue();
        // X.690 §8.1.3: one byte holds a short length, or says that it is indefinite, or how many bytes hold it.
        bytes[start + 1] = (byte) (size == 2 ? Math.min(item.size(), 0x80) : 0x80 + size - 2);
        for (int i = 0; i < size - 2; i++) {
            bytes[content - 1 - i] = (byte) (item.size() >> (8 * i));
        }
        known.set(start, content);
    }

    /** Takes the last bytes as zeros where no field shows them, for a checksum that nothing reads. */
    PacketByteAssembler withTrailer(int size) {
        known.set(Math.max(0, bytes.length - size), bytes.length);
        return this;
    }

    /** The bytes up to the first that no field shows. The rest counts as cut off, so that no value is made up. */
    Payload asFarAsKnown(int missing) {
        int end = known.nextClearBit(0);
        return Payload.of(bytes, 0, end, bytes.length - end + missing);
    }

    /**
     * All the bytes, or null if not even the first is known. In a text, bytes that no field shows are taken for line
     * ends.
     */
    byte @Nullable [] filledIn(boolean text) {
        for (int from = known.nextClearBit(0); text && from < bytes.length; ) {
            int next = known.nextSetBit(from);
            int to = next < 0 ? bytes.length : next;
            for (int at = from; at < to; at++) {
                bytes[at] = (byte) ((to - at) % 2 == 1 ? '\n' : '\r');
            }
            from = known.nextClearBit(to);
        }
        return known.get(0) ? bytes : null;
    }
}
