package org.casewell.eligibility.lives;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.casewell.rules.Engine;
import org.casewell.rules.Outcome;
import org.casewell.rules.PersonResult;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.CostOfLivingRise;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.facts.Postpartum;
import org.casewell.rules.facts.Program;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.EligibilityTables;

/**
 * Says what a person qualifies for, by asking the rules engine as a fresh determination would. It
 * builds the facts from the family's own story, so it shares nothing with the way that a case keeps
 * them. The work rule is left aside.
 */
final class Oracle {
  private static final Engine ENGINE =
      new Engine(EligibilityTables.withAgencyFiles(Path.of("src/test/policy")));

  private final Simulation life;
  private final Map<String, LocalDate> lastBirths = new HashMap<>();

  Oracle(Simulation life) {
    this.life = life;
  }

  void birth(String mother, LocalDate day) {
    lastBirths.put(mother, day);
  }

  /**
   * The rank that these facts give on a day. QI is not for someone whom an extension keeps on
   * Medicaid.
   */
  int rankOf(String ref, Benefit benefit, Family family, LocalDate day) {
    int rank = rankOf(resultOf(ref, family, day), benefit);
    boolean hasMedicaid =
        life.state.member(ref).calendar().on(CoveredCalendar.LAST, Benefit.HEALTH)
            == Benefit.MEDICAID;
    return hasMedicaid && benefit.nameOf(rank).equals("QI") ? Benefit.NOTHING : rank;
  }

  static int rankOf(PersonResult result, Benefit benefit) {
    if (benefit == Benefit.HELP_WITH_MEDICARE) {
      return benefit.rankOf(String.valueOf(result.medicareSavings()));
    }
    return benefit.rankOf(
        result.outcome() == Outcome.EMERGENCY_ONLY
            ? "EMERGENCY_MEDICAID"
            : String.valueOf(result.program()));
  }

  PersonResult resultOf(String ref, Family family, LocalDate day) {
    List<Person> people =
        family.all().stream()
            .filter(one -> !one.born.isAfter(day))
            .map(one -> withHistory(withRise(family.factsOf(one), one, day.getYear()), day))
            .map(
                one ->
                    one.ref().equals(ref) || !isOut(one.ref())
                        ? one
                        : one.toBuilder().applying(false).build())
            .toList();
    return ENGINE.decide(new Application(life.script.state(), day, people)).people().stream()
        .filter(result -> result.ref().equals(ref))
        .findFirst()
        .orElseThrow();
  }

  /**
   * A child who must apply again is uninsured, which keeps a parent out of the adult group: 42 CFR
   * 435.119(c).
   */
  private boolean isOut(String ref) {
    return life.mustApplyAgain.contains(ref);
  }

  /** The family knows how much of a benefit is January's rise. The service has to work that out. */
  private static Person withRise(Person facts, Relative relative, int year) {
    var rise = new CostOfLivingRise(year, BigDecimal.valueOf(relative.rises.getOrDefault(year, 0)));
    return relative.benefitSince == year
        ? facts
        : facts.toBuilder()
            .incomes(
                facts.incomes().stream()
                    .map(
                        income ->
                            income.type() == IncomeType.SOCIAL_SECURITY
                                ? income.toBuilder().costOfLivingRise(rise).build()
                                : income)
                    .toList())
            .build();
  }

  /**
   * Adds what follows from coverage: a pregnancy that began it or ended under it, and a baby who
   * was born under it.
   */
  private Person withHistory(Person facts, LocalDate day) {
    PersonEdit known = facts.toBuilder().review(Review.NOT_DUE);
    LocalDate gaveBirth = lastBirths.get(facts.ref());
    if (gaveBirth != null && facts.pregnancy() == null && !gaveBirth.isAfter(day)) {
      programOn(facts.ref(), gaveBirth)
          .ifPresent(program -> known.postpartum(new Postpartum(gaveBirth, program)));
    }
    if (facts.ref().startsWith("baby")) {
      known.motherCoveredBy(programOn("ana", facts.birthDate()).orElse(null));
    }
    if (life.state.member(facts.ref()).calendar().on(day, Benefit.HEALTH) >= Benefit.CHIP) {
      known.alreadyEnrolled(true);
    }
    return known.build();
  }

  private Optional<Program> programOn(String ref, LocalDate day) {
    int rank = life.state.member(ref).calendar().on(day, Benefit.HEALTH);
    return rank == Benefit.NOTHING
        ? Optional.empty()
        : Optional.of(rank == Benefit.CHIP ? Program.CHIP : Program.MEDICAID);
  }
}
