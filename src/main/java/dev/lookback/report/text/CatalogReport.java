package dev.lookback.report.text;

import static java.util.stream.Collectors.joining;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.procedure.Procedure;
import dev.lookback.procedure.ProtocolProcedures;
import dev.lookback.protocol.Protocol;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.InvariantDescriber;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.support.Times;
import dev.lookback.xml.XmlElement;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** What {@code list} prints: packs, protocols, their message names and fields, and invariants in English. */
public record CatalogReport(Writer out, Terminal terminal) {
    private static final int WIDTH = 110;
    private static final int NAME_WIDTH = 16;
    private static final int FIELD_WIDTH = 48;

    /** One line about a pack. */
    public void pack(String name, XmlElement root) throws IOException {
        String size = ReportPhrases.count(root.children("invariant").size(), "invariant");
        row(name, size + (InvariantFile.isOptIn(root) ? ", with -i" : ", by default"), root.string("title", ""));
    }

    /** One line about a protocol. */
    public void protocol(Protocol protocol) throws IOException {
        String where = protocol.recognition().usual().stream()
                .map(binding -> binding.kind().spelling() + ":" + binding.low()
                        + (binding.high() > binding.low() ? "-" + binding.high() : ""))
                .collect(joining(" "));
        String size = ReportPhrases.count(protocol.fields().size(), "field");
        row(protocol.name(), size, protocol.title() + (where.isEmpty() ? "" : " (" + where + ")"));
    }

    private void row(String name, String size, String text) throws IOException {
        row(NAME_WIDTH, name, size, text);
    }

    private void row(int nameWidth, String name, String size, String text) throws IOException {
        String line = String.format("  %-" + nameWidth + "s %-27s %s", name, size, text);
        out.write(Terminal.safe(line).stripTrailing() + "\n");
    }

    /** The width of a column that holds each of these names. */
    private static int width(int least, Stream<String> names) {
        return names.mapToInt(String::length).reduce(least, Math::max);
    }

    public void heading(String text) throws IOException {
        out.write(terminal.bold(Terminal.safe(text)) + "\n");
    }

    public void messages(Protocol protocol) throws IOException {
        heading("Messages and classes of " + protocol.name());
        StringBuilder line = new StringBuilder(" ");
        for (String name : protocol.naming().all()) {
            if (line.length() + name.length() > WIDTH) {
                out.write(Terminal.safe(line.toString()) + "\n");
                line.setLength(1);
            }
            line.append(' ').append(name);
        }
        out.write(Terminal.safe(line.toString()) + "\n\n");
    }

    /** Each procedure's requests and timeout, and which answers have which outcome. */
    public void procedures(ProtocolProcedures declared) throws IOException {
        if (declared.isEmpty()) {
            return;
        }
        heading("Procedures of " + declared.protocol());
        int width = width(NAME_WIDTH, declared.procedures().stream().map(Procedure::id));
        for (Procedure procedure : declared.procedures()) {
            row(width, procedure.id(), "waits " + Times.describe(procedure.timeout()), selection(procedure.request()));
            for (Procedure.Answer answer : procedure.answers()) {
                row(width, "", answer.outcome().id(), selection(answer.pattern()));
            }
        }
        for (Procedure.Answer error : declared.errors()) {
            row(width, "(no request)", error.outcome().id(), selection(error.pattern()));
        }
        out.write("\n");
    }

    private static String selection(MessagePattern pattern) {
        MessagePattern.Selection selection = pattern.selection();
        return (selection.names().isEmpty() ? "any message" : String.join(" ", selection.names()))
                + (selection.where().equals(Filter.any()) ? "" : " where " + FilterPrinter.of(selection.where()));
    }

    public void fields(Protocol protocol) throws IOException {
        heading("Fields of " + protocol.name());
        int width = width(FIELD_WIDTH, protocol.fields().values().stream().map(Field::name));
        for (Field field : protocol.fields().values()) {
            field(
                    width,
                    field,
                    protocol.aliases().entrySet().stream()
                            .filter(alias -> alias.getValue().equals(field))
                            .map(Map.Entry::getKey)
                            .collect(joining(" ")));
        }
        out.write("\n");
    }

    public void builtInFields() throws IOException {
        heading("Fields of every message");
        for (BuiltinField builtin : BuiltinField.values()) {
            field(FIELD_WIDTH, builtin.field(), "");
        }
        out.write("\n");
    }

    private void field(int width, Field field, String aliases) throws IOException {
        String type = field.type().name().toLowerCase(Locale.ROOT);
        String line = String.format("  %-" + width + "s %-8s %s", field.name(), type, aliases);
        out.write(Terminal.safe(line).stripTrailing() + "\n");
    }

    public void parameters(XmlElement root) throws IOException {
        int width = width(NAME_WIDTH, root.children("param").stream().map(one -> "$" + one.string("name", "")));
        for (XmlElement parameter : root.children("param")) {
            String value = parameter.has("default") ? "default " + parameter.string("default", "") : "needs --param";
            row(width, "$" + parameter.string("name", ""), value, parameter.prose());
        }
    }

    /** An invariant's id, severity and title and, if {@code inFull}, what it checks. */
    public void invariant(Invariant invariant, boolean inFull) throws IOException {
        String title = invariant.title() + (invariant.source().isEmpty() ? "" : "  (" + invariant.source() + ")");
        out.write((inFull ? "" : "  ") + terminal.bold(Terminal.safe(invariant.id())) + "  "
                + invariant.severity().id() + "  " + Terminal.safe(title) + "\n");
        if (inFull) {
            for (String line : InvariantDescriber.of(invariant)) {
                out.write("  " + Terminal.safe(line) + "\n");
            }
            out.write("\n");
        }
    }
}
