package dev.lookback.rule.parse;

import dev.lookback.event.address.NodeSet;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.MessagePattern.KeyTerm;
import dev.lookback.rule.MessagePattern.Selection;
import dev.lookback.rule.RuleSettings;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the attributes that describe a message, and splits its key off its filter. */
public final class PatternReader {
    public static final String ATTRIBUTES = "protocol message direction from to where same as";

    private static final int MAX_KEY_TERMS = 32;

    private final RuleSettings settings;
    private final FileParameters parameters;
    private final ReferencedNames mentions;
    private final @Nullable SourceText usualProtocol;
    private final RepeatedTexts<List<KeyTerm>> keys;
    private final RepeatedTexts<Filter> filters;

    /** A pattern that names no protocol has that of {@code root}. */
    public PatternReader(XmlElement root, RuleSettings settings, FileParameters parameters, ReferencedNames mentions) {
        this.settings = settings;
        this.parameters = parameters;
        this.mentions = mentions;
        this.usualProtocol = root.attribute("protocol");
        this.keys = new RepeatedTexts<>(parameters, mentions);
        this.filters = new RepeatedTexts<>(parameters, mentions);
    }

    /** The words that an element's filters may use. Without a {@code parent}, it has none to refer to. */
    public ProtocolNameResolver vocabulary(XmlElement element, @Nullable ProtocolNameResolver parent) {
        SourceText protocol = element.has("protocol") ? element.required("protocol") : usualProtocol;
        if (protocol == null || protocol.value().isBlank()) {
            throw element.error("no protocol is named", "add protocol=\"…\" here or to the root element");
        }
        SourceText name = parameters.resolve(protocol, "any").stripped();
        mentions.protocol(name);
        return new ProtocolNameResolver(
                        settings.catalog(),
                        name.value(),
                        word -> parameters.value(word, "$" + word.value()),
                        mentions,
                        parent)
                .withNodes(settings::pointCodes);
    }

    public MessagePattern read(XmlElement element, ProtocolNameResolver own, @Nullable ProtocolNameResolver parent) {
        List<String> names = ProblemCollector.readEach(parameters.words(element, "message", ""), own::message);
        if (element.has("message") && element.words("message").isEmpty()) {
            throw element.error("'message' is empty", "name a message, or remove the attribute to match any");
        }
        List<KeyTerm> key = new ArrayList<>();
        SourceText same = element.attribute("same");
        if (same != null) {
            if (parent == null) {
                throw same.error("<" + element.name() + "> has no parent to be the same as", "move 'same' to a step");
            }
            SourceText terms = parameters.resolve(same, "frame.number");
            key.addAll(
                    keys.parse(terms, own, parent.protocolName(), () -> SameAttributeParser.read(terms, own, parent)));
        }
        Filter where = where(element, own, parent != null, key);
        if (key.size() > MAX_KEY_TERMS) {
            throw element.error(
                    "a key has more than " + MAX_KEY_TERMS + " fields", "compare some of them in a <require>");
        }
        List<NodeSet> from = nodes(element, "from");
        List<NodeSet> to = nodes(element, "to");
        SourceText direction = element.attribute("direction");
        if (direction != null) {
            boolean in = parameters
                    .resolve(direction, "in")
                    .oneOf(List.of("in", "out"), "direction")
                    .equals("in");
            (in ? to : from).add(iut(direction));
        }
        Selection selection = new Selection(own.protocolName(), names, List.copyOf(from), List.copyOf(to), where);
        return new MessagePattern(selection, List.copyOf(key), element.string("as", ""));
    }

    /** The implementation under test, which something at this place needs. */
    public NodeSet iut(SourceText needed) {
        if (settings.iut().isEmpty() && !settings.dryRun()) {
            throw needed.error(
                    "this rule needs to know the implementation under test", "give its address or name with --iut");
        }
        return settings.network().select("the IUT", settings.iut());
    }

    private List<NodeSet> nodes(XmlElement element, String attribute) {
        List<NodeSet> sets = new ArrayList<>();
        if (element.has(attribute)) {
            var unused = element.required(attribute);
            List<SourceText> words = parameters.words(element, attribute, "0.0.0.0");
            words.forEach(mentions::node);
            List<String> members = words.stream().map(SourceText::value).toList();
            sets.add(settings.network().select(String.join(" or ", members), members));
        }
        return sets;
    }

    /** Parses a filter that stands in an attribute or an element. */
    public Filter filter(SourceText text, ProtocolNameResolver vocabulary) {
        SourceText written = parameters.resolve(text, "frame.number");
        return filters.parse(
                written, vocabulary, vocabulary.parentProtocolName(), () -> FilterParser.filter(written, vocabulary));
    }

    private Filter where(XmlElement element, ProtocolNameResolver vocabulary, boolean hasParent, List<KeyTerm> key) {
        SourceText text = element.attribute("where");
        if (text == null) {
            return Filter.any();
        }
        List<Filter> rest = new ArrayList<>();
        for (Filter term : filter(text, vocabulary).conjuncts()) {
            KeyTerm keyTerm = hasParent ? asKey(term) : null;
            if (keyTerm != null) {
                key.add(keyTerm);
            } else {
                refuseParent(
                        term,
                        text,
                        hasParent
                                ? "in 'where', compare with the parent only by a top-level 'field == ${field}'; put any other comparison in a <require> inside the step"
                                : "only a step has a parent; write the field without ${…}");
                rest.add(term);
            }
        }
        return Filter.allOf(rest);
    }

    /** Refuses a filter that reads the parent. */
    public static void refuseParent(Filter filter, SourceText text, String suggestion) {
        for (Expr.Ref ref : filter.refs()) {
            if (ref.ofParent()) {
                int at = Math.max(
                        text.value().lastIndexOf("${" + ref.field().name() + "}"),
                        text.value().indexOf("${"));
                throw text.locate(Math.max(0, at)).error("${" + ref.field().name() + "} cannot stand here", suggestion);
            }
        }
    }

    private static @Nullable KeyTerm asKey(Filter term) {
        if (!(term instanceof Filter.Compare compare) || compare.relation() != Filter.Relation.EQUAL || compare.all()) {
            return null;
        }
        if (readsOnly(compare.left(), false) && readsOnly(compare.right(), true)) {
            return new KeyTerm(compare.left(), compare.right().onOwn());
        }
        boolean mirrored = readsOnly(compare.left(), true) && readsOnly(compare.right(), false);
        return mirrored ? new KeyTerm(compare.right(), compare.left().onOwn()) : null;
    }

    /** Whether it reads some field, and only those of the parent or only those of the message itself. */
    static boolean readsOnly(Expr expr, boolean parent) {
        List<Expr.Ref> refs = expr.refs();
        for (Expr.Ref ref : refs) {
            if (ref.ofParent() != parent) {
                return false;
            }
        }
        return !refs.isEmpty();
    }
}
