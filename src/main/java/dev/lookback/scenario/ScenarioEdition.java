package dev.lookback.scenario;

import dev.lookback.protocol.DefinitionEditions;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.xml.Problem;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;

/** Which {@link DefinitionEditions edition} of the definitions a scenario is written for. */
final class ScenarioEdition {
    /** The first release put this comment, and no {@code definitions}, into what it recorded. */
    private static final String FIRST_RECORDER = "<!-- Each <in-order> is one session. A word that starts with @";

    private ScenarioEdition() {}

    static int of(XmlElement root) {
        SourceText written = root.attribute("definitions");
        if (written == null) {
            return root.location().document().text().contains(FIRST_RECORDER) ? 1 : DefinitionEditions.CURRENT;
        }
        int edition = written.stripped().natural();
        if (edition < 1 || edition > DefinitionEditions.CURRENT) {
            throw written.error(
                    "this version of lookback has no edition " + edition + " of the definitions",
                    "write a number from 1 to " + DefinitionEditions.CURRENT
                            + ", or use the version that recorded the scenario");
        }
        return edition;
    }

    /** Somebody may add to an old recording what only later definitions can read. */
    static void warnOfLaterNames(Scenario scenario, ProtocolCatalog current) {
        ReferencedNames mentions = scenario.mentions();
        List<SourceText> later = new ArrayList<>();
        for (SourceText name : mentions.protocols()) {
            if (!scenario.catalog().names().contains(name.value())
                    && current.names().contains(name.value())) {
                later.add(name);
            }
        }
        for (ReferencedNames.FieldReference mention : mentions.fields()) {
            Protocol protocol = mention.declared() ? null : current.protocol(mention.protocol());
            if (protocol != null && protocol.field(mention.field().name()) != null) {
                later.add(mention.where());
            }
        }
        if (!later.isEmpty()) {
            mentions.warn(new Problem(
                    later.get(0).locate(0),
                    Problem.Severity.WARNING,
                    "'" + later.get(0).value() + "' is newer than the definitions that this scenario is written for",
                    "to have it read from a capture, write definitions=\"" + DefinitionEditions.CURRENT
                            + "\" in <scenario>"));
        }
    }
}
