package dev.lookback.filter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Makes random filters from the grammar. Constants are taken from the values in a trace and changed a little, so that
 * most filters select some frames and not others.
 *
 * <p>It leaves out what the manual lists as different, and what differs between versions of Wireshark 4: counts of zero,
 * arithmetic that overflows the field's width, and the order of byte strings of different lengths.
 */
final class FilterGenerator {
    enum Kind {
        INTEGER,
        DECIMAL,
        TEXT,
        BYTES,
        ADDRESS
    }

    /** A field with the values that tshark prints for it. */
    record Sample(String name, Kind kind, List<String> values) {}

    private static final HexFormat HEX = HexFormat.of();

    private final Random random;
    private final List<Sample> fields;

    FilterGenerator(long seed, List<Sample> fields) {
        this.random = new Random(seed);
        this.fields = fields;
    }

    String filter() {
        return switch (random.nextInt(14)) {
            case 0 -> any("not ", "!") + "(" + filter() + ")";
            case 1 -> "(" + filter() + ")" + any(" and ", " or ", " && ", " || ") + filter();
            case 2 -> any("", "not ") + test() + any(" and ", " or ") + test() + any(" and ", " or ") + test();
            default -> test();
        };
    }

    private String test() {
        Sample field = any(fields);
        String name = field.name();
        String other = any(fields.stream()
                        .filter(one -> isComparable(one, field))
                        .toList())
                .name();
        Supplier<String> relation = field.kind() == Kind.BYTES ? this::equality : this::relation;
        return switch (random.nextInt(16)) {
            case 0 -> name;
            case 1 -> "count(" + name + ") " + any("==", ">", ">=") + " " + (1 + random.nextInt(3));
            case 2, 3 -> name + relation.get() + constant(field);
            case 4 -> any("any ", "all ") + name + any(" == ", " != ") + constant(field);
            // Beside text, a name that no definition has is a field only once the filter has used its protocol.
            case 5 -> (field.kind() == Kind.INTEGER ? "" : other + " and ") + name + relation.get() + other;
            case 6 -> name + any(" in {", " not in {") + member(field) + ", " + member(field) + "}";
            case 7 ->
                field.kind() == Kind.BYTES
                        ? ofBytes(field)
                        : any("min(", "max(") + name + any("", ", " + (field.kind() == Kind.INTEGER ? "1" : other))
                                + ")" + relation() + constant(field);
            default ->
                switch (field.kind()) {
                    case INTEGER -> arithmetic(field);
                    case DECIMAL -> name + any("", " + " + other) + relation() + constant(field);
                    case TEXT -> random.nextBoolean() ? ofText(field) : ofBytes(field);
                    case BYTES -> ofBytes(field);
                    case ADDRESS -> random.nextBoolean() ? slice(field) : name + relation() + subnet(field);
                };
        };
    }

    private static boolean isComparable(Sample a, Sample b) {
        return a.kind() == b.kind() && (a.kind() != Kind.ADDRESS || isIpv6(a) == isIpv6(b));
    }

    private static boolean isIpv6(Sample field) {
        return field.values().get(0).contains(":");
    }

    private String equality() {
        return any(" == ", " != ", " eq ", " ne ", " === ", " !== ");
    }

    private String relation() {
        return random.nextBoolean() ? equality() : any(" < ", " <= ", " > ", " >= ", " lt ", " le ", " gt ", " ge ");
    }

    private String member(Sample field) {
        boolean range = field.kind() != Kind.BYTES && random.nextBoolean();
        return constant(field) + (range ? " .. " + constant(field) : "");
    }

    private String constant(Sample field) {
        String value = any(field.values());
        return switch (field.kind()) {
            case INTEGER -> integer(Long.decode(value) ^ any(0, 0, 1));
            case DECIMAL ->
                new BigDecimal(value)
                        .add(new BigDecimal(any("0", "0", "0.5")))
                        .stripTrailingZeros()
                        .toPlainString();
            case TEXT -> string((value + any("", "", "x")).getBytes(UTF_8));
            case BYTES -> bytes(octets(field));
            case ADDRESS ->
                isIpv6(field) ? any(value, value.toUpperCase(Locale.ROOT)) : any(value, value, "9.0.0.1", "10.10.0.1");
        };
    }

    private String subnet(Sample field) {
        return any(field.values()) + "/" + (isIpv6(field) ? any(32, 64, 127) : any(8, 16, 30, 31));
    }

    private String integer(long value) {
        return any(
                Long.toString(value),
                Long.toString(value),
                "0x" + Long.toHexString(value),
                "0" + Long.toOctalString(value),
                value < 128 ? "'\\x" + HEX.toHexDigits((byte) value) + "'" : "0b" + Long.toBinaryString(value));
    }

    private String arithmetic(Sample field) {
        long value = Long.decode(any(field.values()));
        int small = 1 + random.nextInt(7);
        String name = field.name();
        return switch (random.nextInt(6)) {
            case 0 -> name + any(" & ", " & 0x") + small;
            case 1 -> name + " & " + small + relation() + (value & small);
            case 2 -> name + " / " + small + relation() + value / small;
            case 3 -> name + " % " + small + relation() + value % small;
            case 4 -> name + " % 8 * 2 + " + small + relation() + (value % 8 * 2 + small);
            default -> "{" + name + " % 8 + 9} / 2 - 1" + relation() + ((value % 8 + 9) / 2 - 1);
        };
    }

    private String ofText(Sample field) {
        String value = any(field.values());
        String part = new String(part(value.getBytes(UTF_8)), UTF_8);
        return any(
                "lower(" + field.name() + ")" + relation()
                        + string(value.toLowerCase(Locale.ROOT).getBytes(UTF_8)),
                "upper(" + field.name() + ") contains "
                        + string(part.toUpperCase(Locale.ROOT).getBytes(UTF_8)),
                field.name() + any(" matches ", " ~ ") + "r\"" + any("", "^", "(?-i)")
                        + part.toLowerCase(Locale.ROOT).replaceAll("\\W", ".") + any("", "$", "\\d+", "|^a") + "\"");
    }

    private String ofBytes(Sample field) {
        byte[] value = octets(field);
        byte[] part = part(value);
        return switch (random.nextInt(6)) {
            case 0 -> "len(" + field.name() + ")" + relation() + value.length;
            case 1 -> field.name() + " contains " + (field.kind() == Kind.TEXT ? string(part) : bytes(part));
            case 2 ->
                field.name() + " matches \"" + any("", "^")
                        + HexFormat.of().withPrefix("\\\\x").formatHex(part) + "\"";
            default -> slice(field);
        };
    }

    private String slice(Sample field) {
        byte[] value = octets(field);
        int from = random.nextInt(value.length);
        int length = 1 + random.nextInt(Math.min(3, value.length - from));
        byte[] part = Arrays.copyOfRange(value, from, from + length);
        String name = field.name();
        // Where some value is too short for the slice, its order would be that of byte strings of different lengths.
        boolean fitsAll = field.values().stream().allMatch(one -> octets(field, one).length >= value.length);
        String range = any(
                from + ":" + length,
                from + (length == 1 ? "" : "-" + (from + length - 1)),
                (from - value.length) + ":" + length);
        return switch (random.nextInt(8)) {
            case 0 -> name + "[" + from + "]" + any("", equality() + bytes(new byte[] {value[from]}));
            case 1 -> name + "[" + from + ":]" + equality() + bytes(Arrays.copyOfRange(value, from, value.length));
            case 2 ->
                name + "[:1, " + range + "]" + equality() + HEX.toHexDigits(value[0]) + ":"
                        + HexFormat.ofDelimiter(":").formatHex(part);
            case 3 -> name + "[" + from + "] & " + any("0x80", "0f", "01") + any("", " == 01", " != 00");
            case 4 -> name + "[" + range + "]" + equality() + name + "[0:" + length + "]";
            default -> name + "[" + range + "]" + (fitsAll ? relation() : equality()) + bytes(part);
        };
    }

    private byte[] part(byte[] value) {
        int from = random.nextInt(value.length);
        return Arrays.copyOfRange(value, from, Math.min(value.length, from + 1 + random.nextInt(4)));
    }

    private byte[] octets(Sample field) {
        return octets(field, any(field.values()));
    }

    private static byte[] octets(Sample field, String value) {
        try {
            return switch (field.kind()) {
                case BYTES -> HEX.parseHex(value.replace(":", ""));
                case ADDRESS -> InetAddress.getByName(value).getAddress();
                default -> value.getBytes(UTF_8);
            };
        } catch (UnknownHostException e) {
            throw new AssertionError(e);
        }
    }

    private String bytes(byte[] value) {
        return any(
                HexFormat.ofDelimiter(":").formatHex(value),
                HexFormat.ofDelimiter(":").withUpperCase().formatHex(value),
                value.length == 1
                        ? "0x" + HEX.formatHex(value)
                        : HexFormat.ofDelimiter(".").formatHex(value),
                value.length == 1 ? "'\\x" + HEX.formatHex(value) + "'" : ":" + HEX.formatHex(value),
                string(value));
    }

    private String string(byte[] value) {
        return IntStream.range(0, value.length)
                .mapToObj(i -> value[i] >= ' '
                                && value[i] < 127
                                && value[i] != '"'
                                && value[i] != '\\'
                                && random.nextInt(5) > 0
                        ? Character.toString(value[i])
                        : any("\\x%02x", "\\%03o").formatted(value[i] & 0xff))
                .collect(joining("", "\"", "\""));
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
