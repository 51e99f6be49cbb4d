package org.casewell.rules.nonmagi;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.casewell.policy.Policy;
import org.casewell.policy.Setting;
import org.casewell.rules.facts.CashAssistance;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.groups.Applicant;
import org.casewell.rules.household.Household;
import org.casewell.rules.household.Member;
import org.casewell.rules.income.Benefits;
import org.casewell.rules.income.Budget;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.income.Rate;
import org.casewell.rules.tables.Amounts;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.tables.Guideline;
import org.casewell.rules.tables.NeedStandard;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.tables.Revision;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Trace;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The groups that are not decided by MAGI, for one applicant. A fact that is missing never becomes
 * a denial.
 */
public final class NonMagi {
  private static final int CHILD_UNDER_AGE = 19;

  private final Applicant applicant;
  private final Member member;
  private final Trace trace;
  private final Policy policy;
  private final IncomeCalendar calendar;
  private final Guideline guideline;
  private final Means means;
  private @Nullable Excess excess;

  public NonMagi(Applicant applicant, IncomeCalendar calendar, Guideline guideline) {
    this.applicant = applicant;
    this.member = applicant.member();
    this.trace = applicant.trace();
    this.policy = trace.policy();
    this.calendar = calendar;
    this.guideline = guideline;
    this.means = new Means(applicant, calendar, guideline);
  }

  /** Whether any of these groups could be for this person. Most people have none of these facts. */
  public static boolean concerns(Member member, IncomeCalendar calendar) {
    Person person = member.person();
    return member.isAgedBlindOrDisabled()
        || person.medicare()
        || person.resources() != null
        || person.cashAssistance() != null
        || Benefits.getsSsi(person, calendar.policy())
        || calendar.receives(person, IncomeType.TANF);
  }

  /** The groups that the law puts before the adult group, in order. */
  public List<Attempt> mandatory() {
    var attempts = new ArrayList<Attempt>();
    if (Benefits.getsSsi(member.person(), calendar.policy())) {
      Finding link =
          switch (policy.get(NonMagiSettings.SSI_LINK)) {
            case AUTOMATIC -> Finding.SSI_AUTOMATIC;
            case ON_APPLICATION -> Finding.SSI_ON_APPLICATION;
            case STATE_RULES -> Finding.SSI_NOT_ENOUGH;
          };
      attempts.add(new Attempt(Group.SSI, List.of(trace.add(link.in(Group.SSI)))));
    }
    if ((member.person().cashAssistance() == CashAssistance.TEMPORARY_ASSISTANCE
            || calendar.receives(member.person(), IncomeType.TANF))
        && trace.option(NonMagiSettings.CASH_AUTOMATIC)) {
      attempts.add(
          new Attempt(
              Group.CASH_ASSISTANCE,
              List.of(trace.add(Finding.CASH_AUTOMATIC.in(Group.CASH_ASSISTANCE)))));
    }
    if (member.isAgedBlindOrDisabled()) {
      attempts.addAll(new FormerSsi(applicant, means).attempts());
    }
    return attempts;
  }

  /** The state's own limit for the aged, blind and disabled, and then the medically needy. */
  public List<Attempt> byMeans(Household household, Budget magi) {
    var attempts = new ArrayList<Attempt>();
    if (isAged()) {
      attempts.add(byAgedLimits());
    }
    if (attempts.isEmpty() || attempts.get(0).verdict() != Verdict.MET) {
      medicallyNeedy(household, magi).ifPresent(attempts::add);
    }
    return attempts;
  }

  /** 42 CFR 435.121: in a 209(b) state, its own test is an SSI recipient's mandatory group. */
  public Optional<Attempt> underStateRules() {
    return Revision.SECOND.appliesUnder(policy)
            && policy.get(NonMagiSettings.SSI_LINK) == NonMagiSettings.SsiLink.STATE_RULES
            && Benefits.getsSsi(member.person(), policy)
        ? Optional.of(byAgedLimits())
        : Optional.empty();
  }

  private Attempt byAgedLimits() {
    Group group = Group.AGED_BLIND_DISABLED;
    return new Attempt(
        group,
        List.of(
            means.incomeWithin(means.countableWithStateDisregard(), means.agedLimits(), group),
            means.resourcesWithin(NonMagiSettings.AGED_RESOURCES, group)));
  }

  /** The spend-down that {@link #byMeans} found, if it found one. */
  public @Nullable Excess excess() {
    return excess;
  }

  /**
   * 42 USC 1396a(a)(10)(E): the best Medicare Savings Program. QI is not for those who have full
   * Medicaid.
   */
  public Optional<Attempt> savings(boolean hasMedicaid) {
    if (!member.person().medicare()) {
      return Optional.empty();
    }
    NonMagiSettings.SavingsLimits limits = policy.get(NonMagiSettings.SAVINGS_LIMITS);
    var percents =
        new TreeMap<>(
            Map.of(Group.QMB, limits.qmb(), Group.SLMB, limits.slmb(), Group.QI, limits.qi()));
    BigDecimal countable =
        means.countable(
            means.budget().pooled(person -> JanuaryRise.of(person.person(), calendar, guideline)));
    BigDecimal leftOut = means.countable(means.pooled()).subtract(countable);
    var steps = new ArrayList<Step>();
    if (leftOut.signum() > 0) {
      steps.add(trace.add(Finding.RISE_LEFT_OUT.with(leftOut)));
    }
    Attempt last = null;
    for (var level : percents.headMap(Group.QI, !hasMedicaid).entrySet()) {
      Group group = level.getKey();
      Step income =
          means.incomeWithin(countable, List.of(means.percentOfGuideline(level.getValue())), group);
      if (income.result() == Verdict.MET) {
        steps.add(0, income);
        if (trace.option(NonMagiSettings.SAVINGS_RESOURCE_TEST)) {
          steps.add(means.resourcesWithin(NonMagiSettings.SAVINGS_RESOURCES, group));
        }
        return Optional.of(new Attempt(group, steps));
      }
      last = new Attempt(group, List.of(income));
    }
    return Optional.ofNullable(last);
  }

  /**
   * 42 CFR 435.909(b): QMB with no test, for an SSI recipient with Medicare who has Medicaid in
   * this group. In a 209(b) state that must be a group with the state's own test of means.
   */
  public Optional<Attempt> deemedQmb(Group medicaid) {
    Person person = member.person();
    boolean deemed =
        policy.has(NonMagiSettings.PART_A_BUY_IN)
            && person.medicare()
            && Benefits.getsSsi(person, policy)
            && (policy.get(NonMagiSettings.SSI_LINK) != NonMagiSettings.SsiLink.STATE_RULES
                || medicaid == Group.AGED_BLIND_DISABLED
                || medicaid == Group.MEDICALLY_NEEDY)
            && (Objects.equals(person.premiumFreePartA(), true)
                || trace.option(NonMagiSettings.PART_A_BUY_IN));
    return deemed
        ? Optional.of(new Attempt(Group.QMB, List.of(trace.add(Finding.QMB_DEEMED.in(Group.QMB)))))
        : Optional.empty();
  }

  /**
   * 42 CFR 435.831, and 435.121(f) in a 209(b) state without such a program. Families are not asked
   * for resources to get a MAGI decision, so they are tried only when they have given them.
   */
  private Optional<Attempt> medicallyNeedy(Household household, Budget magi) {
    List<NonMagiSettings.NeedyGroup> offered = policy.get(NonMagiSettings.NEEDY_GROUPS);
    NeedStandard standard = policy.get(NonMagiSettings.NEEDY_LIMIT);
    List<String> unit =
        Stream.of(
                Stream.of(member),
                Stream.ofNullable(member.spouseAtHome()),
                means.budget().deemingParents().stream())
            .flatMap(people -> people)
            .map(Member::ref)
            .sorted()
            .toList();
    if (isAged() && offered.contains(NonMagiSettings.NeedyGroup.AGED)) {
      return spendDown(
          means.countable(means.pooled()),
          means.unrounded(pooled -> policy.get(NonMagiSettings.GENERAL_EXCLUSION)),
          means.yearlyLimits(standard, means.pooled().size()),
          NonMagiSettings.NEEDY_RESOURCES,
          unit);
    }
    if (isAged() && policy.get(NonMagiSettings.SSI_LINK) == NonMagiSettings.SsiLink.STATE_RULES) {
      return spendDown(
          means.countableWithStateDisregard(),
          means.unrounded(pooled -> policy.get(NonMagiSettings.AGED_DISREGARD).of(pooled.couple())),
          means.agedLimits(),
          NonMagiSettings.AGED_RESOURCES,
          unit);
    }
    boolean inFamilyGroup =
        (member.age() < CHILD_UNDER_AGE && offered.contains(NonMagiSettings.NeedyGroup.CHILD))
            || (member.isPregnant() && offered.contains(NonMagiSettings.NeedyGroup.PREGNANT))
            || (offered.contains(NonMagiSettings.NeedyGroup.PARENT_CARETAKER)
                && !applicant
                    .family()
                    .where(child -> isDependent(child) && member.caresFor(child))
                    .isEmpty());
    return inFamilyGroup && means.knowsResources()
        ? spendDown(
            magi.income().monthly(),
            magi.income(),
            means.yearlyLimits(standard, magi.size()),
            NonMagiSettings.NEEDY_RESOURCES,
            household.refs().stream().sorted().toList())
        : Optional.empty();
  }

  /** 42 CFR 435.4, as for the parents' group. */
  private boolean isDependent(Member child) {
    return child.age() < policy.get(Settings.DEPENDENT_UNDER_AGE)
        || (child.age() < CHILD_UNDER_AGE
            && child.person().student()
            && policy.get(Settings.DEPENDENT_STUDENT)
            && Revision.SECOND.appliesUnder(policy));
  }

  private Optional<Attempt> spendDown(
      BigDecimal countable,
      Rate unrounded,
      List<BigDecimal> yearlyLimits,
      Setting<Amounts> resourceLimit,
      List<String> unit) {
    Group group = Group.MEDICALLY_NEEDY;

    if (yearlyLimits.isEmpty()) {
      return Optional.of(
          new Attempt(group, List.of(trace.add(Finding.SPEND_DOWN_BY_HAND.in(group)))));
    }
    Step resources = means.resourcesWithin(resourceLimit, group);
    if (resources.result() != Verdict.MET) {
      return Optional.of(new Attempt(group, List.of(resources)));
    }
    // The amount is for several months, so neither income nor limit is rounded by the month.
    boolean exact = Revision.SECOND.appliesUnder(policy);
    BigDecimal yearly = exact ? unrounded.yearly() : countable.multiply(BigDecimal.valueOf(12));
    // While the area is unknown, the amount is that of the lowest limit.
    var lowest = new Rate(yearlyLimits.get(0));
    var over = new Rate(yearly.subtract(lowest.yearly()));
    boolean nothingOver = exact && over.monthly().signum() <= 0;
    Step income =
        means.incomeWithin(
            nothingOver ? countable.min(lowest.monthlyLimit()) : countable, yearlyLimits, group);
    if (income.result() != Verdict.NOT_MET) {
      return Optional.of(new Attempt(group, List.of(income, resources)));
    }
    int months =
        CoverageGroup.codeOf(group.name(), member.age(), policy)
            .flatMap(code -> CoverageGroup.of(code, policy))
            .map(CoverageGroup::budgetMonths)
            .filter(ofRow -> ofRow > 0)
            .orElseGet(() -> trace.option(NonMagiSettings.BUDGET_MONTHS));
    YearMonth first = YearMonth.from(policy.date());
    excess =
        new Excess(
            over.monthly(),
            first.atDay(1),
            first.plusMonths(months - 1L).atEndOfMonth(),
            new Rate(over.yearly().multiply(BigDecimal.valueOf(months))).monthly(),
            unit);
    return Optional.of(
        new Attempt(
            group,
            List.of(
                trace.add(
                    Finding.SPEND_DOWN.in(
                        group, countable, over.monthly(), countable.subtract(over.monthly()))))));
  }

  /** Someone on SSI has been found aged, blind or disabled by Social Security. */
  private boolean isAged() {
    return member.isAgedBlindOrDisabled() || Benefits.getsSsi(member.person(), calendar.policy());
  }
}
