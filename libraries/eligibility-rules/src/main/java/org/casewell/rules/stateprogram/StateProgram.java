package org.casewell.rules.stateprogram;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.policy.Age;
import org.casewell.policy.NoPolicyException;
import org.casewell.policy.Policy;
import org.casewell.policy.PolicyBook;
import org.casewell.policy.Setting;
import org.casewell.rules.Outcome;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Citizenship;
import org.casewell.rules.facts.Consistency;
import org.casewell.rules.facts.Immigration;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Resource;
import org.casewell.rules.facts.ResourceType;
import org.casewell.rules.groups.StatusRules;
import org.casewell.rules.household.Family;
import org.casewell.rules.household.Member;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.income.Rate;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.tables.ProgramSettings;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;

/**
 * A state's own program for adults and pregnant people whom Medicaid does not cover, as IowaCare
 * was.
 */
public final class StateProgram {
  private static final int YOUNGEST = 19;
  private static final int OLDEST = 64;
  private static final Set<IncomeType> NOT_COUNTED =
      EnumSet.of(
          IncomeType.SSI,
          IncomeType.FOSTER_CARE_PAYMENT,
          IncomeType.SCHOLARSHIP,
          IncomeType.TRIBAL);
  private static final Set<ResourceType> EXEMPT =
      EnumSet.of(ResourceType.HOME, ResourceType.HOUSEHOLD_GOODS, ResourceType.BURIAL_SPACE);

  /**
   * What a worker gives besides the facts.
   *
   * @param childPremiums a month's premiums for the children's CHIP
   * @param unpaidBills medical bills, which count for a pregnant person only
   * @param participant enrolled already, which can mean another resource limit
   * @param newborns refs of the babies whom the program covers as newborns that day
   */
  public record Claim(
      String ref,
      BigDecimal childPremiums,
      BigDecimal unpaidBills,
      boolean participant,
      Set<String> newborns) {}

  private final Policy policy;
  private final String name;
  private final Family family;

  /**
   * The program on the application's date.
   *
   * @throws NoPolicyException when the state has none then
   */
  public StateProgram(PolicyBook book, Application application) {
    policy = book.on(application.state(), application.date());
    name =
        Procedures.stateProgram(policy)
            .orElseThrow(
                () ->
                    new NoPolicyException(
                        application.state(),
                        application.date(),
                        "the state has no program of its own then"));
    Consistency.check(application);
    family = Family.on(application.date(), application);
  }

  public static boolean isOfAge(LocalDate born, LocalDate day) {
    int age = Age.on(day, born);
    return age >= YOUNGEST && age <= OLDEST;
  }

  public StateProgramResult decide(Claim claim) {
    Member member = family.where(one -> one.ref().equals(claim.ref())).get(0);
    List<Member> couple =
        Stream.concat(Stream.of(member), Stream.ofNullable(member.spouseAtHome())).toList();
    int size =
        couple.stream().mapToInt(adult -> 1 + adult.babiesExpected()).sum()
            + family
                .where(
                    child ->
                        child.age() < YOUNGEST
                            && !couple.contains(child)
                            && member.caresFor(child)
                            && counts(child, claim))
                .size();
    Category category = member.isPregnant() ? Category.PREGNANT : Category.ADULT;
    BigDecimal guideline = policy.get(ProgramSettings.GUIDELINE).forSize(size);
    var calendar = new IncomeCalendar(policy, policy.date());
    BigDecimal gross =
        couple.stream()
            .map(adult -> calendar.monthly(adult.person(), type -> !NOT_COUNTED.contains(type)))
            .reduce(ZERO, BigDecimal::add)
            .max(ZERO)
            .setScale(2);
    BigDecimal afterPremiums = gross.subtract(claim.childPremiums());
    boolean billsCount =
        member.isPregnant()
            && afterPremiums.compareTo(limit(guideline, ProgramSettings.PREGNANT_GROSS_PERCENT))
                <= 0;
    BigDecimal bills = (billsCount ? claim.unpaidBills() : ZERO).setScale(2);
    BigDecimal income = afterPremiums.subtract(bills).max(ZERO).setScale(2);
    BigDecimal limit = limit(guideline, ProgramSettings.LIMIT_PERCENT);

    var steps = new ArrayList<>(bars(member));
    if (income.compareTo(gross) < 0) {
      steps.add(
          Finding.STATE_PROGRAM_DEDUCTIONS.with(gross, claim.childPremiums().setScale(2), bills));
    }
    steps.add(
        (income.compareTo(limit) <= 0 ? Finding.STATE_PROGRAM_WITHIN : Finding.STATE_PROGRAM_OVER)
            .with(income, size, limit));
    Optional.ofNullable(policy.get(ProgramSettings.RESOURCE_LIMITS).get(category))
        .ifPresent(
            limits ->
                steps.add(
                    resources(
                        couple, claim.participant() ? limits.participant() : limits.applicant())));
    Outcome outcome =
        has(steps, Verdict.NOT_MET)
            ? Outcome.INELIGIBLE
            : has(steps, Verdict.UNKNOWN) ? Outcome.NEEDS_INFORMATION : Outcome.ELIGIBLE;
    if (outcome == Outcome.ELIGIBLE) {
      steps.add(0, Finding.STATE_PROGRAM_GIVEN.with(name));
    }
    return new StateProgramResult(
        claim.ref(),
        outcome,
        category,
        size,
        income,
        new Rate(income.multiply(BigDecimal.valueOf(12))).percentOf(guideline),
        List.copyOf(steps));
  }

  /** What keeps a person out whatever their means. */
  private List<Step> bars(Member member) {
    Person person = member.person();
    var bars = new ArrayList<Step>();
    if (!person.resides()) {
      bars.add(Finding.NOT_RESIDENT.with(policy.state()));
    }
    if (person.sanction() != null && !member.isPregnant()) {
      bars.add(Finding.of(person.sanction()).with());
    }
    if (person.alreadyEnrolled()) {
      bars.add(Finding.STATE_PROGRAM_NOT_NEEDED.with(name));
    }
    if (!member.isPregnant() && !isOfAge(person.birthDate(), policy.date())) {
      bars.add(Finding.STATE_PROGRAM_AGE.with(name, member.age()));
    }
    Immigration immigration = person.immigration();
    if (person.citizenship() != Citizenship.CITIZEN) {
      if (immigration == null) {
        bars.add(Finding.STATUS_NEEDED.with());
      } else if (!hasQualifyingStatus(immigration)) {
        bars.add(Finding.STATE_PROGRAM_STATUS.with(name));
      }
    }
    return bars;
  }

  private boolean hasQualifyingStatus(Immigration immigration) {
    return policy.get(Settings.QUALIFIED).contains(immigration.status())
        && StatusRules.hasWaited(immigration, policy);
  }

  /** A child whose status, or whose wait for it, is not known still counts. */
  private boolean counts(Member child, Claim claim) {
    if (claim.newborns().contains(child.ref())) {
      return policy.get(ProgramSettings.COUNTS_NEWBORNS);
    }
    Immigration immigration = child.person().immigration();
    return policy.get(ProgramSettings.COUNTS_BARRED_CHILDREN)
        || child.person().citizenship() == Citizenship.CITIZEN
        || immigration == null
        || hasQualifyingStatus(immigration)
        || (immigration.since() == null
            && policy.get(Settings.QUALIFIED).contains(immigration.status()));
  }

  private static Step resources(List<Member> couple, BigDecimal limit) {
    BigDecimal owned =
        couple.stream()
            .flatMap(
                adult ->
                    requireNonNullElse(adult.person().resources(), List.<Resource>of()).stream())
            .filter(resource -> !EXEMPT.contains(resource.type()))
            .map(Resource::value)
            .reduce(ZERO, BigDecimal::add)
            .setScale(2);
    BigDecimal most = limit.setScale(2, RoundingMode.DOWN);
    Step step =
        owned.compareTo(most) > 0
            ? Finding.COUNTED_RESOURCES_OVER.with(owned, most)
            : couple.stream().anyMatch(adult -> adult.person().resources() == null)
                ? Finding.RESOURCES_NEEDED.with(couple.get(0).ref())
                : Finding.COUNTED_RESOURCES_WITHIN.with(owned, most);
    return step.citing("42 USC 1315");
  }

  private BigDecimal limit(BigDecimal guideline, Setting<Integer> percent) {
    return new Rate(guideline.multiply(BigDecimal.valueOf(policy.get(percent))).movePointLeft(2))
        .monthlyLimit();
  }

  private static boolean has(List<Step> steps, Verdict verdict) {
    return steps.stream().anyMatch(step -> step.result() == verdict);
  }
}
