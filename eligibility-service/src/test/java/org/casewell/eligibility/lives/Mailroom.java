package org.casewell.eligibility.lives;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.casewell.events.CaseClosed;
import org.casewell.events.CaseDecided;
import org.casewell.events.ClosureLifted;
import org.casewell.events.Event;
import org.casewell.events.HouseholdEvent;
import org.casewell.events.InquiryEnded;
import org.casewell.events.MatterDropped;
import org.casewell.events.NoticeMailed;
import org.casewell.events.NoticeReturned;
import org.casewell.events.OutreachGiven;
import org.casewell.events.Results;
import org.casewell.events.SpendDownMet;

/**
 * Stands in for notice-service and the post. It turns events into letters, calls back those that
 * are withdrawn, and mails the rest.
 */
final class Mailroom {
  private final Simulation life;
  private final List<Letter> tray = new ArrayList<>();
  private LocalDate closedUntil = LocalDate.MIN;

  /** Every letter that has gone out, in order. */
  final List<Letter> mailed = new ArrayList<>();

  int nextDelay;
  int nextReturnsAfter;

  Mailroom(Simulation life) {
    this.life = life;
  }

  boolean isEmpty() {
    return tray.isEmpty();
  }

  List<Letter> unmailed() {
    return List.copyOf(tray);
  }

  /** Gives the letters that these events call for. */
  List<Letter> take(List<Event> events) {
    var written = new ArrayList<Letter>();
    for (Event event : events) {
      if (event instanceof InquiryEnded ended) {
        withdraw(ended.requestId(), false);
      }
      if (event instanceof MatterDropped dropped) {
        withdraw(dropped.matterId(), false);
      }
      if (event instanceof ClosureLifted lifted && !lifted.inPart()) {
        withdraw(lifted.closureId(), true);
      }
      if (event instanceof HouseholdEvent news && isLetter(news)) {
        var letter = new Letter(news, life.today);
        tray.removeIf(letter::overtakes);
        tray.add(letter);
        written.add(letter);
      }
    }
    return written;
  }

  private static boolean isLetter(HouseholdEvent event) {
    if (event instanceof CaseDecided decided) {
      return decided.closureId() == null;
    }
    if (event instanceof ClosureLifted lifted) {
      return lifted.results() != null;
    }
    return !(event instanceof InquiryEnded
        || event instanceof MatterDropped
        || event instanceof CaseClosed
        || event instanceof SpendDownMet
        || event instanceof OutreachGiven);
  }

  /** Whatever else a withdrawn letter told still goes out. */
  private void withdraw(UUID matter, boolean keepsInquiry) {
    for (int i = 0; i < tray.size(); i++) {
      Letter letter = tray.get(i);
      if (letter.matters().indexOf(matter) == 0 && !(letter.event instanceof CaseDecided)) {
        var rest =
            new Results(
                letter.people().stream().filter(person -> !Letter.isLoss(person)).toList(),
                keepsInquiry ? letter.inquiry().orElse(null) : null,
                List.of());
        tray.set(
            i,
            new Letter(
                new CaseDecided(letter.event.household(), matter, matter, null, rest),
                letter.writtenOn));
      }
    }
  }

  void sendAgain(Letter letter) {
    var again = new Letter(letter.event, life.today);
    again.resends = letter.noticeId;
    tray.add(again);
  }

  /** The day's last work: all that is in the tray goes out, unless the mailroom is behind. */
  void work() {
    if (!tray.isEmpty() && nextDelay > 0) {
      closedUntil = life.today.plusDays(nextDelay);
      nextDelay = 0;
    }
    while (!tray.isEmpty() && !life.today.isBefore(closedUntil)) {
      mail(tray.remove(0));
    }
  }

  private void mail(Letter letter) {
    letter.mailedOn = life.today;
    mailed.add(letter);
    life.checks.forEach(check -> check.mailed(letter));
    if (!letter.matters().isEmpty()) {
      life.step(
          Step.Kind.MAILING,
          "mail " + letter.event.getClass().getSimpleName(),
          () ->
              life.agency.deliver(
                  new NoticeMailed(
                      letter.noticeId,
                      letter.kind(),
                      life.caseId,
                      null,
                      letter.matters(),
                      false,
                      life.today,
                      life.today,
                      letter.resends),
                  life.today));
    }
    if (nextReturnsAfter > 0
        && !letter.matters().isEmpty()
        && letter.closure().filter(closure -> closure.notice() == null).isEmpty()) {
      life.inOffice(life.today.plusDays(nextReturnsAfter), () -> bringBack(letter));
      nextReturnsAfter = 0;
      life.household.misses(letter);
    } else {
      life.household.reads(letter);
    }
  }

  private void bringBack(Letter letter) {
    letter.returnedOn = life.today;
    life.step(
        Step.Kind.RETURN,
        "the letter of " + letter.mailedOn + " comes back",
        () ->
            life.agency.deliver(
                new NoticeReturned(
                    letter.noticeId,
                    letter.kind(),
                    life.caseId,
                    letter.matters(),
                    false,
                    life.today,
                    null),
                life.today));
    life.checks.forEach(check -> check.returned(letter));
  }
}
