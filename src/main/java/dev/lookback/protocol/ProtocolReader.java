package dev.lookback.protocol;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Transport;
import dev.lookback.event.value.Field;
import dev.lookback.protocol.binary.BinaryLayoutReader;
import dev.lookback.protocol.connection.ConnectionRules;
import dev.lookback.protocol.flow.FlowLayout;
import dev.lookback.protocol.gtpu.GtpuAnalysis;
import dev.lookback.protocol.http.HttpLayout;
import dev.lookback.protocol.recall.RecallRules;
import dev.lookback.protocol.rtp.RtpAnalysis;
import dev.lookback.protocol.sdp.negotiation.NegotiationRules;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.protocol.text.TextLayoutReader;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a protocol definition, together with the files that extend it. */
final class ProtocolReader {
    private static final String EXTENSIBLE =
            "recognise repeat names field layout element-set mandatory optional once order flags conditional recall procedures sessions"
                    + " connection inherit option-format sign service callback member";

    private final XmlElement root;
    private final List<XmlElement> parts;
    private final String name;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, Field> aliases = new LinkedHashMap<>();
    /** An extension may take over an alias, since it may be older than the bundled one. */
    private final Set<String> aliasesInFile = new HashSet<>();

    private final Set<String> varying = new LinkedHashSet<>();

    /** Takes the definition's root, then those of its extensions, each of which overrides what stands before it. */
    ProtocolReader(List<XmlElement> parts) {
        this.root = parts.get(0);
        this.parts = parts;
        this.name = root.required("name").value().strip();
    }

    Protocol read() {
        root.allow("name title session about recorded", "text binary flow offer-answer http " + EXTENSIBLE);
        for (XmlElement extension : parts.subList(1, parts.size())) {
            extension.allow("extends", EXTENSIBLE);
        }
        List<XmlElement> fieldElements = fieldElements();
        MessageEncoding encoding = encoding(fieldElements);
        encoding.fields().forEach(field -> fields.put(field.name(), field));
        for (String kind : List.of("connection", "inherit")) {
            all(kind).stream().map(ConnectionRules::declaredBy).forEach(field -> fields.put(field.name(), field));
        }
        NegotiationRules negotiation = negotiation();
        for (XmlElement part : parts) {
            aliasesInFile.clear();
            describeAll(part);
        }
        Protocol.Repeat repeat = repeat();
        MessageNames naming =
                new MessageNames(name, MessageNamesReader.read(all("names"), this::field, encoding), repeat.window());
        for (String kind : List.of("mandatory", "optional", "once", "conditional", "order", "repeat")) {
            all(kind).forEach(list -> list.words("message").forEach(message -> message.oneOf(naming.all(), "message")));
        }
        List<RecallRules> recalls = ProblemCollector.readEach(all("recall"), recall -> recall(recall, naming));
        SessionRules sessions = new SessionRulesReader(
                        new DefinedFields(this::field, word -> fields.containsKey(word) || aliases.containsKey(word)),
                        naming)
                .read(root.words("session"), all("sessions"));
        return new Protocol(
                name,
                root.string("title", name),
                recognition(),
                encoding,
                fields,
                aliases,
                naming,
                sessions,
                ProblemCollector.readEach(root.words("about"), this::field),
                repeat,
                recalls,
                negotiation,
                ConnectionRules.read(all("connection"), all("inherit"), this::field, naming.all()),
                varying,
                root.flag("recorded", !(encoding instanceof FlowLayout)),
                all("procedures"));
    }

    private MessageEncoding encoding(List<XmlElement> fieldElements) {
        XmlElement flow = root.child("flow");
        if (flow != null || recognition().flows() != null) {
            return flowLayout(flow, fieldElements);
        }
        XmlElement text = root.child("text");
        XmlElement binary = root.child("binary");
        XmlElement http = root.child("http");
        if (http != null && text == null && binary == null) {
            return new HttpLayout(http, this::all, fieldElements);
        }
        if (text != null && binary == null) {
            return TextLayoutReader.read(text, fieldElements);
        }
        if (text == null && binary != null) {
            return BinaryLayoutReader.read(binary, this::all, fieldElements);
        }
        throw root.error(
                "a protocol has exactly one layout",
                "give it either <binary>…</binary> or <text version=\"NAME/1.0\"/>");
    }

    private @Nullable NegotiationRules negotiation() {
        XmlElement element = root.child("offer-answer");
        if (element == null) {
            return null;
        }
        NegotiationRules rules = NegotiationRules.read(element, fields);
        rules.facts().fields().forEach(field -> fields.put(field.name(), field));
        return rules;
    }

    private MessageEncoding flowLayout(@Nullable XmlElement flow, List<XmlElement> fieldElements) {
        if (flow == null || recognition().flows() == null) {
            throw root.error(
                    "<flow> and <recognise flows> go together",
                    "give both, with flows=\"any\" or the UDP ports, or neither");
        }
        if (root.child("text") != null || root.child("binary") != null || !fieldElements.isEmpty()) {
            throw flow.error("a protocol of flows has no other layout", "declare its fields inside <flow>");
        }
        return new FlowLayout(flow, Map.of("rtp", RtpAnalysis.KIND, "gtpu", GtpuAnalysis.KIND));
    }

    private List<XmlElement> all(String childName) {
        List<XmlElement> all = new ArrayList<>();
        parts.forEach(part -> all.addAll(part.children(childName)));
        return all;
    }

    private List<XmlElement> fieldElements() {
        Map<String, XmlElement> byName = new LinkedHashMap<>();
        for (XmlElement part : parts) {
            Set<String> inThisFile = new HashSet<>();
            for (XmlElement field : part.children("field")) {
                SourceText fieldName = field.required("name").stripped();
                if (!inThisFile.add(fieldName.value())) {
                    throw fieldName.error(
                            "the field " + fieldName.value() + " is declared twice", "remove or rename one");
                }
                byName.put(fieldName.value(), field);
            }
        }
        return List.copyOf(byName.values());
    }

    /** Collects the aliases and the {@code varies} flag of every field declared below an element. */
    private void describeAll(XmlElement element) {
        for (XmlElement child : element.children()) {
            describeAll(child);
            if (child.has("alias") || child.flag("varies", false)) {
                describe(
                        child,
                        child.required("name").words().stream().map(this::field).toList());
            }
        }
    }

    private void describe(XmlElement element, List<Field> declared) {
        for (SourceText alias : element.words("alias")) {
            Field other = aliases.put(alias.value(), declared.get(0));
            if (!aliasesInFile.add(alias.value()) && other != null && !other.equals(declared.get(0))) {
                throw alias.error(
                        "the alias " + alias.value() + " already stands for " + other.name(), "choose another");
            }
        }
        if (element.flag("varies", false)) {
            declared.forEach(field -> varying.add(field.name()));
        }
    }

    private Field field(SourceText word) {
        Field aliased = aliases.get(word.value());
        return aliased != null ? aliased : requireNonNull(fields.get(word.oneOf(fields.keySet(), "field")));
    }

    private RecallRules recall(XmlElement element, MessageNames naming) {
        RecallRules rules = RecallRules.read(element, this::field, Set.copyOf(naming.all()));
        for (RecallRules.Copy copy : rules.copies()) {
            if (fields.putIfAbsent(copy.field().name(), copy.field()) != null) {
                throw element.error("the field " + copy.field().name() + " is declared twice", "remove or rename one");
            }
            varying.add(copy.field().name());
        }
        return rules;
    }

    private Protocol.Repeat repeat() {
        List<XmlElement> repeats = all("repeat");
        if (repeats.isEmpty()) {
            return new Protocol.Repeat(0, List.of(), Set.of());
        }
        XmlElement repeat = repeats.get(repeats.size() - 1);
        repeat.allow("within same message", "");
        return new Protocol.Repeat(
                repeat.required("within").duration(),
                ProblemCollector.readEach(repeat.words("same"), this::field),
                Set.copyOf(
                        repeat.words("message").stream().map(SourceText::value).toList()));
    }

    RecognitionRules recognition() {
        String ignoredIs = "";
        List<PortBinding> usual = new ArrayList<>();
        Set<Transport> byContent = EnumSet.noneOf(Transport.class);
        Set<String> dissectors = new HashSet<>();
        for (XmlElement element : all("recognise")) {
            element.allow("udp tcp sctp ppid dlt tls content wireshark flows ignored-is", "");
            for (PortBinding.Kind kind : PortBinding.Kind.values()) {
                for (SourceText word : element.words(kind.spelling())) {
                    usual.add(binding(kind, word));
                }
            }
            for (SourceText word : element.words("content")) {
                byContent.add(requireNonNull(Transport.named(word.oneOf(List.of("udp", "tcp", "sctp"), "transport"))));
            }
            element.words("wireshark").forEach(word -> dissectors.add(word.value()));
            ignoredIs = element.string("ignored-is", ignoredIs);
        }
        return new RecognitionRules(
                List.copyOf(usual),
                byContent,
                dissectors.isEmpty() ? Set.of(name) : dissectors,
                flowPorts(),
                ignoredIs);
    }

    private RecognitionRules.@Nullable FlowPorts flowPorts() {
        List<PortBinding> ports = new ArrayList<>();
        boolean any = false;
        for (XmlElement element : all("recognise")) {
            for (SourceText word : element.words("flows")) {
                if (word.value().equals("any")) {
                    any = true;
                } else {
                    ports.add(binding(PortBinding.Kind.UDP, word));
                }
            }
        }
        return any || !ports.isEmpty() ? new RecognitionRules.FlowPorts(ports, any) : null;
    }

    private PortBinding binding(PortBinding.Kind kind, SourceText range) {
        int low = range.before("-").natural();
        return new PortBinding(
                kind, low, range.value().contains("-") ? range.after("-").natural() : low, name);
    }
}
