package org.casewell.rules;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.policy.Policy;
import org.casewell.policy.State;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Program;
import org.casewell.rules.facts.SanctionReason;
import org.casewell.rules.groups.Applicant;
import org.casewell.rules.groups.Groups;
import org.casewell.rules.groups.IncomeTest;
import org.casewell.rules.groups.Placement;
import org.casewell.rules.groups.Protection;
import org.casewell.rules.groups.StatusRules;
import org.casewell.rules.groups.Trial;
import org.casewell.rules.household.Household;
import org.casewell.rules.household.HouseholdRules;
import org.casewell.rules.household.Member;
import org.casewell.rules.income.Benefits;
import org.casewell.rules.income.Budget;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.income.IncomeRules;
import org.casewell.rules.nonmagi.Attempt;
import org.casewell.rules.nonmagi.NonMagi;
import org.casewell.rules.tables.Guideline;
import org.casewell.rules.tables.IncomeLimit;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.tables.Revision;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.OtherGroup;
import org.casewell.rules.trace.Reason;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Trace;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/** One person decided alone: household, income, every Medicaid group, and only then CHIP. */
final class PersonDetermination {
  private static final Map<Finding, String> FACT_NEEDED =
      Map.of(
          Finding.CITIZENSHIP_NEEDED,
          "citizenship",
          Finding.STATUS_NEEDED,
          "immigration",
          Finding.STATUS_DATE_NEEDED,
          "immigration.since",
          Finding.AREA_NEEDED,
          "area",
          Finding.ACTIVITY_HOURS_NEEDED,
          "activityHours",
          Finding.CHILD_COVERAGE_UNKNOWN,
          "childCoverage",
          Finding.RESOURCES_NEEDED,
          "resources",
          Finding.SSI_HISTORY_NEEDED,
          "ssiHistory",
          Finding.ENGAGEMENT_NEEDED,
          "engagement");

  private final Applicant applicant;
  private final Member member;
  private final Trace trace;
  private final IncomeCalendar calendar;
  private final Guideline guideline;
  private final HouseholdRules householdRules;
  private final IncomeRules incomeRules;
  private final Household household;
  private final Budget budget;

  /** The steps to give as reasons. */
  private final List<Step> grounds = new ArrayList<>();

  /** Null for the many whom no non-MAGI group could concern. */
  private @Nullable NonMagi nonMagi;

  PersonDetermination(Applicant applicant, IncomeCalendar calendar, Guideline guideline) {
    this.applicant = applicant;
    this.member = applicant.member();
    this.trace = applicant.trace();
    this.calendar = calendar;
    this.guideline = guideline;
    this.householdRules = new HouseholdRules(applicant.family(), member, trace);
    this.incomeRules = new IncomeRules(member, calendar, guideline, trace);
    this.household = householdRules.household();
    this.budget = incomeRules.thisMonth(household);
  }

  PersonResult decide() {
    State state = trace.policy().state();
    if (!member.person().resides()) {
      tell(Finding.NOT_RESIDENT.with(state));
      return result(Outcome.INELIGIBLE, null);
    }
    trace.add(Finding.RESIDENT.with(state));
    SanctionReason sanction = member.person().sanction();
    if (sanction != null && isSanctioned()) {
      tell(Finding.of(sanction).with());
      return result(Outcome.INELIGIBLE, null);
    }
    Placement magi = placeByMagi();
    Placement medicaid = orContinued(withNonMagi(magi), Program.MEDICAID);
    if (medicaid.trial() != null) {
      return inMedicaidGroup(medicaid.trial(), medicaid);
    }
    if (!magi.unknowns().isEmpty()) {
      return needing(medicaid.unknowns());
    }
    // A question for the non-MAGI groups does not keep a child from CHIP.
    Placement chip = placeInChip();
    if (chip.trial() == null && !(medicaid.unknowns().isEmpty() && chip.unknowns().isEmpty())) {
      grounds.addAll(magi.grounds());
      return needing(
          Stream.concat(medicaid.unknowns().stream(), chip.unknowns().stream()).toList());
    }
    medicaid.grounds().stream()
        .filter(step -> step.result() != Verdict.UNKNOWN)
        .forEach(grounds::add);
    return chip.trial() != null ? eligible(chip.trial(), chip) : denied(medicaid, chip);
  }

  private PersonResult denied(Placement medicaid, Placement chip) {
    if (medicaid.grounds().stream().allMatch(step -> step.finding() == Finding.GROUP_NOT_OFFERED)) {
      tell(Finding.NO_GROUP.with(member.age()));
    }
    grounds.addAll(chip.grounds());
    if (medicaid.grounds().stream().anyMatch(PersonDetermination::isOverALimitAbovePoverty)
        && year().isEmpty()) {
      tell(Finding.YEARLY_INCOME_MAY_HELP.with(budget.guideline()));
    }
    return result(Outcome.INELIGIBLE, null);
  }

  /** Only under such a limit is a year's income below the guideline sure to pass. */
  private static boolean isOverALimitAbovePoverty(Step step) {
    return step.finding() == Finding.INCOME_OVER_LIMIT
        && new BigDecimal(step.values().getOrDefault("limitPercent", "0")).intValue() >= 100;
  }

  /** By this month's income, and failing that by the year's: 42 CFR 435.603(i). */
  private Placement placeByMagi() {
    List<Trial> trials = Groups.medicaid(applicant);
    Placement byMonth = new IncomeTest(applicant, budget).place(trials);
    Budget year = byMonth.overIncome() ? year().orElse(null) : null;
    if (year == null) {
      return byMonth;
    }
    if (year.income().yearly().compareTo(year.guideline()) >= 0) {
      trace.add(Finding.NO_GAP_FILLING.with(year.income().yearly(), year.guideline(), year.size()));
      return byMonth;
    }
    Step gapFilling =
        trace.add(
            Finding.GAP_FILLING.with(
                year.income().yearly(), year.guideline(), year.size(), year.income().monthly()));
    Placement byYear = new IncomeTest(applicant, year).place(trials);
    if (byYear.trial() == null && byYear.unknowns().isEmpty()) {
      return byMonth;
    }
    grounds.add(gapFilling);
    return byYear;
  }

  /**
   * For anyone MAGI does not cover. A disabled person's mandatory group also comes before the adult
   * group: 42 CFR 435.119(b)(4).
   */
  private Placement withNonMagi(Placement magi) {
    if (!NonMagi.concerns(member, calendar)) {
      return magi;
    }
    nonMagi = new NonMagi(applicant, calendar, guideline);
    Trial placed = magi.trial();
    boolean stillOnSsi =
        placed != null
            && placed.group() == Group.AFTER_SSI
            && Benefits.getsSsi(member.person(), calendar.policy());
    if (placed != null
        && !stillOnSsi
        && !goesToSsiGroup(placed.group())
        && !(placed.group().category() == Category.ADULT && member.isBlindOrDisabled())) {
      return magi;
    }
    var attempts = new ArrayList<>(nonMagi.mandatory());
    if (placed == null
        && attempts.stream().noneMatch(attempt -> attempt.verdict() == Verdict.MET)) {
      attempts.addAll(nonMagi.byMeans(household, budget));
    } else if (placed != null) {
      nonMagi.underStateRules().ifPresent(attempts::add);
    }
    return attempts.stream()
        .filter(attempt -> attempt.verdict() == Verdict.MET)
        .findFirst()
        .map(met -> Groups.placedIn(applicant, met.group(), met.grounds()))
        .orElseGet(
            () ->
                placed != null
                    ? magi
                    : new Placement(
                        null,
                        Stream.concat(
                                magi.grounds().stream(),
                                attempts.stream().flatMap(attempt -> attempt.grounds().stream()))
                            .toList(),
                        magi.overIncome()));
  }

  /**
   * 42 CFR 435.120 and 435.603(j)(1): SSI comes before every group that needs a finding of income.
   */
  private boolean goesToSsiGroup(Group byMagi) {
    Policy policy = trace.policy();
    return byMagi != Group.TITLE_IV_E
        && byMagi != Group.DEEMED_NEWBORN
        && Revision.SECOND.appliesUnder(policy)
        && policy.get(NonMagiSettings.SSI_LINK) != NonMagiSettings.SsiLink.STATE_RULES
        && Benefits.getsSsi(member.person(), policy);
  }

  private Optional<Budget> year() {
    return incomeRules.thisYear(householdRules.taxCreditFamily().orElse(household));
  }

  private Placement placeInChip() {
    Placement chip = new IncomeTest(applicant, budget).place(Groups.chip(applicant));
    boolean settled =
        chip.trial() != null
            || member.person().enrolled() == null
            || member.person().incarcerated()
            || (StatusRules.allowFullCoverage(applicant, Group.CHIP_CHILD).result()
                    == Verdict.NOT_MET
                && !coversUnbornChild());
    return settled ? chip : orContinued(chip, Program.CHIP);
  }

  /**
   * The unborn child has continuous eligibility, whatever the parent's status: CMS letter SHO
   * 23-004.
   */
  private boolean coversUnbornChild() {
    Policy policy = trace.policy();
    return Revision.SECOND.appliesUnder(policy)
        && member.isPregnant()
        && !(policy.get(Settings.CHIP_PRENATAL_LIMIT) instanceof IncomeLimit.NotOffered);
  }

  private Placement orContinued(Placement placement, Program program) {
    return placement.trial() != null
        ? placement
        : Groups.continued(applicant, program).orElse(placement);
  }

  /** Someone who meets a Medicaid group gets all of Medicaid unless status or custody limits it. */
  private PersonResult inMedicaidGroup(Trial trial, Placement medicaid) {
    Step status = trace.add(StatusRules.allowFullCoverage(applicant, trial.group()));
    if (status.result() == Verdict.UNKNOWN) {
      return needing(List.of(status));
    }
    if (status.result() == Verdict.NOT_MET) {
      grounds.add(status);
      Placement chip = placeInChip();
      return chip.trial() != null
          ? eligible(chip.trial(), chip)
          : limited(Outcome.EMERGENCY_ONLY, Finding.EMERGENCY_ONLY, trial, medicaid);
    }
    if (status.finding() != Finding.CITIZEN) {
      grounds.add(status);
    }
    return member.person().incarcerated()
        ? limited(Outcome.INPATIENT_ONLY, Finding.INPATIENT_ONLY, trial, medicaid)
        : eligible(trial, medicaid);
  }

  private PersonResult eligible(Trial trial, Placement placement) {
    grounds.addAll(0, placement.grounds());
    trial.engagement().ifPresent(grounds::add);
    grounds.add(0, trace.add(Finding.ELIGIBLE.in(trial.group())));
    return result(Outcome.ELIGIBLE, trial);
  }

  private PersonResult limited(Outcome outcome, Finding finding, Trial trial, Placement placement) {
    tell(finding.in(trial.group()));
    grounds.addAll(placement.grounds());
    return result(outcome, trial);
  }

  private PersonResult needing(List<Step> unknowns) {
    grounds.addAll(0, unknowns);
    return result(Outcome.NEEDS_INFORMATION, null);
  }

  private void tell(Step step) {
    grounds.add(trace.add(step));
  }

  /**
   * Spend-downs and help with Medicare are for those whose status and liberty allow full Medicaid.
   */
  private boolean mayHaveMedicaid() {
    return !member.person().incarcerated()
        && StatusRules.allowFullCoverage(applicant, Group.MEDICALLY_NEEDY).result() == Verdict.MET;
  }

  /** The Medicare Savings Program, given the group of the person's full coverage, if any. */
  private @Nullable Group savings(@Nullable Group covered) {
    NonMagi rules = nonMagi;
    if (rules == null || !mayHaveMedicaid()) {
      return null;
    }
    Attempt attempt =
        Optional.ofNullable(covered)
            .flatMap(rules::deemedQmb)
            .or(() -> rules.savings(covered != null))
            .orElse(null);
    if (attempt == null) {
      return null;
    }
    if (attempt.verdict() == Verdict.MET) {
      tell(Finding.ELIGIBLE.in(attempt.group()));
    }
    grounds.addAll(attempt.grounds());
    return attempt.verdict() == Verdict.MET ? attempt.group() : null;
  }

  /**
   * No other group helps someone whom residence, a sanction, status or custody keeps from Medicaid.
   */
  private List<OtherGroup> otherGroups(@Nullable Trial trial) {
    boolean hasMedicaidGroup = trial != null && trial.group().program() == Program.MEDICAID;
    Person person = member.person();
    if (hasMedicaidGroup || !person.resides() || isSanctioned() || person.incarcerated()) {
      return List.of();
    }
    List<OtherGroup> groups = new OtherGroups(member, calendar, trace).pointedTo();
    return groups.isEmpty()
            || StatusRules.allowFullCoverage(applicant, Group.MEDICALLY_NEEDY).result()
                == Verdict.NOT_MET
        ? List.of()
        : groups;
  }

  private boolean isSanctioned() {
    return member.person().sanction() != null
        && !member.isPregnant()
        && Protection.of(member.person(), trace.policy()).isEmpty();
  }

  private PersonResult result(Outcome reached, @Nullable Trial trial) {
    List<OtherGroup> otherGroups = otherGroups(trial);
    Group savings = savings(reached == Outcome.ELIGIBLE ? requireNonNull(trial).group() : null);
    otherGroups.forEach(other -> tell(other.finding().with()));
    if (guideline.overdue()) {
      tell(Finding.GUIDELINE_OVERDUE.with(guideline.dueYear(), guideline.year()));
    }
    var needs = new ArrayList<String>();
    var reasons = new ArrayList<Reason>(grounds.size());
    for (Step step : grounds) {
      addOnce(reasons, step.explain());
      if (step.result() == Verdict.UNKNOWN && trial == null) {
        addOnce(needs, requireNonNull(FACT_NEEDED.get(step.finding())));
      }
    }
    Outcome outcome =
        reached == Outcome.INELIGIBLE && !needs.isEmpty() ? Outcome.NEEDS_INFORMATION : reached;
    Group group = trial == null ? null : trial.group();
    Group full = outcome == Outcome.ELIGIBLE ? group : null;
    Person person = member.person();
    boolean flagged =
        person.resides()
            && (member.isAgedBlindOrDisabled()
                || person.medicare()
                || Benefits.getsSsi(person, calendar.policy()));
    return new PersonResult(
        member.ref(),
        full != null,
        outcome,
        full == null ? null : full.program(),
        full == null ? null : full.category(),
        group,
        household.size(),
        household.refs(),
        budget.income().monthly(),
        budget.percentOfPoverty(),
        trial == null ? null : trial.protectedThrough(),
        flagged,
        savings,
        nonMagi != null && trial == null && mayHaveMedicaid() ? nonMagi.excess() : null,
        needs,
        reasons,
        trace.steps(),
        otherGroups);
  }

  private static <T> void addOnce(List<T> list, T item) {
    if (!list.contains(item)) {
      list.add(item);
    }
  }
}
