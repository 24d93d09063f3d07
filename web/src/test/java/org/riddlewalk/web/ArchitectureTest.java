package org.riddlewalk.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Entity;
import jakarta.transaction.Transactional;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.riddlewalk");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("domain")
                .definedBy("org.riddlewalk.domain..")
                .layer("planner")
                .definedBy("org.riddlewalk.planner..")
                .layer("distances")
                .definedBy("org.riddlewalk.distance..")
                .layer("admin")
                .definedBy("org.riddlewalk.admin..")
                .layer("web")
                .definedBy("org.riddlewalk.web..")
                .whereLayer("web")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("admin")
                .mayOnlyBeAccessedByLayers("web")
                .whereLayer("planner")
                .mayOnlyBeAccessedByLayers("admin", "web")
                .whereLayer("distances")
                .mayOnlyBeAccessedByLayers("admin", "web")
                .check(PRODUCT);
    }

    @Test
    void noPackageCycles() {
        slices().matching("org.riddlewalk.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theSearchCoreIsPlainJava() {
        noClasses()
                .that()
                .resideInAPackage("org.riddlewalk.planner..")
                .and()
                .doNotHaveSimpleName("TourPlanner")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", "org.hibernate..", "com.graphhopper..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheImportKnowsGraphhopper() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.riddlewalk.distance..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.graphhopper..")
                .check(PRODUCT);
    }

    @Test
    void planningReadsNoRowAndLogsNothing() {
        noClasses()
                .that()
                .resideInAnyPackage("org.riddlewalk.planner..", "org.riddlewalk.web.api.tour..")
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith(Transactional.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.persistence..", "java.sql..", "java.util.logging..", "org.slf4j..")
                .check(PRODUCT);
    }

    @Test
    void rowsStayInTheirPackage() {
        classes()
                .that()
                .areAnnotatedWith(Entity.class)
                .should()
                .bePackagePrivate()
                .check(PRODUCT);
    }
}
