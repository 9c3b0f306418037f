package dev.lookback.network;

import dev.lookback.event.address.Endpoint;
import dev.lookback.event.address.NodeSet;
import dev.lookback.event.address.Subnet;
import dev.lookback.event.address.Topology;
import dev.lookback.support.Glob;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's description of the network that a trace comes from.
 *
 * @param groups the nodes of each group, with nested groups flattened
 */
public record Network(Map<String, Node> nodes, Map<String, List<String>> groups, List<Link> links, List<Probe> probes) {
    public static final Network EMPTY = new Network(Map.of(), Map.of(), List.of(), List.of());

    /**
     * One machine or function.
     *
     * @param timers its configured timer values, in nanoseconds
     */
    public record Node(
            String name, List<Endpoint> addresses, List<Subnet> subnets, boolean ignored, Map<String, Long> timers) {}

    /** A link between two nodes, which carries both directions. */
    public record Link(String a, String b, boolean monitored) {}

    /**
     * A capturing device.
     *
     * @param files a glob for the names of its files
     * @param offset what to add to its times, in nanoseconds
     * @param links what it watched; empty if the file does not say
     */
    public record Probe(String name, String files, long offset, List<Link> links) {}

    /** The names of nodes and groups. */
    public List<String> names() {
        return Stream.concat(nodes.keySet().stream(), groups.keySet().stream()).toList();
    }

    /** The nodes of a group. For any other name, the name itself. */
    public List<String> members(String name) {
        return groups.getOrDefault(name, List.of(name));
    }

    /** The nodes that some names, groups, addresses and subnets stand for. */
    public NodeSet select(String label, List<String> words) {
        return NodeSet.of(
                label, words.stream().flatMap(word -> members(word).stream()).toList());
    }

    /** The probe that wrote a file. */
    public @Nullable Probe probeOf(String file) {
        String path = file.replace('\\', '/');
        for (Probe probe : probes) {
            if (Glob.matches(probe.files(), path) || Glob.matches("*/" + probe.files(), path)) {
                return probe;
            }
        }
        return null;
    }

    /** A new resolver of endpoints to node names. It is not thread-safe. */
    public Topology topology() {
        return new NodeNameResolver(nodes.values());
    }
}
