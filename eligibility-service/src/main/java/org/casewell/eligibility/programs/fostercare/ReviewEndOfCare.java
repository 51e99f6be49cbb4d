package org.casewell.eligibility.programs.fostercare;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.ReminderHandler;
import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.eligibility.core.tasks.ReminderRepository;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.events.PlacementEnded;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;
import org.casewell.rules.facts.Person;

/** Starts a redetermination when a child's title IV-E care ends. Coverage goes on meanwhile. */
@Singleton
class ReviewEndOfCare implements EventHandler<PlacementEnded>, ReminderHandler {
  /** What a redetermination asks for. */
  static final List<ItemKind> ASKED_FOR = List.of(ItemKind.HOUSEHOLD, ItemKind.INCOME);

  private final CaseLocks locks;
  private final PlacementRepository placements;
  private final RequestInformation requestInformation;
  private final ReminderRepository reminders;
  private final CoverChildInCare coverChild;

  ReviewEndOfCare(
      CaseLocks locks,
      PlacementRepository placements,
      RequestInformation requestInformation,
      ReminderRepository reminders,
      CoverChildInCare coverChild) {
    this.locks = locks;
    this.placements = placements;
    this.requestInformation = requestInformation;
    this.reminders = reminders;
    this.coverChild = coverChild;
  }

  @Override
  public Class<PlacementEnded> type() {
    return PlacementEnded.class;
  }

  @Override
  public Reminder.Kind kind() {
    return Reminder.Kind.PLACEMENT_ENDS;
  }

  @Override
  @CaseAction
  public void handle(PlacementEnded ended, Actor actor) {
    boolean titleIvE = ended.titleIvE() && !ended.withdrawn();
    LocalDate endWas =
        placements
            .lock(ended.dcn(), ended.placementId())
            .filter(PlacementRepository.Placement::linked)
            .map(PlacementRepository.Placement::leftOn)
            .orElse(null);
    boolean isLatest =
        placements.saveIfLatest(
            ended.placementId(), ended.version(), ended.dcn(), ended.end(), titleIvE);
    // An end that had come is corrected to a later day, so the child was in care in between.
    if (isLatest
        && titleIvE
        && endWas != null
        && !endWas.isAfter(actor.today())
        && ended.end().isAfter(endWas)) {
      LockedCase locked = locks.edit(placements.caseOf(ended.dcn()).orElseThrow(), actor);
      coverChild.cover(locked, ended.placementId(), endWas, ended.end());
    }
    review(ended.dcn(), actor);
  }

  @Override
  public void handle(LockedCase locked, Reminder reminder) {
    review(reminder.about(), locked.actor());
  }

  /** A move from one IV-E placement to another is no end of care. */
  void review(String dcn, Actor actor) {
    CaseId childsCase = placements.caseOf(dcn).orElse(null);
    LocalDate leftOn = placements.endOfCare(dcn, actor.today()).orElse(null);
    if (childsCase == null || leftOn == null) {
      return;
    }
    if (leftOn.isAfter(actor.today())) {
      reminders.set(childsCase, Reminder.Kind.PLACEMENT_ENDS, dcn, leftOn);
    } else {
      redetermine(locks.edit(childsCase, actor), leftOn);
    }
  }

  private void redetermine(LockedCase locked, LocalDate leftOn) {
    Member child = locked.members().get(0);
    if (!child.facts().titleIvE() || !child.isAlive()) {
      return;
    }
    LocalDate from = Dates.later(leftOn, child.versionOn(LocalDate.MAX).from());
    Person outOfCare = child.facts().edit().titleIvE(false).done();
    locked.update(child, edit -> edit.addFacts(DatedFacts.of(from, outOfCare)));
    locked.note(
        "child.left-care",
        "Title IV-E care ended on " + leftOn + ". Coverage goes on until the case is decided.");
    CaseDeadlines.requireDecision(locked, from, "the child has left title IV-E care");
    requestInformation.send(
        locked,
        ASKED_FOR.stream().map(kind -> new RequestedItem(child.ref(), kind, null)).toList(),
        null);
  }
}
