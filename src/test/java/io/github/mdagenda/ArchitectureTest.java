package io.github.mdagenda;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.github.mdagenda");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.github.mdagenda.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void onlyTheGitHubPackageUsesGitHubsClient() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.github.mdagenda.github")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.kohsuke..", "java.net.http..")
        .check(SOURCE);
  }

  @Test
  void onlyThePartOfJGitThatTheJarHoldsIsUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.eclipse\\.jgit\\.(?!ignore\\.).*")
        .check(SOURCE);
  }

  @Test
  void onlyTheEdgesTouchTheDisk() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..workspace..", "..actions..", "..cli..")
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("java.nio.file.Files")
        .check(SOURCE);
  }
}
