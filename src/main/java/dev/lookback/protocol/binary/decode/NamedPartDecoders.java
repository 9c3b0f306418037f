package dev.lookback.protocol.binary.decode;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.binary.decode.DecodeCursor.State;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.LayoutPart.Option;
import dev.lookback.support.Bytes;
import dev.lookback.support.Plurals;
import java.util.BitSet;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Decoders for the elements of a message whose table gives their order and formats, as in NAS (TS 24.007 §11.2). */
final class NamedPartDecoders {
    /** A receiver must reject a message with an unknown option whose type is below this. */
    private static final int MUST_BE_UNDERSTOOD = 0x10;

    private final DecodePlanCompiler compiler;
    private final ToIntFunction<String> slots;

    NamedPartDecoders(DecodePlanCompiler compiler, ToIntFunction<String> slots) {
        this.compiler = compiler;
        this.slots = slots;
    }

    private int slot(BuiltinField builtin) {
        return slots.applyAsInt(builtin.field().name());
    }

    DecodePlan.PartDecoder required(LayoutPart.Required part) {
        DecodePlan plan = compiler.compile(part.parts());
        String name = part.kind().name();
        int missing = slot(BuiltinField.MISSING);
        int incorrect = slot(BuiltinField.INCORRECT);
        int why = slot(BuiltinField.INCORRECT_WHY);
        return cursor -> {
            cursor.align();
            if (cursor.at == cursor.end) {
                cursor.faults++;
                cursor.add(missing, name);
                return;
            }
            int to = end(cursor, name, part.lengthBytes(), part.size());
            ElementTable.Row row = to < 0 ? null : value(cursor, part.kind(), plan, to, part.size());
            if (row != null && row.invalid) {
                cursor.add(incorrect, name);
                cursor.add(why, row.fault);
            }
        };
    }

    DecodePlan.PartDecoder options(LayoutPart.Options part) {
        return new OptionList(part);
    }

    /** Reads an element's length, if it has one, and returns where its value ends; -1 if decoding cannot go on. */
    private static int end(DecodeCursor cursor, String name, int lengthBytes, int fixedSize) {
        if (!cursor.has(8L * lengthBytes, name)) {
            return -1;
        }
        long size = lengthBytes == 0 ? fixedSize : cursor.take(8 * lengthBytes);
        int left = (cursor.end - cursor.at) >> 3;
        if (size > left) {
            cursor.broken("the element " + name + " has the length " + size + ", and " + Plurals.countAre(left, "byte")
                    + " left");
            return -1;
        }
        return cursor.at + 8 * (int) size;
    }

    private static ElementTable.Row value(
            DecodeCursor cursor, ElementSet.Kind kind, DecodePlan plan, int to, int least) {
        int parent = cursor.element;
        int index = cursor.elements.add(kind, 0, parent, cursor.at, to);
        cursor.element = index;
        int size = (to - cursor.at) >> 3;
        if (size < least) {
            cursor.fault("it has " + Plurals.count(size, "byte") + ", and needs at least " + least);
        }
        cursor.within(to, plan);
        cursor.element = parent;
        cursor.elements.row(index).next = cursor.elements.size();
        return cursor.elements.row(index);
    }

    /** The optional elements of one kind of message. */
    private final class OptionList implements DecodePlan.PartDecoder {
        /** An option, with its place in the table. */
        private record Entry(Option option, int place, DecodePlan plan) {}

        private final LayoutPart.Options part;
        private final @Nullable Entry[] byType = new Entry[256];
        private final int[] nameSlots;
        private final int unexpected = slot(BuiltinField.UNEXPECTED);
        private final int unexpectedType = slot(BuiltinField.UNEXPECTED_TYPE);
        private final int duplicate = slot(BuiltinField.DUPLICATE);
        private final int duplicateType = slot(BuiltinField.DUPLICATE_TYPE);
        private final BitSet seen = new BitSet();

        OptionList(LayoutPart.Options part) {
            this.part = part;
            this.nameSlots = part.listedIn().stream()
                    .mapToInt(slots)
                    .filter(slot -> slot != FieldSlots.NONE)
                    .toArray();
            for (int place = 0; place < part.options().size(); place++) {
                Option option = part.options().get(place);
                byType[(int) option.kind().type()] =
                        new Entry(option, place, compiler.compile(option.kind().parts()));
            }
        }

        @Override
        public void run(DecodeCursor cursor) {
            cursor.align();
            seen.clear();
            while (cursor.state == State.READING && cursor.at < cursor.end && cursor.has(8, "a type")) {
                int first = Bytes.u8(cursor.bytes, cursor.at >> 3);
                boolean half = first >= Option.FIRST_HALF;
                int type = half ? first & 0xf0 : first;
                cursor.pin(cursor.at, half ? 4 : 8);
                cursor.at += half ? 4 : 8;
                Entry entry = byType[type];
                if (entry == null) {
                    skipUnknown(cursor, type, half);
                } else {
                    read(cursor, entry, half);
                }
            }
        }

        private void skipUnknown(DecodeCursor cursor, int type, boolean half) {
            String name = "IEI 0x" + Integer.toHexString(type >> 4) + (half ? "-" : Integer.toHexString(type & 15));
            cursor.doubts++;
            if (type < MUST_BE_UNDERSTOOD) {
                cursor.broken(name + " is unknown, and is marked as one that must be understood");
                return;
            }
            int to = half ? cursor.at + 4 : end(cursor, name, part.lengthBytes(type), 0);
            if (to >= 0) {
                cursor.at = to;
                cursor.add(unexpected, name);
                cursor.add(unexpectedType, type);
            }
        }

        private void read(DecodeCursor cursor, Entry entry, boolean half) {
            Option option = entry.option();
            ElementSet.Kind kind = option.kind();
            int to = half ? cursor.at + 4 : end(cursor, kind.name(), option.lengthBytes(), option.size());
            if (to < 0) {
                return;
            }
            int index = cursor.elements.size();
            var unused = value(cursor, kind, entry.plan(), to, option.size());
            for (int slot : nameSlots) {
                cursor.add(slot, kind.name());
            }
            if (seen.get(entry.place())) {
                cursor.doubts++;
                cursor.add(duplicate, kind.name());
                cursor.add(duplicateType, kind.type());
            } else if (seen.length() > entry.place()) {
                cursor.doubts++;
                String later = part.options().get(seen.length() - 1).kind().name();
                cursor.elements.invalidate(index, "it is out of sequence, and belongs before " + later);
            }
            seen.set(entry.place());
        }
    }
}
