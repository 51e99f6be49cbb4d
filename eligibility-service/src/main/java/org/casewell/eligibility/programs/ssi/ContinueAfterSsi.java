package org.casewell.eligibility.programs.ssi;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.decision.DecideCase;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.programs.ssi.SsiResult.SsiAction;
import org.casewell.policy.Age;
import org.casewell.policy.Policy;
import org.casewell.rules.PersonResult;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.SsiHistory;
import org.casewell.rules.facts.SsiHistory.EndingBenefit;
import org.casewell.rules.income.Benefits;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.trace.Group;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a member's Medicaid going when their SSI ends, until every other group has been tried (42
 * CFR 435.1003). Records the lost income, and decides again or asks the household for facts.
 */
@Singleton
class ContinueAfterSsi {
  private static final int ADULT_AGE = 18;

  private final PersonRepository people;
  private final DecideCase decideCase;
  private final RequestInformation requestInformation;

  ContinueAfterSsi(
      PersonRepository people, DecideCase decideCase, RequestInformation requestInformation) {
    this.people = people;
    this.decideCase = decideCase;
    this.requestInformation = requestInformation;
  }

  SsiResult ended(LockedCase locked, Member member, SsiChange change) {
    Person facts = member.facts();
    if (!isStillOnSsi(facts, locked.policy())) {
      return SsiResult.of(SsiAction.NO_CHANGE, member, null);
    }
    LocalDate today = locked.today();
    int age = Age.on(today, facts.birthDate());
    EndingBenefit endedBy =
        change
            .endingBenefit(ssn -> people.has(member.id(), ssn))
            .map(benefit -> age >= ADULT_AGE ? benefit : EndingBenefit.OTHER)
            .orElse(null);
    LocalDate from = Dates.later(today, member.versionOn(LocalDate.MAX).from());
    Person without = withoutSsi(facts, change, endedBy, age, locked.policy());
    locked.update(member, edit -> edit.addFacts(DatedFacts.of(from, without)));
    String why = endedBy == null || endedBy == EndingBenefit.OTHER ? "" : ", through a " + endedBy;
    String name = member.name().full();
    locked.note("ssi.ended", name + "'s SSI ended on " + change.effectiveOn() + why + ".");
    if (!member.hasOngoingCoverage()) {
      SsiTasks.dropInvitation(locked, member);
      return SsiResult.of(SsiAction.NO_CHANGE, member, null);
    }
    LocalDate firstWithout = Dates.later(today, change.effectiveOn());
    if (endedBy == EndingBenefit.CHILDS_BENEFIT) {
      locked.addReviewDay(firstWithout);
      Group group = decide(locked, member);
      if (locked.policy().get(NonMagiSettings.ADULT_CHILD_CONFIRMED)) {
        String text =
            "Contact %s to confirm that they are alive and live in the state, and that income alone ended SSI. Then mark this task done. Coverage goes on meanwhile.";
        locked.raiseTask(
            TaskKind.REVIEW_BY_HAND, SsiTasks.aboutAdultChild(member), today, text.formatted(name));
      }
      SsiAction action =
          group == Group.DISABLED_ADULT_CHILD
              ? SsiAction.ADULT_CHILD_CONTINUES
              : SsiAction.REDETERMINATION_STARTED;
      return result(action, member, group, age, locked.policy(), null);
    }
    int months = locked.policy().get(NonMagiSettings.SSI_EXTENSION_MONTHS);
    LocalDate through = YearMonth.from(firstWithout).plusMonths(months).atEndOfMonth();
    if (months > 0) {
      var extension = new Extension(Extension.ExtensionKind.AFTER_SSI, through);
      locked.update(member, edit -> edit.extension(extension));
      locked.addReviewDay(firstWithout);
      decide(locked, member);
    } else {
      CaseDeadlines.requireDecision(locked, firstWithout, "SSI has ended");
    }
    boolean needsHistory = endedBy == null && age >= ADULT_AGE;
    requestInformation.send(
        locked,
        Stream.of(ItemKind.INCOME, ItemKind.RESOURCES, ItemKind.HOUSEHOLD, ItemKind.SSI_HISTORY)
            .filter(kind -> kind != ItemKind.SSI_HISTORY || needsHistory)
            .map(kind -> new RequestedItem(member.ref(), kind, null))
            .toList(),
        null);
    return months > 0
        ? result(SsiAction.EXTENDED, member, Group.AFTER_SSI, age, locked.policy(), through)
        : SsiResult.of(SsiAction.REDETERMINATION_STARTED, member, null);
  }

  /** SSI may be on file as an income, or only as an assistance code. */
  private static boolean isStillOnSsi(Person facts, Policy policy) {
    SsiHistory history = facts.ssiHistory();
    return Recipient.ssiOf(facts).isPresent()
        || (Benefits.getsSsi(facts, policy) && (history == null || history.lastMonth() == null));
  }

  private @Nullable Group decide(LockedCase locked, Member member) {
    return decideCase.decide(locked).stream()
        .flatMap(decision -> decision.people().stream())
        .filter(result -> result.ref().equals(member.ref()))
        .findFirst()
        .map(PersonResult::group)
        .orElse(null);
  }

  /**
   * Someone under 65 had SSI as blind or disabled. A child's benefit is paid to an adult only for a
   * disability from before 22.
   */
  private static Person withoutSsi(
      Person facts, SsiChange change, @Nullable EndingBenefit endedBy, int age, Policy policy) {
    YearMonth lastMonth = YearMonth.from(change.effectiveOn().minusDays(1));
    BigDecimal before =
        new IncomeCalendar(policy.on(lastMonth.atDay(1)), lastMonth.atDay(1))
            .monthly(facts, type -> type == IncomeType.SOCIAL_SECURITY);
    BigDecimal benefit = change.socialSecurity();
    boolean endedEarlier = lastMonth.isBefore(YearMonth.from(policy.date()));
    var incomes = new ArrayList<Income>();
    for (Income income : facts.incomes()) {
      boolean stops =
          income.frequency() != Frequency.ONCE
              && (income.type() == IncomeType.SSI
                  || (benefit != null && income.type() == IncomeType.SOCIAL_SECURITY));
      if (!stops) {
        incomes.add(income);
      } else if (income.runsIn(lastMonth) && !endedEarlier) {
        incomes.add(income.toBuilder().until(lastMonth).build());
      }
    }
    if (benefit != null) {
      YearMonth from = endedEarlier ? null : lastMonth.plusMonths(1);
      incomes.add(
          new Income(IncomeType.SOCIAL_SECURITY, benefit, Frequency.MONTHLY, from, null, null));
    }
    BigDecimal benefitBefore = endedBy == null ? null : before;
    Boolean disabledYoung = endedBy == null ? null : endedBy == EndingBenefit.CHILDS_BENEFIT;
    var history =
        new SsiHistory(true, lastMonth, endedBy, benefitBefore, before.signum() > 0, disabledYoung);
    boolean disabled = facts.disabled() || (age < 65 && !facts.blind());
    return facts.edit().withIncomes(incomes).disabled(disabled).ssiHistory(history).done();
  }

  private static SsiResult result(
      SsiAction action,
      Member member,
      @Nullable Group group,
      int age,
      Policy policy,
      @Nullable LocalDate through) {
    String code =
        group == null ? null : CoverageGroup.codeOf(group.name(), age, policy).orElse(null);
    return new SsiResult(action, member.id(), member.caseId(), code, through, null);
  }
}
