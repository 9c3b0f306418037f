package dev.lookback.protocol;

import java.util.List;
import java.util.function.ToIntFunction;

/** Works out which form of a protocol a trace has, such as ITU or ANSI: the one in which its messages make sense. */
final class VariantChoice {
    /** After this many messages that make sense in one form only, a later one that does not is simply malformed. */
    private static final int ENOUGH = 5;

    private final List<String> variants;
    private String current;
    private int confirmations;

    /** {@code given} is what the user chose; it counts if it is one of the variants. */
    VariantChoice(List<String> variants, String given) {
        this.variants = variants;
        this.current = variants.contains(given) || variants.isEmpty() ? given : variants.get(0);
        this.confirmations = variants.contains(given) || variants.size() < 2 ? ENOUGH : 0;
    }

    boolean isSettled() {
        return confirmations >= ENOUGH;
    }

    String current() {
        return current;
    }

    /** Chooses for one message, given how many faults it has in each form. */
    String choose(ToIntFunction<String> faults) {
        List<String> sound = variants.stream()
                .filter(variant -> faults.applyAsInt(variant) == 0)
                .toList();
        if (sound.size() == 1) {
            confirmations = sound.contains(current) ? confirmations + 1 : 1;
            current = sound.get(0);
        }
        return current;
    }
}
