package dev.lookback.protocol.binary.template;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.FieldValuesBuilder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The templates of one protocol. They are found by the length of a message, and then by bytes in which they differ. */
public final class TemplateTable {
    /** A longer message gets no template. */
    public static final int MAX_LENGTH = 4096;

    /** Beyond this, all templates are forgotten. */
    private static final int MAX_HELD_BYTES = 4 << 20;

    /** At most this many templates are kept that no pinned bit tells apart. The oldest goes first. */
    private static final int MAX_ALIKE = 12;

    private static final Template[] NONE = {};

    /** Either some templates, or a choice among further nodes by some bits of one byte. */
    private static final class Node {
        Template[] templates = NONE;

        @Nullable
        Node @Nullable [] children;

        int at;
        int mask;
    }

    private final @Nullable Node[] byLength = new Node[MAX_LENGTH + 1];

    /** A copy of the last message, with room to read a whole word at any of its bytes. */
    private final byte[] message = new byte[MAX_LENGTH + 8];

    private final long[] variables = new long[TemplateRecorder.MAX_NUMBERS];
    private int heldBytes;

    /** The template that holds for a message of at most {@link #MAX_LENGTH} bytes; null if there is none. */
    public @Nullable Template find(byte[] bytes, int from, int length, String variant, long[] told) {
        Node node = byLength[length];
        while (node != null && node.children != null) {
            node = node.children[bytes[from + node.at] & node.mask];
        }
        if (node == null) {
            return null;
        }
        System.arraycopy(bytes, from, message, 0, length);
        for (Template template : node.templates) {
            if (Arrays.equals(template.outcome().told(), told)
                    && template.outcome().variant().equals(variant)
                    && template.guard().admits(message, variables)) {
                return template;
            }
        }
        return null;
    }

    /** Runs steps of the template that was found last, on the message that it was found for. */
    public void extract(Extraction[] steps, FieldValuesBuilder into) {
        Extraction.run(steps, message, variables, into);
    }

    /** Adds a template, which then comes before any other that holds for the same messages. */
    public void add(Template template) {
        heldBytes += template.heldBytes();
        if (heldBytes > MAX_HELD_BYTES) {
            Arrays.fill(byLength, null);
            heldBytes = template.heldBytes();
        }
        add(byLength, template.outcome().length(), template);
    }

    private void add(@Nullable Node[] siblings, int index, Template template) {
        Node node = siblings[index];
        if (node == null) {
            node = new Node();
            siblings[index] = node;
        }
        if (node.children != null) {
            add(node.children, template.guard().exampleAt(node.at) & node.mask, template);
            return;
        }
        Template[] all = new Template[Math.min(node.templates.length + 1, MAX_ALIKE)];
        System.arraycopy(node.templates, 0, all, 1, all.length - 1);
        all[0] = template;
        node.templates = all;
        split(node, template.outcome().length());
    }

    /** Divides a node's templates by the first byte in which a bit differs that all of them pin. */
    private void split(Node node, int length) {
        Template[] all = node.templates;
        for (int at = 0; at < length && all.length > 1; at++) {
            int pinned = 0xff;
            int differing = 0;
            for (Template template : all) {
                pinned &= template.guard().pinnedAt(at);
                differing |= template.guard().exampleAt(at) ^ all[0].guard().exampleAt(at);
            }
            if ((pinned & differing) != 0) {
                node.templates = NONE;
                node.children = new Node[pinned + 1];
                node.at = at;
                node.mask = pinned;
                heldBytes += 4 * pinned;
                for (int i = all.length - 1; i >= 0; i--) {
                    add(requireNonNull(node.children), all[i].guard().exampleAt(at) & pinned, all[i]);
                }
                return;
            }
        }
    }
}
