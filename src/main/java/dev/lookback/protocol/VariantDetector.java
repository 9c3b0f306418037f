package dev.lookback.protocol;

import dev.lookback.event.Envelope;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Works out which form of a protocol each link has, such as ITU or ANSI: the one in which its messages have made most
 * sense. Links are kept apart because a gateway has both forms.
 */
final class VariantDetector {
    /** With this lead over every other form, a later message that makes no sense is simply malformed. */
    private static final int ENOUGH = 5;
    /** If this many carried messages have not told the forms apart, it hardly matters which is taken. */
    private static final int MAX_TRIALS = 1000;

    private static final int MAX_LINKS = 4096;

    /** How a message reads in one form. */
    record Trial(int faults, int doubts, boolean carried) {
        Trial plus(Trial inner) {
            return new Trial(faults + inner.faults, doubts + inner.doubts, carried || inner.carried);
        }
    }

    private final List<String> variants;
    private final Map<Integer, Link> links = new HashMap<>();
    /** The last choice on any link, with which a new link starts. */
    private String latest;

    /** {@code given} is what the user chose; it counts if it is one of the variants. */
    VariantDetector(List<String> variants, String given) {
        this.variants = variants.contains(given) || variants.isEmpty() ? List.of(given) : variants;
        this.latest = this.variants.get(0);
    }

    /** Whether there is anything to choose. If not, there is the {@link #only} form. */
    boolean isOpen() {
        return variants.size() > 1;
    }

    String only() {
        return latest;
    }

    /** Chooses for one message, given a way to try it in each form. */
    String choose(Envelope packet, Function<String, Trial> attempt) {
        if (links.size() == MAX_LINKS) {
            links.clear();
        }
        int ends = Objects.hashCode(packet.ipSource) + Objects.hashCode(packet.ipDestination);
        latest = links.computeIfAbsent(ends, key -> new Link()).choose(attempt);
        return latest;
    }

    /** How often a form has read worse than another. */
    private static final class Score {
        final String variant;
        int faulty;
        int doubtful;

        Score(String variant) {
            this.variant = variant;
        }
    }

    private final class Link {
        private final List<Score> scores = variants.stream().map(Score::new).toList();
        private String current = latest;
        private int trials;
        private boolean settled;

        String choose(Function<String, Trial> attempt) {
            if (!settled) {
                count(variants.stream().map(attempt).toList());
                List<Score> ranked = scores.stream()
                        .sorted(Comparator.<Score>comparingInt(score -> score.faulty)
                                .thenComparingInt(score -> score.doubtful)
                                .thenComparing(score -> !score.variant.equals(current)))
                        .toList();
                current = ranked.get(0).variant;
                settled = ranked.get(1).faulty - ranked.get(0).faulty >= ENOUGH || trials >= MAX_TRIALS;
            }
            return current;
        }

        private void count(List<Trial> results) {
            int faults = results.stream().mapToInt(Trial::faults).min().orElseThrow();
            int doubts = results.stream().mapToInt(Trial::doubts).min().orElseThrow();
            for (int i = 0; i < results.size(); i++) {
                scores.get(i).faulty += results.get(i).faults() > faults ? 1 : 0;
                scores.get(i).doubtful += results.get(i).doubts() > doubts ? 1 : 0;
            }
            trials += results.stream().anyMatch(Trial::carried) ? 1 : 0;
        }
    }
}
