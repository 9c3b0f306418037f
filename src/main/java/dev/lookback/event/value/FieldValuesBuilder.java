package dev.lookback.event.value;

import dev.lookback.event.address.Address;
import dev.lookback.support.Numbers;
import dev.lookback.support.SipHash;
import java.math.BigDecimal;
import java.util.Arrays;

/** Collects the values of one message after another, in any order of slots. A value for {@link FieldSlots#NONE} is dropped. */
public final class FieldValuesBuilder {
    private final CellEncoder encoder = new CellEncoder();
    private final ValueList view = new ValueList();
    private final ShapeCache shapes = new ShapeCache();

    /** The values in the order that they came, and their slots. */
    private long[] cells = new long[32];

    private int[] slots = new int[32];
    private int size;
    private int hashOfSlots;

    /** For each slot, the index of its first value in {@link #cells}. It is never cleared: {@link #has} detects stale entries. */
    private int[] firsts = new int[32];

    public void clear() {
        encoder.clear();
        size = 0;
        hashOfSlots = 0;
    }

    public void add(int slot, long number) {
        if (slot != FieldSlots.NONE) {
            addCell(slot, encoder.number(number));
        }
    }

    public void add(int slot, BigDecimal number) {
        if (slot != FieldSlots.NONE) {
            addCell(slot, encoder.number(number));
        }
    }

    public void add(int slot, byte[] bytes, int from, int to) {
        if (slot != FieldSlots.NONE) {
            addCell(slot, encoder.text(bytes, from, to));
        }
    }

    /** Adds one text to several slots, none of which is {@link FieldSlots#NONE}. */
    public void add(int[] targetSlots, byte[] bytes, int from, int to) {
        long cell = encoder.text(bytes, from, to);
        for (int slot : targetSlots) {
            addCell(slot, cell);
        }
    }

    public void add(int slot, String value) {
        if (slot != FieldSlots.NONE) {
            addCell(slot, encoder.text(value));
        }
    }

    /** Adds the text of an address. */
    public void add(int slot, Address address) {
        if (slot != FieldSlots.NONE) {
            addCell(
                    slot,
                    address.isIp() && !address.isIpv6()
                            ? encoder.dotted(address.toIpv4())
                            : encoder.text(address.toString()));
        }
    }

    /** Adds an IP address, or bytes in hexadecimal, to a field with no declared type. Digits alone need colons. */
    public void addBinary(int slot, String text) {
        addCell(slot, encoder.binary(text));
    }

    /** Adds a value that came as text, as its field's type reads it. */
    public void parse(int slot, Field.Type type, String value) {
        int natural = type == Field.Type.NUMBER ? Numbers.natural(value) : -1;
        if (natural >= 0) {
            add(slot, natural);
            return;
        }
        BigDecimal number = switch (type) {
            case NUMBER -> Numbers.declared(value);
            case UNDECLARED -> Numbers.undeclared(value);
            case TEXT, ADDRESS, BYTES -> null;
        };
        if (number != null) {
            add(slot, number);
        } else {
            add(slot, type.spelling(value));
        }
    }

    /** Adds every value of another message. */
    public void addAll(FieldValues other) {
        FieldShape shape = other.shape();
        for (int slot = 0; slot < shape.slots(); slot++) {
            for (int i = 0; i < shape.count(slot); i++) {
                addCell(slot, encoder.copy(other.cell(shape.start(slot) + i), other.words()));
            }
        }
    }

    /** Adds the values that another message has in one of its slots. */
    public void add(int slot, FieldValues other, int otherSlot) {
        FieldShape shape = other.shape();
        for (int i = 0; i < shape.count(otherSlot); i++) {
            addCell(slot, encoder.copy(other.cell(shape.start(otherSlot) + i), other.words()));
        }
    }

    /** Adds every value of a list. */
    public void add(int slot, ValueList values) {
        for (int i = 0; i < values.count(); i++) {
            addCell(slot, encoder.copy(values.cell(i), values.words()));
        }
    }

    /** Adds a time in nanoseconds, as a number of seconds. */
    public void addSeconds(int slot, long nanos) {
        addCell(slot, encoder.seconds(nanos));
    }

    /** Adds a {@link PackedValue}. */
    public void addPacked(int slot, int[] packed, int at) {
        addCell(slot, encoder.unpack(packed, at));
    }

    public boolean has(int slot) {
        return slot >= 0 && slot < firsts.length && firsts[slot] < size && slots[firsts[slot]] == slot;
    }

    /** A digest of the slot's first value; a fixed one if the slot has no value. */
    public long digest(int slot) {
        return has(slot) ? ValueCell.digest(cells[firsts[slot]], encoder.words()) : ValueCell.NONE;
    }

    /** Whether the first value of a slot that has one fits in a cell, so that no other value has its {@link #digest}. */
    public boolean isShort(int slot) {
        return ValueCell.longLength(cells[firsts[slot]]) == 0;
    }

    /** Adds the slot's first value to a digest, or that it has none. */
    public void addFirstTo(SipHash digest, int slot) {
        ValueCell.addTo(digest, has(slot) ? cells[firsts[slot]] : ValueCell.NONE, encoder.words());
    }

    /** The first value of a slot that has one. */
    public String first(int slot) {
        return readFirst(slot, view).string(0);
    }

    /** Points {@code into} at the slot's first value, if it has any, until the next value is added. */
    public ValueList readFirst(int slot, ValueList into) {
        into.view(cells, encoder.words(), has(slot) ? firsts[slot] : 0, has(slot) ? 1 : 0);
        return into;
    }

    /** Fills {@code into} with all values of a slot. */
    public ValueList read(int slot, ValueList into) {
        into.clear();
        for (int i = has(slot) ? firsts[slot] : size; i < size; i++) {
            if (slots[i] == slot) {
                into.add(cells[i], encoder.words());
            }
        }
        return into;
    }

    private void addCell(int slot, long cell) {
        if (size == cells.length || slot >= firsts.length) {
            grow(slot);
        }
        if (!has(slot)) {
            firsts[slot] = size;
        }
        hashOfSlots = (hashOfSlots + slot + 1) * 0x9E3779B1;
        slots[size] = slot;
        cells[size++] = cell;
    }

    private void grow(int slot) {
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, size * 2);
            slots = Arrays.copyOf(slots, size * 2);
        }
        if (slot >= firsts.length) {
            firsts = Arrays.copyOf(firsts, slot + 32);
        }
    }

    public FieldValues build() {
        ShapeCache.Order order = shapes.of(slots, size, hashOfSlots);
        int firstCell = encoder.size();
        long[] words = Arrays.copyOf(encoder.words(), firstCell + size);
        int[] places = order.places;
        for (int i = 0; i < places.length; i++) {
            words[firstCell + places[i]] = cells[i];
        }
        return new FieldValues(order.shape, words, firstCell);
    }
}
