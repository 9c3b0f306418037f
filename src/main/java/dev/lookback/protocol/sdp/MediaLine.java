package dev.lookback.protocol.sdp;

import dev.lookback.event.address.Address;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code m=} line with its attributes, and those of the session that apply to it. Only the parser changes it. */
public final class MediaLine {
    private static final Address NOWHERE_V4 = Address.parse("0.0.0.0");
    private static final Address NOWHERE_V6 = Address.parse("::");
    private static final Address MULTICAST_V4 = Address.parse("224.0.0.0");
    private static final Address MULTICAST_V6 = Address.parse("ff00::");

    /** From 1; 0 for the attributes of the session. */
    int number;

    String kind = "";
    int port;
    Profile profile = Profile.NONE;

    @Nullable
    Address address;

    Direction direction = Direction.SENDRECV;
    Format[] formats = FormatCollector.NONE;
    List<Crypto> cryptos = List.of();
    List<Socket> candidates = List.of();
    String setup = "";
    int rtcpPort;
    boolean rtcpMux;
    boolean bundled;
    boolean iceUser;
    boolean icePassword;

    /** Whether it has keys from another source than crypto attributes: DTLS, MIKEY, ZRTP or a k= line. */
    boolean otherKeys;

    /** Whether it offers or picks alternatives that its own line does not show (RFC 5939, RFC 6947). */
    boolean alternatives;

    /** A line that starts with the values of the session. */
    MediaLine inherit() {
        MediaLine line = new MediaLine();
        line.address = address;
        line.direction = direction;
        line.setup = setup;
        line.bundled = bundled;
        line.iceUser = iceUser;
        line.icePassword = icePassword;
        line.otherKeys = otherKeys;
        line.alternatives = alternatives;
        return line;
    }

    void add(Crypto crypto) {
        cryptos = cryptos.isEmpty() ? new ArrayList<>(1) : cryptos;
        cryptos.add(crypto);
    }

    void add(Socket candidate) {
        candidates = candidates.isEmpty() ? new ArrayList<>(2) : candidates;
        candidates.add(candidate);
    }

    public String kind() {
        return kind;
    }

    public Direction direction() {
        return direction;
    }

    public List<Format> formats() {
        return Arrays.asList(formats);
    }

    public @Nullable Format format(int type) {
        for (Format format : formats) {
            if (format.type() == type) {
                return format;
            }
        }
        return null;
    }

    /** Whether it lists the codec of a format, under any payload type. Telephone events and the like always count as listed. */
    public boolean hasCodec(Format other) {
        return other.isAuxiliary() || Arrays.stream(formats).anyMatch(other::isSameCodec);
    }

    public boolean isDisabled() {
        return port == 0;
    }

    public boolean isAudio() {
        return kind.equalsIgnoreCase("audio");
    }

    public boolean isRtp() {
        return profile.isRtp();
    }

    boolean hasSecureProfile() {
        return profile.isSecure();
    }

    /** Whether its payloads may be encrypted. */
    public boolean maybeEncrypted() {
        return hasSecureProfile() || hasKeys();
    }

    boolean hasKeys() {
        return otherKeys || !cryptos.isEmpty();
    }

    /** Whether media may go to other sockets than its own, or be that of other lines. */
    public boolean hasOpenPath() {
        return iceUser || !candidates.isEmpty() || alternatives || bundled || isMulticast();
    }

    public boolean isBundled() {
        return bundled;
    }

    public boolean multiplexesRtcp() {
        return rtcpMux || rtcpPort == port;
    }

    /** The old way to put a stream on hold (RFC 3264 §8.4). */
    public boolean hasNoAddress() {
        return NOWHERE_V4.equals(address) || NOWHERE_V6.equals(address);
    }

    boolean isIpv6() {
        return address != null && address.isIpv6();
    }

    boolean isMulticast() {
        return address != null && (address.isIn(MULTICAST_V4, 4) || address.isIn(MULTICAST_V6, 8));
    }

    /** Null if it is disabled, or has no IP address to send to. */
    public @Nullable Socket socket() {
        return isDisabled() || address == null || !address.isIp() || hasNoAddress() ? null : new Socket(address, port);
    }

    /** Its own socket and those of its ICE candidates. */
    public List<Socket> sockets() {
        Socket own = socket();
        if (candidates.isEmpty()) {
            return own == null ? List.of() : List.of(own);
        }
        List<Socket> all = new ArrayList<>(candidates);
        if (own != null && !all.contains(own)) {
            all.add(own);
        }
        return all;
    }

    /** Whether the same media flows under both. */
    boolean isSameMedia(MediaLine other) {
        return kind.equals(other.kind)
                && direction == other.direction
                && profile.name().equals(other.profile.name())
                && (hasOpenPath() || sockets().equals(other.sockets()))
                && types().equals(other.types())
                && cryptos.equals(other.cryptos);
    }

    /** Such as "audio 192.0.2.1:4000 RTP/AVP [0, 8] sendrecv". */
    String summary() {
        return kind + " " + address + ":" + port + " " + profile.name() + " " + types() + " " + direction;
    }

    private List<Integer> types() {
        return Arrays.stream(formats).map(Format::type).toList();
    }

    /** Such as "media line 1 (audio)". */
    @Override
    public String toString() {
        return number == 0 ? "the session" : "media line " + number + " (" + kind + ")";
    }
}
