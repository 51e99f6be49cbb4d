package org.casewell.eligibility.programs.fostercare;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.ReminderHandler;
import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.eligibility.core.tasks.ReminderRepository;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.events.PlacementEnded;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Starts a redetermination when a child's title IV-E care ends. Coverage goes on meanwhile. */
@Singleton
class ReviewEndOfCare implements EventHandler<PlacementEnded>, ReminderHandler {
  private final PlacementRepository placements;
  private final CaseRepository cases;
  private final MemberRepository members;
  private final RequestInformation requestInformation;
  private final CaseDeadlines deadlines;
  private final ReminderRepository reminders;
  private final CaseJournal journal;

  ReviewEndOfCare(
      PlacementRepository placements,
      CaseRepository cases,
      MemberRepository members,
      RequestInformation requestInformation,
      CaseDeadlines deadlines,
      ReminderRepository reminders,
      CaseJournal journal) {
    this.placements = placements;
    this.cases = cases;
    this.members = members;
    this.requestInformation = requestInformation;
    this.deadlines = deadlines;
    this.reminders = reminders;
    this.journal = journal;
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
  public void handle(PlacementEnded ended, Actor actor) {
    placements.learn(
        ended.placementId(),
        ended.version(),
        ended.dcn(),
        ended.end(),
        ended.titleIvE() && !ended.withdrawn());
    review(ended.dcn(), actor);
  }

  @Override
  public void handle(CaseFile file, Reminder reminder, Actor actor) {
    review(reminder.about(), actor);
  }

  /** A move from one IV-E placement to another is no end of care. */
  void review(String dcn, Actor actor) {
    placements
        .caseOf(dcn)
        .ifPresent(
            caseId ->
                placements
                    .endOfCare(dcn, actor.today())
                    .ifPresent(
                        day -> {
                          if (day.isAfter(actor.today())) {
                            reminders.set(caseId, Reminder.Kind.PLACEMENT_ENDS, dcn, day);
                          } else {
                            redetermine(cases.edit(caseId, actor), day, actor);
                          }
                        }));
  }

  private void redetermine(CaseFile file, LocalDate leftOn, Actor actor) {
    Member child = file.members().get(0);
    if (!child.facts().titleIvE() || !child.isAlive()) {
      return;
    }
    LocalDate from = Dates.later(leftOn, child.versionOn(LocalDate.MAX).from());
    members.addFacts(child, DatedFacts.of(from, child.facts().edit().titleIvE(false).done()));
    journal.record(
        file,
        "child.left-care",
        "Title IV-E care ended on " + leftOn + ". Coverage goes on until the case is decided.",
        actor);
    deadlines.changed(file, from, "the child has left title IV-E care", actor);
    requestInformation.send(
        file,
        Stream.of(RequestedItem.ItemKind.HOUSEHOLD, RequestedItem.ItemKind.INCOME)
            .map(kind -> new RequestedItem(child.ref(), kind, null))
            .toList(),
        null,
        actor);
  }
}
