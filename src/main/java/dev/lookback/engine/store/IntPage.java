package dev.lookback.engine.store;

import org.jspecify.annotations.Nullable;

/** A page that is written once. When it is full, its pool may move it to a file, and reads it back when it is needed. */
class IntPage {
    static final int PAGE_BITS = 12;
    static final int PAGE_SIZE = 1 << PAGE_BITS;
    static final int NOT_IN_FILE = -1;

    /** Null while it is only in the file. */
    int @Nullable [] content;

    int placeInFile = NOT_IN_FILE;

    IntPage(int[] content) {
        this.content = content;
    }

    /** Where in its page an address is. */
    static int offset(int address) {
        return address & (PAGE_SIZE - 1);
    }
}
