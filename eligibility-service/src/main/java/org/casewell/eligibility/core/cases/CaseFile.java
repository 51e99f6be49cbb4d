package org.casewell.eligibility.core.cases;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.platform.access.Scope;
import org.casewell.platform.audit.Subject;
import org.casewell.policy.Policy;
import org.casewell.policy.State;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.tables.Procedures;
import org.jspecify.annotations.Nullable;

/**
 * A household's case at one moment, for reading. A {@link LockedCase} changes one.
 *
 * @param presumptive a hospital's stand-alone case, which takes no other program and is never moved
 * @param reviewDays the days of changes that no decision has looked at yet
 * @param decidedAsOf the day whose facts the last decision was made on
 * @param policy the state's policy on the business date
 */
public record CaseFile(
    CaseId id,
    String caseNumber,
    boolean presumptive,
    LocalDate appliedOn,
    boolean retroactive,
    Contact contact,
    @Nullable String county,
    String worker,
    @Nullable DelayReason delayReason,
    List<LocalDate> reviewDays,
    @Nullable LocalDate decidedAsOf,
    boolean datedByClient,
    int version,
    List<Member> members,
    Policy policy)
    implements CaseMembers {

  private static final int ADULT_AGE = 18;

  public State state() {
    return policy.state();
  }

  public boolean isIn(Scope scope) {
    return scope.holds(state().name(), county);
  }

  /** The same case with one member as they now are. */
  public CaseFile with(Member changed) {
    return new CaseFile(
        id,
        caseNumber,
        presumptive,
        appliedOn,
        retroactive,
        contact,
        county,
        worker,
        delayReason,
        reviewDays,
        decidedAsOf,
        datedByClient,
        version,
        members.stream()
            .map(member -> member.ref().equals(changed.ref()) ? changed : member)
            .toList(),
        policy);
  }

  /**
   * The day by which the oldest waiting application must be decided: 42 CFR 435.912. A cure period
   * is added to it.
   */
  public Optional<LocalDate> decideBy() {
    return where(member -> member.stage() == Stage.PENDING).stream()
        .map(
            member ->
                member
                    .appliedOn()
                    .plusDays(
                        member.lastResult() != null
                                && member.lastResult().needs().contains("engagement")
                            ? policy.get(EngagementSettings.CURE_DAYS)
                            : 0)
                    .plusDays(
                        policy.get(
                            member.facts().disabled() || member.facts().blind()
                                ? Procedures.DISABILITY_DECISION_DAYS
                                : Procedures.DECISION_DAYS)))
        .min(Comparator.naturalOrder());
  }

  /**
   * Who gets the letters: someone living, at home and not sanctioned, as far as there is one. Among
   * those it is the chosen case name, or else the first adult.
   */
  public Member caseName() {
    return Collections.min(
        members,
        comparing((Member member) -> !member.isAlive())
            .thenComparing(member -> member.removedOn() != null || member.facts().livesElsewhere())
            .thenComparing(member -> !isAdult(member))
            .thenComparing(member -> member.person().sanction() != null)
            .thenComparing(member -> !member.ref().equals(contact.caseName())));
  }

  /** Whether there is a change that no decision has looked at, and someone to decide it for. */
  public boolean hasUndecidedChange() {
    return !reviewDays.isEmpty() && anyone(Member::canBeDecided);
  }

  public boolean isAdult(Member member) {
    return !member.facts().youngerThan(ADULT_AGE, policy.date());
  }

  /** The case and its people, for the audit trail. */
  public List<Subject> subjects() {
    return Stream.concat(
            Stream.of(Subject.of("case", id)),
            PersonRepository.subjects(members.stream().map(Member::id).toList()).stream())
        .toList();
  }
}
