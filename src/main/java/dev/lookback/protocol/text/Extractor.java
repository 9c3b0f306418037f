package dev.lookback.protocol.text;

import dev.lookback.event.FieldsBuilder;

/** Takes a range of text and does something with it: narrows it and passes it on, or stores it as a value. */
@FunctionalInterface
interface Extractor {
    void extract(byte[] bytes, int from, int to, FieldsBuilder into);

    /** Calls an extractor. Naming the two usual classes spares a look-up in a table, some forty times a message. */
    static void run(Extractor extractor, byte[] bytes, int from, int to, FieldsBuilder into) {
        if (extractor instanceof Store store) {
            store.extract(bytes, from, to, into);
        } else if (extractor instanceof Cutter cutter) {
            cutter.extract(bytes, from, to, into);
        } else {
            extractor.extract(bytes, from, to, into);
        }
    }
}
