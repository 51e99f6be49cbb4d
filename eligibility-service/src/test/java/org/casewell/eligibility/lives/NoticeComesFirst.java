package org.casewell.eligibility.lives;

import java.time.LocalDate;
import org.casewell.eligibility.lives.CaseState.Insured;
import org.casewell.events.MemberResult;

/**
 * No day of coverage is taken without a letter that was mailed at least ten days before (42 CFR
 * 431.211), and a letter that comes back gives the days back. A death and the person's own request
 * take effect at once.
 */
final class NoticeComesFirst implements Check {
  private static final int NOTICE_DAYS = 10;

  private final Simulation life;

  NoticeComesFirst(Simulation life) {
    this.life = life;
  }

  @Override
  public void stepped(Step step) {
    for (Insured member : step.after().members()) {
      Insured was = step.before().member(member.ref());
      if (!was.spans().equals(member.spans())) {
        for (Benefit benefit : Benefit.values()) {
          member
              .calendar()
              .firstDayBelow(was.calendar(), benefit, CoveredCalendar.FIRST)
              .ifPresent(day -> requireNotice(member, day, step));
        }
      }
    }
  }

  private void requireNotice(Insured member, LocalDate firstDayLost, Step step) {
    LocalDate died = life.deaths.get(member.ref());
    boolean atOnce =
        (died != null && firstDayLost.isAfter(died))
            || (life.today.equals(life.askedToClose.get(member.ref()))
                && firstDayLost.isAfter(life.today));
    if (atOnce) {
      if (step.letters().stream().noneMatch(letter -> letter.lossOf(member.id()).isPresent())) {
        throw Promise.NOTICE_COMES_FIRST.broken(
            "no letter tells of an end that took effect at once", member);
      }
    } else if (step.kind() != Step.Kind.MAILING
        || !firstDayLost.isAfter(life.today.plusDays(NOTICE_DAYS))
        || life.mailroom
            .mailed
            .get(life.mailroom.mailed.size() - 1)
            .lossOf(member.id())
            .isEmpty()) {
      throw Promise.NOTICE_COMES_FIRST.broken(
          "days were taken with no timely letter", member + ", from " + firstDayLost);
    }
  }

  @Override
  public void returned(Letter letter) {
    for (Insured member : life.atHome()) {
      MemberResult loss = letter.lossOf(member.id()).orElse(null);
      if (loss != null && !isEndedByAnother(member, letter)) {
        for (Benefit benefit : Benefit.values()) {
          LocalDate day = letter.lastCoveredDay().plusDays(1);
          if (member.calendar().on(day, benefit)
              < CoveredCalendar.of(loss.coverage()).on(day, benefit)) {
            throw Promise.NOTICE_COMES_FIRST.broken(
                "a letter came back and its closure stands", member);
          }
        }
      }
    }
  }

  private boolean isEndedByAnother(Insured member, Letter returned) {
    return life.askedToClose.containsKey(member.ref())
        || life.mailroom.mailed.stream()
            .anyMatch(
                other ->
                    other.returnedOn == null
                        && other.lossOf(member.id()).isPresent()
                        && !other.lastCoveredDay().isAfter(returned.lastCoveredDay())
                        && !other.lastCoveredDay().isBefore(returned.writtenOn));
  }
}
