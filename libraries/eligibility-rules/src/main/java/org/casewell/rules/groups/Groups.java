package org.casewell.rules.groups;

import static java.util.Objects.requireNonNull;
import static org.casewell.rules.groups.Conditions.aged;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Postpartum;
import org.casewell.rules.facts.Program;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;

/** The MAGI groups. Within a program, a person goes in the first group that they qualify for. */
public final class Groups {
  private Groups() {}

  public static List<Trial> medicaid(Applicant applicant) {
    return List.of(
        fosterChild(applicant),
        newborn(applicant, Group.DEEMED_NEWBORN),
        child(applicant),
        pregnant(applicant),
        postpartum(applicant, Group.POSTPARTUM),
        parent(applicant),
        formerFosterYouth(applicant),
        extension(applicant),
        adult(applicant),
        youngAdult(applicant),
        waiverAdult(applicant));
  }

  public static List<Trial> chip(Applicant applicant) {
    return List.of(
        newborn(applicant, Group.CHIP_NEWBORN),
        chipChild(applicant),
        chipPregnant(applicant),
        postpartum(applicant, Group.CHIP_POSTPARTUM)
            .requireIf(applicant.person().incarcerated(), (who, as) -> Finding.INMATE.in(as))
            .require(StatusRules::allowFullCoverage),
        chipPrenatal(applicant));
  }

  /** Keeps a child or a pregnant person in the program they have, when no other group does. */
  public static Optional<Placement> continued(Applicant applicant, Program program) {
    return Protection.continuous(applicant.person(), applicant.policy())
        .filter(step -> requireNonNull(step.group()).program() == program)
        .map(
            step ->
                new Placement(
                    applicant.tryFor(requireNonNull(step.group())).isFor((who, as) -> step),
                    List.of(step),
                    false));
  }

  /** A place in a group whose tests have been met elsewhere. */
  public static Placement placedIn(Applicant applicant, Group group, List<Step> grounds) {
    return new Placement(applicant.tryFor(group), grounds, false);
  }

  /** No financial test. A family's extension lasts only while it has a child. */
  private static Trial extension(Applicant applicant) {
    Extension extension = applicant.person().extension();
    if (extension == null || applicant.date().isAfter(extension.through())) {
      return applicant.tryFor(Group.TRANSITIONAL).isFor((who, as) -> Finding.NO_EXTENSION.in(as));
    }
    Step running = Protection.extension(extension);
    return applicant
        .tryFor(requireNonNull(running.group()))
        .isFor((who, as) -> running)
        .protectedThrough(extension.through())
        .requireIf(
            extension.kind() != Extension.ExtensionKind.AFTER_SSI && applicant.member().age() > 18,
            Conditions::caresForDependentChild);
  }

  /** 42 CFR 435.145: automatic, with no income test. */
  private static Trial fosterChild(Applicant applicant) {
    return applicant
        .tryFor(Group.TITLE_IV_E)
        .isFor(
            (who, as) ->
                (who.person().titleIvE() ? Finding.HAS_TITLE_IV_E : Finding.NO_TITLE_IV_E).in(as));
  }

  /** 42 CFR 435.117 and 457.360: to the first birthday, with no income test. */
  private static Trial newborn(Applicant applicant, Group group) {
    LocalDate birthday = applicant.person().birthDate().plusYears(1);
    boolean deemed =
        applicant.person().motherCoveredBy() == group.program()
            && !applicant.date().isAfter(birthday);
    return applicant
        .tryFor(group)
        .isFor(
            (who, as) ->
                deemed
                    ? Finding.DEEMED_NEWBORN.in(as, birthday)
                    : Finding.NOT_DEEMED_NEWBORN.in(as))
        .protectedThrough(birthday);
  }

  /** 42 CFR 435.118: three age bands, each with its own standard. */
  private static Trial child(Applicant applicant) {
    int age = applicant.member().age();
    int infancy = applicant.policy().get(Settings.INFANT_UNDER_AGE);
    if (age < infancy) {
      return applicant
          .tryFor(Group.INFANT)
          .isFor(aged(0, infancy - 1))
          .incomeAtMost(Settings.INFANT_LIMIT);
    }
    if (age < 6) {
      return applicant
          .tryFor(Group.YOUNG_CHILD)
          .isFor(aged(infancy, 5))
          .incomeAtMost(Settings.YOUNG_CHILD_LIMIT);
    }
    return applicant
        .tryFor(Group.OLDER_CHILD)
        .isFor(aged(6, 18))
        .incomeAtMost(Settings.OLDER_CHILD_LIMIT);
  }

  /** 42 CFR 435.116. */
  private static Trial pregnant(Applicant applicant) {
    return applicant
        .tryFor(Group.PREGNANT)
        .isFor(Conditions::pregnant)
        .incomeAtMost(Settings.PREGNANT_LIMIT);
  }

  /** 42 CFR 435.170: enrolled while pregnant, then covered whatever the income. */
  private static Trial postpartum(Applicant applicant, Group group) {
    Postpartum past = applicant.person().postpartum();
    if (past == null
        || past.program() != group.program()
        || past.endedOn().isAfter(applicant.date())) {
      return applicant.tryFor(group).isFor((who, as) -> Finding.NOT_POSTPARTUM.in(as));
    }
    LocalDate through = applicant.postpartumEnd(past);
    Step period =
        (applicant.date().isAfter(through) ? Finding.POSTPARTUM_ENDED : Finding.POSTPARTUM_RUNNING)
            .in(group, past.endedOn(), through);
    Trial trial = applicant.tryFor(group).protectedThrough(through);
    return period.result() == Verdict.MET
        ? trial.isFor((who, as) -> period)
        : trial.require((who, as) -> period);
  }

  /** 42 CFR 435.110: parents and caretaker relatives of any age, and their spouses. */
  private static Trial parent(Applicant applicant) {
    return applicant
        .tryFor(Group.PARENT_CARETAKER)
        .isFor(Conditions::caresForDependentChild)
        .incomeAtMost(Settings.PARENT_LIMIT);
  }

  /** 42 CFR 435.150: under 26, with no income test. */
  private static Trial formerFosterYouth(Applicant applicant) {
    return applicant
        .tryFor(Group.FORMER_FOSTER_CARE)
        .isFor(Conditions::wasInFosterCare)
        .require(aged(18, 25))
        .require(Conditions::fosterCareCountsHere);
  }

  /** 42 CFR 435.119: adults under 65 whom no earlier group covers. */
  private static Trial adult(Applicant applicant) {
    Trial trial = applicant.tryFor(Group.ADULT);
    // Where a waiver stands in for this group, its absence is no reason to give.
    return (trial.isOffered(Settings.WAIVER_ADULT_LIMIT)
            ? trial.whereOffered(Settings.ADULT_LIMIT)
            : trial)
        .isFor(aged(19, 64))
        .isFor(Conditions::notPregnant)
        .incomeAtMost(Settings.ADULT_LIMIT)
        .require(Conditions::noMedicare)
        .require(Conditions::childrenHaveCoverage)
        .requireEngagement();
  }

  /** 42 CFR 435.222: a state's option for people aged 19 and 20. */
  private static Trial youngAdult(Applicant applicant) {
    return applicant
        .tryFor(Group.YOUNG_ADULT)
        .whereOffered(Settings.YOUNG_ADULT_LIMIT)
        .isFor(aged(19, 20));
  }

  /** Section 1115 of the Social Security Act: a state's own group in place of the adult group. */
  private static Trial waiverAdult(Applicant applicant) {
    return applicant
        .tryFor(Group.WAIVER_ADULT)
        .whereOffered(Settings.WAIVER_ADULT_LIMIT)
        .isFor(aged(19, 64))
        .isFor(Conditions::notPregnant)
        .require(Conditions::noMedicare)
        .requireIf(
            applicant.policy().get(Settings.WAIVER_HOURS) > 0, Conditions::enoughActivityHours)
        .requireEngagement();
  }

  /** 42 CFR 457.310. */
  private static Trial chipChild(Applicant applicant) {
    return applicant
        .tryFor(Group.CHIP_CHILD)
        .whereOffered(Settings.CHIP_CHILD_LIMIT)
        .isFor(aged(0, 18))
        .require(Conditions::noBarToChip)
        .require(StatusRules::allowFullCoverage);
  }

  /** 42 USC 1397ll. */
  private static Trial chipPregnant(Applicant applicant) {
    return applicant
        .tryFor(Group.CHIP_PREGNANT)
        .whereOffered(Settings.CHIP_PREGNANT_LIMIT)
        .isFor(Conditions::pregnant)
        .require(Conditions::noBarToChip)
        .require(StatusRules::allowFullCoverage);
  }

  /** 42 CFR 457.10: the unborn child is the one covered, so the parent's status is not asked. */
  private static Trial chipPrenatal(Applicant applicant) {
    return applicant
        .tryFor(Group.CHIP_PRENATAL)
        .whereOffered(Settings.CHIP_PRENATAL_LIMIT)
        .isFor(Conditions::pregnant)
        .require(Conditions::noBarToChip);
  }
}
