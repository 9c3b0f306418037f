package dev.lookback.rule.parse;

import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RuleSettings;
import dev.lookback.support.Numbers;
import dev.lookback.verdict.Severity;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** An invariant file, whose invariants are read one by one, so that a mistake in one hides none in another. */
public final class InvariantFile {
    private static final String WITH_PATTERNS =
            "when sequence preceded-by not-preceded-by followed-by not-followed-by measure since until started-by ended-by";
    private static final Map<String, XmlElement> BUNDLED = new ConcurrentHashMap<>();

    private final XmlElement root;
    private final RuleSettings settings;
    private final FileParameters parameters;
    private final ReferencedNames mentions = new ReferencedNames();
    private final PatternReader patterns;
    private final ClauseReader clauses;

    public InvariantFile(XmlElement root, RuleSettings settings) {
        root.allow("protocol other-protocols title opt-in has-parts", "description param example-defaults invariant");
        this.root = root;
        this.settings = settings;
        this.parameters = new FileParameters(root, settings);
        this.patterns = new PatternReader(root, settings, parameters, mentions);
        this.clauses = new ClauseReader(patterns, parameters);
    }

    /** The root of a file, with what its {@link PackParts parts} hold. A part gives its pack with only its own invariants. */
    public static XmlElement parse(SourceFile document) {
        return document.bundled()
                ? BUNDLED.computeIfAbsent(document.name(), same -> withParts(document))
                : withParts(document);
    }

    private static XmlElement withParts(SourceFile document) {
        XmlElement root = XmlParser.parse(document);
        return switch (root.name()) {
            case "invariants" -> PackParts.joined(root);
            case PackParts.PART -> PackParts.alone(root);
            default -> XmlParser.parse(document, "invariants"); // says what kind of file this is instead
        };
    }

    /** Whether a bundled pack applies only when it is asked for. */
    public static boolean isOptIn(XmlElement root) {
        return root.flag("opt-in", false);
    }

    /** The protocols that a bundled pack says its patterns are of. */
    public static Set<String> protocols(XmlElement root) {
        return Set.copyOf(List.of((root.string("protocol", "") + " " + root.string("other-protocols", ""))
                .strip()
                .split(" ", -1)));
    }

    /** The protocols that the patterns of an {@code <invariant>} name, found without loading any definition. */
    public Set<String> protocolsOf(XmlElement element) {
        Set<String> protocols = new HashSet<>();
        for (XmlElement child : element.childrenAmong(WITH_PATTERNS + " then any-of all-of")) {
            protocols.addAll(protocolsOf(child));
        }
        for (XmlElement pattern : element.childrenAmong(WITH_PATTERNS)) {
            protocols.add(pattern.string("protocol", root.string("protocol", "")));
        }
        return protocols;
    }

    public XmlElement root() {
        return root;
    }

    public FileParameters parameters() {
        return parameters;
    }

    /** What the invariants read so far name. */
    public ReferencedNames mentions() {
        return mentions;
    }

    /** Reads the invariants whose ids are chosen. The others need not have their settings. */
    public List<Invariant> invariants(Predicate<String> chosen) {
        List<XmlElement> elements = root.children("invariant").stream()
                .filter(element -> !element.has("id") || chosen.test(element.string("id", "")))
                .toList();
        try {
            return ProblemCollector.readEach(elements, this::invariant);
        } catch (ProblemException e) {
            ParameterBlame.check(
                    settings, other -> ProblemCollector.readEach(elements, new InvariantFile(root, other)::invariant));
            throw e;
        }
    }

    /** Reads one {@code <invariant>}. */
    public Invariant invariant(XmlElement written) {
        XmlElement then = written.child("then");
        if (then != null) {
            throw then.error(
                    "only <followed-by> takes a <then>",
                    "put the clauses directly after <when>, with no <then> round them");
        }
        XmlElement sequence = written.child("sequence");
        written.allow(
                "id source severity tolerate",
                "title description example sequence" + (sequence == null ? " when " + ClauseReader.ALL : ""));
        return sequence == null
                ? read(written, written)
                : read(
                        written,
                        new XmlElement(
                                written.name(),
                                written.location(),
                                written.attributes(),
                                SequenceNotationRewriter.expand(sequence, patterns.vocabulary(sequence, null)),
                                written.text()));
    }

    /** {@code element} has the trigger and clauses, which for a sequence are not those that were written. */
    private Invariant read(XmlElement written, XmlElement element) {
        String id = element.required("id").value().strip();
        XmlElement title = written.child("title");
        XmlElement when = element.child("when");
        if (when == null) {
            throw element.error(
                    "the invariant has no <when>", "add <when message=\"…\"/> to say which messages it is about");
        }
        ClauseReader.refuseForward(when, ClauseReader.BACKWARD);
        XmlElement require = when.child("require");
        if (require != null) {
            throw require.error("<when> takes no <require>", "move it after </when>, or into the attribute 'where'");
        }
        when.allow(PatternReader.ATTRIBUTES, ClauseReader.BACKWARD);
        ProtocolNameResolver trigger = patterns.vocabulary(when, null);
        List<MessagePattern> pattern = new ArrayList<>();
        List<Clause> guards = new ArrayList<>();
        List<Clause> body = new ArrayList<>();
        ProblemCollector problems = new ProblemCollector();
        problems.attempt(() -> pattern.add(patterns.read(when, trigger, null)));
        problems.attempt(() -> guards.addAll(clauses.children(when, ClauseReader.BACKWARD, trigger)));
        problems.attempt(() -> body.addAll(clauses.children(element, ClauseReader.ALL, trigger)));
        problems.throwIfAny();
        if (body.isEmpty()) {
            throw element.error(
                    "the invariant asks for nothing, so it could never fail",
                    "add a clause after <when>, such as <require> or <preceded-by>; a step inside <when> is only a guard");
        }
        return new Invariant(
                id,
                title == null ? "" : title.prose(),
                element.string("source", ""),
                severity(element),
                pattern.get(0),
                List.copyOf(guards),
                List.copyOf(body),
                tolerate(element),
                written,
                List.of());
    }

    private static Severity severity(XmlElement invariant) {
        SourceText written = invariant.attribute("severity");
        return written == null ? Severity.MAJOR : written.oneOf(Severity.class, "severity");
    }

    private BigDecimal tolerate(XmlElement invariant) {
        SourceText written = invariant.attribute("tolerate");
        if (written == null) {
            return BigDecimal.ZERO;
        }
        String text = parameters.resolve(written, "1%").value().strip();
        BigDecimal percent = text.endsWith("%")
                ? Numbers.decimal(text.substring(0, text.length() - 1).strip())
                : null;
        if (percent == null || percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw written.error(
                    "'" + text + "' is not a percentage",
                    "write a number from 0 to 100 and a percent sign, such as 5%");
        }
        return percent;
    }
}
