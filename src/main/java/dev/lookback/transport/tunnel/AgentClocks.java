package dev.lookback.transport.tunnel;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Address;
import dev.lookback.stream.PendingGaps;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Times;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts the messages of capture agents at the times that the agents give. An agent may deliver late, so the stream is held
 * back for it. One whose clock is plainly not the capture's keeps its own intervals, from when its messages arrive.
 */
final class AgentClocks {
    /** An agent that seems later than this has another clock, or is replaying a file. */
    private static final long LONGEST_DELAY = 60 * Times.SECOND;

    /** Nothing arrives before it is sent, but clocks differ a little. */
    private static final long LONGEST_LEAD = Times.SECOND;

    /** The sorter allows for a delay below this by itself. */
    private static final long SLIGHT_DELAY = 100 * Times.MILLISECOND;

    private static final int MAX_AGENTS = 10_000;

    private record Agent(@Nullable Address address, long id) {}

    /** What must be added to an agent's times to give the capture's, and the last of its times. */
    private record Seen(long offset, long time) {}

    private final StreamBuilder output;

    /** The agents with another clock. */
    private final Map<Agent, Seen> others = new HashMap<>();

    private long lastOffset;
    private long longestDelay;
    private PendingGaps.@Nullable Gap hold;
    private @Nullable Envelope latest;

    AgentClocks(StreamBuilder output) {
        this.output = output;
    }

    /** Moves {@code packet}, a copy of the one that arrived, to the time that its agent gives. */
    void stamp(Envelope arrived, long agentId, long agentTime, Envelope packet) {
        long delay = arrived.time - agentTime;
        if (!isCredible(delay)) {
            delay -= offset(new Agent(arrived.ipSource, agentId), agentTime, arrived);
        }
        packet.time = agentTime;
        packet.clock -= delay;
        longestDelay = Math.max(longestDelay, delay);
        if (longestDelay > SLIGHT_DELAY) {
            holdBack(arrived);
        }
    }

    private static boolean isCredible(long delay) {
        return delay >= -LONGEST_LEAD && delay <= LONGEST_DELAY;
    }

    /** An agent that runs ahead of its offset is replaying a file faster than it was captured, so the offset stays. */
    private long offset(Agent agent, long agentTime, Envelope arrived) {
        long difference = arrived.time - agentTime;
        Seen seen = others.get(agent);
        long offset = seen != null ? seen.offset : isCredible(difference - lastOffset) ? lastOffset : difference;
        if (seen != null && !isCredible(difference - offset)) {
            long before = arrived.clock + (seen.time + offset - arrived.time);
            if (difference > offset) {
                offset = difference;
                output.holeAnywhere(Hole.Cause.CLOCK_STEP, before, arrived.clock, arrived);
            } else if (agentTime - seen.time > LONGEST_DELAY) {
                output.holeAnywhere(Hole.Cause.CLOCK_STEP, before, before + (agentTime - seen.time), arrived);
            }
        }
        if (others.size() < MAX_AGENTS || seen != null) {
            others.put(agent, new Seen(offset, agentTime));
        }
        lastOffset = offset;
        return offset;
    }

    private void holdBack(Envelope arrived) {
        long since = arrived.clock - longestDelay - Times.SECOND;
        if (hold == null || Math.abs(since - hold.since()) > Times.SECOND / 2) {
            output.gaps().close(hold);
            hold = output.gaps().open(since, arrived.clock + longestDelay + Times.SECOND, () -> {});
            latest = arrived.copy();
        }
    }

    /** The most that any agent has been late so far. */
    long longestDelay() {
        return longestDelay;
    }

    /** Tells of a late agent, as the order of the messages is then not that of the frames. */
    void finish() {
        if (latest != null && longestDelay > Times.SECOND) {
            output.warn(
                    latest.file,
                    "a HEP agent is up to " + Times.describe(longestDelay) + " late, or its clock is behind;"
                            + " its messages stand at its own times");
        }
    }
}
