package dev.lookback.testing;

import static dev.lookback.testing.Wire.hex;
import static dev.lookback.testing.Wire.join;
import static dev.lookback.testing.Wire.u16;
import static dev.lookback.testing.Wire.u8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** NAS messages, written in hexadecimal, inside NGAP or S1AP. The carriers are encoded here, and not by the product. */
public final class NasTrace {
    private static final long MILLISECOND = 1_000_000;

    private final boolean fiveG;
    private final List<Sent> sent = new ArrayList<>();
    private long time = Sent.START;
    private int ue = 1;
    private int radioPort = 40_000;
    private String plmn = "00f110";

    private NasTrace(boolean fiveG) {
        this.fiveG = fiveG;
    }

    public static NasTrace overNgap() {
        return new NasTrace(true);
    }

    public static NasTrace overS1ap() {
        return new NasTrace(false);
    }

    /** A message with a security header: in 5G if it starts with 7e. */
    public static String secured(int header, int sequence, String plain) {
        String start = plain.startsWith("7e") ? "7e0" + header : header + "7";
        return start + "%08x%02x".formatted(plain.hashCode() + sequence, sequence) + plain;
    }

    /** A value after a length of two bytes. */
    public static String sized(String value) {
        return "%04x".formatted(hex(value).length) + value;
    }

    /** The following messages are those of the UE with this id, from 0 to 255. */
    public NasTrace ue(int id) {
        ue = id;
        return this;
    }

    /** The following messages are on the association of the radio node with this port. */
    public NasTrace port(int port) {
        radioPort = port;
        return this;
    }

    /** The following messages come from a tracking area of this PLMN, written as the carrier writes it. */
    public NasTrace in(String network) {
        plmn = network;
        return this;
    }

    public NasTrace first(String nas) {
        byte[] cause = ie(fiveG ? 90 : 134, hex(fiveG ? "18" : "30"));
        return send(
                true,
                0,
                fiveG ? 15 : 12,
                Stream.of(List.of(radioId(), pdu(nas)), location(), List.of(cause))
                        .flatMap(List::stream)
                        .toList());
    }

    public NasTrace up(String nas) {
        return send(
                true,
                0,
                fiveG ? 46 : 13,
                Stream.concat(Stream.of(coreId(), radioId(), pdu(nas)), location().stream())
                        .toList());
    }

    public NasTrace down(String nas) {
        return send(false, 0, fiveG ? 4 : 11, List.of(coreId(), radioId(), pdu(nas)));
    }

    /** Sends a request that sets up a session or a bearer for each message, with the ids 5, 6 and so on. */
    public NasTrace downInList(String... nas) {
        List<byte[]> items = new ArrayList<>(List.of(u8(nas.length - 1)));
        for (int i = 0; i < nas.length; i++) {
            byte[] message = counted(hex(nas[i]));
            items.add(
                    fiveG
                            ? join(hex("40"), u8(5 + i), message, hex("0020"), counted(hex("00 0000")))
                            : ie(17, join(u8((5 + i) << 1), hex("00 09 04 0f80 0a000001 00000001"), message)));
        }
        byte[] list = ie(fiveG ? 74 : 16, join(items.toArray(byte[][]::new)));
        return send(false, 0, fiveG ? 29 : 5, List.of(coreId(), radioId(), list));
    }

    /** The core releases the connection, with the cause "normal release". */
    public NasTrace release() {
        byte[] ids = ie(fiveG ? 114 : 99, join(u8(0), u8(ue), u8(0), u8(ue)));
        send(false, 0, fiveG ? 41 : 23, List.of(ids, ie(fiveG ? 15 : 2, hex(fiveG ? "40" : "20"))));
        return send(true, 1, fiveG ? 41 : 23, List.of(coreId(), radioId()));
    }

    public NasTrace pause(int seconds) {
        time += seconds * 1000L * MILLISECOND;
        return this;
    }

    /** A minute later, a datagram of no protocol shows that the capture went on. */
    public Capture capture() {
        byte[] other = Wire.ip("10.9.9.1", "10.9.9.2", Wire.UDP, 1, Wire.udp(9, 9, hex("00")));
        return new SctpPackets(fiveG ? 60 : 18, 60_000)
                .send(sent)
                .capture()
                .edit(packets -> packets.add(new Capture.Captured(time + 60_000 * MILLISECOND, other)));
    }

    public Path file() {
        return capture().file();
    }

    private List<byte[]> location() {
        return fiveG
                ? List.of(ie(121, hex("40 00f110 0000000100" + plmn + "000001")))
                : List.of(ie(67, hex("00" + plmn + "0001")), ie(100, hex("00 00f110 00001010")));
    }

    private byte[] coreId() {
        return ie(fiveG ? 10 : 0, u16(ue));
    }

    private byte[] radioId() {
        return ie(fiveG ? 85 : 8, u16(ue));
    }

    private byte[] pdu(String nas) {
        return ie(fiveG ? 38 : 26, counted(hex(nas)));
    }

    private static byte[] ie(int id, byte[] value) {
        return join(u16(id), u8(0), counted(value));
    }

    private static byte[] counted(byte[] value) {
        return join(value.length < 128 ? u8(value.length) : u16(0x8000 | value.length), value);
    }

    private NasTrace send(boolean up, int outcome, int procedure, List<byte[]> ies) {
        byte[] list = join(u8(0), u16(ies.size()), join(ies.toArray(byte[][]::new)));
        byte[] bytes = join(u8(outcome << 5), u8(procedure), u8(0), counted(list));
        time += 10 * MILLISECOND;
        Sent message = new Sent(time, "10.0.0.1", radioPort, "10.0.0.2", fiveG ? 38412 : 36412, "").withBytes(bytes);
        sent.add(up ? message : message.reversed());
        return this;
    }
}
