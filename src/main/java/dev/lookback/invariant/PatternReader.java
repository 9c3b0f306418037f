package dev.lookback.invariant;

import dev.lookback.event.NodeSet;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterParser;
import dev.lookback.invariant.MessagePattern.KeyTerm;
import dev.lookback.invariant.MessagePattern.Selection;
import dev.lookback.protocol.Mentions;
import dev.lookback.protocol.Vocabulary;
import dev.lookback.xml.Element;
import dev.lookback.xml.Problems;
import dev.lookback.xml.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the attributes that describe a message, and splits its key off its filter. */
public final class PatternReader {
    public static final String ATTRIBUTES = "protocol message direction from to where same as";

    private static final int MOST_KEY_TERMS = 32;

    private final Settings settings;
    private final FileParameters parameters;
    private final Mentions mentions;
    private final @Nullable Text usualProtocol;

    /** A pattern that names no protocol has that of {@code root}. */
    public PatternReader(Element root, Settings settings, FileParameters parameters, Mentions mentions) {
        this.settings = settings;
        this.parameters = parameters;
        this.mentions = mentions;
        this.usualProtocol = root.attribute("protocol");
    }

    /** The words that an element's filters may use. Without a {@code parent}, it has none to refer to. */
    public Vocabulary vocabulary(Element element, @Nullable Vocabulary parent) {
        Text protocol = element.has("protocol") ? element.required("protocol") : usualProtocol;
        if (protocol == null || protocol.value().isBlank()) {
            throw element.error("no protocol is named", "add protocol=\"…\" here or to the root element");
        }
        Text name = parameters.resolve(protocol, "any").stripped();
        mentions.protocol(name);
        return new Vocabulary(
                        settings.catalog(),
                        name.value(),
                        word -> parameters.value(word, "$" + word.value()),
                        mentions,
                        parent)
                .withNodes(settings::pointCodes);
    }

    public MessagePattern read(Element element, Vocabulary own, @Nullable Vocabulary parent) {
        List<String> names = Problems.readEach(parameters.words(element, "message", ""), own::message);
        if (element.has("message") && element.words("message").isEmpty()) {
            throw element.error("'message' is empty", "name a message, or remove the attribute to match any");
        }
        List<KeyTerm> key = new ArrayList<>();
        Text same = element.attribute("same");
        if (same != null) {
            if (parent == null) {
                throw same.error("<" + element.name() + "> has no parent to be the same as", "move 'same' to a step");
            }
            Text terms = parameters.resolve(same, "frame.number");
            key.addAll(Problems.readEach(SameTerms.split(terms), term -> SameTerms.read(term, own, parent)));
        }
        Filter where = where(element, own, parent != null, key);
        if (key.size() > MOST_KEY_TERMS) {
            throw element.error(
                    "a key has more than " + MOST_KEY_TERMS + " fields", "compare some of them in a <require>");
        }
        List<NodeSet> from = nodes(element, "from");
        List<NodeSet> to = nodes(element, "to");
        Text direction = element.attribute("direction");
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
    public NodeSet iut(Text needed) {
        if (settings.iut().isEmpty() && !settings.dryRun()) {
            throw needed.error(
                    "this rule needs to know the implementation under test", "give its address or name with --iut");
        }
        return settings.network().select("the IUT", settings.iut());
    }

    private List<NodeSet> nodes(Element element, String attribute) {
        List<NodeSet> sets = new ArrayList<>();
        if (element.has(attribute)) {
            var unused = element.required(attribute);
            List<Text> words = parameters.words(element, attribute, "0.0.0.0");
            words.forEach(mentions::node);
            List<String> members = words.stream().map(Text::value).toList();
            sets.add(settings.network().select(String.join(" or ", members), members));
        }
        return sets;
    }

    /** Parses a filter that stands in an attribute or an element. */
    public Filter filter(Text text, Vocabulary vocabulary) {
        return FilterParser.filter(parameters.resolve(text, "frame.number"), vocabulary);
    }

    private Filter where(Element element, Vocabulary vocabulary, boolean hasParent, List<KeyTerm> key) {
        Text text = element.attribute("where");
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
    public static void refuseParent(Filter filter, Text text, String suggestion) {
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
