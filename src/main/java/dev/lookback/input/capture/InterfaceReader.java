package dev.lookback.input.capture;

import dev.lookback.support.BadInputException;
import dev.lookback.support.Times;
import java.io.EOFException;
import java.io.IOException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pcap4j.core.BpfProgram;
import org.pcap4j.core.NotOpenException;
import org.pcap4j.core.PcapHandle;
import org.pcap4j.core.PcapNativeException;
import org.pcap4j.core.PcapNetworkInterface.PromiscuousMode;
import org.pcap4j.core.PcapStat;

/** The packets of a network interface as they come, through libpcap, with what the kernel had to drop. */
public final class InterfaceReader implements PacketReader {
    /** How long the kernel may keep a packet from us. Immediate mode would leave room for few packets of full size. */
    private static final int BATCH_MILLIS = 10;

    private static final int SNAP_LENGTH = 262144;
    private static final int BUFFER_BYTES = 32 << 20;
    private static final int PACKETS_PER_COUNT = 256;
    /** A packet gets its timestamp a little before it is queued or dropped. */
    private static final long MARGIN = 50 * Times.MILLISECOND;

    /** A callback that runs between packets, on the reading thread. */
    public interface BetweenPackets {
        /**
         * Called just after the drops were counted.
         *
         * @param emptyAt a time at which nothing was left to read; negative if packets keep coming
         * @return whether to go on
         */
        boolean run(long emptyAt);
    }

    private final PcapHandle handle;
    private final BetweenPackets betweenPackets;
    private long frames;
    private long dropped;
    private long countedAt = Times.now();
    private @Nullable DroppedPackets drops;

    private InterfaceReader(PcapHandle handle, BetweenPackets betweenPackets) {
        this.handle = handle;
        this.betweenPackets = betweenPackets;
    }

    /** Starts to capture. The filter may be empty. */
    public static InterfaceReader open(String name, String filter, BetweenPackets betweenPackets) {
        try {
            PcapHandle handle = new PcapHandle.Builder(name)
                    .snaplen(SNAP_LENGTH)
                    .promiscuousMode(name.equals("any") ? PromiscuousMode.NONPROMISCUOUS : PromiscuousMode.PROMISCUOUS)
                    .timeoutMillis(BATCH_MILLIS)
                    .bufferSize(BUFFER_BYTES)
                    .build();
            setFilter(handle, filter);
            handle.setBlockingMode(PcapHandle.BlockingMode.NONBLOCKING);
            return new InterfaceReader(handle, betweenPackets);
        } catch (PcapNativeException | NotOpenException e) {
            throw new BadInputException(
                    "--interface " + name + ": cannot capture (" + e.getMessage() + "). 'tcpdump -D' lists the"
                            + " interfaces. Capturing needs root, or use 'sudo tcpdump -U -w - | lookback watch -'",
                    e);
        } catch (LinkageError e) {
            throw Libpcap.missing("--interface", e);
        }
    }

    private static void setFilter(PcapHandle handle, String filter) throws NotOpenException {
        try {
            handle.setFilter(filter, BpfProgram.BpfCompileMode.OPTIMIZE);
        } catch (PcapNativeException e) {
            handle.close();
            throw Libpcap.badFilter(filter, "", e);
        }
    }

    @Override
    public boolean next(Packet packet) throws IOException {
        try {
            if (frames % PACKETS_PER_COUNT == 0 && !countDropsAndCallBack(-1)) {
                return false;
            }
            for (long now = Times.now(); !read(packet); now = Times.now()) {
                if (!countDropsAndCallBack(now)) {
                    return false;
                }
                LockSupport.parkNanos(BATCH_MILLIS * Times.MILLISECOND);
            }
            return true;
        } catch (PcapNativeException | NotOpenException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private boolean read(Packet packet) throws PcapNativeException, NotOpenException, EOFException {
        try {
            packet.bytes = handle.getNextRawPacketEx();
        } catch (TimeoutException e) {
            return false;
        }
        packet.length = packet.bytes.length;
        packet.wireLength = Math.max(packet.length, handle.getOriginalLength());
        packet.linkType = handle.getDlt().value();
        packet.time = Times.of(handle.getTimestamp().toInstant());
        packet.frame = ++frames;
        return true;
    }

    private boolean countDropsAndCallBack(long emptyAt) throws PcapNativeException, NotOpenException {
        long before = countedAt;
        countedAt = Times.now();
        PcapStat counts = handle.getStats();
        long total = counts.getNumPacketsDropped() + counts.getNumPacketsDroppedByIf();
        if (total != dropped) {
            // The counters have 32 bits.
            DroppedPackets more = new DroppedPackets((total - dropped) & 0xffffffffL, before - MARGIN, Times.now());
            drops = drops == null ? more : drops.and(more);
            dropped = total;
        }
        return betweenPackets.run(emptyAt);
    }

    @Override
    public @Nullable DroppedPackets pollDrops() {
        DroppedPackets polled = drops;
        drops = null;
        return polled;
    }

    /** Drops are reported with the next packet, so unreported drops count as a packet that is partly read. */
    @Override
    public boolean isBetweenRecords() {
        return drops == null;
    }

    @Override
    public @Nullable String damage() {
        return null;
    }

    @Override
    public void close() {
        handle.close();
    }
}
