package dev.lookback.invariant;

import dev.lookback.protocol.Mentions;
import dev.lookback.protocol.Vocabulary;
import dev.lookback.xml.Document;
import dev.lookback.xml.Element;
import dev.lookback.xml.Problems;
import dev.lookback.xml.XmlFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** An invariant file, whose invariants are read one by one, so that a mistake in one hides none in another. */
public final class InvariantFile {
    private final Element root;
    private final FileParameters parameters;
    private final Mentions mentions = new Mentions();
    private final PatternReader patterns;
    private final ClauseReader clauses;

    public InvariantFile(Element root, Settings settings) {
        root.allow("protocol title opt-in", "description param example-defaults invariant");
        this.root = root;
        this.parameters = new FileParameters(root, settings);
        this.patterns = new PatternReader(root, settings, parameters, mentions);
        this.clauses = new ClauseReader(patterns, parameters);
    }

    public static Element parse(Document document) {
        return XmlFiles.parse(document, "invariants");
    }

    /** Whether a bundled pack applies only when it is asked for. */
    public static boolean isOptIn(Element root) {
        return root.flag("opt-in", false);
    }

    public Element root() {
        return root;
    }

    public FileParameters parameters() {
        return parameters;
    }

    /** What the invariants read so far name. */
    public Mentions mentions() {
        return mentions;
    }

    /** Reads the invariants whose ids are chosen. The others need not have their settings. */
    public List<Invariant> invariants(Predicate<String> chosen) {
        List<Element> elements = root.children("invariant").stream()
                .filter(element -> !element.has("id") || chosen.test(element.string("id", "")))
                .toList();
        return Problems.readEach(elements, this::invariant);
    }

    /** Reads one {@code <invariant>}. */
    public Invariant invariant(Element written) {
        Element sequence = written.child("sequence");
        written.allow(
                "id source",
                "title description example sequence" + (sequence == null ? " when " + ClauseReader.ALL : ""));
        return sequence == null
                ? read(written, written)
                : read(
                        written,
                        new Element(
                                written.name(),
                                written.location(),
                                written.attributes(),
                                Sequence.expand(sequence, patterns.vocabulary(sequence, null)),
                                written.text()));
    }

    /** {@code element} has the trigger and clauses, which for a sequence are not those that were written. */
    private Invariant read(Element written, Element element) {
        String id = element.required("id").value().strip();
        Element title = written.child("title");
        Element when = element.child("when");
        if (when == null) {
            throw element.error(
                    "the invariant has no <when>", "add <when message=\"…\"/> to say which messages it is about");
        }
        ClauseReader.refuseForward(when, ClauseReader.BACKWARD);
        Element require = when.child("require");
        if (require != null) {
            throw require.error("<when> takes no <require>", "move it after </when>, or into the attribute 'where'");
        }
        when.allow(PatternReader.ATTRIBUTES, ClauseReader.BACKWARD);
        Vocabulary trigger = patterns.vocabulary(when, null);
        List<MessagePattern> pattern = new ArrayList<>();
        List<Clause> guards = new ArrayList<>();
        List<Clause> body = new ArrayList<>();
        Problems problems = new Problems();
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
                pattern.get(0),
                List.copyOf(guards),
                List.copyOf(body),
                written);
    }
}
