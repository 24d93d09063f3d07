package org.riddlewalk.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import jakarta.persistence.Entity;
import jakarta.transaction.Transactional;

@AnalyzeClasses(packages = "org.riddlewalk", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    @ArchTest
    static final ArchRule MODULES_DEPEND_ONE_WAY = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("domain")
            .definedBy("org.riddlewalk.domain..")
            .layer("planner")
            .definedBy("org.riddlewalk.planner..")
            .layer("distances")
            .definedBy("org.riddlewalk.distance*..")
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
            .mayOnlyBeAccessedByLayers("admin", "web");

    @ArchTest
    static final ArchRule NO_PACKAGE_CYCLES =
            slices().matching("org.riddlewalk.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule THE_SEARCH_CORE_IS_PLAIN_JAVA = noClasses()
            .that()
            .resideInAPackage("org.riddlewalk.planner..")
            .and()
            .doNotHaveSimpleName("TourPlanner")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("jakarta..", "org.hibernate..", "com.graphhopper..");

    @ArchTest
    static final ArchRule ONLY_THE_IMPORT_KNOWS_GRAPHHOPPER = noClasses()
            .that()
            .resideOutsideOfPackage("org.riddlewalk.distance*..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("com.graphhopper..");

    @ArchTest
    static final ArchRule PLANNING_READS_NO_ROW_AND_LOGS_NOTHING = noClasses()
            .that()
            .resideInAnyPackage("org.riddlewalk.planner..", "org.riddlewalk.web.api.tour..")
            .should()
            .dependOnClassesThat()
            .areAnnotatedWith(Transactional.class)
            .orShould()
            .dependOnClassesThat()
            .resideInAnyPackage("jakarta.persistence..", "java.sql..", "java.util.logging..", "org.slf4j..");

    @ArchTest
    static final ArchRule ROWS_STAY_IN_THEIR_PACKAGE =
            classes().that().areAnnotatedWith(Entity.class).should().bePackagePrivate();
}
