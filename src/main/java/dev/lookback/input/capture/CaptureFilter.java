package dev.lookback.input.capture;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.pcap4j.core.BpfProgram;
import org.pcap4j.core.PcapNativeException;
import org.pcap4j.core.Pcaps;
import org.pcap4j.packet.namednumber.DataLinkType;

/** A BPF expression, compiled and run by libpcap for each link type that a capture has. */
public final class CaptureFilter implements AutoCloseable {
    private static final int ETHERNET = 1;
    private static final int LINKTYPE_RAW = 101;
    private static final int SNAP_LENGTH = 262144;
    /** libpcap's compiler is not re-entrant in every version. */
    private static final Object COMPILER = new Object();

    private final String expression;
    private final Map<Integer, BpfProgram> programs = new HashMap<>();

    public CaptureFilter(String expression) {
        this.expression = expression;
    }

    public boolean accepts(Packet packet) {
        if (packet.length == 0) {
            return false;
        }
        BpfProgram program = programs.computeIfAbsent(packet.linkType, this::compile);
        byte[] bytes = Arrays.copyOfRange(packet.bytes, packet.offset, packet.offset + packet.length);
        return program.applyFilter(bytes, packet.wireLength, packet.length);
    }

    private BpfProgram compile(int linkType) {
        // Raw IP is the one common link type that libpcap numbers differently from the file.
        DataLinkType link = linkType == LINKTYPE_RAW ? DataLinkType.RAW : DataLinkType.getInstance(linkType);
        try {
            synchronized (COMPILER) {
                Inet4Address noNetmask = (Inet4Address) InetAddress.getByAddress(new byte[] {-1, -1, -1, -1});
                return Pcaps.compileFilter(
                        SNAP_LENGTH, link, expression, BpfProgram.BpfCompileMode.OPTIMIZE, noNetmask);
            }
        } catch (PcapNativeException | UnknownHostException e) {
            throw Libpcap.badFilter(expression, linkType == ETHERNET ? "" : " for link type " + linkType, e);
        } catch (LinkageError e) {
            throw Libpcap.missing("--capture-filter", e);
        }
    }

    @Override
    public void close() {
        programs.values().forEach(BpfProgram::free);
    }
}
