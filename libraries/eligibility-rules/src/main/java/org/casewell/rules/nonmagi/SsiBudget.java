package org.casewell.rules.nonmagi;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.household.Family;
import org.casewell.rules.household.Member;
import org.casewell.rules.income.Benefits;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.Amounts;
import org.casewell.rules.tables.NonMagiSettings;

/**
 * One person's income by SSI's method, with what is deemed from a spouse or parents: 20 CFR
 * 416.1160 to 416.1165.
 */
final class SsiBudget {
  /** The decimals of a budget that is compared with a monthly limit. */
  static final int CENTS = 2;

  /** Those of one that is multiplied by months before it is rounded. */
  static final int UNROUNDED = 8;

  private static final int ADULT_AGE = 18;
  private static final int STUDENT_UNDER_AGE = 22;
  private static final Set<IncomeType> NOT_INCOME =
      EnumSet.of(
          IncomeType.SSI,
          IncomeType.FOSTER_CARE_PAYMENT,
          IncomeType.SCHOLARSHIP,
          IncomeType.TRIBAL,
          IncomeType.CAPITAL_GAINS);

  /**
   * Income before exclusions.
   *
   * @param couple whether it is measured against a couple's limit
   * @param deemed how much of it is another person's
   */
  record Pooled(Money money, boolean couple, BigDecimal deemed) {
    int size() {
      return couple ? 2 : 1;
    }
  }

  private final Member member;
  private final Family family;
  private final IncomeCalendar calendar;
  private final Policy policy;
  private final int decimals;

  SsiBudget(Member member, Family family, IncomeCalendar calendar, Policy policy, int decimals) {
    this.member = member;
    this.family = family;
    this.calendar = calendar;
    this.policy = policy;
    this.decimals = decimals;
  }

  /** A child under 18 is budgeted with the parents at home, and nobody else is. */
  List<Member> deemingParents() {
    return member.age() >= ADULT_AGE || member.spouseAtHome() != null
        ? List.of()
        : family.where(parent -> parent.isParentAtHomeOf(member));
  }

  BigDecimal socialSecurityOf(Member person) {
    return monthly(person, type -> type == IncomeType.SOCIAL_SECURITY);
  }

  Pooled pooled() {
    return pooled(person -> BigDecimal.ZERO);
  }

  /** The same with some of each person's unearned income left out. */
  Pooled pooled(Function<Member, BigDecimal> disregard) {
    Function<Member, Money> money = person -> moneyOf(person).less(disregard.apply(person));
    Money own = money.apply(member);
    Member spouse = member.spouseAtHome();
    if (spouse != null && spouse.isAgedBlindOrDisabled()) {
      return new Pooled(own.plus(money.apply(spouse)), true, BigDecimal.ZERO);
    }
    if (spouse != null) {
      Money left = money.apply(spouse).less(allocations(List.of(member, spouse)));
      return left.total().compareTo(allocation()) <= 0
          ? new Pooled(own, false, BigDecimal.ZERO)
          : new Pooled(own.plus(left), true, left.total());
    }
    // A parent on SSI has nothing to spare.
    List<Member> parents =
        deemingParents().stream()
            .filter(parent -> !Benefits.getsSsi(parent.person(), calendar.policy()))
            .toList();
    if (parents.isEmpty()) {
      return new Pooled(own, false, BigDecimal.ZERO);
    }
    BigDecimal spare =
        parents.stream()
            .map(money)
            .reduce(Money.NONE, Money::plus)
            .less(allocations(parents))
            .countable(policy.get(NonMagiSettings.GENERAL_EXCLUSION), policy, decimals)
            .subtract(policy.get(NonMagiSettings.SSI_RATE).of(parents.size() > 1))
            .max(BigDecimal.ZERO);
    BigDecimal deemed =
        spare.divide(BigDecimal.valueOf(childrenSharing(parents)), decimals, RoundingMode.DOWN);
    return new Pooled(own.plus(new Money(BigDecimal.ZERO, deemed)), false, deemed);
  }

  /** How many blind or disabled children share what these parents can spare. */
  int childrenSharing(List<Member> parents) {
    return Math.max(
        1,
        childrenOf(parents).stream()
            .filter(child -> child.age() < ADULT_AGE && child.isAgedBlindOrDisabled())
            .toList()
            .size());
  }

  /** What is set aside for each other child at home, less that child's own income. */
  private BigDecimal allocations(List<Member> parents) {
    return childrenOf(parents).stream()
        .filter(child -> !child.isAgedBlindOrDisabled())
        .map(child -> allocation().subtract(moneyOf(child).total()).max(BigDecimal.ZERO))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private List<Member> childrenOf(List<Member> parents) {
    return family.where(
        child ->
            (child.age() < ADULT_AGE || isStudent(child))
                && parents.stream().anyMatch(parent -> parent.isParentAtHomeOf(child)));
  }

  private BigDecimal allocation() {
    Amounts rate = policy.get(NonMagiSettings.SSI_RATE);
    return rate.of(true).subtract(rate.of(false));
  }

  /**
   * Cash assistance is never deemed. A third of a child's child support is left out, and a
   * student's earnings up to the year's amount spread evenly.
   */
  private Money moneyOf(Member person) {
    BigDecimal earned = monthly(person, IncomeType::isEarned).max(BigDecimal.ZERO);
    BigDecimal unearned =
        monthly(
                person,
                type ->
                    !type.isEarned()
                        && !NOT_INCOME.contains(type)
                        && (type != IncomeType.TANF
                            || person == member
                            || person.isAgedBlindOrDisabled()))
            .max(BigDecimal.ZERO);
    if (person.age() < ADULT_AGE && person.isAgedBlindOrDisabled()) {
      unearned =
          unearned
              .subtract(
                  monthly(person, type -> type == IncomeType.CHILD_SUPPORT)
                      .divide(BigDecimal.valueOf(3), decimals, RoundingMode.UP))
              .max(BigDecimal.ZERO);
    }
    if (isStudent(person)) {
      NonMagiSettings.StudentExclusion most = policy.get(NonMagiSettings.STUDENT_EXCLUSION);
      earned =
          earned
              .subtract(
                  most.monthly()
                      .min(most.yearly().divide(BigDecimal.valueOf(12), decimals, RoundingMode.UP)))
              .max(BigDecimal.ZERO);
    }
    return new Money(earned, unearned);
  }

  private static boolean isStudent(Member person) {
    return person.person().student() && person.age() < STUDENT_UNDER_AGE;
  }

  private BigDecimal monthly(Member person, Predicate<IncomeType> kinds) {
    return calendar
        .rateOf(person.person(), kinds)
        .yearly()
        .divide(BigDecimal.valueOf(12), decimals, RoundingMode.HALF_UP);
  }
}
