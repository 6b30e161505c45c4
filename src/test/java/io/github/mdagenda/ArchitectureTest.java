package io.github.mdagenda;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.PackageMatcher;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.github.mdagenda");

  /** What each package at the top may import beside itself. A name with ".." includes its parts. */
  private static final Map<String, List<String>> IMPORTS =
      Map.of(
          "core", List.of(),
          "format", List.of("core.."),
          "workspace", List.of("core..", "format"),
          "view", List.of("core..", "format..", "workspace.."),
          "export", List.of("core..", "format..", "workspace.."),
          "edit", List.of("core..", "format..", "workspace..", "export.chart"),
          "bot", List.of("core..", "format", "workspace..", "view..", "edit.upkeep"),
          "cli",
              List.of(
                  "core..", "format..", "workspace..", "view..", "export..", "edit..", "bot.."));

  @Test
  void eachPackageImportsOnlyWhatComesBeforeIt() {
    classes()
        .should(
            new ArchCondition<>("import only what the table allows") {
              @Override
              public void check(JavaClass source, ConditionEvents events) {
                source.getDirectDependenciesFromSelf().stream()
                    .filter(
                        use ->
                            !mayImport(
                                source.getPackageName(), use.getTargetClass().getPackageName()))
                    .forEach(
                        use ->
                            events.add(SimpleConditionEvent.violated(use, use.getDescription())));
              }
            })
        .check(SOURCE);
  }

  private static boolean mayImport(String source, String target) {
    String root = "io.github.mdagenda.";
    String top = source.substring(root.length()).split("\\.")[0];
    return IMPORTS.containsKey(top)
        && (!target.startsWith(root)
            || Stream.concat(Stream.of(top + ".."), IMPORTS.get(top).stream())
                .anyMatch(allowed -> PackageMatcher.of(root + allowed).matches(target)));
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.github.mdagenda.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void onlyTheGitHubPackageUsesGitHubsClient() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.github.mdagenda.bot.github")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.kohsuke..")
        .check(SOURCE);
  }

  @Test
  void onlyTheAdaptersSpeakHttp() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..bot.rest", "..bot.net")
        .and()
        .doNotHaveSimpleName("HttpWebhook")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.net.http..")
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
