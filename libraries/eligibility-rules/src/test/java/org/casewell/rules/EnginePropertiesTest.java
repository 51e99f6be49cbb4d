package org.casewell.rules;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.casewell.policy.State;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.ImmigrationStatus;
import org.casewell.rules.facts.Program;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Step;

class EnginePropertiesTest {

  @Property(seed = "11", tries = 600)
  void moreIncomeNeverOpensMedicaid(
      @ForAll State state,
      @ForAll long seed,
      @ForAll @IntRange(max = 7000) int wages,
      @ForAll @IntRange(min = 1, max = 900) int raise) {
    List<PersonResult> before = Fixtures.ENGINE.decide(family(state, seed, wages)).people();
    List<PersonResult> after = Fixtures.ENGINE.decide(family(state, seed, wages + raise)).people();

    for (int i = 0; i < before.size(); i++) {
      // An adult can gain the adult group when a raise brings an uncovered child into CHIP.
      if (after.get(i).program() == Program.MEDICAID && after.get(i).category() != Category.ADULT) {
        assertThat(before.get(i).program()).isEqualTo(Program.MEDICAID);
      }
    }
  }

  @Property(seed = "12", tries = 600)
  void theOrderOfPeopleChangesNoResult(
      @ForAll State state, @ForAll long seed, @ForAll @IntRange(max = 7000) int wages) {
    Application application = family(state, seed, wages);
    var shuffled = new ArrayList<>(application.people());
    Collections.shuffle(shuffled, new Random(seed));

    assertThat(outline(new Application(state, application.date(), shuffled)))
        .isEqualTo(outline(application));
  }

  @Property(seed = "13", tries = 1500)
  void everyResultHasReasonsAndEachIsAStepOfItsTrace(
      @ForAll State state, @ForAll long seed, @ForAll @IntRange(max = 7000) int wages) {
    for (PersonResult result : Fixtures.ENGINE.decide(family(state, seed, wages)).people()) {
      assertThat(result.reasons())
          .isNotEmpty()
          .isSubsetOf(result.trace().stream().map(Step::explain).toList());
      assertThat(result.household()).contains(result.ref());
      assertThat(result.needs().isEmpty()).isEqualTo(result.outcome() != Outcome.NEEDS_INFORMATION);
    }
  }

  /** Arkansas has 60 days: coverage holds on day 60 and on to that month's end, and no longer. */
  @Property(seed = "14", tries = 300)
  void postpartumEndsWithTheMonthOfTheSixtiethDay(@ForAll @IntRange(max = 1800) int offset) {
    LocalDate birth = LocalDate.of(2021, 1, 1).plusDays(offset);
    LocalDate last =
        birth
            .datesUntil(birth.plusYears(1))
            .skip(59)
            .filter(day -> day.plusDays(1).getDayOfMonth() == 1)
            .findFirst()
            .orElseThrow();
    String mother =
        "{m: {age: 30, wages: 9000, postpartum: {endedOn: " + birth + ", program: MEDICAID}}}";

    assertThat(
            Fixtures.ENGINE
                .decide(Fixtures.application("AR", last.toString(), mother))
                .people()
                .get(0)
                .protectedThrough())
        .isEqualTo(last);
    assertThat(
            Fixtures.ENGINE
                .decide(Fixtures.application("AR", last.plusDays(1).toString(), mother))
                .people()
                .get(0)
                .eligible())
        .isFalse();
  }

  private static Set<List<Object>> outline(Application application) {
    return Fixtures.ENGINE.decide(application).people().stream()
        .map(
            result ->
                Arrays.<Object>asList(
                    result.ref(),
                    result.outcome(),
                    result.group(),
                    result.householdSize(),
                    result.monthlyIncome()))
        .collect(toSet());
  }

  private static Application family(State state, long seed, int wages) {
    var random = new Random(seed);
    boolean married = random.nextBoolean();
    String people =
        """
        a: {age: %d, wages: %d, tax: {files: true, claims: [%s] %s} %s}
        b: {age: %d, wages: %d, livesElsewhere: %s %s}
        c: {age: %d, wages: %d, parents: [a, b] %s}
        d: {age: %d, parents: [b] %s}
        """
            .formatted(
                25 + random.nextInt(50),
                wages,
                List.of("", "c", "c, d").get(random.nextInt(3)),
                married && random.nextBoolean() ? ", jointly: true" : "",
                married ? ", spouse: b" : "",
                25 + random.nextInt(50),
                random.nextInt(1500),
                random.nextInt(4) == 0,
                trait(random),
                random.nextInt(24),
                random.nextInt(2) * random.nextInt(1800),
                trait(random),
                random.nextInt(24),
                trait(random));
    return Fixtures.application(
        state.name(), LocalDate.of(2018, 1, 1).plusDays(random.nextInt(3600)).toString(), people);
  }

  private static String trait(Random random) {
    List<ImmigrationStatus> statuses = List.of(ImmigrationStatus.values());
    List<String> traits =
        List.of(
            "pregnancy: {babies: 2}",
            "otherInsurance: true",
            "citizenship: NONCITIZEN",
            "medicare: true",
            "student: true",
            "incarcerated: true",
            "livesInState: false",
            "formerFosterCare: {state: OH}",
            "motherCoveredBy: CHIP",
            "immigration: {status: " + statuses.get(random.nextInt(statuses.size())) + "}");
    return random.nextBoolean() ? "" : ", " + traits.get(random.nextInt(traits.size()));
  }
}
