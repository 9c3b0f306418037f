package dev.lookback.protocol;

import dev.lookback.event.Envelope;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Detects which variant of a protocol each link uses, such as ITU or ANSI: the one in which its messages have the
 * fewest faults. Each link is judged separately, because a gateway has links of both variants.
 */
final class VariantDetector {
    /** Once a variant leads by this many messages, the choice is final and later faults count as malformed. */
    private static final int DECISIVE_LEAD = 5;
    /** After this many carried messages the choice is final, even without a clear lead. */
    private static final int MAX_TRIALS = 1000;

    private static final int MAX_LINKS = 4096;

    /** The result of reading one message in one variant. */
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

    /** Whether there are several variants to choose from. If not, use {@link #only}. */
    boolean isOpen() {
        return variants.size() > 1;
    }

    String only() {
        return latest;
    }

    /** Chooses the variant for one message. {@code attempt} reads the message in a given variant. */
    String choose(Envelope packet, Function<String, Trial> attempt) {
        if (links.size() == MAX_LINKS) {
            links.clear();
        }
        int ends = Objects.hashCode(packet.ipSource) + Objects.hashCode(packet.ipDestination);
        latest = links.computeIfAbsent(ends, key -> new Link()).choose(attempt);
        return latest;
    }

    /** For how many messages a variant had more faults, or more doubts, than the best one. */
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
                settled = ranked.get(1).faulty - ranked.get(0).faulty >= DECISIVE_LEAD || trials >= MAX_TRIALS;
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
