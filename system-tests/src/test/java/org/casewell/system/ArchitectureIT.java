package org.casewell.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The boundaries that docs/architecture.md draws. */
class ArchitectureIT {
  static final JavaClasses CODE =
      new ClassFileImporter()
          .importPaths(
              Stream.of(
                      "libraries/policy-tables",
                      "libraries/eligibility-rules",
                      "libraries/events",
                      "libraries/platform",
                      "eligibility-service",
                      "payment-service",
                      "notice-service")
                  .map(module -> Suite.CHECKOUT.resolve(module + "/target/classes"))
                  .toList());

  @Test
  void rulesKnowNoFramework() {
    classes()
        .that()
        .resideInAnyPackage(
            "org.casewell.rules..", "org.casewell.policy..", "org.casewell.payment.edits..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.casewell.payment.edits..",
            "java.text..",
            "org.casewell.rules..",
            "org.casewell.policy..",
            "java.lang..",
            "java.util..",
            "java.time..",
            "java.math..",
            "java.io..",
            "java.nio..",
            "java.security..",
            "org.yaml..",
            "org.jspecify..",
            "jakarta.validation..",
            "com.fasterxml.jackson.annotation..",
            "org.eclipse.microprofile.openapi.annotations..")
        .check(CODE);
  }

  @Test
  void onlyThePlatformReadsTheClock() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.casewell.platform..")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "now()",
                call ->
                    call.getName().equals("now")
                        && call.getTargetOwner().getPackageName().equals("java.time")))
        .check(CODE);
  }

  @Test
  void noRuleNamesAState() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName("org.casewell.policy.State")
        .should()
        .accessFieldWhere(
            DescribedPredicate.describe(
                "a state",
                access -> access.getTargetOwner().getName().equals("org.casewell.policy.State")))
        .check(CODE);
  }

  @Test
  void servicesDoNotImportEachOther() {
    slices()
        .matching("org.casewell.(eligibility|payment|notice)..")
        .should()
        .notDependOnEachOther()
        .check(CODE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rules", "platform", "payment", "notice"})
  void featuresAreFreeOfCycles(String module) {
    slices().matching("org.casewell." + module + ".(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void everyRouteChecksARole() {
    methods()
        .that()
        .areAnnotatedWith(
            DescribedPredicate.describe(
                "an HTTP method",
                annotation -> annotation.getRawType().getName().matches("jakarta.ws.rs.[A-Z]+")))
        .should()
        .beAnnotatedWith("jakarta.annotation.security.RolesAllowed")
        .orShould()
        .beDeclaredInClassesThat()
        .areAnnotatedWith("jakarta.annotation.security.RolesAllowed")
        .check(CODE);
  }

  @Test
  void everyPostThatChangesSomethingIsIdempotent() {
    methods()
        .that()
        .areAnnotatedWith("jakarta.ws.rs.POST")
        .and()
        .areDeclaredInClassesThat()
        .haveSimpleNameNotEndingWith("Pages")
        .should()
        .beAnnotatedWith("org.casewell.platform.idempotency.Idempotent")
        .orShould()
        .beAnnotatedWith("org.eclipse.microprofile.openapi.annotations.extensions.Extension")
        .check(CODE);
  }

  @Test
  void noBeanHasTenCollaborators() {
    constructors()
        .that()
        .areDeclaredInClassesThat()
        .areAnnotatedWith(
            DescribedPredicate.describe(
                "a bean's annotation",
                annotation ->
                    annotation
                        .getRawType()
                        .getSimpleName()
                        .matches("Singleton|ApplicationScoped|Path")))
        .should()
        .haveRawParameterTypes(
            DescribedPredicate.describe("fewer than ten", types -> types.size() < 10))
        .check(CODE);
  }

  @Test
  void namesAreTheFieldsOwn() {
    noClasses().should().haveNameMatching(".*(Manager|Helper|Util|Utils|Impl|Dto)").check(CODE);
  }
}
