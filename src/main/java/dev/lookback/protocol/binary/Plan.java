package dev.lookback.protocol.binary;

/** A compiled part of a layout, which reads what it must and stores what is wanted. */
@FunctionalInterface
interface Plan {
    Plan NOTHING = cursor -> {};

    void run(Cursor cursor);
}
