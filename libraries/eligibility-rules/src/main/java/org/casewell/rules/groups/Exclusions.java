package org.casewell.rules.groups;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Optional;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Postpartum;
import org.casewell.rules.household.Member;
import org.casewell.rules.tables.Revision;

/** 42 CFR 435.554: whom community engagement does not apply to. */
final class Exclusions {
  private static final int DEPENDENT_UNDER_AGE = 14;
  private static final int FOSTER_UNDER_AGE = 26;

  private Exclusions() {}

  static Optional<Engagement.Exclusion> now(Applicant applicant) {
    Person person = applicant.person();
    if (person.americanIndian()) {
      return Optional.of(Engagement.Exclusion.AMERICAN_INDIAN);
    }
    boolean revised = Revision.SECOND.appliesUnder(applicant.policy());
    if (applicant.member().isBlindOrDisabled() || (revised && person.longTermCare())) {
      return Optional.of(Engagement.Exclusion.MEDICALLY_FRAIL);
    }
    if (person.incarcerated()) {
      return Optional.of(Engagement.Exclusion.INMATE);
    }
    return passing(applicant, applicant.date())
        .or(
            () ->
                requireNonNullElse(person.engagement(), Engagement.NONE).exclusions().stream()
                    .findFirst())
        .or(
            () ->
                revised && isUnderSnapWorkRules(applicant)
                    ? Optional.of(Engagement.Exclusion.SNAP_WORK_RULES)
                    : Optional.empty());
  }

  /**
   * The exclusions that end with time, as the birth dates and a pregnancy's end show them for a
   * day.
   */
  static Optional<Engagement.Exclusion> passing(Applicant applicant, LocalDate day) {
    Person person = applicant.person();
    if (person.formerFosterCare() != null && person.youngerThan(FOSTER_UNDER_AGE, day)) {
      return Optional.of(Engagement.Exclusion.FORMER_FOSTER_YOUTH);
    }
    Postpartum past = person.postpartum();
    if (past != null && !day.isAfter(applicant.postpartumEnd(past))) {
      return Optional.of(Engagement.Exclusion.PREGNANT_OR_POSTPARTUM);
    }
    return applicant.family().members().stream()
        .filter(applicant.member()::caresFor)
        .filter(
            other ->
                other.isBlindOrDisabled() || other.person().youngerThan(DEPENDENT_UNDER_AGE, day))
        .findFirst()
        .map(other -> Engagement.Exclusion.CAREGIVER);
  }

  private static boolean isUnderSnapWorkRules(Applicant applicant) {
    Person person = applicant.person();
    return person.snap()
        && SnapWorkRules.applyTo(
            person,
            applicant.family().members().stream()
                .map(Member::person)
                .filter(other -> other.livesElsewhere() == person.livesElsewhere())
                .toList(),
            applicant.policy());
  }
}
