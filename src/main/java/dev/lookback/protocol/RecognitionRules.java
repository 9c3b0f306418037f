package dev.lookback.protocol;

import dev.lookback.event.Envelope;
import dev.lookback.event.Transport;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a protocol's traffic is told from the rest.
 *
 * @param usual where it is expected
 * @param byContent the transports on which its content gives it away on any port
 * @param dissectors the names that Wireshark has for it
 * @param flows where its flows are looked for; null if it has none
 * @param ignoredIs a form of the protocol that the layout ignores, though it holds messages; empty if there is none
 */
public record RecognitionRules(
        List<PortBinding> usual,
        Set<Transport> byContent,
        Set<String> dissectors,
        @Nullable FlowPorts flows,
        String ignoredIs) {

    /** Some UDP ports and, if {@code any} is set, every other port too. */
    public record FlowPorts(List<PortBinding> ports, boolean any) {
        boolean covers(Envelope packet) {
            for (int i = 0; i < ports.size(); i++) {
                if (ports.get(i).coversPort(packet)) {
                    return true;
                }
            }
            return false;
        }
    }
}
