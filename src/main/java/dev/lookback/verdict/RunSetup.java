package dev.lookback.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * How a run was made. It holds nothing that differs between equal runs, such as the date or the number of threads.
 *
 * @param projectFile empty if there was none
 * @param options those that bear on the results, each as on a command line, wherever it was given
 * @param packs the bundled packs and the files that the invariants came from
 * @param parameters those that the user set
 * @param skipped the ids of the invariants that {@code --skip} left out
 */
public record RunSetup(
        String version,
        String projectFile,
        List<String> options,
        List<String> packs,
        Map<String, String> parameters,
        List<String> skipped,
        List<Waiver> waivers) {

    /**
     * A waiver of the project file, and what it did in the whole run.
     *
     * @param pattern its attributes that select triggers
     * @param until its last day; may be empty
     * @param hint what to do if it matches nothing
     * @param lapsed whether a trace that it is about goes on past its last day
     */
    public record Waiver(
            String place,
            String invariant,
            Map<String, String> pattern,
            String until,
            String reason,
            String hint,
            long count,
            boolean lapsed) {

        private Waiver plus(InvariantResult.Waived use) {
            return new Waiver(
                    place, invariant, pattern, until, reason, hint, count + use.count(), lapsed || use.lapsed());
        }

        /** Empty if it is in order. */
        public String warning() {
            String name = "the waiver of " + invariant + " (" + place + ")";
            if (lapsed) {
                return name + " expired on " + until + " and covers no later message; renew or remove it";
            }
            return count == 0 ? name + " matched nothing; " + hint : "";
        }
    }

    /** The version that the build put in the jar's manifest. */
    public static String thisVersion() {
        return Objects.requireNonNullElse(RunSetup.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    /** The same, with what its waivers did in these traces. */
    RunSetup counting(List<TraceResult> traces) {
        List<Waiver> counted = new ArrayList<>(waivers);
        for (TraceResult trace : waivers.isEmpty() ? List.<TraceResult>of() : traces) {
            for (InvariantResult invariant : trace.invariants()) {
                invariant
                        .waivers()
                        .forEach(use -> counted.set(
                                use.waiver(), counted.get(use.waiver()).plus(use)));
            }
        }
        return new RunSetup(version, projectFile, options, packs, parameters, skipped, List.copyOf(counted));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Waiver waiver : waivers) {
            if (!waiver.warning().isEmpty()) {
                warnings.add(waiver.warning());
            }
        }
        return warnings;
    }

    /** Whether the rules are not simply those of the packs, so that the verdict alone could mislead. */
    public boolean changesRules() {
        return !projectFile.isEmpty()
                || !skipped.isEmpty()
                || !parameters.isEmpty()
                || options.stream().anyMatch(option -> option.startsWith("--only "));
    }
}
