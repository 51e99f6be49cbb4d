package org.casewell.rules.groups;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Citizenship;
import org.casewell.rules.facts.Immigration;
import org.casewell.rules.facts.ImmigrationStatus;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Program;
import org.casewell.rules.income.Benefits;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.tables.Revision;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/** 42 CFR 435.406, 8 USC 1611 and 1613: whose citizenship or status allows full coverage. */
public final class StatusRules {
  private static final LocalDate BAR_ENACTED = LocalDate.of(1996, 8, 22);
  private static final int BAR_YEARS = 5;
  private static final int LAWFULLY_RESIDING_UNDER_AGE = 21;

  private StatusRules() {}

  /**
   * Where SSI brings Medicaid with no application, a status that was not given is not asked for.
   */
  public static Step allowFullCoverage(Applicant applicant, Group group) {
    Step stated = byStatedStatus(applicant, group);
    Policy policy = applicant.policy();
    return stated.result() == Verdict.UNKNOWN
            && Revision.SECOND.appliesUnder(policy)
            && policy.get(NonMagiSettings.SSI_LINK) == NonMagiSettings.SsiLink.AUTOMATIC
            && Benefits.getsSsi(applicant.person(), policy)
        ? Finding.STATUS_CHECKED_FOR_SSI.in(group)
        : stated;
  }

  private static Step byStatedStatus(Applicant applicant, Group group) {
    Person person = applicant.person();

    if (person.citizenship() == Citizenship.CITIZEN
        || group.category() == Category.DEEMED_NEWBORN) {
      return Finding.CITIZEN.in(group);
    }
    if (person.citizenship() == null) {
      return Finding.CITIZENSHIP_NEEDED.in(group);
    }
    Immigration immigration = person.immigration();
    // In a month before the status was gained, nothing is known of the one held then.
    if (immigration == null
        || (immigration.since() != null && immigration.since().isAfter(applicant.date()))) {
      return Finding.STATUS_NEEDED.in(group);
    }
    Step federal = federalRule(immigration, applicant.policy(), group);
    return federal.result() == Verdict.MET
        ? federal
        : lawfullyResiding(applicant, immigration.status(), group).orElse(federal);
  }

  /** Whether the five-year bar is over, or does not apply. */
  public static boolean hasWaited(Immigration immigration, Policy policy) {
    return exemptionFromBar(immigration, policy.get(Settings.BAR_EXEMPT)) != null
        || (immigration.since() != null
            && !policy.date().isBefore(immigration.since().plusYears(BAR_YEARS)));
  }

  private static Step federalRule(Immigration immigration, Policy policy, Group group) {
    ImmigrationStatus status = immigration.status();
    if (!policy.get(Settings.QUALIFIED).contains(status)
        || (group.program() == Program.CHIP
            && policy.get(Settings.NOT_QUALIFIED_FOR_CHIP).contains(status))) {
      return Finding.STATUS_NOT_QUALIFIED.in(group, status);
    }
    if (policy.get(Settings.UNFUNDED).contains(status)) {
      return Finding.STATUS_NOT_FUNDED.in(group, policy.figure(Settings.UNFUNDED).from(), status);
    }
    String exemption = exemptionFromBar(immigration, policy.get(Settings.BAR_EXEMPT));
    if (exemption != null) {
      return Finding.EXEMPT_FROM_BAR.in(group, status, exemption);
    }
    if (immigration.since() == null) {
      return Finding.STATUS_DATE_NEEDED.in(group, status);
    }
    LocalDate barEnds = immigration.since().plusYears(BAR_YEARS);
    return policy.date().isBefore(barEnds)
        ? Finding.FIVE_YEAR_BAR.in(group, barEnds, status)
        : Finding.QUALIFIED_NONCITIZEN.in(group, immigration.since(), status);
  }

  private static @Nullable String exemptionFromBar(
      Immigration immigration, Set<ImmigrationStatus> exempt) {
    if (exempt.contains(immigration.status())) {
      return "status";
    }
    if (immigration.formerStatus() != null && exempt.contains(immigration.formerStatus())) {
      return "formerStatus";
    }
    if (immigration.military()) {
      return "military";
    }
    return immigration.enteredOn() != null && immigration.enteredOn().isBefore(BAR_ENACTED)
        ? "enteredOn"
        : null;
  }

  /** Section 214 of CHIPRA, which Public Law 119-21 leaves in place. */
  private static Optional<Step> lawfullyResiding(
      Applicant applicant, ImmigrationStatus status, Group group) {
    if (applicant.policy().get(Settings.NOT_LAWFULLY_RESIDING).contains(status)) {
      return Optional.empty();
    }
    if (applicant.member().age() < LAWFULLY_RESIDING_UNDER_AGE
        && applicant.trace().option(Settings.LAWFULLY_RESIDING_CHILDREN)) {
      return Optional.of(Finding.LAWFULLY_RESIDING_CHILD.in(group, status));
    }
    if (applicant.isPregnantOrPostpartum()
        && applicant.trace().option(Settings.LAWFULLY_RESIDING_PREGNANT)) {
      return Optional.of(Finding.LAWFULLY_RESIDING_PREGNANT.in(group, status));
    }
    return Optional.empty();
  }
}
