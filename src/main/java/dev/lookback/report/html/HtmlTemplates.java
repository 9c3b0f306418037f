package dev.lookback.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.support.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/**
 * Fills the Mustache templates of this package, which read a view's methods and fields by name. Every value is escaped.
 * A {@code long} is a count, and gets thousands separators. Null, zero and empty text are false in a section. A
 * template's line breaks and indentation are left out of the page.
 */
final class HtmlTemplates {
    private static final Mustache.Compiler COMPILER = Mustache.compiler()
            .withEscaper(text -> Escapers.HTML.escape(Terminal.safe(text)))
            .withFormatter(value -> value instanceof Long count ? ReportPhrases.number(count) : value.toString())
            .withLoader(name -> new StringReader(resource(name + ".mustache").replaceAll("\n *", "")))
            .strictSections(true)
            .emptyStringIsFalse(true)
            .zeroIsFalse(true);

    /** The files that are copied into every page, so that it needs no others. */
    record Assets(Asset style, Asset script) {}

    record Asset(String text) {
        String digest() throws NoSuchAlgorithmException {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        }
    }

    private HtmlTemplates() {}

    static <V> void writePage(String template, V view, Writer out) throws IOException {
        Assets assets = new Assets(new Asset(resource("report.css")), new Asset(resource("report.js")));
        try {
            COMPILER.loadTemplate(template).execute(view, assets, out);
        } catch (MustacheException e) {
            // A full disk or an unreadable journal must be reported as such.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof BadInputException badInput) {
                    throw badInput;
                } else if (cause instanceof IOException unwritable) {
                    throw unwritable;
                }
            }
            throw e;
        }
        out.write('\n');
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(HtmlTemplates.class.getResourceAsStream(name), name)) {
            // A browser changes line ends to LF before it checks a digest.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }
}
