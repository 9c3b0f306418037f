package dev.lookback.fuzz;

import static dev.lookback.fuzz.Piece.BACK;
import static dev.lookback.fuzz.Piece.CUT;
import static dev.lookback.fuzz.Piece.LATE;
import static dev.lookback.fuzz.Subject.namesIn;
import static dev.lookback.fuzz.Subject.seeds;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Wire;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An input is a series of datagrams between two nodes: see {@link Piece}. */
class GtpFuzzTest {
    private static final EndlessTrace TRACE = new EndlessTrace();
    private static final int CONTROL_PORT = 2123;
    private static final int USER_PORT = 2152;

    private static final byte[] DATA = Wire.join(
            Piece.of(0, data("000000 85 01100900", "10.45.0.2", "192.0.2.1")),
            Piece.of(BACK, data("000000 40 010868 85 01000100", "192.0.2.1", "10.45.0.2")),
            Piece.of(LATE, data("", "2001:db8:45::2", "2001:db8::1")),
            Piece.of(CUT, data("", "10.45.0.2", "224.0.0.251")));
    private static final byte[] PATH = Wire.join(
            Piece.of(0, message(1, "")),
            Piece.of(BACK, message(2, "0e00")),
            Piece.of(BACK, message(26, "10 00000005 85 0004 0a000002")),
            Piece.of(0, message(31, "8d 02 4085")),
            Piece.of(0, "30fe0000 00000005"));
    private static final String QOS_AND_NODES = "85 0004 0a000001 85 0004 0a000001 87 0004 020b921f";
    private static final byte[] CONTEXT = Wire.join(
            Piece.of(
                    0,
                    message(
                            16,
                            "02 00010100000000f1 03 00f110000101 0e01 0ffc 10 00000005 11 00000006 1405"
                                    + "80 0002 f18d 83 0004 03696d73 " + QOS_AND_NODES
                                    + "86 0004 91214365 97 0001 01 9a 0008 5300000000000010")),
            Piece.of(
                    BACK,
                    message(
                            17,
                            "0180 08fe 10 00000007 11 00000008 7f 00000001"
                                    + "80 0016 f18d 0a2d0002 20010db8004500000000000000000002" + QOS_AND_NODES)));
    private static final byte[] DELETION =
            Wire.join(Piece.of(0, message(20, "13ff 1405")), Piece.of(BACK | CUT, message(21, "01c0 ff 0003 000100")));

    /** A G-PDU (TS 29.281 §5.1). {@code more} is the rest of its header, if it has extensions. */
    private static byte[] data(String more, String from, String to) {
        byte[] rest = Wire.join(Wire.hex(more), Wire.ip(from, to, Wire.UDP, 1, Wire.udp(9, 9, new byte[4])));
        return Wire.join(Wire.hex(more.isEmpty() ? "30ff" : "34ff"), Wire.u16(rest.length), Wire.u32(5), rest);
    }

    /** A message with a sequence number (TS 29.060 §6). */
    private static byte[] message(int type, String ies) {
        byte[] rest = Wire.hex("0001 0000" + ies);
        return Wire.join(Wire.u8(0x32), Wire.u8(type), Wire.u16(rest.length), Wire.u32(0), rest);
    }

    private static Capture capture(byte[] input, int port) {
        return Piece.datagrams(input, new Sent(Sent.START, "10.0.0.1", TRACE.port(), "10.0.0.2", port, ""));
    }

    static Stream<Arguments> userPlane() {
        return seeds(Stream.of(DATA, PATH));
    }

    @MethodSource
    @FuzzTest(maxDuration = "60s")
    void userPlane(byte[] input) {
        TRACE.read(capture(input, USER_PORT));
    }

    static Stream<Arguments> controlPlane() {
        return seeds(Stream.of(CONTEXT, DELETION, PATH));
    }

    @MethodSource
    @FuzzTest(maxDuration = "60s")
    void controlPlane(byte[] input) {
        TRACE.read(capture(input, CONTROL_PORT));
    }

    @Test
    void theSeedsReachTheParsers() {
        assertThat(namesIn(capture(DATA, USER_PORT))).contains("Data-Starts", "Data-Header", "Data-Ends");
        assertThat(namesIn(capture(PATH, USER_PORT))).contains("Echo-Response", "Error-Indication", "End-Marker");
        assertThat(namesIn(capture(CONTEXT, CONTROL_PORT)))
                .contains("Create-PDP-Context-Request", "Create-PDP-Context-Response");
    }

    @AfterAll
    static void end() {
        TRACE.end();
    }
}
