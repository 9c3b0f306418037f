package dev.lookback.protocol.sdp;

import dev.lookback.support.Numbers;
import java.util.HashSet;
import java.util.Set;

/** Finds what the media lines of one description lack, or say against the standards of their codecs and keys. */
final class DescriptionReview {
    /** The suites of RFC 4568 §6.2, whose key and salt are 30 bytes. */
    private static final Set<String> SUITES =
            Set.of("AES_CM_128_HMAC_SHA1_80", "AES_CM_128_HMAC_SHA1_32", "F8_128_HMAC_SHA1_80");

    private static final int KEY_BYTES = 30;

    /** These have one clock rate under any payload type (RFC 3551 §4.5.2, RFC 7587 §7). */
    private static final int G722 = 9;

    private static final Format OPUS = new Format(-1, "opus", 48_000, 2);

    private DescriptionReview() {}

    static void review(MediaLine session, MediaLine[] lines, SdpFact.Sink faults) {
        if (!session.cryptos.isEmpty()) {
            faults.add(SdpFact.CRYPTO, "a crypto attribute before the first media line");
        }
        for (MediaLine line : lines) {
            if (line.isDisabled()) {
                continue;
            }
            if (line.address == null) {
                faults.add(SdpFact.NO_ADDRESS, "no c= line for " + line);
            }
            if (line.hasSecureProfile() && !line.hasKeys() && session.cryptos.isEmpty() && !line.alternatives) {
                faults.add(SdpFact.NO_KEYS, line + " is " + line.profile.name() + " without a crypto or fingerprint");
            }
            if (!line.candidates.isEmpty() && !(line.iceUser && line.icePassword)) {
                faults.add(SdpFact.ICE, line + " has candidates, but no " + (line.iceUser ? "ice-pwd" : "ice-ufrag"));
            }
            for (Format format : line.formats) {
                format(line, format, faults);
            }
            if (!line.cryptos.isEmpty()) {
                cryptos(line, faults);
            }
        }
    }

    private static void format(MediaLine line, Format format, SdpFact.Sink faults) {
        if (!format.isKnown() && format.type() >= Format.FIRST_DYNAMIC) {
            faults.add(SdpFact.NO_RTPMAP, "payload type " + format.type() + " of " + line);
        }
        boolean opus = format.family() == Format.Family.OPUS;
        Format right = opus ? OPUS : Format.of(format.family() == Format.Family.G722 ? G722 : format.type());
        if ((format.rate() != right.rate() || (opus && format.channels() != right.channels()))
                && format.is(right.encoding())) {
            faults.add(SdpFact.CLOCK_RATE, format + " in place of " + right.codec());
        }
    }

    private static void cryptos(MediaLine line, SdpFact.Sink faults) {
        Set<String> tags = new HashSet<>();
        for (Crypto crypto : line.cryptos) {
            if (!tags.add(crypto.tag())) {
                faults.add(SdpFact.CRYPTO, line + " has the tag " + crypto.tag() + " twice");
            } else if (!isPlainNumber(crypto.tag())) {
                faults.add(SdpFact.CRYPTO, line + " has a tag that is no plain number");
            }
            int bytes = SUITES.contains(crypto.suite()) ? keyBytes(crypto) : KEY_BYTES;
            if (bytes != KEY_BYTES) {
                faults.add(SdpFact.CRYPTO, "crypto " + crypto + " has a key of " + bytes + " bytes, not 30");
            }
        }
    }

    private static boolean isPlainNumber(String tag) {
        return Numbers.natural(tag) >= 0 && (tag.length() == 1 || tag.charAt(0) != '0');
    }

    /** The length of its first key that is wrong, if any is. */
    private static int keyBytes(Crypto crypto) {
        for (String key : crypto.keys()) {
            if (key.length() * 3 / 4 != KEY_BYTES) {
                return key.length() * 3 / 4;
            }
        }
        return crypto.keys().isEmpty() ? 0 : KEY_BYTES;
    }
}
