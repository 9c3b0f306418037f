package dev.lookback.event.value;

import dev.lookback.support.Bytes;
import dev.lookback.support.VarintBuffer;
import java.util.Arrays;

/**
 * Writes the values of a message as their differences from those of a <em>model</em> with the same shape, and reads them
 * back. An equal value takes no room, and a long text only what lies between the start and the end that it shares with the
 * model's, or the place of the same text before it. It serves one thread.
 */
public final class FieldDelta {
    /** The forms of a value that differs: the bits in which its cell does, a long text, which may be typed, or a copy. */
    private static final int CELL = 0;

    private static final int TEXT = 1;
    private static final int TYPED_TEXT = 2;
    private static final int COPY = 3;
    private static final int FORMS = 4;

    /** How many places back a copy may refer. */
    private static final int MAX_BACK = 16;

    private final CellEncoder encoder = new CellEncoder();
    private byte[] text = {};
    private byte[] modelText = {};

    public void write(FieldValues values, FieldValues model, VarintBuffer out) {
        for (int place = 0, previous = 0; place < model.shape().places(); place++) {
            long cell = values.cell(place);
            long usual = model.cell(place);
            if (ValueCell.isSame(cell, values.words(), usual, model.words())) {
                continue;
            }
            int back = ValueCell.longLength(cell) == 0 ? 0 : backToSame(values, place);
            int form = ValueCell.longLength(cell) == 0
                    ? CELL
                    : back > 0 ? COPY : ValueCell.isText(cell) ? TEXT : TYPED_TEXT;
            out.write((long) (place - previous) * FORMS + form);
            previous = place;
            if (form == CELL) {
                out.write(cell ^ usual);
            } else if (form == COPY) {
                out.write(back);
            } else {
                text = load(cell, values, text);
                modelText = load(usual, model, modelText);
                writeText(ValueCell.longLength(cell), ValueCell.longLength(usual), out);
            }
        }
    }

    /** How many places before this one the very same value is; 0 if it is not near. */
    private static int backToSame(FieldValues values, int place) {
        long cell = values.cell(place);
        for (int back = 1; back <= Math.min(place, MAX_BACK); back++) {
            if (ValueCell.isSame(cell, values.words(), values.cell(place - back), values.words())) {
                return back;
            }
        }
        return 0;
    }

    private static byte[] load(long cell, FieldValues values, byte[] buffer) {
        byte[] into = Bytes.room(buffer, Long.BYTES * ValueCell.size(cell));
        for (int i = 0; i < ValueCell.size(cell); i++) {
            Bytes.setWord(into, Long.BYTES * i, ValueCell.word(cell, values.words(), i));
        }
        return into;
    }

    private void writeText(int length, int modelLength, VarintBuffer out) {
        int shared = Math.min(length, modelLength);
        int head = 0;
        while (head < shared && text[head] == modelText[head]) {
            head++;
        }
        int tail = 0;
        while (head + tail < shared && text[length - 1 - tail] == modelText[modelLength - 1 - tail]) {
            tail++;
        }
        out.write(head);
        out.write(tail);
        out.write(length - head - tail);
        out.write(text, head, length - head - tail);
    }

    /** Reads to the end of the buffer. */
    public FieldValues read(FieldValues model, VarintBuffer in) {
        encoder.clear();
        long[] cells = new long[model.shape().places()];
        long next = in.hasMore() ? in.read() : Long.MAX_VALUE;
        for (int place = 0, previous = 0; place < cells.length; place++) {
            long usual = model.cell(place);
            if (next / FORMS != place - previous) {
                cells[place] = encoder.copy(usual, model.words());
                continue;
            }
            long form = next % FORMS;
            cells[place] = form == CELL
                    ? in.read() ^ usual
                    : form == COPY
                            ? cells[place - (int) in.read()]
                            : readText(usual, model, in) | (form == TYPED_TEXT ? ValueCell.TYPED : 0);
            previous = place;
            next = in.hasMore() ? in.read() : Long.MAX_VALUE;
        }
        long[] words = Arrays.copyOf(encoder.words(), encoder.size() + cells.length);
        System.arraycopy(cells, 0, words, encoder.size(), cells.length);
        return new FieldValues(model.shape(), words, encoder.size());
    }

    private long readText(long usual, FieldValues model, VarintBuffer in) {
        int head = (int) in.read();
        int tail = (int) in.read();
        int middle = (int) in.read();
        modelText = load(usual, model, modelText);
        text = Bytes.room(text, head + middle + tail);
        System.arraycopy(modelText, 0, text, 0, head);
        in.read(text, head, middle);
        System.arraycopy(modelText, ValueCell.longLength(usual) - tail, text, head + middle, tail);
        return encoder.text(text, 0, head + middle + tail);
    }
}
