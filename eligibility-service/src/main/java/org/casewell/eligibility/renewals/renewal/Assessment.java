package org.casewell.eligibility.renewals.renewal;

import java.util.List;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.enrollment.Enrollment;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Person;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Reason;

/**
 * One person decided for a day, with nothing stored.
 *
 * @param enrollment the results of all who were decided with this person, on those facts
 * @param unverified what the result turns on and no source bears out
 * @param compatible the data was over the limit, and near enough to what was stated
 */
public record Assessment(
    Member member,
    Application facts,
    Enrollment enrollment,
    List<RequestedItem> unverified,
    boolean compatible) {
  public PersonResult result() {
    return enrollment.people().stream()
        .filter(result -> result.ref().equals(member.ref()))
        .findFirst()
        .orElseThrow();
  }

  Award award() {
    return enrollment.awards().stream()
        .filter(award -> award.ref().equals(member.ref()))
        .findFirst()
        .orElseThrow();
  }

  /** The coverage that the result gives. */
  public List<CoveredDays> given() {
    return award().coverage();
  }

  /** The income and resources that the result rests on. */
  public List<RequestedItem> means() {
    return DataVerification.meansOf(this);
  }

  Person person(String ref) {
    return facts.people().stream()
        .filter(person -> person.ref().equals(ref))
        .findFirst()
        .orElseThrow();
  }

  /** Whether the result gives all the coverage that the member holds, or better. */
  public boolean keepsCoverage() {
    return member.coverage().allOngoing().stream()
        .allMatch(
            held ->
                award().coverage().stream()
                    .anyMatch(given -> given.program().isAsGoodAs(held.days().program())));
  }

  boolean renews() {
    return unverified.isEmpty() && keepsCoverage();
  }

  /**
   * The facts that the engine waits for. Help with Medicare may wait for resources beside full
   * coverage.
   */
  List<RequestedItem> needs() {
    return !result().needs().isEmpty()
        ? RequestedItem.neededBy(result())
        : found(Finding.RESOURCES_NEEDED)
            ? List.of(RequestedItem.of(member.ref(), RequestedItem.ItemKind.RESOURCES))
            : List.of();
  }

  boolean found(Finding... findings) {
    return result().reasons().stream().map(Reason::code).anyMatch(List.of(findings)::contains);
  }

  Assessment lacking(List<RequestedItem> items) {
    return new Assessment(member, facts, enrollment, items, compatible);
  }
}
