package dev.lookback;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.lookback");

    /** Each package, and the packages that it may use besides {@code event}. */
    private static final String ALLOWED = """
            event:
            xml:
            capture:
            verdict:
            filter: xml
            network: xml
            transport: capture
            protocol: xml filter transport
            jsonl: capture transport protocol
            wireshark: xml transport protocol
            invariant: xml filter network protocol
            engine: filter invariant verdict
            example: xml network transport protocol jsonl invariant engine verdict
            generate: capture protocol
            model: xml filter network protocol jsonl invariant engine verdict
            scenario: xml filter network protocol invariant verdict
            lint: scenario xml filter network protocol invariant model
            report: xml protocol jsonl invariant verdict example generate model
            analysis: scenario xml filter capture transport protocol jsonl wireshark network invariant engine verdict
            api: xml network protocol invariant engine verdict report analysis
            cli: scenario xml network protocol invariant engine example generate model lint verdict report analysis
            """;

    @Test
    void dataFlowsOneWay() {
        Map<String, List<String>> allowed = new HashMap<>();
        ALLOWED.lines()
                .map(line -> List.of(line.split(":? |:", -1)))
                .forEach(words -> allowed.put(words.get(0), words));
        Set<String> offences = new TreeSet<>();
        CLASSES.forEach(type -> type.getDirectDependenciesFromSelf().forEach(dependency -> {
            String target = dependency.getTargetClass().getPackageName();
            if (target.startsWith("dev.lookback.")
                    && !top(target).equals("event")
                    && !allowed.getOrDefault(top(type.getPackageName()), List.of())
                            .contains(top(target))) {
                offences.add(type.getName() + " uses " + top(target));
            }
        }));
        assertThat(CLASSES).isNotEmpty();
        assertThat(offences).isEmpty();
    }

    private static String top(String packageName) {
        return packageName.split("\\.", -1)[2];
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.lookback.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}
