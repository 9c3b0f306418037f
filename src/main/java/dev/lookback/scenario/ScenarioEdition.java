package dev.lookback.scenario;

import static java.util.Objects.requireNonNull;

import dev.lookback.protocol.DefinitionEditions;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.xml.Problem;
import dev.lookback.xml.ProblemException;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.function.Function;
import java.util.stream.Stream;

/** Chooses the {@link DefinitionEditions edition} of the definitions that a scenario is written for. */
final class ScenarioEdition {
    /** The first release put this comment, and no {@code definitions}, into what it recorded. */
    private static final String FIRST_RECORDER = "<!-- Each <in-order> is one session. A word that starts with @";

    private ScenarioEdition() {}

    /** Has the {@code reader} read a scenario with the right edition of the run's definitions. */
    static Scenario read(XmlElement root, ProtocolCatalog current, Function<ProtocolCatalog, Scenario> reader) {
        SourceText written = root.attribute("definitions");
        Scenario scenario = written != null
                ? reader.apply(current.inEdition(number(written)))
                : root.location().document().text().contains(FIRST_RECORDER)
                        ? readUnmarkedRecording(current, reader)
                        : reader.apply(current);
        Stream.concat(laterProtocols(scenario, current), laterFields(scenario, current))
                .findFirst()
                .ifPresent(name -> scenario.mentions().warn(tooNew(name)));
        return scenario;
    }

    /** One that names a message or field which the first release did not know has been brought up to date since. */
    private static Scenario readUnmarkedRecording(ProtocolCatalog current, Function<ProtocolCatalog, Scenario> reader) {
        Scenario first;
        try {
            first = reader.apply(current.inEdition(1));
        } catch (ProblemException notOfFirstEdition) {
            return reader.apply(current);
        }
        return laterFields(first, current).findAny().isEmpty() ? first : reader.apply(current);
    }

    private static int number(SourceText written) {
        int edition = written.stripped().natural();
        if (edition < 1 || edition > DefinitionEditions.CURRENT) {
            throw written.error(
                    "this version of lookback has no edition " + edition + " of the definitions",
                    "write a number from 1 to " + DefinitionEditions.CURRENT
                            + ", or use the version that recorded the scenario");
        }
        return edition;
    }

    /** These may be right all the same, in a recording from PDML. */
    private static Stream<SourceText> laterProtocols(Scenario scenario, ProtocolCatalog current) {
        return scenario.mentions().protocols().stream()
                .filter(name -> !scenario.catalog().names().contains(name.value())
                        && current.names().contains(name.value()));
    }

    /** The fields that the scenario's protocols have gained since its edition. */
    private static Stream<SourceText> laterFields(Scenario scenario, ProtocolCatalog current) {
        return scenario.mentions().fields().stream()
                .filter(mention ->
                        !mention.declared() && scenario.catalog().names().contains(mention.protocol()))
                .filter(mention -> requireNonNull(current.protocol(mention.protocol()))
                                .field(mention.field().name())
                        != null)
                .map(ReferencedNames.FieldReference::where);
    }

    private static Problem tooNew(SourceText name) {
        return new Problem(
                name.locate(0),
                Problem.Severity.WARNING,
                "'" + name.value() + "' is newer than the definitions that this scenario is written for",
                "to have it read from a capture, write definitions=\"" + DefinitionEditions.CURRENT
                        + "\" in <scenario>");
    }
}
