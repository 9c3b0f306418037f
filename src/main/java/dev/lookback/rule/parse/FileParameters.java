package dev.lookback.rule.parse;

import dev.lookback.rule.RuleSettings;
import dev.lookback.support.NameSuggester;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The parameters of one file: those it declares, and the values that the user gave. */
public final class FileParameters {
    private static final Pattern REFERENCE = Pattern.compile("\\$[\\w.-]+");

    private final RuleSettings settings;
    private final XmlElement root;
    private final Map<String, XmlElement> declared = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Map<String, String> variables = new HashMap<>();

    public FileParameters(XmlElement root, RuleSettings settings) {
        this.settings = settings;
        this.root = root;
        for (XmlElement parameter : root.children("param")) {
            parameter.allowWithText("name default", "");
            SourceText name = parameter.required("name").stripped();
            if (declared.put(name.value(), parameter) != null) {
                throw name.error("the parameter " + name.value() + " is declared twice", "remove one");
            }
        }
    }

    /** The file's name without its folder and ending. */
    public static String packOf(XmlElement root) {
        return root.location().document().name().replaceFirst("^.*[/\\\\]", "").replaceFirst("(?i)\\.xml$", "");
    }

    /** The two names by which the user can set a parameter of a file. The first, which is this file's alone, wins. */
    public static List<String> namesOf(XmlElement root, String parameter) {
        return List.of(packOf(root) + "." + parameter, parameter);
    }

    /** The value that the user gave, if any. */
    public @Nullable String given(String name) {
        Map<String, String> all = settings.parameters();
        return all.isEmpty() ? null : all.getOrDefault(packOf(root) + "." + name, all.get(name));
    }

    /** The value of a parameter. In a dry run, one without a value gets {@code standIn}. */
    public String value(SourceText name, String standIn) {
        used.add(name.value());
        String given = variables.getOrDefault(name.value(), given(name.value()));
        XmlElement declaration = declared.get(name.value());
        if (given != null) {
            return given;
        }
        if (declaration == null) {
            String closest = NameSuggester.closest(name.value(), declared.keySet());
            throw name.error(
                    "unknown parameter '" + name.value() + "'",
                    closest != null
                            ? "did you mean '" + closest + "'?"
                            : "declare it with <param name=\"" + name.value() + "\" default=\"…\"/>, or give --param "
                                    + name.value() + "=VALUE");
        }
        if (declaration.has("default") || settings.dryRun()) {
            return declaration.string("default", standIn);
        }
        String purpose = declaration.prose().isEmpty() ? "" : " (" + declaration.prose() + ")";
        throw declaration.error(
                "the parameter '" + name.value() + "' has no value",
                "give --param " + name.value() + "=VALUE" + purpose);
    }

    /** The text itself or, if it is {@code $name}, that parameter's value. */
    public SourceText resolve(SourceText text, String standIn) {
        SourceText word = text.stripped();
        if (!word.value().startsWith("$") || !REFERENCE.matcher(word.value()).matches()) {
            return text;
        }
        return word.replacedBy(value(word.part(1, word.value().length()), standIn));
    }

    /** The words of an attribute, with each that is a parameter replaced by the words of its value. */
    public List<SourceText> words(XmlElement element, String attribute, String standIn) {
        List<SourceText> words = new ArrayList<>();
        for (SourceText word : element.words(attribute)) {
            resolve(word, standIn).wordValues().forEach(part -> words.add(word.replacedBy(part)));
        }
        return words;
    }

    public Map<String, XmlElement> declared() {
        return Collections.unmodifiableMap(declared);
    }

    public Set<String> used() {
        return Collections.unmodifiableSet(used);
    }

    /** Reads something with one more parameter, which hides any other of its name. */
    public <T> T with(String name, String value, Supplier<T> reader) {
        String outer = variables.put(name, value);
        try {
            return reader.get();
        } finally {
            variables.compute(name, (same, inner) -> outer);
        }
    }

    /** Whether a parameter set by {@link #with} is in force, so that the same text may mean something else later. */
    boolean hasVariables() {
        return !variables.isEmpty();
    }

    /** The values of those parameters set by {@link #with} that some text may use. */
    public List<String> variablesIn(String text) {
        List<String> values = new ArrayList<>();
        variables.forEach((name, value) -> values.addAll(text.contains(name) ? List.of(name, value) : List.of()));
        return values;
    }
}
