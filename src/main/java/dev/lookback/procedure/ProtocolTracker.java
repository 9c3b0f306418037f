package dev.lookback.procedure;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.MessagePacker;
import dev.lookback.event.MessageType;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueCell;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.procedure.RequestTable.AnswerRule;
import dev.lookback.procedure.fault.EarlierMessages;
import dev.lookback.procedure.fault.FaultWatch;
import dev.lookback.procedure.key.ExchangeKeys;
import dev.lookback.procedure.key.ExcuseLog;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.verdict.ProcedureResult.Outcome;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells what each message of one protocol is to its procedures: an interruption, an answer, a request, or several. */
final class ProtocolTracker {
    private static final int MAX_CACHED_TYPES = 4096;

    /** A kind of message that interrupts the requests of some tables. */
    private record Interruption(ExcuseLog log, List<RequestTable> tables) {
        /** It only excuses earlier requests, so it need not be noted if none waits. */
        boolean matters() {
            for (RequestTable table : tables) {
                if (table.hasUnanswered()) {
                    return true;
                }
            }
            return false;
        }
    }

    /** What a type of message can be, before its filters are tested. */
    private static final class Roles {
        Interruption[] interruptions = {};
        ExcuseLog[] strays = {};
        AnswerRule[] answers = {};
        Procedure.Answer[] errors = {};
        FaultWatch[] faults = {};
        EarlierMessages[] beforeFaults = {};
        RequestTable[] requests = {};
    }

    private final ProtocolProcedures declared;
    private final PatternCompiler compiler;
    private final AttemptTable attempts;
    private final ExchangeListener exchanges;
    private final List<RequestTable> tables = new ArrayList<>();
    private final List<FaultWatch> faults;
    private final Map<MessagePattern, ExcuseLog> interruptions = new LinkedHashMap<>();
    private final Map<MessagePattern, ExcuseLog> strays = new LinkedHashMap<>();
    private final IdentityHashMap<MessageType, Roles> rolesByType = new IdentityHashMap<>();
    private final CompiledExpr repeat;

    /** The count of this protocol's messages so far. */
    private long position;

    ProtocolTracker(
            ProtocolProcedures declared,
            PatternCompiler compiler,
            FieldSlots slots,
            MessagePacker packer,
            OutcomeCollector outcomes,
            ExchangeListener exchanges) {
        this.declared = declared;
        this.compiler = compiler;
        this.exchanges = exchanges;
        attempts = new AttemptTable(declared, compiler, outcomes, packer);
        RequestTable.Shared shared =
                new RequestTable.Shared(compiler, new ExchangeKeys(slots), packer, attempts, exchanges);
        faults = declared.faults().stream()
                .map(fault -> new FaultWatch(fault, compiler))
                .toList();
        repeat = compiler.expression(new Expr.Ref(BuiltinField.REPEAT.field(), false));
        for (Procedure procedure : declared.procedures()) {
            tables.add(new RequestTable(
                    procedure,
                    logs(procedure.interruptions(), interruptions),
                    logs(procedure.strays(), strays),
                    shared));
        }
    }

    /** Procedures with the same pattern share its log. */
    private List<ExcuseLog> logs(List<MessagePattern> patterns, Map<MessagePattern, ExcuseLog> known) {
        return patterns.stream()
                .map(pattern -> known.computeIfAbsent(pattern, same -> new ExcuseLog(compiler.pattern(pattern))))
                .toList();
    }

    /** Returns the deadline that the message sets, or {@link Long#MAX_VALUE}. */
    long message(Message message) {
        position++;
        Roles roles = rolesOf(message.type());
        for (Interruption interruption : roles.interruptions) {
            if (interruption.matters()) {
                interruption.log().add(message, position);
            }
        }
        boolean repeated = repeat.singleCell(message, message) == ValueCell.of(1);
        if (!repeated) {
            for (RetryTable retries : attempts.retries()) {
                retries.message(message, position);
            }
            for (FaultWatch watch : roles.faults) {
                if (watch.isShownBy(message)) {
                    attempts.fault(message, watch.fault());
                    break;
                }
            }
            for (EarlierMessages earlier : roles.beforeFaults) {
                earlier.add(message);
            }
        }
        long deadline = answer(message, roles, repeated);
        for (RequestTable table : roles.requests) {
            Truth selected = table.selects(message);
            if (selected != Truth.FALSE) {
                return Math.min(deadline, table.request(message, position, repeated, selected == Truth.UNKNOWN));
            }
        }
        return deadline;
    }

    private long nextRetryDeadline() {
        long next = Long.MAX_VALUE;
        for (RetryTable retries : attempts.retries()) {
            next = Math.min(next, retries.nextDeadline());
        }
        return next;
    }

    /** Offers a message to the waiting requests. If none takes it, it still counts if it is a rejection. */
    private long answer(Message message, Roles roles, boolean repeated) {
        AnswerRule first = null;
        boolean doubtful = false;
        for (AnswerRule rule : roles.answers) {
            Truth selected = rule.selects(message);
            if (selected == Truth.FALSE) {
                continue;
            }
            if (rule.offer(message, selected, position)) {
                return Math.min(rule.table().nextDeadline(), nextRetryDeadline());
            }
            if (first == null) {
                first = rule;
                doubtful = selected == Truth.UNKNOWN;
            }
        }
        if (repeated) {
            return Long.MAX_VALUE;
        }
        for (ExcuseLog log : roles.strays) {
            log.add(message, position);
        }
        if (first != null && !doubtful) {
            reportUnasked(message, roles, first);
        }
        if (first != null && !doubtful && first.answer().outcome() == Outcome.REJECTED) {
            attempts.rejectedWithoutRequest(
                    message, first.answer(), first.table().across());
        } else if (first == null) {
            for (Procedure.Answer error : roles.errors) {
                if (compiler.pattern(error.pattern()).selects(message) == Truth.TRUE) {
                    attempts.rejectedWithoutRequest(message, error, null);
                    break;
                }
            }
        }
        return Long.MAX_VALUE;
    }

    /** A message that may start a counted procedure itself, such as a release, needs no request. */
    private void reportUnasked(Message message, Roles roles, AnswerRule first) {
        for (RequestTable table : roles.requests) {
            if (table.procedure().counted() && table.selects(message) != Truth.FALSE) {
                return;
            }
        }
        exchanges.unasked(
                first.table().procedure(),
                message,
                first.answer().outcome() == Outcome.REJECTED,
                attempts.isOnUnseenHop(message, first.table().across()));
        for (AnswerRule rule : roles.answers) {
            if (rule.selects(message) == Truth.TRUE) {
                rule.keepAsEarly(message);
            }
        }
    }

    private Roles rolesOf(MessageType type) {
        Roles roles = rolesByType.get(type);
        if (roles == null) {
            if (rolesByType.size() == MAX_CACHED_TYPES) {
                rolesByType.clear();
            }
            roles = findRoles(pattern -> pattern.selection().admits(type));
            rolesByType.put(type, roles);
        }
        return roles;
    }

    private Roles findRoles(Predicate<MessagePattern> admits) {
        Roles roles = new Roles();
        roles.strays = strays.keySet().stream().filter(admits).map(strays::get).toArray(ExcuseLog[]::new);
        roles.interruptions = interruptions.keySet().stream()
                .filter(admits)
                .map(interruptions::get)
                .map(log -> new Interruption(
                        log,
                        tables.stream()
                                .filter(table -> table.isInterruptedBy(log))
                                .toList()))
                .toArray(Interruption[]::new);
        roles.answers = tables.stream()
                .flatMap(table -> table.rules().stream())
                .filter(rule -> admits.test(rule.answer().pattern()))
                .toArray(AnswerRule[]::new);
        roles.errors = declared.errors().stream()
                .filter(error -> admits.test(error.pattern()))
                .toArray(Procedure.Answer[]::new);
        roles.faults = faults.stream()
                .filter(watch -> admits.test(watch.fault().pattern()))
                .toArray(FaultWatch[]::new);
        roles.beforeFaults = faults.stream()
                .flatMap(watch -> Stream.ofNullable(watch.earlier()))
                .filter(earlier -> admits.test(earlier.pattern()))
                .toArray(EarlierMessages[]::new);
        roles.requests = tables.stream()
                .filter(table -> admits.test(table.procedure().request()))
                .toArray(RequestTable[]::new);
        return roles;
    }

    void hole(Hole hole) {
        if (hole.mayHide(declared.protocol())) {
            tables.forEach(table -> table.hole(hole));
            Stream.of(attempts.retries()).forEach(retries -> retries.hole(hole));
        }
    }

    /** Ends the waits that ran out before this clock, and returns the next deadline. */
    long expire(long clock) {
        long next = Long.MAX_VALUE;
        for (RequestTable table : tables) {
            table.expire(clock);
            next = Math.min(next, table.nextDeadline());
        }
        for (RetryTable retries : attempts.retries()) {
            retries.expire(clock);
        }
        return Math.min(next, nextRetryDeadline());
    }

    void forgetUntil(long clock) {
        tables.forEach(table -> table.forgetUntil(clock));
        Stream.of(attempts.retries()).forEach(retries -> retries.forgetUntil(clock));
    }

    void end(long clock, boolean atRest) {
        tables.forEach(table -> table.end(clock, atRest));
        Stream.of(attempts.retries()).forEach(retries -> retries.end(clock, atRest));
    }
}
