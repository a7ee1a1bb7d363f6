package org.oddpress.corpus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.oddpress");

  @Test
  void modulesDependOnlyDownwards() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("engine")
        .definedBy("org.oddpress.engine..")
        .layer("behaviours")
        .definedBy("org.oddpress.behaviours..")
        .layer("outputs")
        .definedBy("org.oddpress.outputs..")
        .layer("schema")
        .definedBy("org.oddpress.schema..")
        .layer("preview")
        .definedBy("org.oddpress.preview..")
        .layer("cli")
        .definedBy("org.oddpress.cli..")
        .whereLayer("engine")
        .mayNotAccessAnyLayer()
        .whereLayer("behaviours")
        .mayOnlyAccessLayers("engine")
        .whereLayer("outputs")
        .mayOnlyAccessLayers("engine")
        .whereLayer("schema")
        .mayOnlyAccessLayers("engine")
        .whereLayer("preview")
        .mayOnlyAccessLayers("engine", "outputs", "schema")
        .check(CLASSES);
  }

  @Test
  void outputsKnowNothingOfXmlTreesOrOdds() {
    noClasses()
        .that()
        .resideInAPackage("org.oddpress.outputs..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "net.sf.saxon..",
            "org.oddpress.engine.internal.odd..",
            "org.oddpress.engine.internal.walk..")
        .check(CLASSES);
  }

  @Test
  void behavioursUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage("org.oddpress.behaviours..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.oddpress.engine.internal..", "org.oddpress.outputs.internal..")
        .check(CLASSES);
  }
}
