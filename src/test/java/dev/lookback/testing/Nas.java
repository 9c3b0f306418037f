package dev.lookback.testing;

import static dev.lookback.testing.NasTrace.secured;
import static dev.lookback.testing.NasTrace.sized;

/** Plain NAS messages of the subscriber 001010000000001, from the tables of TS 24.501 and TS 24.301, and usual openings. */
public final class Nas {
    public static final String IMSI = "001010000000001";
    private static final String SIXTEEN = "0123456789abcdef0123456789abcdef";
    private static final String AUTN = "10 000000000001 8000 0123456789abcdef";

    public static final String SUCI = "000d 01 00f110 f0ff 00 00 0000000010";
    public static final String GUTI = "000b f2 00f110 02 0040 c0000001";
    public static final String REGISTRATION = "7e0041 79" + SUCI + "2e02e0e0";
    public static final String CHALLENGE = "7e0056 00 020000 21" + SIXTEEN + "20" + AUTN;
    public static final String RESPONSE = "7e0057 2d10" + SIXTEEN;
    public static final String ACCEPT = "7e0042 0101 77" + GUTI + "5407 00 00f110 000001 1502 0101";
    public static final String SERVICE = "7e004c 10 0007 f4 0040 c0000001";
    public static final String SESSION_REQUEST = "2e0501c1 ffff 91";
    public static final String SESSION_ACCEPT =
            "2e0501c2 11 0009 01 0006 31 3101 01 ff 01 06 06006406000a 2905 01 0a2d0002";

    public static final String ATTACH = "0741 71 08 0910100000000010 02 e0e0 0004 0201d011";
    public static final String EPS_CHALLENGE = "0752 00" + SIXTEEN + AUTN;
    public static final String ATTACH_ACCEPT = "0742 01 49 06 00 00f110 0001"
            + sized("5201c1 0109 04 03776562 05 01 0a2d0002") + "500b f6 00f110 0002 01 c0000001";

    private Nas() {}

    public static String uplink(String sessionMessage) {
        return "7e0067 01" + sized(sessionMessage) + "12" + sessionMessage.substring(2, 4) + "81";
    }

    public static String downlink(String sessionMessage) {
        return "7e0068 01" + sized(sessionMessage) + "12" + sessionMessage.substring(2, 4);
    }

    /** A registration up to the Security Mode Command, which chooses this ciphering algorithm. */
    public static NasTrace commanded(NasTrace trace, int algorithm) {
        return trace.first(REGISTRATION)
                .down(CHALLENGE)
                .up(RESPONSE)
                .down(secured(3, 0, "7e005d" + algorithm + "2 00 02e0e0"));
    }

    /** A registration up to the Security Mode Complete, with the null algorithm. */
    public static NasTrace secure() {
        return commanded(NasTrace.overNgap(), 0).up(secured(4, 0, "7e005e 71" + sized(REGISTRATION)));
    }

    /** A whole registration. The next sequence number is 2 in both directions. */
    public static NasTrace registered() {
        return secure().down(secured(2, 1, ACCEPT)).up(secured(2, 1, "7e0043"));
    }

    /** An attach up to the Security Mode Complete, with the null algorithm. */
    public static NasTrace secureIn4g() {
        return NasTrace.overS1ap()
                .first(ATTACH)
                .down(EPS_CHALLENGE)
                .up("0753 08 0123456789abcdef")
                .down(secured(3, 0, "075d 02 00 02e0e0"))
                .up(secured(4, 0, "075e"));
    }

    /** A whole attach. The next sequence number is 2 in both directions. */
    public static NasTrace attached() {
        return secureIn4g().down(secured(2, 1, ATTACH_ACCEPT)).up(secured(2, 1, "0743 0003 5200c2"));
    }
}
