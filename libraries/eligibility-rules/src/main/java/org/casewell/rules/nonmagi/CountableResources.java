package org.casewell.rules.nonmagi;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Resource;
import org.casewell.rules.facts.ResourceType;
import org.casewell.rules.household.Member;
import org.casewell.rules.tables.Amounts;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;

/**
 * What a person owns that counts: 20 CFR 416.1202 and 416.1210.
 *
 * @param unknownFor those whose resources count and were not given
 */
record CountableResources(BigDecimal amount, boolean couple, List<String> unknownFor) {
  /** A spouse's count in full, and parents' only above their own limit. */
  static CountableResources of(Member member, SsiBudget budget, Policy policy) {
    Member spouse = member.spouseAtHome();
    List<Member> own = spouse == null ? List.of(member) : List.of(member, spouse);
    List<Member> parents = budget.deemingParents();
    BigDecimal deemed =
        parents.isEmpty()
            ? BigDecimal.ZERO
            : total(parents, member, policy)
                .subtract(policy.get(NonMagiSettings.SSI_RESOURCES).of(parents.size() > 1))
                .max(BigDecimal.ZERO)
                .divide(BigDecimal.valueOf(budget.childrenSharing(parents)), 2, RoundingMode.DOWN);
    return new CountableResources(
        total(own, member, policy).add(deemed).setScale(2),
        spouse != null,
        Stream.concat(own.stream(), parents.stream())
            .filter(person -> person.person().resources() == null)
            .map(Member::ref)
            .toList());
  }

  /** What is known can already be too much. Otherwise an omission makes the result unknown. */
  Step test(Amounts limits, Group group) {
    BigDecimal limit =
        limits.find(couple).map(dollars -> dollars.setScale(2, RoundingMode.DOWN)).orElse(null);
    if (limit == null) {
      return Finding.NO_RESOURCE_TEST.in(group);
    }
    if (amount.compareTo(limit) > 0) {
      return Finding.RESOURCES_OVER_LIMIT.in(group, amount, limit);
    }
    return unknownFor.isEmpty()
        ? Finding.RESOURCES_WITHIN_LIMIT.in(group, amount, limit)
        : Finding.RESOURCES_NEEDED.in(group, String.join(", ", unknownFor));
  }

  /**
   * The home, household goods, burial spaces and the best vehicle are left out, and some money for
   * burial.
   */
  private static BigDecimal total(List<Member> people, Member applicant, Policy policy) {
    BigDecimal total = BigDecimal.ZERO;
    BigDecimal bestVehicle = BigDecimal.ZERO;
    BigDecimal allowed = policy.get(NonMagiSettings.BURIAL_EXCLUSION);
    for (Member person : people) {
      BigDecimal insurance = BigDecimal.ZERO;
      BigDecimal burial = BigDecimal.ZERO;
      for (Resource resource :
          requireNonNullElse(person.person().resources(), List.<Resource>of())) {
        switch (resource.type()) {
          case HOME, HOUSEHOLD_GOODS, BURIAL_SPACE -> {}
          // A pension fund is not deemed from a spouse or parent who is not eligible too.
          case RETIREMENT_ACCOUNT ->
              total =
                  person == applicant
                          || (person == applicant.spouseAtHome() && person.isAgedBlindOrDisabled())
                      ? total.add(resource.value())
                      : total;
          case LIFE_INSURANCE -> insurance = insurance.add(resource.value());
          case BURIAL_FUND -> burial = burial.add(resource.value());
          default -> total = total.add(resource.value());
        }
        bestVehicle =
            resource.type() == ResourceType.VEHICLE
                ? bestVehicle.max(resource.value())
                : bestVehicle;
      }
      // Insurance within the amount is left out and uses it up; above it, all of it counts.
      boolean smallPolicy = insurance.compareTo(allowed) <= 0;
      total =
          total
              .add(smallPolicy ? BigDecimal.ZERO : insurance)
              .add(
                  burial
                      .subtract(smallPolicy ? allowed.subtract(insurance) : allowed)
                      .max(BigDecimal.ZERO));
    }
    return total.subtract(bestVehicle);
  }
}
