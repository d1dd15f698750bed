package vouch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import vouch.domain.Domain;

/** Imports point down the layers only, and the parts that check each other share no code. */
class LayersTest {
    private static final List<String> TOP_DOWN = List.of(
            "cli", "audit", "teach", "query", "diagnose", "format", "solve", "model",
            "textbook.structure", "textbook.reference", "textbook.encode", "textbook.binary", "textbook.normal",
            "search", "kernel", "flat", "engine", "network", "domain");
    private static final List<String> PROVED = TOP_DOWN.subList(TOP_DOWN.indexOf("textbook.structure"), TOP_DOWN.size());
    private static final JavaClasses MAIN =
            new ClassFileImporter().importUrl(Domain.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyClassLiesInALayer() {
        classes().should().resideInAnyPackage(packages(TOP_DOWN)).check(MAIN);
    }

    @Test
    void importsPointDown() {
        for (int layer = 1; layer < TOP_DOWN.size(); layer++) {
            forbid(TOP_DOWN.get(layer), TOP_DOWN.subList(0, layer));
        }
    }

    @Test
    void theTwoSolversShareOnlyNetworkAndDomain() {
        for (String part : List.of("reference", "encode", "binary", "normal")) {
            forbid("textbook." + part, List.of("search", "kernel", "flat", "engine"));
        }
    }

    @Test
    void theEvaluatorSharesNothingWithTheNetwork() {
        forbid("model", PROVED.subList(0, PROVED.indexOf("domain")));
    }

    @Test
    void provedPackagesUseNoLibrary() throws IOException {
        String[] listed = Files.readAllLines(Path.of("proofs/packages.txt")).stream().filter(line -> line.startsWith("vouch."))
                .toArray(String[]::new);
        classes().that().resideInAnyPackage(listed)
                .should().onlyDependOnClassesThat().resideInAnyPackage("vouch..", "java..", "").check(MAIN);
    }

    @Test
    void onlyTheModelAndTheNetworkShareNamesOfClasses() {
        Map<String, List<String>> packagesByName = MAIN.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("-info"))
                .collect(groupingBy(JavaClass::getSimpleName, TreeMap::new, mapping(JavaClass::getPackageName, toList())));
        packagesByName.values().removeIf(packages -> packages.size() == 1);
        assertEquals(Set.of("Constraint", "Objective"), packagesByName.keySet());
    }

    private static void forbid(String layer, List<String> others) {
        noClasses().that().resideInAnyPackage(packages(List.of(layer)))
                .should().dependOnClassesThat().resideInAnyPackage(packages(others)).allowEmptyShould(true).check(MAIN);
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "vouch." + layer + "..").toArray(String[]::new);
    }
}
