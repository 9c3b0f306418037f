package dev.lookback.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.xml.XmlEscaper;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Writes a page that needs no other file. Markup comes only from templates; whatever fills them stays text. */
public record HtmlWriter(Writer out) {

    /** Writes a template with each <code>{}</code> replaced by the next value, whose control characters are spelt out. */
    public HtmlWriter add(String template, Object... values) throws IOException {
        int from = 0;
        for (Object value : values) {
            int at = template.indexOf("{}", from);
            out.write(template, from, at - from);
            out.write(escape(value.toString()));
            from = at + 2;
        }
        out.write(template, from, template.length() - from);
        return this;
    }

    private static String escape(String text) {
        return XmlEscaper.escape(Terminal.safe(text)).replace("'", "&#39;");
    }

    /** An attribute that holds a line for each name and value, with a tab between the two. */
    HtmlWriter pairs(String attribute, List<Map.Entry<String, String>> pairs) throws IOException {
        out.write(pairs.stream()
                .map(pair -> escape(pair.getKey()) + "\t" + escape(pair.getValue()))
                .collect(joining("\n", " " + attribute + "='", "'")));
        return this;
    }

    HtmlWriter badge(StatusBadge standing) throws IOException {
        return add(
                "<span class='badge {}'><i aria-hidden='true'>{}</i>{}</span>",
                standing.id(),
                standing.sign,
                standing.word);
    }

    /** A row of numbers to be taken in at a glance; one that is zero is not coloured. */
    HtmlWriter tile(long count, String label, String tone) throws IOException {
        return add(
                "<div class='tile {}'><b>{}</b>{}</div>", count == 0 ? "" : tone, ReportPhrases.number(count), label);
    }

    /** Opens a table whose columns from {@code firstNumber} on hold numbers. */
    HtmlWriter table(List<String> columns, int firstNumber) throws IOException {
        add("<div class='card scroll'><table><thead><tr>");
        for (int i = 0; i < columns.size(); i++) {
            add(i < firstNumber ? "<th>{}</th>" : "<th class='n'>{}</th>", columns.get(i));
        }
        return add("</tr></thead><tbody>\n");
    }

    HtmlWriter endTable() throws IOException {
        return add("</tbody></table></div>\n");
    }

    HtmlWriter table(List<String> columns, int firstNumber, List<List<String>> rows) throws IOException {
        table(columns, firstNumber);
        for (List<String> row : rows) {
            add("<tr>");
            for (int i = 0; i < row.size(); i++) {
                add(
                        i < firstNumber
                                ? "<td>{}</td>"
                                : row.get(i).equals("0") ? "<td class='n dim'>{}</td>" : "<td class='n'>{}</td>",
                        row.get(i));
            }
            add("</tr>\n");
        }
        return endTable();
    }

    /** A cell with a count, in the colour of what it counts unless it is zero. */
    HtmlWriter count(long count, StatusBadge standing) throws IOException {
        return add("<td class='n {}'>{}</td>", count == 0 ? "dim" : standing.id(), ReportPhrases.number(count));
    }

    /** A search box and a button for each standing, which narrow the items of the enclosing {@code filtered} element. */
    HtmlWriter filters(String noun, List<StatusBadge> items) throws IOException {
        add("<div class='filters'><input type='search' placeholder='Search {}' aria-label='Search {}'>", noun, noun);
        add("<button data-show='' aria-pressed='true'>All <b>{}</b></button>", ReportPhrases.number(items.size()));
        for (StatusBadge standing : new TreeSet<>(items)) {
            add(
                    "<button data-show='{}' aria-pressed='false'>{} <b>{}</b></button>",
                    standing.id(),
                    standing.word,
                    ReportPhrases.number(Collections.frequency(items, standing)));
        }
        return add("<output></output></div>\n");
    }

    /** Starts the page. Its policy lets nothing load or run but its own style and script. */
    public HtmlWriter begin(String title) throws IOException {
        String style = resource("report.css");
        String script = resource("report.js");
        add("""
                <!DOCTYPE html>
                <html lang='en'><head><meta charset='utf-8'>
                <meta http-equiv='Content-Security-Policy' content="default-src 'none'; style-src 'sha256-{}'; \
                script-src 'sha256-{}'; img-src data:; base-uri 'none'; form-action 'none'">
                <meta name='viewport' content='width=device-width, initial-scale=1'>
                <link rel='icon' href='data:,'>
                <title>{} · lookback</title>
                """, digest(style), digest(script), title);
        out.write("<style>" + style + "</style>\n<script type='module'>" + script + "</script>\n");
        return add("""
                </head><body><main>
                <div class='brand'><b>lookback</b><button id='theme'>Light / dark</button></div>
                """);
    }

    public void end() throws IOException {
        add("<footer>Times are in UTC. Frames are numbered as in Wireshark.</footer></main></body></html>\n");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(HtmlWriter.class.getResourceAsStream(name))) {
            // A browser takes the digest after it has made line ends alike.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String digest(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
