package org.weakmediator;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weakmediator.game.Crowd;
import org.weakmediator.game.Game;
import org.weakmediator.game.Names;
import org.weakmediator.game.Regret;
import org.weakmediator.game.TypeReader;
import org.weakmediator.game.curve.Curve;
import org.weakmediator.mechanism.Mediator;
import org.weakmediator.mechanism.Problem;
import org.weakmediator.mechanism.Request;
import org.weakmediator.mechanism.Result;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final List<String> TOP_DOWN = List.of(
            "cli",
            "probe",
            "web",
            "store",
            "session",
            "simulation",
            "format",
            "engine",
            "mechanism",
            "game",
            "privacy");
    private static final String[] LIBRARY = packages(List.of("mechanism", "game", "privacy"));

    /**
     * Released types that must stay in a package which the code behind them depends on in turn. Nothing else may close
     * a cycle.
     */
    private static final Set<Class<?>> PINNED =
            Set.of(Mediator.class, Request.class, Crowd.class, Regret.class, TypeReader.class, Curve.class);

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.weakmediator");

    @Test
    void layersDependOnlyDownwards() {
        for (int layer = 1; layer < TOP_DOWN.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(TOP_DOWN.subList(layer, layer + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(TOP_DOWN.subList(0, layer)))
                    .check(SOURCE);
        }
    }

    @Test
    void packagesHaveNoCyclesButThoseThatReleasedTypesPin() {
        withoutCycles(PINNED).check(SOURCE);
    }

    @Test
    void everyExemptionFromTheRuleAgainstCyclesIsNeededAndPromised() throws IOException {
        for (Class<?> exempt : PINNED) {
            Set<Class<?>> others = new HashSet<>(PINNED);
            others.remove(exempt);
            assertThat(withoutCycles(others).evaluate(SOURCE).hasViolation())
                    .as(exempt.getName())
                    .isTrue();
            assertThat(promisedTypes()).contains(exempt.getName());
        }
    }

    @Test
    void theLibraryNeedsNoFrameworkAndWritesNoLog() {
        noClasses()
                .that()
                .resideInAnyPackage(LIBRARY)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "java.sql..", "javax.sql..", "jakarta..", "org.slf4j..")
                .check(SOURCE);
    }

    @Test
    void theLibraryHasNoPublicTypeOutsideInternalAndSpiButThoseThatItsManualLists() throws IOException {
        assertThat(
                        SOURCE
                                .that(resideInAnyPackage(LIBRARY)
                                        .and(resideOutsideOfPackages("..internal..", "..spi..")))
                                .stream()
                                .filter(type -> type.isTopLevelClass()
                                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                                .map(JavaClass::getName))
                .containsExactlyInAnyOrderElementsOf(promisedTypes());
    }

    @Test
    void theServiceKnowsNoKindNoMechanismAndNoListOfActions() {
        String[] service = packages(List.of("web", "store", "session"));
        noClasses()
                .that()
                .resideInAnyPackage(service)
                .or()
                .resideInAPackage("org.weakmediator.format..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.weakmediator..internal..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAnyPackage(service)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Mediator.class, Request.class, Result.class, Problem.class, Game.class, Names.class)
                .orShould()
                .callMethodWhere(target(name("actionIndices")))
                .check(SOURCE);
    }

    @Test
    void onlyTheRegistryKnowsAKindOfGame() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..game.internal.kinds..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..game.internal.kinds.*")
                .check(SOURCE);
    }

    private static ArchRule withoutCycles(Set<Class<?>> exempt) {
        return slices().matching("org.weakmediator.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(belongToAnyOf(exempt.toArray(Class[]::new)), alwaysTrue());
    }

    /** The table in docs/library.md, whose rows give a package and then its classes. */
    private static List<String> promisedTypes() throws IOException {
        return Pattern.compile("(?m)^\\| `([a-z.]+)` \\| ([^|]+)")
                .matcher(Files.readString(Path.of("docs/library.md")))
                .results()
                .flatMap(row -> Stream.of(row.group(2).replace("`", "").strip().split(", "))
                        .map(type -> "org.weakmediator." + row.group(1) + "." + type))
                .toList();
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.weakmediator." + name + "..").toArray(String[]::new);
    }
}
