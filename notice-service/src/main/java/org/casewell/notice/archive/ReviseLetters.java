package org.casewell.notice.archive;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.events.Event;
import org.casewell.events.HouseholdEvent;
import org.casewell.platform.access.Actor;

/**
 * Keeps a case's letters true as later events arrive. An unmailed letter loses what no longer
 * holds, and is withdrawn if nothing is left. A letter that has gone out is named by the one that
 * corrects it. Each {@link LetterComposer} says what later news does to its own letter.
 */
@Singleton
public class ReviseLetters {
  /** No letter gives notice of a day that is further off than this. */
  private static final int MONTHS_OF_NOTICE = 6;

  private final NoticeRepository notices;
  private final Composers composers;

  ReviseLetters(NoticeRepository notices, Composers composers) {
    this.notices = notices;
    this.composers = composers;
  }

  /**
   * Brings the case's unmailed letters into line with an event. Doing it twice changes nothing
   * more.
   */
  public void follow(HouseholdEvent later, Actor actor) {
    for (Notice notice : notices.lockUnmailed(later.household().caseId())) {
      Event told = notices.eventOf(notice);
      Event rest = composers.of(told).restAfter(told, notice, later).orElse(null);
      if (rest == null) {
        notices.withdraw(notice, actor);
      } else if (!rest.equals(told)) {
        revise(notice, rest, notice.envelope().forReaderIn(later.household()), actor);
      }
    }
  }

  static LocalDate oldestCorrectable(LocalDate today) {
    return today.minusMonths(MONTHS_OF_NOTICE);
  }

  /** The latest letter on paper that this event's letter is the first to correct. */
  Optional<Notice> correctedBy(HouseholdEvent later, LocalDate today) {
    List<Notice> recent =
        notices.writtenSince(later.household().caseId(), oldestCorrectable(today));
    return recent.stream()
        .filter(notice -> notice.onPaper() && notice.returnedOn() == null && !notice.copy())
        .filter(
            notice ->
                recent.stream().noneMatch(other -> notice.id().value().equals(other.corrects())))
        .filter(
            notice -> {
              Event told = notices.eventOf(notice);
              return composers.of(told).isCorrectedBy(told, notice, later, today);
            })
        .reduce((earlier, next) -> next);
  }

  /**
   * Sees that a withdrawn letter which was mailed anyway is not the last word: the letter that
   * overtook it goes after it, a second time if need be.
   *
   * @return false if no later letter speaks of the same thing
   */
  public boolean correctMailed(Notice wrong, Actor actor) {
    LocalDate mailedOn = requireNonNull(wrong.mailedOn());
    Notice right = overtaking(wrong, mailedOn).map(found -> notices.lock(found.id())).orElse(null);
    if (right == null) {
      return false;
    }
    Event event = notices.eventOf(right);
    Envelope envelope = right.envelope().replacing(wrong);
    LocalDate rightMailedOn = right.mailedOn();
    if (notices.isUnprinted(right)) {
      notices.revise(
          right,
          envelope,
          event,
          composers.draft(
              event, envelope, Collections.max(List.of(right.writtenOn(), wrong.writtenOn()))),
          actor);
    } else if (rightMailedOn != null && !rightMailedOn.isAfter(mailedOn)) {
      add("correction of withdrawn " + wrong.id(), envelope.correcting(wrong.id()), event, actor);
    }
    return true;
  }

  private Optional<Notice> overtaking(Notice wrong, LocalDate mailedOn) {
    UUID caseId = wrong.caseId();
    if (caseId == null) {
      return Optional.empty();
    }
    Event told = notices.eventOf(wrong);
    LetterComposer<Event> composer = composers.of(told);
    return notices.writtenSince(caseId, wrong.writtenOn()).stream()
        .dropWhile(other -> !other.id().equals(wrong.id()))
        .skip(1)
        .filter(other -> other.copy() == wrong.copy())
        .filter(
            other -> {
              Event later = notices.eventOf(other);
              return composer.isCorrectedBy(told, wrong, later, mailedOn)
                  || !composer.restAfter(told, wrong, later).equals(Optional.of(told));
            })
        .reduce((earlier, next) -> next);
  }

  /**
   * A letter that has not been printed, and stays of its kind, is written again under its own id
   * and date. Any other is withdrawn, and what is left of it gets a new letter with the same
   * matters.
   */
  private void revise(Notice notice, Event rest, Envelope envelope, Actor actor) {
    Draft draft = composers.draft(rest, envelope, notice.writtenOn());
    boolean sameKind = draft.letter().kind() == notice.kind();
    if (sameKind && notices.isUnprinted(notice)) {
      notices.revise(notice, envelope, rest, draft, actor);
      return;
    }
    notices.withdraw(notice, actor);
    // The rest of a correction went out with the letter that it corrects.
    if (sameKind || envelope.corrects() == null) {
      Envelope next = sameKind ? envelope : envelope.about(composers.of(rest).mattersOf(rest));
      NoticeId added =
          add(
              "rest of " + notice.id(),
              notice.onPaper() ? next.replacing(notice) : next,
              rest,
              actor);
      if (notice.inDoubt()) {
        notices.doubt(added, actor);
      }
    }
  }

  private NoticeId add(String purpose, Envelope envelope, Event event, Actor actor) {
    return notices.add(
        purpose, envelope, event, composers.draft(event, envelope, actor.today()), actor);
  }
}
