package dev.lookback.procedure;

import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.procedure.OutcomeCollector.Tally;
import dev.lookback.rule.match.PatternCompiler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Names the procedure that a message belongs to, the cause that a rejection gives, and the details of an attempt. */
final class ProcedureNamer {
    private static final int MAX_CACHED_TYPES = 4096;
    private static final int MAX_DETAIL_VALUES = 6;

    /** A name that a message has if it passes a filter. */
    private record Title(Condition where, Tally tally) {}

    /** The names that one type of message can have: a title, else its own. */
    private record Names(List<Title> titles, Tally own) {}

    private final ProtocolProcedures declared;
    private final PatternCompiler compiler;
    private final OutcomeCollector outcomes;
    private final IdentityHashMap<MessageType, Names> byType = new IdentityHashMap<>();

    /** For each table of numbered titles, the procedures that have been met. */
    private final List<Map<Long, Tally>> byNumber = new ArrayList<>();

    ProcedureNamer(ProtocolProcedures declared, PatternCompiler compiler, OutcomeCollector outcomes) {
        this.declared = declared;
        this.compiler = compiler;
        this.outcomes = outcomes;
        declared.numberedTitles().forEach(table -> byNumber.add(new HashMap<>()));
    }

    /** The counts of the procedure that a request starts. */
    Tally ofRequest(Message request) {
        Tally titled = titled(request);
        return titled != null ? titled : namesOf(request.type()).own();
    }

    /** The counts of the procedure that a rejection belongs to, if its request is not at hand. */
    Tally ofRejection(Message rejection, String given) {
        if (!given.isEmpty()) {
            return tally(given);
        }
        Expr namedBy = declared.namedBy();
        List<String> names =
                namedBy == null || titled(rejection) != null ? List.of() : compiler.texts(namedBy, rejection);
        return names.isEmpty() ? ofRequest(rejection) : tally(withoutEndings(names.get(0)));
    }

    Tally ofFault(String name) {
        return outcomes.tally(declared.protocol(), name, "fault");
    }

    private @Nullable Tally titled(Message message) {
        for (int i = 0; i < byNumber.size(); i++) {
            ValueList values = compiler.values(declared.numberedTitles().get(i).field(), message);
            Tally tally = values.count() > 0 && values.isInteger(0) ? numbered(i, values.integer(0)) : null;
            if (tally != null) {
                return tally;
            }
        }
        List<Title> titles = namesOf(message.type()).titles();
        for (int i = 0; i < titles.size(); i++) {
            if (titles.get(i).where().test(message, message) == Truth.TRUE) {
                return titles.get(i).tally();
            }
        }
        return null;
    }

    /** Null if the table has no name for the number. */
    private @Nullable Tally numbered(int index, long number) {
        Tally tally = byNumber.get(index).get(number);
        ProtocolProcedures.CauseTable table = declared.numberedTitles().get(index);
        String name = tally == null ? table.names().get(number) : null;
        if (name != null) {
            tally = tally((table.group() + " " + name).strip());
            byNumber.get(index).put(number, tally);
        }
        return tally;
    }

    private Names namesOf(MessageType type) {
        Names names = byType.get(type);
        if (names == null) {
            if (byType.size() == MAX_CACHED_TYPES) {
                byType.clear();
            }
            List<Title> titles = declared.titles().stream()
                    .filter(title -> title.pattern().selection().admits(type))
                    .map(title -> new Title(
                            compiler.condition(title.pattern().selection().where()), tally(title.name())))
                    .toList();
            names = new Names(titles, tally(withoutEndings(type.name())));
            byType.put(type, names);
        }
        return names;
    }

    private Tally tally(String name) {
        return outcomes.tally(declared.protocol(), name, declared.rejection());
    }

    private String withoutEndings(String name) {
        int end = name.length();
        for (int dash;
                (dash = name.lastIndexOf('-', end - 1)) > 0
                        && declared.endings().contains(name.substring(dash + 1, end)); ) {
            end = dash;
        }
        return inWords(name.substring(0, end));
    }

    /** A hyphen after a first letter is part of a word, as in E-RAB. */
    private static String inWords(String name) {
        int kept = Math.min(2, name.length());
        return name.substring(0, kept) + name.substring(kept).replace('-', ' ');
    }

    /** Each declared detail, from the first of the messages that has it. */
    List<String> detailsOf(List<Message> messages, @Nullable Long cause) {
        return declared.details().stream()
                .filter(detail -> detail.causes().isEmpty()
                        || (cause != null && detail.causes().contains(cause)))
                .flatMap(detail -> messages.stream()
                        .flatMap(message -> inWords(detail, message).stream())
                        .limit(1))
                .distinct()
                .toList();
    }

    private Optional<String> inWords(ProtocolProcedures.Detail detail, Message message) {
        if (compiler.pattern(detail.pattern()).selects(message) != Truth.TRUE) {
            return Optional.empty();
        } else if (detail.value() == null) {
            return Optional.of(detail.label());
        }
        List<String> values =
                compiler.texts(detail.value(), message).stream().distinct().toList();
        String listed = String.join(", ", values.subList(0, Math.min(values.size(), MAX_DETAIL_VALUES)));
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(detail.label() + " " + listed + (values.size() > MAX_DETAIL_VALUES ? ", …" : ""));
    }

    /** The first cause that a rejection has. Without names for it, the text is {@code otherwise}, or else the message's name. */
    TroubleCause causeOf(Message rejection, String otherwise) {
        String plain = otherwise.isEmpty() ? inWords(rejection.type().name()) : otherwise;
        for (ProtocolProcedures.CauseTable table : declared.causes()) {
            ValueList values = compiler.values(table.field(), rejection);
            if (values.count() > 0 && values.isInteger(0)) {
                long number = values.integer(0);
                // A message such as "404 Not Found" is named after its cause.
                boolean namedAfterIt =
                        table.names().isEmpty() || rejection.type().names().contains(Long.toString(number));
                String name = table.names().getOrDefault(number, namedAfterIt ? plain : "unknown cause");
                List<String> details = table.detail() == null ? List.of() : compiler.texts(table.detail(), rejection);
                name += details.isEmpty() ? "" : ": " + String.join(", ", details);
                return new TroubleCause(number, table.group().isEmpty() ? name : table.group() + ": " + name);
            }
        }
        return new TroubleCause(null, plain);
    }
}
