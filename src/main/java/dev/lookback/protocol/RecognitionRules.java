package dev.lookback.protocol;

import dev.lookback.event.Transport;
import java.util.List;
import java.util.Set;

/**
 * How a protocol's traffic is told from the rest.
 *
 * @param usual where it is expected
 * @param byContent the transports on which its content gives it away on any port
 * @param dissectors the names that Wireshark has for it
 */
public record RecognitionRules(List<PortBinding> usual, Set<Transport> byContent, Set<String> dissectors) {}
