package org.casewell.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.casewell.system.ArchitectureIT.CODE;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The groups of eligibility-service, and the mechanisms that no feature may go round. */
class EligibilityLayoutIT {
  private static final String ROOT = "org.casewell.eligibility.";
  private static final List<String> GROUPS =
      List.of(
          "core",
          "deciding",
          "casework",
          "renewals",
          "programs",
          "hospital",
          "exchange",
          "pages",
          "triggers");

  @ParameterizedTest
  @CsvSource({
    "core, ''",
    "deciding, core",
    "casework, core deciding",
    "renewals, core deciding casework",
    "programs, core deciding casework renewals",
    "hospital, core",
    "exchange, core deciding casework",
    "pages, core deciding casework renewals programs hospital exchange"
  })
  void aGroupUsesOnlyGroupsBelowIt(String group, String below) {
    List<String> allowed = List.of((group + " " + below).split(" "));
    noClasses()
        .that()
        .resideInAPackage(ROOT + group + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            packages(GROUPS.stream().filter(other -> !allowed.contains(other)), ".."))
        .check(CODE);
  }

  @Test
  void everyClassIsInAFeatureOfAGroup() {
    classes()
        .that()
        .resideInAPackage(ROOT + ".")
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .resideInAnyPackage(packages(GROUPS.stream(), ".*"))
        .check(CODE);
  }

  @Test
  void featuresAreFreeOfCycles() {
    slices().matching(ROOT + "(*).(*)..").should().beFreeOfCycles().check(CODE);
  }

  private static String[] packages(Stream<String> groups, String suffix) {
    return groups.map(group -> ROOT + group + suffix).toArray(String[]::new);
  }
}
