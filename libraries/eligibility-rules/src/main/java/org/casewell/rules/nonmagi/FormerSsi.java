package org.casewell.rules.nonmagi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.casewell.policy.Figure;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.SsiHistory;
import org.casewell.rules.groups.Applicant;
import org.casewell.rules.household.Member;
import org.casewell.rules.income.Rate;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Trace;
import org.casewell.rules.trace.Verdict;

/** The groups for people who would still have SSI but for some of their Social Security. */
final class FormerSsi {
  private static final YearMonth PICKLE_AFTER = YearMonth.of(1977, 4);
  private static final int ADULT_AGE = 18;
  private static final int AGED = 65;
  private static final int WIDOW_FROM_AGE = 50;

  private final Member member;
  private final Trace trace;
  private final Means means;
  private final BigDecimal benefit;

  FormerSsi(Applicant applicant, Means means) {
    this.member = applicant.member();
    this.trace = applicant.trace();
    this.means = means;
    this.benefit = means.budget().socialSecurityOf(member);
  }

  /** The share of today's benefit that is increases first paid after a month: 42 CFR 435.135(b). */
  static BigDecimal increasesSince(YearMonth lastMonth, Policy policy) {
    BigDecimal growth = BigDecimal.ONE;
    for (Figure<BigDecimal> increase = policy.figure(NonMagiSettings.INCREASE);
        YearMonth.from(increase.from()).isAfter(lastMonth);
        increase = policy.on(increase.from().minusDays(1)).figure(NonMagiSettings.INCREASE)) {
      growth =
          growth.multiply(
              BigDecimal.ONE.add(increase.value().movePointLeft(2)), MathContext.DECIMAL64);
    }
    return BigDecimal.ONE.subtract(BigDecimal.ONE.divide(growth, MathContext.DECIMAL64));
  }

  List<Attempt> attempts() {
    SsiHistory history = member.person().ssiHistory();
    if (history == null) {
      return benefit.signum() <= 0 ? List.of() : unknown();
    }
    YearMonth lastMonth = history.lastMonth();
    if (!history.received() || lastMonth == null) {
      return List.of();
    }
    var attempts = new ArrayList<Attempt>();
    BigDecimal gained =
        benefit
            .subtract(requireNonNullElse(history.benefitBefore(), BigDecimal.ZERO))
            .max(BigDecimal.ZERO)
            .setScale(2);
    if (history.endedBy() == SsiHistory.EndingBenefit.CHILDS_BENEFIT
        && Objects.equals(history.disabledBefore22(), true)
        && couldBeAdultChild()) {
      Step basis = trace.add(Finding.ADULT_CHILD.in(Group.DISABLED_ADULT_CHILD, gained));
      attempts.add(
          trace.option(NonMagiSettings.ADULT_CHILD_UNTESTED)
              ? new Attempt(Group.DISABLED_ADULT_CHILD, List.of(basis))
              : test(basis, own(gained)));
    }
    if (history.endedBy() == SsiHistory.EndingBenefit.WIDOWS_BENEFIT && couldBeWidow()) {
      attempts.add(test(trace.add(Finding.WIDOW.in(Group.DISABLED_WIDOW, gained)), own(gained)));
    }
    if (Objects.equals(history.withSocialSecurity(), true)
        && lastMonth.isAfter(PICKLE_AFTER)
        && benefit.signum() > 0) {
      Function<Member, BigDecimal> increases = increases(lastMonth);
      attempts.add(
          test(trace.add(Finding.PICKLE.in(Group.PICKLE, increases.apply(member))), increases));
    }
    if (benefit.signum() > 0
        && leavesOpen(history)
        && attempts.stream().noneMatch(attempt -> attempt.verdict() == Verdict.MET)) {
      attempts.addAll(unknown());
    }
    return attempts;
  }

  /**
   * Whether a part of the history that was omitted could still put this person in one of the
   * groups.
   */
  private boolean leavesOpen(SsiHistory history) {
    boolean adultChild =
        couldBeAdultChild()
            && !Objects.equals(history.disabledBefore22(), false)
            && (history.endedBy() == null
                || (history.endedBy() == SsiHistory.EndingBenefit.CHILDS_BENEFIT
                    && history.disabledBefore22() == null));
    return adultChild
        || (history.endedBy() == null && (couldBeWidow() || history.withSocialSecurity() == null));
  }

  private boolean couldBeWidow() {
    return member.isBlindOrDisabled()
        && member.age() >= WIDOW_FROM_AGE
        && member.age() < AGED
        && !member.person().medicare();
  }

  /** History is asked for only if the most that it could leave out would be enough. */
  private List<Attempt> unknown() {
    SsiBudget.Pooled best =
        means
            .budget()
            .pooled(
                couldBeAdultChild()
                    ? person -> means.budget().socialSecurityOf(person)
                    : increases(PICKLE_AFTER));
    boolean untested =
        couldBeAdultChild() && trace.policy().get(NonMagiSettings.ADULT_CHILD_UNTESTED);
    if (!untested
        && means.countable(best).compareTo(new Rate(means.ssiRate(best)).monthlyLimit()) > 0) {
      return List.of();
    }
    Step history = trace.add(Finding.SSI_HISTORY_NEEDED.with());
    Attempt attempt =
        new Attempt(
            Group.PICKLE,
            untested
                ? List.of(history)
                : List.of(
                    history, means.resourcesWithin(NonMagiSettings.SSI_RESOURCES, Group.PICKLE)));
    return attempt.verdict() == Verdict.UNKNOWN ? List.of(attempt) : List.of();
  }

  private Attempt test(Step basis, Function<Member, BigDecimal> disregard) {
    Group group = requireNonNull(basis.group());
    SsiBudget.Pooled income = means.budget().pooled(disregard);
    return new Attempt(
        group,
        List.of(
            basis,
            means.incomeWithin(means.countable(income), List.of(means.ssiRate(income)), group),
            means.resourcesWithin(NonMagiSettings.SSI_RESOURCES, group)));
  }

  /** A spouse's or parent's increases are left out too, each to the nearest dollar. */
  private Function<Member, BigDecimal> increases(YearMonth lastMonth) {
    BigDecimal share = increasesSince(lastMonth, trace.policy());
    return person ->
        means
            .budget()
            .socialSecurityOf(person)
            .multiply(share)
            .setScale(0, RoundingMode.HALF_UP)
            .setScale(2);
  }

  private Function<Member, BigDecimal> own(BigDecimal amount) {
    return person -> person == member ? amount : BigDecimal.ZERO;
  }

  private boolean couldBeAdultChild() {
    return member.isBlindOrDisabled() && member.age() >= ADULT_AGE;
  }
}
