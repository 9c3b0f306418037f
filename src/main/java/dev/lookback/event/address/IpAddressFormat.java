package dev.lookback.event.address;

import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** IP addresses to text and back. The JDK's parser would ask the DNS about anything else, and ignores RFC 5952. */
final class IpAddressFormat {
    private IpAddressFormat() {}

    static String format(byte[] ip) {
        if (ip.length == 4) {
            return dotted(ip, 0);
        }
        int runStart = -1;
        int runLength = 1;
        for (int start = 0; start < 8; start++) {
            int end = start;
            while (end < 8 && Bytes.u16(ip, 2 * end) == 0) {
                end++;
            }
            if (end - start > runLength) {
                runStart = start;
                runLength = end - start;
            }
        }
        if (runStart == 0 && runLength == 5 && Bytes.u16(ip, 10) == 0xffff) {
            return "::ffff:" + dotted(ip, 12);
        }
        return runStart < 0 ? groups(ip, 0, 8) : groups(ip, 0, runStart) + "::" + groups(ip, runStart + runLength, 8);
    }

    private static String dotted(byte[] ip, int at) {
        return Bytes.u8(ip, at) + "." + Bytes.u8(ip, at + 1) + "." + Bytes.u8(ip, at + 2) + "." + Bytes.u8(ip, at + 3);
    }

    private static String groups(byte[] ip, int from, int to) {
        StringJoiner text = new StringJoiner(":");
        for (int i = from; i < to; i++) {
            text.add(Integer.toHexString(Bytes.u16(ip, 2 * i)));
        }
        return text.toString();
    }

    static byte @Nullable [] parse(String text) {
        if (text.indexOf(':') < 0) {
            return parseDotted(text);
        }
        int gap = text.indexOf("::");
        byte[] head = parseGroups(gap < 0 ? text : text.substring(0, gap));
        byte[] tail = parseGroups(gap < 0 ? "" : text.substring(gap + 2));
        if (head == null || tail == null || (gap < 0 ? head.length != 16 : head.length + tail.length > 14)) {
            return null;
        }
        byte[] ip = Arrays.copyOf(head, 16);
        System.arraycopy(tail, 0, ip, 16 - tail.length, tail.length);
        return ip;
    }

    private static byte @Nullable [] parseDotted(String text) {
        byte[] ip = new byte[4];
        for (int i = 0, from = 0; i < 4; i++) {
            int to = i < 3 ? text.indexOf('.', from) : text.length();
            int octet = to < 0 ? -1 : Numbers.natural(text.substring(from, to));
            from = to + 1;
            if (octet < 0 || octet > 255) {
                return null;
            }
            ip[i] = (byte) octet;
        }
        return ip;
    }

    private static byte @Nullable [] parseGroups(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String group : text.isEmpty() ? new String[0] : text.split(":", -1)) {
            byte[] dotted = parseDotted(group);
            if (dotted != null) {
                bytes.writeBytes(dotted);
            } else if (group.length() <= 4 && Numbers.areDigits(group, 0, group.length(), 16)) {
                int value = Integer.parseInt(group, 16);
                bytes.write(value >> 8);
                bytes.write(value);
            } else {
                return null;
            }
        }
        return bytes.toByteArray();
    }
}
