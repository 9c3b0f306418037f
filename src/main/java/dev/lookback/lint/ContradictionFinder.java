package dev.lookback.lint;

import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.filter.eval.FilterCompiler;
import dev.lookback.protocol.MessageNames;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.MessagePattern.Selection;
import dev.lookback.rule.RulePhrases;
import dev.lookback.support.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds patterns that no message can match, by trying their filters on a few well-chosen values. */
final class ContradictionFinder {
    private ContradictionFinder() {}

    /** Why the pattern can never match, if that is certain. */
    static @Nullable String in(MessagePattern pattern, ProtocolCatalog catalog) {
        Selection selection = pattern.selection();
        List<Filter> terms = selection.where().conjuncts();
        for (Filter term : terms) {
            if (terms.contains(new Filter.Not(term))) {
                return "it asks for " + FilterPrinter.of(term) + " and for the opposite";
            }
        }
        for (Field field : selection.where().refs().stream()
                .map(Expr.Ref::field)
                .distinct()
                .toList()) {
            Filter about = about(Set.of(field), terms);
            if ((!field.many() || field.depth() == Field.Depth.START)
                    && isSingle(field)
                    && samples(about).noneMatch(values -> holds(about, Map.of(field, values)))) {
                return "no value satisfies " + FilterPrinter.of(about);
            }
        }
        Protocol protocol = catalog.protocol(selection.protocol());
        if (protocol == null) {
            return null;
        }
        String foreign = foreignField(pattern, protocol, catalog);
        String why = foreign != null ? foreign : againstNames(selection, protocol.naming());
        return why != null ? why : absentKey(pattern, protocol.naming());
    }

    /** Some built-in fields have a value for each end, or for each class. */
    private static boolean isSingle(Field field) {
        return BuiltinField.named(field.name()) == null || !field.name().matches("msg\\.name|.*\\.(addr|port)");
    }

    /** The terms that only compare these fields, without functions, with constants. */
    private static Filter about(Set<Field> fields, List<Filter> terms) {
        return Filter.allOf(terms.stream()
                .filter(term -> term.operands().stream()
                        .allMatch(operand -> operand instanceof Expr.Literal
                                || (operand instanceof Expr.Ref ref && fields.contains(ref.field()))))
                .filter(term -> !FilterPrinter.of(term).matches(".*( matches | contains |\\d/\\d).*"))
                .toList());
    }

    /** No value, each constant, its neighbours, and a value unlike any: if none of these satisfies a filter, nothing does. */
    private static Stream<List<String>> samples(Filter filter) {
        List<String> values = new ArrayList<>(List.of("", "~"));
        for (Matcher word = Pattern.compile("\"([^\"]*)\"|[^\\s{},()\"]+")
                        .matcher(FilterPrinter.of(filter).replace("..", " "));
                word.find(); ) {
            String text = word.group(1) != null ? word.group(1) : word.group();
            BigDecimal number = Numbers.declared(text);
            values.add(text);
            if (number == null) {
                values.add(text + "!");
            } else {
                values.add(Numbers.text(number.add(BigDecimal.ONE)));
                values.add(Numbers.text(number.subtract(BigDecimal.ONE)));
            }
        }
        return Stream.concat(Stream.of(List.of()), values.stream().map(List::of));
    }

    private static @Nullable String foreignField(MessagePattern pattern, Protocol protocol, ProtocolCatalog catalog) {
        List<Expr> needed = new ArrayList<>(pattern.ownKey());
        for (Filter term : pattern.selection().where().conjuncts()) {
            if (term instanceof Filter.Compare || term instanceof Filter.In || term instanceof Filter.Present) {
                needed.addAll(term.operands());
            }
        }
        for (Expr expr : needed) {
            if (expr instanceof Expr.Ref ref && isForeign(ref.field().name(), protocol, catalog)) {
                return "no " + protocol.name() + " message has the field "
                        + ref.field().name();
            }
        }
        return null;
    }

    private static boolean isForeign(String field, Protocol protocol, ProtocolCatalog catalog) {
        return BuiltinField.named(field) == null
                && catalog.field(field) != null
                && catalog.protocols().stream()
                        .filter(outer -> outer.fields().containsKey(field))
                        .noneMatch(outer -> catalog.withCarried(outer).contains(protocol));
    }

    /** A field of the key that the named messages never have, as a response has no method. */
    private static @Nullable String absentKey(MessagePattern pattern, MessageNames naming) {
        List<String> names = pattern.selection().names();
        for (Expr term : pattern.ownKey()) {
            if (term instanceof Expr.Ref ref
                    && !names.isEmpty()
                    && !naming.tables().isEmpty()
                    && naming.tables().stream().anyMatch(table -> table.by().contains(ref.field()))
                    && names.stream().noneMatch(name -> couldBe(name, naming, List.of(new Filter.Present(ref))))) {
                return "no " + RulePhrases.list(names, "or") + " has the field "
                        + ref.field().name() + " of its key";
            }
        }
        return null;
    }

    private static boolean couldBe(String name, MessageNames naming, List<Filter> terms) {
        return naming.tables().stream().anyMatch(table -> couldBe(name, table, naming, terms));
    }

    /** A message's name fixes the values of the fields that it is named by. */
    private static @Nullable String againstNames(Selection selection, MessageNames naming) {
        List<Filter> terms = selection.where().conjuncts();
        for (String name : selection.names()) {
            if (couldBe(name, naming, terms)) {
                return null;
            }
        }
        return selection.names().isEmpty() || naming.tables().isEmpty()
                ? null
                : "no " + RulePhrases.list(selection.names(), "or") + " satisfies "
                        + FilterPrinter.of(selection.where());
    }

    private static boolean couldBe(String name, MessageNames.Table table, MessageNames naming, List<Filter> terms) {
        Set<Field> settled = new HashSet<>(Set.of(BuiltinField.NAME.field()));
        // A message that has the fields of an earlier table, or the other half of a start line, is named by that.
        naming.tables().stream()
                .filter(other -> other.numbered() || table.numbered())
                .forEach(other -> settled.addAll(other.by()));
        settled.addAll(table.by());
        if (!naming.all().contains(name) && !table.numbered()) {
            return true;
        }
        Filter about = about(settled, terms);
        List<List<String>> rows = new ArrayList<>();
        table.rows().stream().filter(row -> !row.isClass()).forEach(row -> rows.add(row.values()));
        IntStream.range(0, table.numbered() ? 1000 : 0).forEach(code -> rows.add(List.of(Integer.toString(code))));
        if (table.by().size() == 1) {
            samples(about).filter(values -> !values.isEmpty()).forEach(rows::add);
        }
        return rows.stream().anyMatch(values -> {
            List<String> names = naming.typeOf(table, values).names();
            Map<Field, List<String>> message = new HashMap<>(Map.of(BuiltinField.NAME.field(), names));
            IntStream.range(0, values.size())
                    .forEach(i -> message.put(table.by().get(i), List.of(values.get(i))));
            boolean open = values.stream().anyMatch(value -> value.equals("*") || value.contains(".."));
            return names.contains(name) && (open || holds(about, message));
        });
    }

    private static boolean holds(Filter filter, Map<Field, List<String>> values) {
        FieldSlots slots = new FieldSlots();
        Condition condition = FilterCompiler.compile(filter, slots);
        FieldValuesBuilder fields = new FieldValuesBuilder();
        values.forEach((field, list) -> list.forEach(value -> fields.parse(slots.want(field), field.type(), value)));
        Message message = Message.of(fields.build());
        return condition.test(message, message) == Truth.TRUE;
    }
}
