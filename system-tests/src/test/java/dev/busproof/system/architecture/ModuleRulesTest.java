package dev.busproof.system.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.busproof.system.support.Checkout;
import java.time.Instant;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each module may use, as docs/architecture.md has it. */
class ModuleRulesTest {
    private static final String ROOT = "dev.busproof.";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(Stream.of(
                            "codec",
                            "engine",
                            "readings",
                            "test-catalog",
                            "virtual-rig",
                            "protocol",
                            "bundle",
                            "embedded",
                            "backup",
                            "agent",
                            "orchestrator",
                            "cli")
                    .map(module -> Checkout.root().resolve(module).resolve("target/classes"))
                    .toList());

    @ParameterizedTest
    @CsvSource({
        "codec, codec",
        "engine, engine codec",
        "readings, readings engine codec",
        "catalog, catalog engine codec",
        "virtual, virtual engine codec",
        "protocol, protocol",
        "bundle, bundle",
        "embedded, embedded",
        "backup, backup",
        "agent, agent protocol virtual catalog engine codec",
        "orchestrator, orchestrator readings bundle protocol catalog engine codec",
        "cli, cli readings agent backup bundle embedded protocol virtual catalog engine codec"
    })
    void aModuleUsesOnlyThoseBelowIt(String module, String allowed) {
        noClasses()
                .that()
                .resideInAPackage(ROOT + module + "..")
                .should()
                .dependOnClassesThat(resideInAPackage(ROOT + ".").and(resideOutsideOfPackages(packages(allowed))))
                .check(CLASSES);
    }

    @Test
    void theCoreNeedsNothingButTheJdkAndAYamlParser() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("codec engine catalog virtual"))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        ROOT + ".", "java..", "javax.xml..", "org.yaml.snakeyaml..", "org.jspecify..", "")
                .check(CLASSES);
    }

    @Test
    void theOrchestratorDescribesCasesAndRunsNone() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + "orchestrator..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Runner|OpenRig|Bench)|dev\\.busproof\\.catalog\\.knxip\\.bench\\..*")
                .check(CLASSES);
    }

    @Test
    void neitherCasesNorSimulationsOpenSockets() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("engine catalog virtual"))
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.net..", "java.nio.channels.."))
                .check(CLASSES);
    }

    @Test
    void casesKnowNoTimeAndNoChanceButTheBenchs() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + "catalog..")
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(Random.class)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class)
                .check(CLASSES);
    }

    private static String[] packages(String modules) {
        return Stream.of(modules.split(" ")).map(module -> ROOT + module + "..").toArray(String[]::new);
    }
}
