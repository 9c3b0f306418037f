package dev.lookback.protocol.text;

import dev.lookback.event.FieldsBuilder;

/** Takes a range of text and does something with it: narrows it and passes it on, or stores it as a value. */
@FunctionalInterface
interface Extractor {
    void extract(byte[] bytes, int from, int to, FieldsBuilder into);
}
