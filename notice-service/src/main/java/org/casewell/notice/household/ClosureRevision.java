package org.casewell.notice.household;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.events.CaseClosed;
import org.casewell.events.CaseDecided;
import org.casewell.events.ClosureLifted;
import org.casewell.events.ClosureProposed;
import org.casewell.events.Event;
import org.casewell.events.Household;
import org.casewell.events.MemberResult;
import org.casewell.events.Results;
import org.casewell.notice.archive.Notice;

/** What a later event does to the letter of a closure. Stores nothing. */
record ClosureRevision(ClosureProposed told, Notice notice, Event later) {
  /** What the letter should now say, if it has not been mailed. */
  Optional<Event> rest() {
    // CorrectClosureLetters puts a closure's own last day into its letters.
    if (later instanceof CaseClosed closed && closed.closureId().equals(told.closureId())) {
      return Optional.of(told);
    }
    if (isLiftedBy(later) && later instanceof ClosureLifted lifted && !lifted.inPart()) {
      return otherNews(lifted.household());
    }
    var news = new LaterNews(later);
    Results revised = news.applyTo(told.results(), notice.writtenOn());
    List<MemberResult> people =
        revised.people().stream()
            .filter(
                person ->
                    !isLiftedBy(later)
                        || news.about(person)
                            .filter(now -> now.result() == MemberResult.Result.RESTORED)
                            .isEmpty())
            .map(this::asBeforeIfShownAlike)
            .toList();
    return Optional.of(
        new ClosureProposed(
            told.household(),
            told.closureId(),
            told.reason(),
            told.noticeCode(),
            told.notice(),
            told.lastCoveredDay(),
            told.secondReason(),
            told.afterHearing(),
            LaterNews.withPeople(revised, people)));
  }

  /**
   * Whether the later letter gives one of its people an earlier last day, or speaks of them once
   * this closure is off.
   */
  boolean isCorrection(boolean lifted, LocalDate today) {
    LocalDate lastDay = requireNonNull(notice.lastCoveredDay());
    boolean endsSooner =
        later instanceof ClosureProposed closure && closure.lastCoveredDay().isBefore(lastDay);
    boolean calledOff = isLiftedBy(later) || (lifted && !lastDay.isBefore(today));
    return told.results().people().stream()
        .filter(ResultsPart::loses)
        .flatMap(person -> new LaterNews(later).about(person).stream())
        .anyMatch(now -> calledOff || (endsSooner && ResultsPart.loses(now)));
  }

  private boolean isLiftedBy(Event event) {
    return event instanceof ClosureLifted lifted && lifted.closureId().equals(told.closureId());
  }

  /**
   * A closure's letter may also have carried approvals, cards, outreach or a request, which must
   * still go out.
   */
  private Optional<Event> otherNews(Household household) {
    List<MemberResult> people =
        told.results().people().stream()
            .filter(
                person -> !ResultsPart.loses(person) || ClosureLetters.getsFirstCard(told, person))
            .map(
                person ->
                    ResultsPart.loses(person)
                        ? LaterNews.as(
                            person,
                            MemberResult.Result.CONTINUES,
                            person.coverage(),
                            List.of(),
                            null)
                        : person)
            .toList();
    Results rest = LaterNews.withPeople(told.results(), people);
    return LaterNews.hasNews(rest)
        ? Optional.of(new CaseDecided(household, told.closureId(), told.closureId(), null, rest))
        : Optional.empty();
  }

  /**
   * A closure that took effect at once is in the timeline already, and that is no news to its own
   * letter.
   */
  private MemberResult asBeforeIfShownAlike(MemberResult now) {
    LocalDate lastDay = told.lastCoveredDay();
    return told.results().people().stream()
        .filter(
            before ->
                before.personId().equals(now.personId())
                    && ResultsPart.loses(before)
                    && told.notice() == null)
        .filter(
            before -> ResultsPart.daysOf(before, lastDay).equals(ResultsPart.daysOf(now, lastDay)))
        .findFirst()
        .orElse(now);
  }
}
