package dev.lookback.xml;

/** Makes text safe to put in XML or HTML, as content or in a quoted attribute. */
public final class XmlEscaper {
    private XmlEscaper() {}

    /** Characters that XML cannot hold at all are spelt out. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length() + 16);
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> {
                    boolean illegal = (c < ' ' && c != '\n' && c != '\t')
                            || c == 0xfffe
                            || c == 0xffff
                            || (c >= 0xd800 && c <= 0xdfff);
                    safe.append(illegal ? String.format("\\x%02x", c) : Character.toString(c));
                }
            }
        });
        return safe.toString();
    }
}
