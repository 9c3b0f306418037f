package dev.lookback.network;

import dev.lookback.event.address.Address;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.address.Subnet;
import dev.lookback.event.address.Topology;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names endpoints: an address with its port comes first, then the address alone, then the narrowest subnet. */
final class NodeNameResolver implements Topology {
    private static final int CACHE_SIZE = 4096;

    private final Map<Endpoint, String> byAddress = new HashMap<>();
    private final Set<Address> sharedByPort = new HashSet<>();
    private final List<Map.Entry<Subnet, String>> subnets = new ArrayList<>();
    private final Set<String> ignored = new HashSet<>();
    private final @Nullable Endpoint[] cache = new Endpoint[CACHE_SIZE];

    NodeNameResolver(Collection<Network.Node> nodes) {
        for (Network.Node node : nodes) {
            for (Endpoint address : node.addresses()) {
                byAddress.put(address, node.name());
                if (address.port() != Endpoint.NO_PORT && address.address() != null) {
                    sharedByPort.add(address.address());
                }
            }
            node.subnets().forEach(subnet -> subnets.add(Map.entry(subnet, node.name())));
            if (node.ignored()) {
                ignored.add(node.name());
            }
        }
        if (subnets.size() > 1) {
            subnets.sort(Comparator.comparingInt(entry -> -entry.getKey().bits()));
        }
    }

    @Override
    public Endpoint endpoint(@Nullable Address address, int port) {
        if (address == null || (byAddress.isEmpty() && subnets.isEmpty())) {
            return new Endpoint(address, port, null);
        }
        int index = (address.hashCode() * 31 + port) & (CACHE_SIZE - 1);
        Endpoint endpoint = cache[index];
        if (endpoint == null || endpoint.port() != port || !address.equals(endpoint.address())) {
            endpoint = new Endpoint(address, port, name(address, port));
            cache[index] = endpoint;
        }
        return endpoint;
    }

    private @Nullable String name(Address address, int port) {
        String name = byAddress.get(new Endpoint(address, port, null));
        if (name == null) {
            name = byAddress.get(new Endpoint(address, Endpoint.NO_PORT, null));
        }
        for (int i = 0; name == null && i < subnets.size(); i++) {
            name = subnets.get(i).getKey().contains(address) ? subnets.get(i).getValue() : null;
        }
        return name;
    }

    @Override
    public boolean namesByPort(Address address) {
        return sharedByPort.contains(address);
    }

    @Override
    public boolean ignores(Endpoint endpoint) {
        return !ignored.isEmpty() && ignored.contains(endpoint.name());
    }
}
