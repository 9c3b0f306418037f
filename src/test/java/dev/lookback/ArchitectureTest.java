package dev.lookback;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.lookback");

    /** Each package, and those that it may use besides {@code support} and {@code event}. A name covers its subpackages. */
    private static final String ALLOWED = """
            support:
            event:
            xml:
            stream:
            verdict: stream
            filter: xml
            network: xml
            input.capture:
            transport: input.capture stream
            protocol: xml filter stream transport
            input: input.capture xml network stream transport protocol
            rule: xml filter network protocol verdict
            project: xml protocol rule
            session: filter protocol verdict
            engine: filter rule verdict session
            procedure: xml filter network protocol rule verdict
            probe: filter protocol rule procedure stream
            rule.example: xml network protocol input rule engine verdict
            generate: input.capture protocol
            verify: xml filter network protocol input rule engine verdict
            scenario: xml filter network protocol rule verdict
            lint: xml filter network protocol rule procedure scenario verify
            report: xml filter stream protocol input rule procedure rule.example verdict generate verify
            run: xml filter network input input.capture stream transport protocol rule procedure probe engine scenario verdict session project
            api: xml network input protocol rule engine verdict report run project
            cli: xml network input protocol rule procedure rule.example engine scenario generate verify lint verdict report run project
            """;

    private static final Map<String, List<String>> USES = ALLOWED.lines()
            .map(line -> List.of(line.split(":? |:", -1)))
            .collect(Collectors.toMap(words -> words.get(0), words -> words));

    @Test
    void dataFlowsOneWay() {
        Set<String> offences = new TreeSet<>();
        CLASSES.forEach(type -> type.getDirectDependenciesFromSelf().forEach(dependency -> {
            String target = dependency.getTargetClass().getPackageName();
            if (target.startsWith("dev.lookback.") && !mayUse(row(type.getPackageName()), row(target))) {
                offences.add(type.getName() + " uses " + row(target));
            }
        }));
        assertThat(CLASSES).isNotEmpty();
        assertThat(offences).isEmpty();
    }

    private static boolean mayUse(String user, String used) {
        return used.equals("support")
                || (used.equals("event") && !user.equals("support"))
                || USES.getOrDefault(user, List.of()).contains(used);
    }

    /** The row of the table that a package belongs to. */
    private static String row(String packageName) {
        String name = packageName.substring("dev.lookback.".length());
        return USES.containsKey(name) ? name : name.split("\\.", -1)[0];
    }

    @Test
    void noPackageHasMoreThanTwentyClasses() {
        Map<String, Long> sizes = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(type -> type.getPackageName(), Collectors.counting()));
        assertThat(sizes).allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(20));
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.lookback.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}
