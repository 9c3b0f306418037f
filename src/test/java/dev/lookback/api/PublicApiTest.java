package dev.lookback.api;

import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** {@code api} is the only public package, so its users must never need a type of another package or of a library. */
class PublicApiTest {
    @Test
    void publicSignaturesNameOnlyTheApiAndTheJdk() {
        Set<String> named = new TreeSet<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("dev.lookback.api")) {
            if (type.getModifiers().contains(PUBLIC)) {
                type.getAllClassesSelfIsAssignableTo().forEach(supertype -> named.add(supertype.getName()));
                for (JavaMember member : type.getMembers()) {
                    if (member.getModifiers().contains(PUBLIC)) {
                        member.getAllInvolvedRawTypes().forEach(used -> named.add(used.getName()));
                    }
                }
            }
        }
        assertThat(named)
                .contains("java.nio.file.Path")
                .allMatch(name -> name.matches("(java|dev\\.lookback\\.api)\\..*|[a-z]+"));
    }
}
