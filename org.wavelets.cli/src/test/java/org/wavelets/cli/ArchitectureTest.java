package org.wavelets.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Dependencies point one way. The nodes' bundle is held to the same by its manifest, which Tycho enforces. */
class ArchitectureTest {
    private static final String CORE = "org.wavelets.core..";
    private static final String ANALYSIS = "org.wavelets.analysis..";
    private static final String CLI = "org.wavelets.cli..";
    private static final String KERNEL = "org.wavelets.core.kernel..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(CORE, ANALYSIS, CLI);

    @Test
    void coreNeedsOnlyCommonsMath() {
        classes()
                .that()
                .resideInAPackage(CORE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(CORE, "java.lang..", "java.math..", "java.util..", "org.apache.commons.math3..")
                .check(PRODUCT);
    }

    @Test
    void analysisKnowsNeitherHost() {
        classes()
                .that()
                .resideInAPackage(ANALYSIS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ANALYSIS, CORE, "java..", "javax.imageio..", "org.jfree..")
                .check(PRODUCT);
    }

    /** A host lends it a channel to spill to, and never a path. */
    @Test
    void analysisKnowsNoFiles() {
        noClasses()
                .that()
                .resideInAPackage(ANALYSIS)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(io\\.(RandomAccess)?File\\w*|nio\\.file\\..*|net\\..*)")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE, ANALYSIS)
                .should(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    @Test
    void onlyThePlotPackageDraws() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.wavelets.analysis.plot.draw")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jfree..", "java.awt..")
                .check(PRODUCT);
    }

    /** Inside KNIME the core bundle exports neither, so such a call would fail only there. */
    @Test
    void onlyCoreUsesItsKernelsAndCommonsMath() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(KERNEL, "org.apache.commons.math3..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.wavelets.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
    }
}
