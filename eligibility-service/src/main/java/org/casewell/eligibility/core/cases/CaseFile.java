package org.casewell.eligibility.core.cases;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.Policy;
import org.casewell.policy.State;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.tables.Procedures;
import org.jspecify.annotations.Nullable;

/**
 * A household's case, as it stood when it was loaded.
 *
 * @param presumptive a hospital's stand-alone case, which takes no other program and is never moved
 * @param reviewDays the days of changes that no decision has looked at yet
 * @param decidedAsOf the day whose facts the last decision was made on
 * @param policy the state's policy on the business date
 */
public record CaseFile(
    UUID id,
    String caseNumber,
    CaseStatus status,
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
    Policy policy) {

  private static final int ADULT_AGE = 18;

  public State state() {
    return policy.state();
  }

  public Optional<Member> find(String ref) {
    return members.stream().filter(member -> member.ref().equals(ref)).findFirst();
  }

  public Member member(String ref) {
    return find(ref).orElseThrow();
  }

  public Member memberWho(UUID person) {
    return where(member -> member.id().equals(person)).get(0);
  }

  /** The member whom a request names, or a 400 on that field. */
  public Member named(String field, String ref) {
    return find(ref)
        .orElseThrow(() -> Refusal.invalid(field, "is not the ref of anyone on this case"));
  }

  /** The members whom a request lists, or a 400 that names each unknown one. */
  public List<Member> named(String field, List<String> refs) {
    Refusal.unlessEmpty(
        IntStream.range(0, refs.size())
            .filter(i -> find(refs.get(i)).isEmpty())
            .mapToObj(
                i -> new Fault(field + "[" + i + "]", "is not the ref of anyone on this case"))
            .toList());
    return where(member -> refs.contains(member.ref()));
  }

  public List<Member> where(Predicate<Member> test) {
    return members.stream().filter(test).toList();
  }

  public boolean anyone(Predicate<Member> test) {
    return members.stream().anyMatch(test);
  }

  public boolean nobody(Predicate<Member> test) {
    return members.stream().noneMatch(test);
  }

  /** The same case with one member as they now are. */
  public CaseFile with(Member changed) {
    return new CaseFile(
        id,
        caseNumber,
        status,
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
