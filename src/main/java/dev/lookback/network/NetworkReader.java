package dev.lookback.network;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.address.Address;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.address.NodeSet;
import dev.lookback.event.address.PointCode;
import dev.lookback.event.address.Subnet;
import dev.lookback.network.Network.Link;
import dev.lookback.network.Network.Node;
import dev.lookback.network.Network.Probe;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlBinder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a network file. */
public final class NetworkReader {
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, NetworkXml.Group> groupElements = new LinkedHashMap<>();
    private final Map<String, List<String>> groups = new LinkedHashMap<>();
    private final Map<Object, String> owners = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Probe> probes = new ArrayList<>();
    private final boolean ansi;

    private NetworkReader(boolean ansi) {
        this.ansi = ansi;
    }

    public static Network read(SourceFile document) {
        ProblemCollector problems = new ProblemCollector();
        NetworkXml root = XmlBinder.bind(document, "network", NetworkXml.class, problems);
        SourceText format = root.pointCodes;
        NetworkReader reader = new NetworkReader(format != null
                && format.oneOf(List.of("itu", "ansi"), "form of point code").equals("ansi"));
        root.node.forEach(node -> problems.attempt(() -> reader.node(node)));
        root.group.forEach(
                group -> problems.attempt(() -> reader.groupElements.put(reader.newName(group.name), group)));
        problems.throwIfAny();
        reader.groupElements.values().forEach(group -> problems.attempt(() -> reader.group(group, List.of())));
        root.link.forEach(link -> problems.attempt(() -> reader.links.addAll(reader.links(link))));
        root.probe.forEach(probe -> problems.attempt(() -> reader.probe(probe)));
        problems.throwIfAny();
        return new Network(reader.nodes, reader.groups, reader.links, reader.probes);
    }

    private String newName(SourceText written) {
        SourceText name = written.stripped();
        if (nodes.containsKey(name.value()) || groupElements.containsKey(name.value())) {
            throw name.error(
                    "the name '" + name.value() + "' is taken",
                    "choose another; a node with several addresses lists them all in one address attribute");
        }
        if (name.words().size() != 1) {
            throw name.error("a name cannot hold spaces", "join the words with _ or -");
        }
        return name.value();
    }

    private void node(NetworkXml.Node element) {
        String name = newName(element.name);
        List<Endpoint> addresses = new ArrayList<>();
        List<Subnet> subnets = new ArrayList<>();
        for (SourceText word : words(element.address)) {
            Subnet subnet = Subnet.parse(word.value());
            if (subnet != null) {
                claim(subnet, word, name);
                subnets.add(subnet);
            } else {
                addresses.add(claim(address(word), word, name));
            }
        }
        for (SourceText word : words(element.pointCode)) {
            addresses.add(claim(pointCode(word), word, name));
        }
        Map<String, Long> timers = new LinkedHashMap<>();
        element.timer.forEach(timer -> timers.put(timer.name.value(), timer.value.duration()));
        nodes.put(name, new Node(name, addresses, subnets, element.ignore != null && element.ignore.truth(), timers));
    }

    private static List<SourceText> words(@Nullable SourceText text) {
        return text == null ? List.of() : text.words();
    }

    /** Host names are allowed, since logs use them. Anything else must be a valid IP address. */
    private static Endpoint address(SourceText word) {
        Endpoint endpoint = NodeSet.endpoint(word.value());
        Address address = requireNonNull(endpoint.address());
        if (!address.isIp() && !address.toString().matches("[\\p{L}_][\\p{L}\\d_.-]*")) {
            throw word.error(
                    "'" + word.value() + "' is not an address",
                    "write 10.0.0.1, 10.0.0.1:5060, [2001:db8::1]:5060 or 10.0.0.0/8, and separate several by spaces");
        }
        return endpoint;
    }

    private Endpoint pointCode(SourceText word) {
        int code = PointCode.parse(word.value(), ansi);
        if (code < 0) {
            throw word.error(
                    "'" + word.value() + "' is not an " + (ansi ? "ANSI" : "ITU") + " point code",
                    "write a number, or three parts such as 2-100-3; for 8-8-8 parts add point-codes=\"ansi\" to <network>");
        }
        return new Endpoint(Address.parse(Integer.toString(code)), Endpoint.NO_PORT, null);
    }

    private <T> T claim(T address, SourceText word, String node) {
        String owner = owners.putIfAbsent(address, node);
        if (owner != null && !owner.equals(node)) {
            throw word.error(word.value() + " already belongs to " + owner, "tell the two nodes apart by a port");
        }
        return address;
    }

    private void group(NetworkXml.Group element, List<String> enclosing) {
        String name = element.name.value().strip();
        if (enclosing.contains(name)) {
            throw element.name.error(
                    "the group " + name + " contains itself", "take it out of " + String.join(", ", enclosing));
        }
        Set<String> members = new LinkedHashSet<>();
        for (SourceText word : element.nodes.words()) {
            NetworkXml.Group inner = groupElements.get(word.value());
            if (inner != null && !groups.containsKey(word.value())) {
                group(inner, Stream.concat(enclosing.stream(), Stream.of(name)).toList());
            }
            members.addAll(members(word));
        }
        groups.put(name, List.copyOf(members));
    }

    private List<String> members(SourceText word) {
        List<String> known = new ArrayList<>(nodes.keySet());
        known.addAll(groupElements.keySet());
        String name = word.oneOf(known, "node or group");
        return groups.getOrDefault(name, List.of(name));
    }

    private List<Link> links(NetworkXml.Link element) {
        List<SourceText> ends = element.between.words();
        if (ends.size() != 2) {
            throw element.between.error("a link has two ends", "name two nodes or groups, such as between=\"A B\"");
        }
        boolean monitored = element.monitored == null || element.monitored.truth();
        List<Link> found = new ArrayList<>();
        for (String a : members(ends.get(0))) {
            for (String b : members(ends.get(1))) {
                if (!a.equals(b)) {
                    found.add(new Link(a, b, monitored));
                }
            }
        }
        return found;
    }

    private void probe(NetworkXml.Probe element) {
        List<Link> watched = new ArrayList<>();
        element.link.forEach(link -> watched.addAll(links(link)));
        links.addAll(watched);
        String files = element.files.value().strip();
        String name = element.name == null ? files : element.name.value().strip();
        probes.add(new Probe(name, files, offset(element.offset), watched));
    }

    private static long offset(@Nullable SourceText text) {
        if (text == null) {
            return 0;
        }
        SourceText offset = text.stripped();
        boolean negative = offset.value().startsWith("-");
        boolean signed = negative || offset.value().startsWith("+");
        long size = offset.part(signed ? 1 : 0, offset.value().length()).duration();
        return negative ? -size : size;
    }
}
