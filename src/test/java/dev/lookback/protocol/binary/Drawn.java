package dev.lookback.protocol.binary;

import static java.util.stream.Collectors.joining;

import dev.lookback.protocol.binary.encode.ValueSource;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.NumberRanges;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Takes each decision from the next choice, and the simplest one when they run out. */
record Drawn(
        Iterator<Long> choices, Map<String, List<String>> written, List<Long> told, List<Item> drawnSoFar, int depth)
        implements ValueSource {
    private long below(long limit) {
        return choices.hasNext() ? choices.next() % limit : 0;
    }

    private long among(NumberRanges ranges, long largest) {
        NumberRanges.Range range =
                ranges.ranges().get((int) below(ranges.ranges().size()));
        return range.low() + below(Math.min(range.high(), Math.max(largest, range.low())) - range.low() + 1);
    }

    @Override
    public long number(LayoutPart.Int part) {
        int bits = part.form() == LayoutPart.Form.FIXED ? part.bits() : part.form() == LayoutPart.Form.COUNTED ? 16 : 4;
        if (!part.valid().isAny()) {
            return among(part.valid(), Long.MAX_VALUE - 1);
        }
        // Small numbers are the ones that layouts branch on and count with.
        long value = below(2) == 0 ? below(20) : below(Long.MAX_VALUE) * 0x9E3779B97F4A7C15L;
        return part.signed() ? value << (64 - bits) >> (64 - bits) : value << (64 - bits) >>> (64 - bits);
    }

    @Override
    public String data(LayoutPart.Data part, int size, boolean odd) {
        int free = (int) (part.lengths().isAny() ? 1 + below(6) : among(part.lengths(), 16));
        int length = size >= 0 ? size : free;
        return switch (part.kind()) {
            case TEXT -> letters("abcxyz", length);
            case BYTES -> letters("0123456789abcdef", 2 * length);
            case DIGITS ->
                letters("0123456789", Math.max(0, size < 0 && part.odd() == null ? free : 2 * length - (odd ? 1 : 0)));
            case LABELS -> letters("abc", Math.max(1, size >= 0 ? size - 1 : free));
            case ADDRESS ->
                size == 16
                                || (size < 0
                                        && part.lengths().contains(16)
                                        && !part.lengths().contains(4))
                        ? "2001:db8::" + letters("123abc", 3)
                        : "10.0.0." + below(256);
        };
    }

    private String letters(String alphabet, int count) {
        long seed = below(Integer.MAX_VALUE);
        return new Random(seed)
                .ints(count, 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(joining());
    }

    @Override
    public boolean has(List<LayoutPart> parts) {
        return below(2) == 1;
    }

    @Override
    public List<Item> elements(ElementSet set) {
        List<Item> items = new ArrayList<>();
        for (long count = depth > 3 || set.kinds().isEmpty() ? 0 : below(4);
                count > 0 && drawnSoFar.size() < 10;
                count--) {
            ElementSet.Kind kind = set.kinds().get((int) below(set.kinds().size()));
            items.add(new Item(kind, 0, new Drawn(choices, written, told, drawnSoFar, depth + 1)));
            drawnSoFar.add(items.get(items.size() - 1));
        }
        return items;
    }

    @Override
    public byte[] carried(LayoutPart.Carries part) {
        return new byte[] {1, 2, 3, 4, 5, 6, 7, 8};
    }

    @Override
    public void written(LayoutPart part, String value) {
        if (part instanceof LayoutPart.Int number && number.form() == LayoutPart.Form.TOLD) {
            told.add(Long.parseLong(value));
        }
        part.names().stream()
                .filter(name -> name.contains("."))
                .forEach(name ->
                        written.computeIfAbsent(name, n -> new ArrayList<>()).add(value));
    }
}
