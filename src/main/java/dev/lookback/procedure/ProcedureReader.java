package dev.lookback.procedure;

import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.network.Network;
import dev.lookback.procedure.Procedure.Answer;
import dev.lookback.procedure.ProtocolProcedures.CauseTable;
import dev.lookback.procedure.ProtocolProcedures.Detail;
import dev.lookback.procedure.ProtocolProcedures.Retry;
import dev.lookback.procedure.ProtocolProcedures.Title;
import dev.lookback.procedure.fault.Fault;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.FileParameters;
import dev.lookback.rule.parse.PatternReader;
import dev.lookback.verdict.ProcedureResult.Outcome;
import dev.lookback.verdict.Trouble;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Reads the {@code <procedures>} of a definition and of its extensions. What an extension declares is tried first. */
public final class ProcedureReader {
    private static final String RULES = "answer interruption stray";
    private static final int MAX_LINK_SELECTIONS = 256;
    private static final List<String> OUTCOMES = List.of("succeeded", "rejected", "normal", "open");
    private static final Map<String, ProtocolProcedures> BUNDLED = new ConcurrentHashMap<>();

    private final Protocol protocol;
    private final ReferencedNames mentions = new ReferencedNames();
    private final ProtocolNameResolver names;
    private final ProtocolNameResolver namesWithParent;
    private final PatternReader patterns;

    /** The blocks, the last extension's first. */
    private final List<XmlElement> blocks;

    private ProcedureReader(Protocol protocol, ProtocolCatalog catalog) {
        this.protocol = protocol;
        blocks = new ArrayList<>(protocol.procedures());
        Collections.reverse(blocks);
        XmlElement root = blocks.get(0);
        RuleSettings settings = new RuleSettings(catalog, Network.EMPTY, List.of(), Map.of(), true);
        patterns = new PatternReader(root, settings, new FileParameters(root, settings), mentions);
        names = new ProtocolNameResolver(catalog, protocol.name(), ProcedureReader::noParameter, mentions, null);
        namesWithParent =
                new ProtocolNameResolver(catalog, protocol.name(), ProcedureReader::noParameter, mentions, names);
    }

    private static String noParameter(SourceText name) {
        throw name.error("a definition has no parameters", "write the value itself");
    }

    /** The procedures of a protocol; none if it declares none, or has no definition. */
    public static ProtocolProcedures read(String name, ProtocolCatalog catalog) {
        Protocol protocol = catalog.protocol(name);
        if (protocol == null || protocol.procedures().isEmpty()) {
            return new ProtocolProcedures(
                    name,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    null,
                    List.of(),
                    Trouble.REJECTION,
                    List.of(),
                    List.of(),
                    ProbeClues.NONE);
        }
        return catalog.equals(ProtocolCatalog.BUNDLED)
                ? BUNDLED.computeIfAbsent(name, same -> new ProcedureReader(protocol, catalog).read())
                : new ProcedureReader(protocol, catalog).read();
    }

    /** Throws the problems of the procedures in the user's own definitions. */
    public static void checkOwn(ProtocolCatalog catalog) {
        var unused = ProblemCollector.readEach(catalog.ownNames(), name -> read(name, catalog));
    }

    private ProtocolProcedures read() {
        Expr namedBy = null;
        String rejection = "";
        List<String> endings = new ArrayList<>();
        for (XmlElement block : blocks) {
            block.allow(
                    "named-by endings rejection-is",
                    "procedure error fault retry title titles cause detail after-answer delivery-error link-selector "
                            + RULES);
            if (namedBy == null && block.has("named-by")) {
                namedBy = FilterParser.expression(block.required("named-by"), names);
            }
            rejection = rejection.isEmpty() ? block.string("rejection-is", "").strip() : rejection;
            block.words("endings").forEach(word -> endings.add(word.value()));
        }
        ProtocolProcedures read = new ProtocolProcedures(
                protocol.name(),
                ProblemCollector.readEach(declarations(), this::procedure),
                ProblemCollector.readEach(children(blocks, "error"), this::error),
                ProblemCollector.readEach(children(blocks, "fault"), this::fault),
                ProblemCollector.readEach(children(blocks, "retry"), this::retry),
                ProblemCollector.readEach(children(blocks, "title"), this::title),
                tables("titles"),
                namedBy,
                endings,
                rejection.isEmpty() ? Trouble.REJECTION : rejection,
                tables("cause"),
                ProblemCollector.readEach(children(blocks, "detail"), this::detail),
                clues());
        refuseUndeclaredFields();
        return read;
    }

    private static List<XmlElement> children(List<XmlElement> parents, String name) {
        List<XmlElement> all = new ArrayList<>();
        parents.forEach(parent -> all.addAll(parent.children(name)));
        return all;
    }

    /** For each id, the elements that declare it. */
    private List<List<XmlElement>> declarations() {
        Map<String, List<XmlElement>> byId = new LinkedHashMap<>();
        for (XmlElement block : blocks) {
            Set<String> inThisBlock = new HashSet<>();
            for (XmlElement element : block.children("procedure")) {
                element.allow(
                        "id request where same across timeout transmissions overlaps optional resent-within acknowledged "
                                + "prompt counted",
                        RULES);
                SourceText id = element.required("id").stripped();
                if (!inThisBlock.add(id.value())) {
                    throw id.error("the procedure " + id.value() + " is declared twice", "remove or rename one");
                }
                byId.computeIfAbsent(id.value(), same -> new ArrayList<>()).add(element);
            }
        }
        // A procedure that an extension only changes keeps its place, as the order decides who gets a request.
        List<XmlElement> inOrder = children(blocks, "procedure");
        return byId.values().stream()
                .sorted(Comparator.comparingInt(parts -> inOrder.indexOf(parts.get(parts.size() - 1))))
                .toList();
    }

    private Procedure procedure(List<XmlElement> parts) {
        XmlElement element = parts.get(parts.size() - 1);
        for (int i = parts.size() - 2; i >= 0; i--) {
            for (Map.Entry<String, SourceText> changed :
                    parts.get(i).attributes().entrySet()) {
                element = element.with(changed.getKey(), changed.getValue());
            }
        }
        XmlElement selecting = element.with("message", element.required("request"));
        MessagePattern request = patterns.read(selecting.with("same", null), names, null)
                .withKey(key(element, element.required("same")));
        // The answers beside the procedures are for those that are counted.
        List<XmlElement> rules = element.flag("counted", true) ? rules(parts, "answer") : children(parts, "answer");
        List<Answer> answers = ProblemCollector.readEach(rules, rule -> answer(rule, request));
        if (answers.isEmpty()) {
            throw element.error("the procedure has no answer", "add <answer message=\"…\" outcome=\"succeeded\"/>");
        }
        return new Procedure(
                element.string("id", ""),
                request,
                answers,
                ProblemCollector.readEach(rules(parts, "interruption"), this::excuse),
                ProblemCollector.readEach(rules(parts, "stray"), this::excuse),
                request.withKey(element.has("across") ? key(element, element.required("across")) : List.of()),
                element.has("prompt") ? patterns.filter(element.required("prompt"), names) : null,
                element.required("timeout").duration(),
                element.natural("transmissions", 0),
                element.flag("overlaps", false),
                element.flag("optional", false),
                element.has("resent-within") ? element.required("resent-within").duration() : 0,
                element.flag("acknowledged", false),
                element.flag("counted", true));
    }

    /** File by file: the rules inside the procedure, and then those for all procedures. */
    private List<XmlElement> rules(List<XmlElement> parts, String name) {
        List<XmlElement> rules = new ArrayList<>();
        for (XmlElement block : blocks) {
            rules.addAll(
                    children(parts.stream().filter(block.children()::contains).toList(), name));
            rules.addAll(block.children(name));
        }
        return rules;
    }

    private List<MessagePattern.KeyTerm> key(XmlElement element, SourceText terms) {
        return patterns.read(element.with("where", null).with("same", terms), names, names)
                .key();
    }

    private Answer answer(XmlElement element, MessagePattern request) {
        element.allow("message where same outcome text name", "");
        MessagePattern pattern = patterns.read(element.with("same", null), names, null)
                .withKey(element.has("same") ? key(element, element.required("same")) : request.key());
        if (!pattern.parentKey().equals(request.parentKey())) {
            throw element.required("same")
                    .error(
                            "an answer must be tied to the same fields of the request as its procedure says",
                            "keep the order and the right-hand sides of the procedure's 'same'");
        }
        String outcome = element.required("outcome").oneOf(OUTCOMES, "outcome");
        return new Answer(
                pattern,
                Outcome.valueOf(outcome.toUpperCase(Locale.ROOT)),
                element.string("text", ""),
                element.string("name", ""));
    }

    private MessagePattern excuse(XmlElement element) {
        element.allow("message where same", "");
        return patterns.read(element.with("same", null), names, null).withKey(key(element, element.required("same")));
    }

    private Answer error(XmlElement element) {
        element.allow("message where text name", "");
        return new Answer(
                patterns.read(element, names, null),
                Outcome.REJECTED,
                element.string("text", ""),
                element.string("name", ""));
    }

    private Fault fault(XmlElement element) {
        element.allow("message where name text changes", "after");
        List<XmlElement> after = element.children("after");
        if (after.size() > 1) {
            throw after.get(1).error("a <fault> has one <after> at most", "remove this one");
        }
        return new Fault(
                patterns.read(element, names, null),
                element.required("name").value().strip(),
                element.string("text", ""),
                element.has("changes") ? FilterParser.expression(element.required("changes"), names) : null,
                after.isEmpty() ? null : after(after.get(0)));
    }

    private Fault.After after(XmlElement element) {
        element.allow("message where same within require", "");
        return new Fault.After(
                patterns.read(element.with("same", null), names, null).withKey(key(element, element.required("same"))),
                element.required("within").duration(),
                element.has("require") ? patterns.filter(element.required("require"), namesWithParent) : Filter.any());
    }

    private Retry retry(XmlElement element) {
        element.allow("message where request-where same within rejected-at-end text", "");
        XmlElement answer = element.with("same", null).with("message", element.required("message"));
        XmlElement any = answer.with("message", null).with("where", null);
        return new Retry(
                patterns.read(answer, names, null),
                patterns.read(any.with("where", element.attribute("request-where")), names, null),
                patterns.read(any, names, null).withKey(key(any, element.required("same"))),
                element.required("within").duration(),
                element.flag("rejected-at-end", false),
                element.required("text").value().strip());
    }

    private Title title(XmlElement element) {
        element.allow("is message where", "");
        return new Title(element.required("is").value().strip(), patterns.read(element, names, null));
    }

    private Detail detail(XmlElement element) {
        element.allow("is value message where causes", "");
        return new Detail(
                element.required("is").value().strip(),
                patterns.read(element, names, null),
                element.has("value") ? FilterParser.expression(element.required("value"), names) : null,
                element.words("causes").stream()
                        .map(word -> (long) word.natural())
                        .toList());
    }

    private ProbeClues clues() {
        return new ProbeClues(
                ProblemCollector.readEach(children(blocks, "after-answer"), this::clue),
                ProblemCollector.readEach(children(blocks, "delivery-error"), this::clue),
                ProblemCollector.readEach(children(blocks, "link-selector"), this::linkSelector));
    }

    private MessagePattern clue(XmlElement element) {
        element.allow("message where", "");
        return patterns.read(element, names, null);
    }

    private ProbeClues.LinkSelector linkSelector(XmlElement element) {
        element.allow("field values", "");
        if (!(FilterParser.expression(element.required("field"), names) instanceof Expr.Ref ref)) {
            throw element.required("field").error("this is no field", "name one field, such as mtp3.sls");
        }
        int values = element.required("values").natural();
        if (values < 2 || values > MAX_LINK_SELECTIONS) {
            throw element.required("values")
                    .error("a link selector has 2 to " + MAX_LINK_SELECTIONS + " values", "write, for example, 16");
        }
        return new ProbeClues.LinkSelector(ref.field(), values);
    }

    /** Tables of the same field are joined, so that an extension can add names and change them. */
    private List<CauseTable> tables(String name) {
        Map<Expr, CauseTable> tables = new LinkedHashMap<>();
        for (XmlElement element : children(protocol.procedures(), name)) {
            element.allowWithText(name.equals("cause") ? "field group detail" : "field group", "");
            Expr field = FilterParser.expression(element.required("field"), names);
            Expr detail = element.has("detail") ? FilterParser.expression(element.required("detail"), names) : null;
            Map<Long, String> known = tables.computeIfAbsent(
                            field, same -> new CauseTable(field, element.string("group", ""), new HashMap<>(), detail))
                    .names();
            SourceText text = element.text();
            for (int from = 0, to; from < text.value().length(); from = to + 1) {
                to = text.value().indexOf(';', from);
                to = to < 0 ? text.value().length() : to;
                addCause(text.part(from, to), known);
            }
        }
        return List.copyOf(tables.values());
    }

    private static void addCause(SourceText entry, Map<Long, String> known) {
        List<SourceText> words = entry.words();
        if (words.size() == 1) {
            throw words.get(0).error("a cause needs a number and a name", "write, for example, 64 Context Not Found;");
        } else if (!words.isEmpty()) {
            known.put(
                    (long) words.get(0).natural(),
                    String.join(" ", entry.wordValues().subList(1, words.size())));
        }
    }

    /** An extension may take away a field that a bundled declaration reads. That is no mistake of the user's. */
    private void refuseUndeclaredFields() {
        ProblemCollector problems = new ProblemCollector();
        for (ReferencedNames.FieldReference mention : mentions.fields()) {
            if (!mention.declared() && !isBundled(mention.where().start().document())) {
                problems.attempt(() -> {
                    throw ReferencedNames.unknown(mention, "Declare it in this definition.");
                });
            }
        }
        problems.throwIfAny();
    }

    private boolean isBundled(SourceFile file) {
        return BundledFolder.PROTOCOLS.names().contains(protocol.name())
                && BundledFolder.PROTOCOLS.read(protocol.name()).equals(file);
    }
}
