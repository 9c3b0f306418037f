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
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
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
    private final Map<String, XmlElement> groupElements = new LinkedHashMap<>();
    private final Map<String, List<String>> groups = new LinkedHashMap<>();
    private final Map<Object, String> owners = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Probe> probes = new ArrayList<>();
    private final boolean ansi;

    private NetworkReader(boolean ansi) {
        this.ansi = ansi;
    }

    public static Network read(SourceFile document) {
        XmlElement root = XmlParser.parse(document, "network");
        root.allow("point-codes", "node group link probe");
        SourceText format = root.attribute("point-codes");
        NetworkReader reader = new NetworkReader(format != null
                && format.oneOf(List.of("itu", "ansi"), "form of point code").equals("ansi"));
        ProblemCollector problems = new ProblemCollector();
        root.children("node").forEach(node -> problems.attempt(() -> reader.node(node)));
        root.children("group").forEach(group -> problems.attempt(() -> reader.declareGroup(group)));
        problems.throwIfAny();
        reader.groupElements.values().forEach(group -> problems.attempt(() -> reader.group(group, List.of())));
        root.children("link").forEach(link -> problems.attempt(() -> reader.links.addAll(reader.links(link))));
        root.children("probe").forEach(probe -> problems.attempt(() -> reader.probe(probe)));
        problems.throwIfAny();
        return new Network(reader.nodes, reader.groups, reader.links, reader.probes);
    }

    private String newName(XmlElement element) {
        SourceText name = element.required("name").stripped();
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

    private void node(XmlElement element) {
        element.allow("name address point-code ignore", "timer");
        String name = newName(element);
        List<Endpoint> addresses = new ArrayList<>();
        List<Subnet> subnets = new ArrayList<>();
        for (SourceText word : element.words("address")) {
            Subnet subnet = Subnet.parse(word.value());
            if (subnet != null) {
                claim(subnet, word, name);
                subnets.add(subnet);
            } else {
                addresses.add(claim(address(word), word, name));
            }
        }
        for (SourceText word : element.words("point-code")) {
            addresses.add(claim(pointCode(word), word, name));
        }
        Map<String, Long> timers = new LinkedHashMap<>();
        for (XmlElement timer : element.children("timer")) {
            timer.allow("name value", "");
            timers.put(timer.required("name").value(), timer.required("value").duration());
        }
        nodes.put(name, new Node(name, addresses, subnets, element.flag("ignore", false), timers));
    }

    /** A host name is taken as it stands, since logs use them; what looks like an IP address has to be one. */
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

    private void declareGroup(XmlElement element) {
        element.allow("name nodes", "");
        groupElements.put(newName(element), element);
    }

    private void group(XmlElement element, List<String> enclosing) {
        String name = element.string("name", "");
        if (enclosing.contains(name)) {
            throw element.error(
                    "the group " + name + " contains itself", "take it out of " + String.join(", ", enclosing));
        }
        Set<String> members = new LinkedHashSet<>();
        for (SourceText word : element.required("nodes").words()) {
            XmlElement inner = groupElements.get(word.value());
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

    private List<Link> links(XmlElement element) {
        element.allow("between monitored", "");
        SourceText between = element.required("between");
        List<SourceText> ends = between.words();
        if (ends.size() != 2) {
            throw between.error("a link has two ends", "name two nodes or groups, such as between=\"A B\"");
        }
        boolean monitored = element.flag("monitored", true);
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

    private void probe(XmlElement element) {
        element.allow("name files offset", "link");
        List<Link> watched = new ArrayList<>();
        element.children("link").forEach(link -> watched.addAll(links(link)));
        links.addAll(watched);
        String files = element.required("files").value().strip();
        probes.add(new Probe(element.string("name", files), files, offset(element.attribute("offset")), watched));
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
