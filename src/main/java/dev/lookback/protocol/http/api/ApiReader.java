package dev.lookback.protocol.http.api;

import com.google.re2j.PatternSyntaxException;
import dev.lookback.filter.Regex;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Reads the {@code <sign>}, {@code <service>}, {@code <callback>} and {@code <member>} elements of a definition. */
public final class ApiReader {
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    private ApiReader() {}

    /** {@code all} gives the elements of a name, first the definition's and then its extensions'. */
    public static Api read(XmlElement http, Function<String, List<XmlElement>> all) {
        http.allow("part-reference", "part");
        Map<String, Service> services = new LinkedHashMap<>();
        for (Service service : ProblemCollector.readEach(all.apply("service"), ApiReader::service)) {
            services.merge(service.name(), service, ApiReader::extended);
        }
        Map<String, List<MemberRule>> members = new HashMap<>();
        all.apply("member").forEach(element -> member(element, members));
        return new Api(
                services,
                ProblemCollector.readEach(all.apply("callback"), ApiReader::callback),
                members,
                http.string("part-reference", ""),
                signs(all.apply("sign")));
    }

    /** Of two operations that fit equally well the first is taken, so an extension's come first. */
    private static Service extended(Service before, Service extension) {
        List<Operation> operations = new ArrayList<>(extension.operations());
        operations.addAll(before.operations());
        return new Service(
                before.name(), extension.version().isEmpty() ? before.version() : extension.version(), operations);
    }

    private static Service service(XmlElement element) {
        element.allow("name version", "operation");
        return new Service(
                element.string("name", ""),
                element.string("version", ""),
                ProblemCollector.readEach(element.children(), child -> {
                    child.allow("is method path effect status location media query requires body returns", "");
                    return operation(
                            child,
                            child.required("method").oneOf(METHODS, "method"),
                            Uris.segments(child.required("path").value()));
                }));
    }

    private static Api.Callback callback(XmlElement element) {
        element.allow("is known-by status requires", "");
        return new Api.Callback(
                operation(element, "POST", List.of()),
                element.required("known-by").wordValues());
    }

    private static Operation operation(XmlElement element, String method, List<String> segments) {
        SourceText name = element.required("is").stripped();
        if (name.words().size() != 1) {
            throw name.error("a name cannot hold spaces", "join the words with -");
        }
        Map<Integer, List<String>> returns = new HashMap<>();
        for (SourceText word : element.words("returns")) {
            if (!word.value().contains(":")) {
                throw word.error("this needs a status and members", "write, for example, 200:supi,authResult");
            }
            returns.put(
                    word.before(":").natural(), List.of(word.after(":").value().split(",", -1)));
        }
        List<String> requires = words(element, "requires");
        return new Operation(
                name.value(),
                method,
                segments,
                element.has("effect") ? element.required("effect").oneOf(List.of("uses", "ends"), "effect") : "",
                element.words("status").stream().map(SourceText::natural).toList(),
                element.flag("location", false),
                words(element, "media").stream()
                        .map(type -> type.contains("/") ? type : "application/" + type)
                        .toList(),
                words(element, "query"),
                requires,
                element.flag("body", !requires.isEmpty()),
                returns);
    }

    private static void member(XmlElement element, Map<String, List<MemberRule>> into) {
        element.allow("is type list pattern as least most requires", "");
        Regex pattern = element.has("pattern") ? regex(element.required("pattern"), "^(?-i:", ")$") : null;
        MemberRule.Type implied = element.has("requires")
                ? MemberRule.Type.OBJECT
                : element.has("least") || element.has("most") ? MemberRule.Type.INTEGER : MemberRule.Type.STRING;
        for (String path : element.required("is").wordValues()) {
            int dot = path.indexOf('.');
            MemberRule rule = new MemberRule(
                    path.substring(0, Math.max(0, dot)),
                    element.has("type") ? element.required("type").oneOf(MemberRule.Type.class, "type") : implied,
                    element.has("list")
                            ? element.required("list").oneOf(MemberRule.Items.class, "kind of list")
                            : MemberRule.Items.NONE,
                    pattern,
                    element.string("as", "of the form " + element.string("pattern", "")),
                    element.has("least") ? element.required("least").natural() : Long.MIN_VALUE,
                    element.has("most") ? element.required("most").natural() : Long.MAX_VALUE,
                    words(element, "requires"));
            // The first rule that applies is used, so a later one replaces an earlier.
            into.computeIfAbsent(path.substring(dot + 1), name -> new ArrayList<>())
                    .add(0, rule);
        }
    }

    private static Api.Signs signs(List<XmlElement> elements) {
        Api.Signs signs = new Api.Signs(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (XmlElement element : elements) {
            element.allow("path header proxy-header text", "");
            if (element.has("path")) {
                signs.paths().add(regex(element.required("path"), "", ""));
            }
            words(element, "header").forEach(name -> signs.headers().add(name.toLowerCase(Locale.ROOT)));
            words(element, "proxy-header").forEach(name -> signs.proxyHeaders().add(name.toLowerCase(Locale.ROOT)));
            signs.texts().addAll(words(element, "text"));
        }
        return signs;
    }

    /** Compiles an attribute, with some text around it. */
    public static Regex regex(SourceText written, String before, String after) {
        try {
            return new Regex(before + written.value() + after);
        } catch (PatternSyntaxException e) {
            throw written.error("this is no regular expression: " + e.getDescription(), "use the syntax of RE2");
        }
    }

    private static List<String> words(XmlElement element, String attribute) {
        return element.has(attribute) ? element.required(attribute).wordValues() : List.of();
    }
}
