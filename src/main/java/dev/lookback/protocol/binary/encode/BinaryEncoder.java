package dev.lookback.protocol.binary.encode;

import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.LayoutFormula;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.LayoutPart.Role;
import dev.lookback.protocol.binary.layout.MessageStructure;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a message by walking its layout. It works out the lengths, counts, pointers and padding itself. */
public final class BinaryEncoder {
    private static final int MAX_REPEATS = 1000;

    private final MessageStructure structure;
    private final long[] variables;

    /** A number that is written as zeros until its value is known. */
    private record Placeholder(LayoutPart.Int part, int position, boolean lsbFirst) {}

    public BinaryEncoder(MessageStructure structure, String variant) {
        this.structure = structure;
        this.variables = structure.newVariables();
        structure.reset(variables, variant);
    }

    public byte[] message(ValueSource source) {
        Section section = new Section(source, Map.of());
        section.write(structure.header());
        section.write(structure.body());
        int size = section.finish().length;
        Placeholder length = section.placeholders.get(Role.LENGTH);
        if (length != null) {
            int unit = length.part().unit();
            int uncounted = length.part().uncounted();
            section.out.write(new byte[Math.floorMod(uncounted - size, unit)]);
            section.fill(length, (section.out.position() / 8 + source.lengthError() - uncounted) / unit);
        }
        return section.out.toBytes();
    }

    private byte[] element(ElementSet set, ValueSource.Item item) {
        byte[] bytes = encode(item.kind().parts(), item.values(), Map.of());
        // If the length counts the header, a trial header with default values gives its size.
        int headerSize = set.lengthCountsHeader() ? header(set, item, 0, new ValueSource() {}).length : 0;
        BitWriter out = new BitWriter();
        out.write(header(set, item, headerSize + bytes.length + item.values().lengthError(), item.values()));
        out.write(bytes);
        out.write(new byte[Math.floorMod(-out.position() / 8, set.padding())]);
        return out.toBytes();
    }

    private byte[] header(ElementSet set, ValueSource.Item item, long length, ValueSource source) {
        ElementSet.Kind kind = item.kind();
        Map<Role, Long> given = new EnumMap<>(Role.class);
        given.put(Role.TYPE, kind.type());
        given.put(Role.INSTANCE, (long) item.instance());
        given.put(Role.VENDOR, kind.vendor());
        given.put(Role.HAS_VENDOR, kind.vendor() == 0 ? 0L : 1L);
        given.put(Role.LENGTH, length);
        return encode(set.header(), source, given);
    }

    private byte[] encode(List<LayoutPart> parts, ValueSource source, Map<Role, Long> given) {
        Section section = new Section(source, given);
        section.write(parts);
        return section.finish();
    }

    /** Writes one section of a message that has a length of its own, such as an element's value. */
    private final class Section {
        final BitWriter out = new BitWriter();
        final Map<Role, Placeholder> placeholders = new EnumMap<>(Role.class);
        private final ValueSource source;
        private final Map<Role, Long> given;
        private final Map<Placeholder, byte[]> pointedAt = new LinkedHashMap<>();

        Section(ValueSource source, Map<Role, Long> given) {
            this.source = source;
            this.given = given;
        }

        void write(List<LayoutPart> parts) {
            parts.forEach(this::write);
        }

        private void write(LayoutPart part) {
            if (part instanceof LayoutPart.Int number) {
                number(number);
            } else if (part instanceof LayoutPart.Data data) {
                data(data);
            } else if (part instanceof LayoutPart.Let let) {
                remember(let, let.value().of(variables), false);
            } else if (part instanceof LayoutPart.Choice choice) {
                choice.branches().stream()
                        .filter(branch -> branch.test().of(variables) != 0)
                        .findFirst()
                        .ifPresent(branch -> write(branch.parts()));
            } else if (part instanceof LayoutPart.IfMore more) {
                write(source.has(more.parts()) ? more.parts() : List.of());
            } else if (part instanceof LayoutPart.Repeat repeat) {
                long count =
                        repeat.count() == null ? MAX_REPEATS : repeat.count().of(variables);
                for (int i = 0; i < count && (repeat.count() != null || source.has(repeat.parts())); i++) {
                    write(repeat.parts());
                }
            } else if (part instanceof LayoutPart.Sized sized) {
                byte[] inside = encode(sized.parts(), source, Map.of());
                int unit = sized.length().unit();
                int units = (inside.length + unit - 1) / unit;
                put(sized.length(), units);
                out.write(Arrays.copyOf(inside, units * unit));
            } else if (part instanceof LayoutPart.Pointer pointer) {
                pointedAt.put(placeholder(pointer.offset()), encode(pointer.parts(), source, Map.of()));
            } else if (part instanceof LayoutPart.LsbFirst group) {
                boolean order = out.lsbFirst;
                out.lsbFirst = true;
                write(group.parts());
                out.lsbFirst = order;
            } else if (part instanceof LayoutPart.Elements elements) {
                elements(structure.set(elements.set()));
            } else if (part instanceof LayoutPart.Carries carries) {
                out.write(source.carried(carries));
            } else if (part instanceof LayoutPart.Encloses encloses) {
                out.write(source.enclosed(encloses));
            } else if (part instanceof LayoutPart.Required required) {
                value(encode(required.parts(), source, Map.of()), required.lengthBytes(), required.size(), 0);
            } else if (part instanceof LayoutPart.Options options) {
                options(options.options());
            } else if (part == LayoutPart.Mark.ALIGN) {
                out.align();
            }
        }

        private void options(List<LayoutPart.Option> options) {
            List<ElementSet.Kind> kinds =
                    options.stream().map(LayoutPart.Option::kind).toList();
            for (ValueSource.Item item :
                    source.elements(new ElementSet("", List.of(), false, 1, -1, LayoutFormula.FALSE, kinds))) {
                LayoutPart.Option option = options.get(kinds.indexOf(item.kind()));
                long type = item.kind().type();
                byte[] bytes = encode(item.kind().parts(), item.values(), Map.of());
                if (type >= LayoutPart.Option.FIRST_HALF) {
                    out.write(type | (Arrays.copyOf(bytes, 1)[0] & 0xf0) >> 4, 8);
                } else {
                    out.write(type, 8);
                    value(
                            bytes,
                            option.lengthBytes(),
                            option.size(),
                            item.values().lengthError());
                }
            }
        }

        /** Writes a value after its length or, if it has none, in its fixed size. */
        private void value(byte[] bytes, int lengthBytes, int fixedSize, int lengthError) {
            out.write((long) bytes.length + lengthError, 8 * lengthBytes);
            out.write(lengthBytes == 0 ? Arrays.copyOf(bytes, fixedSize) : bytes);
        }

        private void number(LayoutPart.Int part) {
            Long known = given.get(part.role());
            if (known != null) {
                put(part, part.role() == Role.LENGTH ? (known - part.uncounted()) / part.unit() : known);
            } else if (part.role() == Role.LENGTH || part.role() == Role.COUNT) {
                placeholders.put(part.role(), placeholder(part));
            } else {
                put(part, source.number(part));
            }
        }

        private void put(LayoutPart.Int part, long value) {
            out.write(part, value);
            remember(part, value, !part.signed());
        }

        private Placeholder placeholder(LayoutPart.Int part) {
            Placeholder placeholder = new Placeholder(part, out.position(), out.lsbFirst);
            out.write(0, part.bits());
            return placeholder;
        }

        void fill(Placeholder placeholder, long value) {
            out.patch(placeholder.position(), value, placeholder.part().bits(), placeholder.lsbFirst());
            remember(placeholder.part(), value, true);
        }

        private void remember(LayoutPart part, long value, boolean unsigned) {
            for (int place : structure.variables().find(part.names())) {
                variables[place] = value;
            }
            source.written(part, unsigned ? Long.toUnsignedString(value) : Long.toString(value));
        }

        private void data(LayoutPart.Data part) {
            int size = part.size() == null ? -1 : (int) part.size().of(variables);
            String value =
                    source.data(part, size, part.odd() != null && part.odd().of(variables) != 0);
            byte[] bytes = part.kind().encode(value, part.odd() != null);
            out.write(size < 0 ? bytes : Arrays.copyOf(bytes, size));
            source.written(part, value);
        }

        private void elements(ElementSet set) {
            List<ValueSource.Item> items = source.elements(set);
            Placeholder count = placeholders.remove(Role.COUNT);
            if (count != null) {
                fill(count, items.size());
            }
            items.forEach(item -> out.write(element(set, item)));
            if (set.terminator() >= 0 && !items.isEmpty()) {
                out.write(new byte[] {(byte) set.terminator()});
            }
        }

        /** Appends what the pointers lead to. A pointer to nothing stays 0. */
        byte[] finish() {
            out.align();
            pointedAt.forEach((pointer, bytes) -> {
                int pointerEnd = pointer.position() + pointer.part().bits();
                fill(pointer, bytes.length == 0 ? 0 : (out.position() - pointerEnd) / 8 + 1);
                out.write(bytes);
            });
            pointedAt.clear();
            return out.toBytes();
        }
    }
}
