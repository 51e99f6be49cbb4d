package org.casewell.eligibility.lives;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.casewell.eligibility.lives.CaseState.Insured;
import org.casewell.events.AppealRecorded;
import org.casewell.events.MemberResult;

/**
 * Each letter gives the days that the timeline has, and a family that believes its letters knows
 * its coverage and its renewal dates.
 */
final class LettersAreTrue implements Check {
  private final Simulation life;
  private final Map<UUID, CoveredCalendar> believed = new HashMap<>();
  private final Map<UUID, LocalDate> believedRenewal = new HashMap<>();
  private boolean unchecked;

  LettersAreTrue(Simulation life) {
    this.life = life;
  }

  @Override
  public void stepped(Step step) {
    unchecked = true;
    step.letters().forEach(this::believe);
  }

  /** A closure's day is counted from its mailing, unless it took effect at once. */
  @Override
  public void mailed(Letter letter) {
    unchecked = true;
    if (letter.closure().filter(closure -> closure.notice() != null).isPresent()) {
      believeEnds(letter);
    }
  }

  private void believeEnds(Letter letter) {
    letter.people().stream()
        .filter(Letter::isLoss)
        .forEach(
            person ->
                believed.get(person.personId()).endOn(letter.lastCoveredDay(), person.remaining()));
  }

  /**
   * notice-service keeps unmailed letters in line with later ones, so letters count in the order of
   * writing.
   */
  private void believe(Letter letter) {
    for (MemberResult person : letter.people()) {
      believed
          .computeIfAbsent(person.personId(), id -> new CoveredCalendar())
          .replaceFrom(letter.writtenOn, person.coverage());
      if (person.renewalDue() != null) {
        believedRenewal.put(person.personId(), person.renewalDue());
      }
    }
    if (letter.closure().filter(closure -> closure.notice() == null).isPresent()) {
      believeEnds(letter);
    }
    if (letter.event instanceof AppealRecorded appeal) {
      appeal.continued().forEach(name -> believeTimeline(life.state.member(name.given())));
    }
  }

  /** The family never read this closure, so it does not need to hear that it is held. */
  @Override
  public void returned(Letter letter) {
    life.state.members().stream()
        .filter(member -> letter.lossOf(member.id()).isPresent())
        .forEach(this::believeTimeline);
  }

  private void believeTimeline(Insured member) {
    believed.put(member.id(), member.calendar());
  }

  @Override
  public void dayEnded() {
    if (!unchecked || !life.mailroom.isEmpty()) {
      return;
    }
    unchecked = false;
    for (Insured member : life.state.members()) {
      if (!life.reported.has(member.ref()) && !life.deaths.containsKey(member.ref())) {
        continue;
      }
      believed
          .getOrDefault(member.id(), new CoveredCalendar())
          .differenceFrom(member.calendar(), CoveredCalendar.FIRST)
          .ifPresent(
              difference -> {
                throw Promise.LETTERS_ARE_TRUE.broken(
                    "the letters and the timeline differ",
                    member.ref() + " was told " + difference);
              });
      boolean goesOn = member.spans().stream().anyMatch(span -> span.end() == null);
      if (goesOn
          && member.renewalDue() != null
          && !member.renewalDue().equals(believedRenewal.get(member.id()))) {
        throw Promise.LETTERS_ARE_TRUE.broken(
            "the renewal date was not told",
            member + ", and was told " + believedRenewal.get(member.id()));
      }
    }
  }
}
