package dev.lookback.project;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.Waiver;
import dev.lookback.rule.parse.FileParameters;
import dev.lookback.rule.parse.PatternReader;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Gives invariants their waivers. A waiver's pattern is read in the words of the protocol of each trigger. */
public final class WaiverBinder {
    /** What the patterns name. */
    public final ReferencedNames mentions = new ReferencedNames();

    /** What the patterns name that have a field which no definition declares. */
    public final ReferencedNames undeclared = new ReferencedNames();

    private final RuleSettings settings;

    /** A pattern as it reads for one protocol. */
    private record Reading(String protocol, MessagePattern pattern, ReferencedNames mentions) {

        boolean isDeclared() {
            return mentions.fields().stream().allMatch(ReferencedNames.FieldReference::declared);
        }
    }

    public WaiverBinder(RuleSettings settings) {
        this.settings = settings;
    }

    /** The same invariants, each with the waivers that are about it. */
    public List<Invariant> bind(List<Invariant> invariants, List<WrittenWaiver> written) {
        List<Map<String, Waiver>> byProtocol = ProblemCollector.readEach(written, one -> waivers(one, invariants));
        return invariants.stream()
                .map(invariant -> invariant.withWaivers(IntStream.range(0, written.size())
                        .filter(i -> written.get(i).isAbout(invariant.id()))
                        .mapToObj(i -> byProtocol.get(i).get(protocolOf(invariant)))
                        .filter(Objects::nonNull)
                        .toList()))
                .toList();
    }

    private static String protocolOf(Invariant invariant) {
        return invariant.when().selection().protocol();
    }

    /**
     * A glob may span protocols. The waiver then holds for those that have its messages and fields, since
     * {@code not sip.Max-Forwards} is true of every Diameter message, but not meant for any.
     */
    private Map<String, Waiver> waivers(WrittenWaiver written, List<Invariant> invariants) {
        List<Reading> readings = new ArrayList<>();
        List<ProblemException> mistakes = new ArrayList<>();
        for (String protocol : invariants.stream()
                .filter(invariant -> written.isAbout(invariant.id()))
                .map(WaiverBinder::protocolOf)
                .distinct()
                .toList()) {
            try {
                readings.add(read(written, protocol));
            } catch (ProblemException e) {
                mistakes.add(e);
            }
        }
        if (readings.isEmpty() && !mistakes.isEmpty()) {
            throw mistakes.get(0);
        }
        List<Reading> fitting = readings.stream().filter(this::hasItsFields).toList();
        Map<String, Waiver> waivers = new HashMap<>();
        for (Reading reading : fitting.isEmpty() ? readings : fitting) {
            mentions.addAll(reading.mentions());
            if (!reading.isDeclared()) {
                undeclared.addAll(reading.mentions());
            }
            waivers.put(
                    reading.protocol(),
                    new Waiver(written.number(), reading.pattern(), written.reason(), written.until()));
        }
        return waivers;
    }

    private boolean hasItsFields(Reading reading) {
        Protocol protocol = settings.catalog().protocol(reading.protocol());
        return reading.mentions().fields().stream()
                .map(mention -> mention.field().name())
                .allMatch(name -> BuiltinField.named(name) != null
                        || (protocol == null ? !reading.isDeclared() : protocol.field(name) != null));
    }

    private Reading read(WrittenWaiver written, String protocol) {
        SourceText id = written.invariant();
        XmlElement element = new XmlElement("waive", id.start(), written.pattern(), List.of(), id.replacedBy(""))
                .with("protocol", id.replacedBy(protocol));
        ReferencedNames named = new ReferencedNames();
        PatternReader patterns = new PatternReader(element, settings, new FileParameters(element, settings), named);
        return new Reading(protocol, patterns.read(element, patterns.vocabulary(element, null), null), named);
    }
}
