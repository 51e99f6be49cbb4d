package org.casewell.eligibility.lives;

import static java.util.Comparator.naturalOrder;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.lives.CaseState.Insured;
import org.casewell.events.MemberResult;
import org.casewell.events.Period;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Verdict;

/**
 * After an application, a change, a form or a renewal from data, each person has what a fresh
 * determination on the same facts gives. They may have more only in a period that the law protects,
 * or while a closure or a question is under way.
 */
final class SameFactsSameCoverage implements Check {
  /** Time for a new program to start, and for a birthday that is already being decided to pass. */
  private static final int DAYS_TO_SETTLE = 62;

  /**
   * The work rule can keep an applicant out from this day on, which {@link Oracle} does not tell.
   */
  private static final LocalDate WORK_RULE_BEGINS = LocalDate.of(2027, 1, 1);

  private final Simulation life;

  /**
   * The day of the run that follows the latest application or change, until that has been judged.
   */
  private LocalDate judgedBy;

  SameFactsSameCoverage(Simulation life) {
    this.life = life;
  }

  @Override
  public void stepped(Step step) {
    boolean sourcesAgree = life.truth.agreesWith(life.reported) && !life.familyIsGone;
    if (sourcesAgree
        && (step.kind() == Step.Kind.FORM
            || life.data == null
            || life.data.agreesWith(life.reported))) {
      step.letters().stream()
          .flatMap(letter -> letter.people().stream())
          .filter(person -> person.result() == MemberResult.Result.RENEWED)
          .map(person -> life.state.refOf(person.personId()))
          .filter(life.reported::has)
          .forEach(ref -> judgeRenewal(step.before().member(ref)));
    }
    if (Set.of(Step.Kind.APPLICATION, Step.Kind.CHANGE, Step.Kind.GOOD_NEWS)
        .contains(step.kind())) {
      judgedBy = life.today.plusDays(1);
    } else if (step.kind() == Step.Kind.DAILY_RUN && judgedBy != null) {
      if (sourcesAgree && !life.today.isAfter(judgedBy)) {
        life.atHome().forEach(this::judgeChange);
      }
      judgedBy = null;
    }
  }

  private void judgeRenewal(Insured was) {
    Insured member = life.state.member(was.ref());
    LocalDate newPeriod = newPeriodOf(was);
    for (Benefit benefit : Benefit.values()) {
      int held = member.calendar().on(CoveredCalendar.LAST, benefit);
      int due = life.oracle.rankOf(member.ref(), benefit, life.reported, newPeriod);
      boolean pregnant = life.reported.find(member.ref()).orElseThrow().pregnancy != null;
      if ((held < due
              && !isUnclaimedBesideGrownSibling(life.reported.find(member.ref()).orElseThrow()))
          || (held > due
              && !pregnant
              && !isChildInNewPeriod(was)
              && !mayHaveMore(member, newPeriod))) {
        throw differs("a renewal", member, benefit, held, due);
      }
    }
  }

  /** A late form cannot end the year of CHIP that a closure has begun: 42 CFR 457.342. */
  private boolean isChildInNewPeriod(Insured was) {
    return life.reported.find(was.ref()).orElseThrow().isUnder(19, life.today)
        && was.calendar().on(life.today, Benefit.HEALTH) == Benefit.CHIP
        && was.renewalDue() != null
        && was.renewalDue().isAfter(life.today.plusMonths(5));
  }

  /**
   * A closure that leaves lesser coverage has set the next renewal date already. The new period
   * then follows the closure.
   */
  private LocalDate newPeriodOf(Insured was) {
    LocalDate due = was.renewalDue();
    if (due != null && due.isAfter(life.today.plusMonths(5))) {
      due =
          was.spans().stream()
              .map(Period::end)
              .filter(Objects::nonNull)
              .max(naturalOrder())
              .orElse(null);
    }
    return due == null || due.isBefore(life.today) ? life.today : due.plusDays(1);
  }

  private void judgeChange(Insured member) {
    Relative person = life.reported.find(member.ref()).orElseThrow();
    // A month after a due date the agency presumes a birth, of which the family has yet to tell.
    boolean birthIsPresumed =
        person.pregnancy != null && person.pregnancy.dueDate().plusDays(30).isBefore(life.today);
    if (life.mustApplyAgain.contains(member.ref()) || member.waits() || birthIsPresumed) {
      return;
    }
    for (Benefit benefit : Benefit.values()) {
      int held = member.calendar().on(CoveredCalendar.LAST, benefit);
      int due = life.oracle.rankOf(member.ref(), benefit, life.reported, life.today);
      if (held == due || isUnclaimedBesideGrownSibling(person) || !isSteady(member, benefit, due)) {
        continue;
      }
      boolean protectedPeriod =
          benefit == Benefit.HEALTH
              && (person.isUnder(19, life.today.minusMonths(1)) || person.pregnancy != null);
      if (held < due
          ? !mayFailWorkRule(member, benefit)
          : !protectedPeriod && !mayHaveMore(member, life.today) && !isBeingClosed(member)) {
        throw differs("a change", member, benefit, held, due);
      }
    }
  }

  /**
   * The result must not turn on a day that is near: a birthday, a due date, or the start of a new
   * period.
   */
  private boolean isSteady(Insured member, Benefit benefit, int due) {
    return Stream.of(DAYS_TO_SETTLE / 2, DAYS_TO_SETTLE, 2 * DAYS_TO_SETTLE)
        .allMatch(
            days ->
                life.oracle.rankOf(member.ref(), benefit, life.reported, life.today.plusDays(days))
                    == due);
  }

  /**
   * Until the family says that it will claim a new child, that child's household leaves out grown
   * siblings: 42 CFR 435.603(f)(3).
   */
  private boolean isUnclaimedBesideGrownSibling(Relative person) {
    return life.script.family().find(person.ref).isEmpty()
        && !person.parents.isEmpty()
        && life.reported.all().stream()
            .anyMatch(
                other -> !other.parents.isEmpty() && !other.isUnder(19, life.today.plusMonths(6)));
  }

  private boolean mayFailWorkRule(Insured member, Benefit benefit) {
    return benefit == Benefit.HEALTH
        && !life.today.isBefore(WORK_RULE_BEGINS)
        && life.oracle.resultOf(member.ref(), life.reported, life.today).category()
            == Category.ADULT
        && life.reported.find(member.ref()).orElseThrow().wages < 580;
  }

  /** An extension, a hearing, a missing fact, or a baby whom either unmarried parent may claim. */
  private boolean mayHaveMore(Insured member, LocalDate day) {
    return member.hasCategoryFrom(life.today, "TRANSITIONAL", "AFTER_SSI")
        || life.wonAnAppeal
        || life.appealsOpen > 0
        || life.state.hasTask("DECIDE_OTHER_GROUPS", "RETURNED_MAIL")
        || life.oracle.resultOf(member.ref(), life.reported, day).trace().stream()
            .anyMatch(step -> step.result() == Verdict.UNKNOWN)
        || (member.ref().equals("ben")
            && life.reported.has("baby1")
            && life.reported.find("ben").orElseThrow().spouse == null);
  }

  private boolean isBeingClosed(Insured member) {
    return life.mailroom.unmailed().stream()
        .anyMatch(letter -> letter.lossOf(member.id()).isPresent());
  }

  private static BrokenPromise differs(
      String occasion, Insured member, Benefit benefit, int held, int due) {
    return Promise.SAME_FACTS_SAME_COVERAGE.broken(
        "%s left %s %s than a determination gives"
            .formatted(occasion, held < due ? "less" : "more", benefit),
        member + ", where " + benefit.nameOf(due) + " is due");
  }
}
