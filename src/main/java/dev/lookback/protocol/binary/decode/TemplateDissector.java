package dev.lookback.protocol.binary.decode;

import dev.lookback.event.MessageType;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.template.Template;
import dev.lookback.protocol.binary.template.TemplateRecorder;
import dev.lookback.protocol.binary.template.TemplateTable;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spares a {@link BinaryDissector} the messages whose structure it has seen before. A network's nodes send the same
 * elements with the same lengths again and again. So the decoding of a message is recorded as a {@link Template}, and a
 * later message that fits one has its values taken from known places. The results are the same either way.
 */
public final class TemplateDissector implements Dissector {
    /**
     * A recording costs as much as several decodings, and is paid for with credit. Each message earns some, and more if it fits
     * a template. So a short trace, or one in which no structure repeats, has few recordings.
     */
    private static final int RECORDING_COST = 64;

    private static final int CREDIT_FOR_FIT = 8;
    private static final int MAX_CREDIT = 256 * RECORDING_COST;

    private static final long[] NOTHING_TOLD = {};

    private final BinaryDissector decoder;
    private int[] namingSlots = {};
    private @Nullable TemplateTable templates;
    private int credit;

    /** The template that the last message fitted, and where that message is. */
    private @Nullable Template fitted;

    private byte[] bytes = {};
    private int from;

    /** The recording of the last message. It stays open for the review, until the next message comes. */
    private record Recording(TemplateRecorder recorder, Template.Outcome outcome) {}

    private @Nullable Recording recording;

    public TemplateDissector(BinaryDissector decoder) {
        this.decoder = decoder;
    }

    /** Whether templates can stand for a layout with this part. They do not hold what a carrier passes on. */
    public static boolean supports(LayoutPart part) {
        LayoutPart.Role role = part instanceof LayoutPart.Int number
                ? number.role()
                : part instanceof LayoutPart.Let let ? let.role() : LayoutPart.Role.NONE;
        return !(part instanceof LayoutPart.Carries || part instanceof LayoutPart.Segment)
                && role != LayoutPart.Role.SOURCE;
    }

    @Override
    public void namedBy(int[] slots) {
        namingSlots = slots;
    }

    @Override
    public boolean knows(Payload payload) {
        return templates != null
                && isSuitable(payload)
                && templates.find(payload.bytes, payload.at, payload.length(), "", NOTHING_TOLD) != null;
    }

    private static boolean isSuitable(Payload message) {
        return message.missing == 0 && message.length() <= TemplateTable.MAX_LENGTH;
    }

    @Override
    public Result dissect(Payload message, String variant, long[] told, FieldValuesBuilder into) {
        endRecording();
        boolean suitable = isSuitable(message);
        TemplateTable known = suitable ? templates : null;
        Template template =
                known == null ? null : known.find(message.bytes, message.at, message.length(), variant, told);
        fitted = template;
        credit = Math.min(MAX_CREDIT, credit + (template != null ? CREDIT_FOR_FIT : 1));
        if (known == null || template == null) {
            return decode(message, variant, told, suitable, into);
        }
        known.extract(template.values(), into);
        bytes = message.bytes;
        from = message.at;
        message.at += template.outcome().taken();
        return template.outcome().result();
    }

    private Result decode(Payload message, String variant, long[] told, boolean suitable, FieldValuesBuilder into) {
        if (!suitable || credit < RECORDING_COST) {
            return decoder.dissect(message, variant, told, into);
        }
        credit -= RECORDING_COST;
        int start = message.at;
        TemplateRecorder recorder = decoder.record(message, namingSlots);
        Result result = decoder.dissect(message, variant, told, into);
        if (result.intact() != Depth.BODY || result.faults() > 0 || result.ignored()) {
            recorder.abandon();
        }
        List<Enclosed> enclosed = moved(decoder.enclosed(), new byte[0], -start);
        recording = new Recording(
                recorder,
                new Template.Outcome(
                        message.end - start,
                        variant,
                        told.clone(),
                        message.at - start,
                        result,
                        decoder.ciphering(),
                        enclosed));
        return result;
    }

    private void endRecording() {
        if (recording == null) {
            return;
        }
        decoder.stopRecording();
        Template template = recording.recorder().finish(recording.outcome());
        recording = null;
        if (template != null) {
            templates = templates != null ? templates : new TemplateTable();
            templates.add(template);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Equal types are mostly one object, and another only costs time.
    public void review(MessageType type, FieldValuesBuilder into) {
        Template template = fitted;
        if (template != null && templates != null && template.reviewedAs() == type) {
            templates.extract(template.review(), into);
            return;
        }
        if (template != null) {
            // The review needs the elements, which only decoding finds.
            Template.Outcome outcome = template.outcome();
            Payload again = Payload.of(bytes, from, from + outcome.length(), 0);
            fitted = null;
            var unused = decode(again, outcome.variant(), outcome.told(), true, new FieldValuesBuilder());
        }
        if (recording != null) {
            recording.recorder().reviewing(type);
        }
        decoder.review(type, into);
    }

    @Override
    public List<Enclosed> enclosed() {
        return fitted == null ? decoder.enclosed() : moved(fitted.outcome().enclosed(), bytes, from);
    }

    private static List<Enclosed> moved(List<Enclosed> all, byte[] bytes, int distance) {
        if (all.isEmpty()) {
            return all;
        }
        List<Enclosed> moved = new ArrayList<>(all.size());
        for (Enclosed one : all) {
            Payload place = Payload.of(bytes, one.payload().at + distance, one.payload().end + distance, 0);
            moved.add(new Enclosed(one.protocol(), place, one.told()));
        }
        return moved;
    }

    @Override
    public Ciphering ciphering() {
        return fitted == null ? decoder.ciphering() : fitted.outcome().ciphering();
    }

    @Override
    public void dissectClearPart(Payload message, long[] told, FieldValuesBuilder into) {
        endRecording();
        fitted = null;
        decoder.dissectClearPart(message, told, into);
    }
}
