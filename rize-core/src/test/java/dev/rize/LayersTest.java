package dev.rize;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceRule;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each layer knows only those below it. */
class LayersTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.rize");

    private static final List<String> TOP_DOWN = List.of(
            "dev.rize",
            "dev.rize.context..",
            "dev.rize.mapping..",
            "dev.rize.contents..",
            "dev.rize.document..",
            "dev.rize.setting..",
            "dev.rize.collection..",
            "dev.rize.series..",
            "dev.rize.blob..",
            "dev.rize.dynamic..",
            "dev.rize.plain..",
            "dev.rize.query",
            "dev.rize.query.run",
            "dev.rize.query.plan",
            "dev.rize.query.lambda",
            "dev.rize.query.code",
            "dev.rize.query.text",
            "dev.rize.query.shape",
            "dev.rize.query.tree",
            "dev.rize.table.store",
            "dev.rize.table",
            "dev.rize.table.schema",
            "dev.rize.encoding..",
            "dev.rize.cursor..",
            "dev.rize.storage..",
            "dev.rize.io..",
            "dev.rize.spi..",
            "dev.rize.annotation..",
            "dev.rize.error..");

    @Test
    void everyClassBelongsToALayer() {
        noClasses()
                .should()
                .resideOutsideOfPackages(TOP_DOWN.toArray(String[]::new))
                .check(CORE);
    }

    @Test
    void noLayerKnowsOneAboveIt() {
        for (int i = 1; i < TOP_DOWN.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(TOP_DOWN.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(TOP_DOWN.subList(0, i).toArray(String[]::new))
                    .check(CORE);
        }
    }

    /** The inside of a data model may implement and return the public types of that model. */
    @Test
    void noPackagesFormACycle() {
        SliceRule rule = slices().matching("dev.rize.(**)").should().beFreeOfCycles();
        for (String inside : List.of("collection.view", "dynamic.rows", "series.store")) {
            String model = inside.substring(0, inside.indexOf('.'));
            rule = rule.ignoreDependency(resideInAPackage("dev.rize." + inside), resideInAPackage("dev.rize." + model));
        }
        rule.check(CORE);
    }

    @Test
    void onlyTheEntryPointsSeePastTheStorageInterface() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.rize", "dev.rize.storage..", "dev.rize.io..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.rize.storage..", "dev.rize.io..")
                .check(CORE);
    }

    @ParameterizedTest
    @CsvSource({"EntityScan, io.github.classgraph..", "Regex, com.google.re2j..", "Json, com.fasterxml.."})
    void eachLibraryIsLoadedByOneClassOnly(String user, String library) {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\." + user + "(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CORE);
    }

    @Test
    void nothingUsesJavaSerializationOrTheDefaultLocale() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.Object(In|Out)putStream|sun\\..*")
                .orShould()
                .callMethod(Locale.class, "getDefault")
                .orShould()
                .callMethod(ZoneId.class, "systemDefault")
                .orShould()
                .callMethod(String.class, "toLowerCase")
                .orShould()
                .callMethod(String.class, "toUpperCase")
                .check(CORE);
    }
}
