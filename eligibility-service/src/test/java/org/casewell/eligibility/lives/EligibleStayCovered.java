package org.casewell.eligibility.lives;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.lives.CaseState.Insured;
import org.casewell.events.MemberResult;
import org.casewell.policy.State;

/**
 * On the first day of less coverage, the person must be ineligible on the agency's facts, or have
 * left a question unanswered.
 */
final class EligibleStayCovered implements Check {
  /** Reasons that have nothing to do with being eligible. */
  private static final Set<String> OWN_DOING =
      Set.of("DEATH", "OWN_REQUEST", "MOVED_OUT_OF_STATE", "PREMIUM_UNPAID");

  /** 80 hours at the federal minimum wage: 42 CFR 435.552. */
  private static final int WORK_RULE_DOLLARS = 580;

  /** Evidence counts for six months. */
  private static final int FRESH_DAYS = 170;

  private final Simulation life;
  private final Map<String, LocalDate> lastPassedWorkRule = new HashMap<>();

  /** Each person's latest approval or renewal. */
  private final Map<String, MemberResult> periods = new HashMap<>();

  private boolean runIsBehind;

  EligibleStayCovered(Simulation life) {
    this.life = life;
  }

  @Override
  public void stepped(Step step) {
    for (Letter letter : step.letters()) {
      letter.people().stream()
          .filter(
              person ->
                  person.renewalDue() != null
                      && (person.result() == MemberResult.Result.APPROVED
                          || person.result() == MemberResult.Result.RENEWED))
          .forEach(person -> periods.put(life.state.refOf(person.personId()), person));
    }
  }

  @Override
  public void dayEnded() {
    runIsBehind = life.awaitsRun() && life.today.isBefore(life.runsResumeOn);
    // A cut in pay that is reported late takes back the months since it began.
    life.reported.all().stream()
        .filter(one -> one.wages < WORK_RULE_DOLLARS && !one.student)
        .forEach(
            one ->
                lastPassedWorkRule.computeIfPresent(
                    one.ref, (ref, day) -> Collections.min(List.of(day, life.worker.lastChange))));
    life.reported.all().stream()
        .filter(one -> one.wages >= WORK_RULE_DOLLARS || one.student)
        .filter(one -> life.truth.agreesOnWagesOf(one))
        .forEach(one -> lastPassedWorkRule.put(one.ref, life.today));
  }

  /** While daily runs are being missed, nothing can lift an end in time. */
  @Override
  public void dayBegan() {
    LocalDate yesterday = life.today.minusDays(1);
    for (Insured member : life.atHome()) {
      if (!runIsBehind
          && !life.familyIsGone
          && member.spans().stream().anyMatch(span -> yesterday.equals(span.end()))) {
        for (Benefit benefit : Benefit.values()) {
          if (member.calendar().on(life.today, benefit)
              < member.calendar().on(yesterday, benefit)) {
            judge(member, benefit, yesterday);
          }
        }
      }
    }
  }

  private void judge(Insured member, Benefit benefit, LocalDate lastDay) {
    Letter letter =
        Stream.concat(
                life.mailroom.mailed.stream(),
                life.mailroom.unmailed().stream()
                    .filter(
                        one ->
                            one.closure().filter(closure -> closure.notice() == null).isPresent()))
            .filter(
                one -> one.lossOf(member.id()).isPresent() && one.lastCoveredDay().equals(lastDay))
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    Promise.LETTERS_ARE_TRUE.broken("no letter gave the last covered day", member));
    String reason = letter.closure().orElseThrow().reason();
    if (OWN_DOING.contains(reason)) {
      return;
    }
    int left = member.calendar().on(life.today, benefit);
    Relative person = life.reported.find(member.ref()).orElseThrow();
    // No protected period outlasts federal funds for a status: Public Law 119-21 section 71109.
    boolean unfunded =
        letter.lossOf(member.id()).orElseThrow().reasons().stream()
            .anyMatch(ground -> ground.code().equals("STATUS_NOT_FUNDED"));
    if (benefit == Benefit.HEALTH
        && !unfunded
        && isProtected(person, member.calendar().on(lastDay, benefit), left)) {
      throw Promise.ELIGIBLE_PEOPLE_STAY_COVERED.broken(
          "a child or a pregnancy was closed in its protected period by " + reason, member);
    }
    boolean hasData = life.data != null && life.data.has(member.ref());
    if (life.oracle.rankOf(member.ref(), benefit, life.reported, life.today) <= left
        || (hasData
            && !life.truth.agreesWith(life.reported)
            && life.oracle.rankOf(member.ref(), benefit, life.data, life.today) <= left)) {
      return;
    }
    boolean silent =
        life.household.unanswered().stream()
            .anyMatch(asked -> !asked.mailedOn.isAfter(letter.writtenOn));
    boolean byWorkRule =
        letter.lossOf(member.id()).orElseThrow().reasons().stream()
            .anyMatch(ground -> ground.code().startsWith("ENGAGEMENT"));
    boolean passesWorkRule =
        lastPassedWorkRule.getOrDefault(member.ref(), LocalDate.MIN).isAfter(lastDay.minusMonths(4))
            || (person.volunteer && (!silent || dataSuffices(reason, letter)));
    boolean underWorkRule = isAskedForHours(member) || byWorkRule;
    if ((underWorkRule && !passesWorkRule)
        || (reason.equals("INFORMATION_NOT_PROVIDED") && wasSilentUntil(lastDay))) {
      return;
    }
    if (!silent) {
      throw Promise.ELIGIBLE_PEOPLE_STAY_COVERED.broken(
          "closed by " + reason + " though eligible", member);
    }
    if (dataSuffices(reason, letter)) {
      throw Promise.ELIGIBLE_PEOPLE_STAY_COVERED.broken(
          "not renewed though the data shows eligibility", member);
    }
  }

  private boolean wasSilentUntil(LocalDate day) {
    return life.household.unanswered().stream().anyMatch(asked -> asked.mailedOn.isBefore(day));
  }

  /** 42 CFR 435.926 and 435.170. */
  private boolean isProtected(Relative person, int held, int left) {
    MemberResult period = periods.get(person.ref);
    return held >= Benefit.CHIP
        && ((person.pregnancy != null && life.today.isBefore(person.pregnancy.dueDate()))
            || (person.isUnder(19, life.today)
                && period != null
                && !life.today.isAfter(period.renewalDue())
                && CoveredCalendar.of(period.coverage()).on(life.today, Benefit.HEALTH) > left));
  }

  private boolean isAskedForHours(Insured member) {
    return life.mailroom.mailed.stream()
        .filter(letter -> letter.mailedOn.isAfter(life.today.minusMonths(5)))
        .flatMap(letter -> letter.inquiry().stream())
        .flatMap(inquiry -> inquiry.items().stream())
        .anyMatch(item -> item.personId().equals(member.id()) && item.kind().equals("ENGAGEMENT"));
  }

  /**
   * 42 CFR 435.916(b)(1). Pennsylvania's memo lets a case of one recipient close with no second
   * look.
   */
  private boolean dataSuffices(String reason, Letter letter) {
    return reason.equals("NOT_RENEWED")
        && life.data != null
        && life.dataOn.plusDays(FRESH_DAYS).isAfter(life.today)
        && life.data.agreesWith(life.reported)
        && life.reported.meansKnown
        && life.reported.all().stream()
            .allMatch(one -> one.isUnder(19, life.today) || !one.isUnder(18, life.dataOn))
        && life.reported.all().stream()
                .map(one -> one.medicare || one.disabled || !one.isUnder(64, life.dataOn))
                .distinct()
                .count()
            == 1
        && !(life.script.state() == State.PA && letter.people().size() == 1);
  }
}
