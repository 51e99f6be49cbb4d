package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Person;
import org.casewell.rules.food.FoodApplication;
import org.junit.jupiter.api.Test;

/** A fact that a request accepts and no rule reads would be a question asked for nothing. */
class EveryFactIsReadTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.casewell.rules");

  @Test
  void aRuleReadsEveryFact() {
    List<RecordComponent> facts =
        Stream.of(Application.class, FoodApplication.class)
            .flatMap(EveryFactIsReadTest::factsOf)
            .toList();
    assertThat(facts)
        .extracting(RecordComponent::getName)
        .contains("snap", "creditHours", "shelter");
    assertThat(
            facts.stream()
                .filter(fact -> !isRead(fact))
                .map(fact -> fact.getDeclaringRecord().getSimpleName() + "." + fact.getName()))
        .isEmpty();
  }

  @Test
  void theManualSaysWhatEachFactOfAPersonBearsOn() throws IOException {
    String manual = Files.readString(Path.of("../../docs/eligibility.md"));
    assertThat(manual.substring(manual.indexOf("## What each fact bears on")))
        .contains(
            Arrays.stream(Person.class.getRecordComponents())
                .map(fact -> "`" + fact.getName() + "`")
                .toList());
  }

  private static Stream<RecordComponent> factsOf(Class<?> type) {
    if (!type.isRecord()) {
      return Stream.empty();
    }
    return Arrays.stream(type.getRecordComponents())
        .flatMap(
            fact ->
                Stream.concat(
                    Stream.of(fact),
                    factsOf(
                        fact.getGenericType() instanceof ParameterizedType list
                            ? (Class<?>) list.getActualTypeArguments()[0]
                            : fact.getType())));
  }

  /**
   * A rule calls the accessor, or a method of the record that reads the field, such as {@code
   * resides}.
   */
  private static boolean isRead(RecordComponent fact) {
    return ENGINE
        .get(fact.getDeclaringRecord())
        .getField(fact.getName())
        .getAccessesToSelf()
        .stream()
        .map(access -> access.getOrigin())
        .filter(JavaCodeUnit::isMethod)
        .anyMatch(
            reader ->
                isCalledByRule(reader)
                    || reader.getAccessesToSelf().stream()
                        .map(access -> access.getOrigin())
                        .anyMatch(
                            caller ->
                                caller.isMethod()
                                    && caller.getOwner().equals(reader.getOwner())
                                    && isCalledByRule(caller)));
  }

  private static boolean isCalledByRule(JavaCodeUnit method) {
    return method.getAccessesToSelf().stream()
        .anyMatch(access -> isRule(access.getOriginOwner().getName()));
  }

  /** Builders and the checks in the package of facts copy and validate, and decide nothing. */
  private static boolean isRule(String className) {
    return !className.startsWith(Person.class.getPackageName() + ".")
        && !className.endsWith("$Builder");
  }
}
