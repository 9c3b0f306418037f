package dev.lookback.protocol.binary.layout;

import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.IdentityHashMap;
import java.util.List;

/** The flags that elements must have in their headers, as {@code <order>} lists give them: {@code Cause=ignore}. */
public final class ElementFlags {
    public static final int ANY = -1;

    private final String name;
    private final List<String> values;
    private final IdentityHashMap<ElementPath, Integer> due = new IdentityHashMap<>();

    /** The last {@code <flags>} of a definition names them and their values. */
    ElementFlags(List<XmlElement> declarations) {
        declarations.forEach(element -> element.allow("name values", ""));
        XmlElement last = declarations.isEmpty() ? null : declarations.get(declarations.size() - 1);
        name = last == null ? "" : last.required("name").value();
        values = last == null ? List.of() : last.required("values").wordValues();
    }

    void prescribe(ElementPath path, SourceText value) {
        if (values.isEmpty()) {
            throw value.error("the definition names no flags", "add <flags name=\"…\" values=\"…\"/>");
        }
        due.put(path, values.indexOf(value.oneOf(values, name)));
    }

    /** The flags that the element at this place of a list must have, or {@link #ANY}. */
    public int due(ElementPath path) {
        return due.getOrDefault(path, ANY);
    }

    public String complaint(int found, int wanted) {
        String given = found >= 0 && found < values.size() ? values.get(found) : Integer.toString(found);
        return "its " + name + " is " + given + ", and must be " + values.get(wanted);
    }
}
