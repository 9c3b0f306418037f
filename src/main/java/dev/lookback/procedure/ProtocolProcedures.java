package dev.lookback.procedure;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.filter.Expr;
import dev.lookback.procedure.fault.Fault;
import dev.lookback.rule.MessagePattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one protocol's definition says about procedures.
 *
 * @param procedures a request belongs to the first that selects it
 * @param errors rejections that answer nothing
 * @param faults messages that show that something went wrong, whatever else they are
 * @param retries the first that fits a normal answer applies
 * @param titles the first that fits a message names its procedure
 * @param numberedTitles fields whose values name the procedure, such as an operation code; they are tried first
 * @param namedBy names the procedure of a message that no title fits; null to use the message's own name
 * @param endings the words to take off the end of a message's name, such as Request and Response
 * @param rejection what reports call a rejection
 * @param causes the first that has a value in a rejection gives its cause
 * @param details what else reports say of an attempt that went wrong
 */
public record ProtocolProcedures(
        String protocol,
        List<Procedure> procedures,
        List<Procedure.Answer> errors,
        List<Fault> faults,
        List<Retry> retries,
        List<Title> titles,
        List<CauseTable> numberedTitles,
        @Nullable Expr namedBy,
        List<String> endings,
        String rejection,
        List<CauseTable> causes,
        List<Detail> details,
        ProbeClues clues) {

    /**
     * A normal answer that asks for the request again. If nothing follows, it was a rejection.
     *
     * @param request selects the requests that it applies to
     * @param sequel any message that shows the sender going on; its parent is the request
     * @param rejectedAtEnd whether it is a rejection too if the trace ends sooner than {@code within}
     * @param text what to say after the cause
     */
    public record Retry(
            MessagePattern answer,
            MessagePattern request,
            MessagePattern sequel,
            long within,
            boolean rejectedAtEnd,
            String text) {}

    /** The name of the procedure that some messages belong to. */
    public record Title(String name, MessagePattern pattern) {}

    /**
     * Something that a request or a rejection says about its attempt.
     *
     * @param value what to show after the label; null if the label is a remark that stands alone
     * @param causes the only causes with which it is shown; empty for all
     */
    public record Detail(
            String label, MessagePattern pattern, @Nullable Expr value, List<Long> causes) {
        List<Expr.Ref> refs() {
            List<Expr.Ref> refs = new ArrayList<>(pattern.refs());
            refs.addAll(value == null ? List.of() : value.refs());
            return refs;
        }
    }

    /**
     * A field that holds a cause or tells the procedure, with the names of its values.
     *
     * @param group what to put before each name; may be empty
     * @param detail a text in the message that says more than the number
     */
    public record CauseTable(
            Expr field,
            String group,
            Map<Long, String> names,
            @Nullable Expr detail) {}

    public boolean isEmpty() {
        return procedures.isEmpty() && errors.isEmpty() && faults.isEmpty();
    }

    /** The slots that may be read of a request while it waits, also for the survey of the probe if there is one. */
    BitSet slotsOfRequests(FieldSlots slots, boolean surveyed) {
        List<MessagePattern> keyed = new ArrayList<>();
        List<Expr.Ref> refs = new ArrayList<>();
        for (Procedure procedure : procedures) {
            keyed.addAll(List.of(procedure.request(), procedure.across()));
            keyed.addAll(procedure.interruptions());
            keyed.addAll(procedure.strays());
            refs.addAll(procedure.promptRefs());
        }
        retries.forEach(retry -> keyed.add(retry.sequel()));
        keyed.forEach(pattern -> pattern.parentKey().forEach(term -> refs.addAll(term.refs())));
        retries.forEach(retry -> refs.addAll(retry.request().refs()));
        titles.forEach(title -> refs.addAll(title.pattern().refs()));
        numberedTitles.forEach(table -> refs.addAll(table.field().refs()));
        details.forEach(detail -> refs.addAll(detail.refs()));
        BitSet kept = new BitSet();
        refs.forEach(ref -> kept.set(slots.want(ref.field())));
        if (surveyed) {
            kept.set(slots.want(BuiltinField.TRANSPORT.field()));
            clues.linkSelectors().forEach(selector -> kept.set(slots.want(selector.field())));
        }
        return kept;
    }

    /** Asks for a slot for each field that the declarations read. */
    void wantFields(FieldSlots slots) {
        List<MessagePattern> patterns = new ArrayList<>();
        List<Procedure.Answer> answers = new ArrayList<>(errors);
        for (Procedure procedure : procedures) {
            patterns.addAll(List.of(procedure.request(), procedure.across()));
            patterns.addAll(procedure.interruptions());
            patterns.addAll(procedure.strays());
            answers.addAll(procedure.answers());
        }
        answers.forEach(answer -> patterns.add(answer.pattern()));
        retries.forEach(retry -> patterns.addAll(List.of(retry.answer(), retry.request(), retry.sequel())));
        titles.forEach(title -> patterns.add(title.pattern()));
        List<Expr.Ref> refs = new ArrayList<>(namedBy == null ? List.of() : namedBy.refs());
        patterns.forEach(pattern -> refs.addAll(pattern.refs()));
        numberedTitles.forEach(table -> refs.addAll(table.field().refs()));
        causes.forEach(table -> refs.addAll(table.field().refs()));
        causes.forEach(table ->
                refs.addAll(table.detail() == null ? List.of() : table.detail().refs()));
        details.forEach(detail -> refs.addAll(detail.refs()));
        procedures.forEach(procedure -> refs.addAll(procedure.promptRefs()));
        faults.forEach(fault -> refs.addAll(fault.refs()));
        refs.forEach(ref -> slots.want(ref.field()));
    }
}
