package dev.lookback.protocol;

import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.filter.syntax.NameResolver;
import dev.lookback.protocol.SessionRules.Identifier;
import dev.lookback.protocol.SessionRules.Kind;
import dev.lookback.protocol.SessionRules.Release;
import dev.lookback.protocol.SessionRules.Role;
import dev.lookback.protocol.SessionRules.Scope;
import dev.lookback.protocol.SessionRules.Selection;
import dev.lookback.support.Times;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the {@code sessions} elements of a definition, and the {@code session} attribute that is their short form. */
final class SessionRulesReader {
    private static final long USUAL_IDLE = 3600 * Times.SECOND;
    private static final long TRANSACTION_IDLE = 120 * Times.SECOND;

    private final NameResolver fields;
    private final MessageNames naming;
    private final List<Kind> kinds = new ArrayList<>();
    private final Set<String> except = new HashSet<>();
    private final List<Identifier> identifiers = new ArrayList<>();
    private final List<Release> releases = new ArrayList<>();

    SessionRulesReader(NameResolver fields, MessageNames naming) {
        this.fields = fields;
        this.naming = naming;
    }

    SessionRules read(List<SourceText> shortForm, List<XmlElement> blocks) {
        ProblemCollector problems = new ProblemCollector();
        problems.attempt(() -> readShortForm(shortForm));
        // An extension's kinds come before those that it extends.
        for (XmlElement block : blocks) {
            List<Kind> own = new ArrayList<>();
            problems.attempt(() -> block.allow("kind except with-carrier", "kind id transaction release"));
            problems.attempt(() -> except.addAll(messages(block, "except")));
            block.children("kind").forEach(kind -> problems.attempt(() -> own.add(kind(kind))));
            if (block.has("kind")) {
                problems.attempt(
                        () -> own.add(new Kind(block.required("kind").value().strip(), Selection.ALL)));
            }
            kinds.addAll(0, own);
            block.children("id").forEach(id -> problems.attempt(() -> identifiers.add(identifier(id))));
            block.children("transaction").forEach(pair -> problems.attempt(() -> readTransaction(pair)));
        }
        problems.throwIfAny();
        blocks.forEach(block -> releases.addAll(ProblemCollector.readEach(block.children("release"), this::release)));
        identifiers.sort(Comparator.comparing(Identifier::role));
        return new SessionRules(
                List.copyOf(kinds),
                Set.copyOf(except),
                List.copyOf(identifiers),
                List.copyOf(releases),
                blocks.stream().anyMatch(block -> block.flag("with-carrier", false)));
    }

    /**
     * A number counts between two nodes, and beside other fields 0 means "not assigned yet". Other values count
     * everywhere and in any of the fields, since one end's local id is often the other's remote id.
     */
    private void readShortForm(List<SourceText> words) {
        List<Expr> values = ProblemCollector.readEach(words, word -> FilterParser.expression(word, fields));
        String textName = "";
        for (Expr value : values) {
            String label = FilterPrinter.label(value);
            boolean number = value.type() == Field.Type.NUMBER;
            textName = number || !textName.isEmpty() ? textName : label;
            String name = number ? label : textName;
            identifiers.add(new Identifier(
                    name.toLowerCase(Locale.ROOT),
                    name,
                    Role.LOCAL,
                    Selection.ALL,
                    value,
                    number ? Scope.PAIR : Scope.NETWORK,
                    null,
                    Set.of(),
                    Set.of(),
                    values.size() > 1 ? Set.of("0") : Set.of(),
                    USUAL_IDLE,
                    true));
        }
    }

    private Kind kind(XmlElement element) {
        element.allow("is message where", "");
        return new Kind(element.required("is").value().strip(), selection(element));
    }

    private Identifier identifier(XmlElement element) {
        element.allow("name title role value message where scope at assigned-by restated-by none idle listed", "");
        if (element.has("scope") && element.has("at")) {
            throw element.error("'scope' and 'at' both say whose identifier it is", "remove one");
        }
        String name = element.required("name").value().strip();
        String role = element.has("role")
                ? element.required("role").oneOf(List.of("local", "link", "subject", "reference", "label"), "role")
                : "local";
        return new Identifier(
                name,
                element.string("title", name),
                Role.valueOf(role.toUpperCase(Locale.ROOT)),
                selection(element),
                value(element.required("value")),
                element.has("scope") ? element.required("scope").oneOf(Scope.class, "scope") : Scope.NETWORK,
                element.has("at") ? value(element.required("at")) : null,
                messages(element, "assigned-by"),
                messages(element, "restated-by"),
                element.words("none").stream().map(SourceText::value).collect(Collectors.toUnmodifiableSet()),
                element.has("idle") ? element.required("idle").duration() : USUAL_IDLE,
                element.flag("listed", true));
    }

    /** The request gives out a number that belongs to its sender, and the answer brings it back. */
    private void readTransaction(XmlElement element) {
        element.allow("value request answer", "");
        Expr value = value(element.required("value"));
        String name = naming.protocol() + " " + FilterPrinter.label(value);
        for (String side : List.of("request", "answer")) {
            element.required(side);
            Set<String> messages = messages(element, side);
            boolean request = side.equals("request");
            identifiers.add(new Identifier(
                    name,
                    name,
                    Role.TRANSACTION,
                    new Selection(messages, Filter.any()),
                    value,
                    request ? Scope.SENDER : Scope.RECEIVER,
                    null,
                    request ? messages : Set.of(),
                    Set.of(),
                    Set.of(),
                    TRANSACTION_IDLE,
                    false));
        }
    }

    private Release release(XmlElement element) {
        element.allow("ids message where", "");
        List<String> declared = identifiers.stream()
                .filter(identifier -> identifier.role() != Role.TRANSACTION)
                .map(Identifier::name)
                .distinct()
                .toList();
        return new Release(
                Set.copyOf(
                        ProblemCollector.readEach(element.required("ids").words(), word -> word.oneOf(declared, "id"))),
                selection(element));
    }

    private Expr value(SourceText text) {
        Expr value = FilterParser.expression(text, fields);
        if (value.refs().isEmpty()) {
            throw text.error("this reads no field, so every message would have the same value", "name a field");
        }
        return value;
    }

    private Selection selection(XmlElement element) {
        return new Selection(
                messages(element, "message"),
                element.has("where") ? FilterParser.filter(element.required("where"), fields) : Filter.any());
    }

    private Set<String> messages(XmlElement element, String attribute) {
        return Set.copyOf(ProblemCollector.readEach(
                element.words(attribute),
                word -> naming.knows(word.value()) ? word.value() : word.oneOf(naming.all(), "message")));
    }
}
