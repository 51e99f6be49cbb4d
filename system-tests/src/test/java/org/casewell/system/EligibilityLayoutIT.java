package org.casewell.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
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
        .and()
        .resideOutsideOfPackage(ROOT + "core")
        .should()
        .resideInAnyPackage(packages(GROUPS.stream(), ".*"))
        .check(CODE);
  }

  @Test
  void featuresAreFreeOfCycles() {
    slices().matching(ROOT + "(*).(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void pagesGoThroughUseCases() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "pages..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*(Repository|\\.Sql|CaseLocks|LockedCase|CoverageTimeline|AuditTrail)")
        .check(CODE);
  }

  /** The exceptions to the notice gate that docs/architecture.md lists. */
  @Test
  void onlyTheNoticeGateAndItsExceptionsTakeCoverageAway() {
    assertThat(callersOf("core.cases.LockedCoverage", "takeAway"))
        .containsOnly("NoticeGate", "FollowFullApplication", "PostToPremiumLedger", "MergePeople");
  }

  @Test
  void aCaseIsWrittenOnlyThroughItsLock() {
    assertThat(callersOf("core.cases.LockedCase", "<init>")).containsOnly("CaseLocks");
    assertThat(callersOf("core.coverage.CoverageTimeline", "edit")).containsOnly("LockedCase");
    assertThat(callersOf("core.cases.MemberRepository", "add|save|setPerson"))
        .containsOnly("LockedCase");
  }

  @Test
  void onlyClientDatesAsksWhetherAClientSetTheDate() {
    assertThat(callersOf("core.cases.CaseFile", "datedByClient")).containsOnly("ClientDates");
    assertThat(
            CODE.get("org.casewell.platform.access.Actor")
                .getMethod("datedByClient")
                .getCallsOfSelf())
        .filteredOn(call -> call.getOriginOwner().getName().startsWith(ROOT))
        .extracting(call -> call.getOriginOwner().getSimpleName())
        .containsOnly("ClientDates");
  }

  @Test
  void reactionsAreNotCdiEvents() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".")
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("jakarta.enterprise.event.Event")
        .check(CODE);
  }

  @Test
  void theDecidingPartTakesValuesAndReturnsValues() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "deciding.weighing")
        .or()
        .haveNameMatching(
            ".*\\.(RenewalPlan|RenewalActs|RenewalAssessor|RenewalClosureReview|GapPlan|InterimCheckPlan|NewDataReview|RenewalFormReview|ClosureGrounds|DaysOwed|SpendDownPeriods)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "jakarta\\.(inject|enterprise|transaction).*|.*(Repository|Loader|\\.Sql|LockedCase)")
        .check(CODE);
  }

  private static List<String> callersOf(String owner, String methods) {
    return CODE.get(ROOT + owner).getCodeUnitAccessesToSelf().stream()
        .filter(use -> use.getName().matches(methods))
        .map(use -> use.getOriginOwner().getSimpleName())
        .toList();
  }

  private static String[] packages(Stream<String> groups, String suffix) {
    return groups.map(group -> ROOT + group + suffix).toArray(String[]::new);
  }
}
