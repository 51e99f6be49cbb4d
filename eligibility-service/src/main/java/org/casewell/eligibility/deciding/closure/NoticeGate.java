package org.casewell.eligibility.deciding.closure;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.LetterContent;
import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.eligibility.core.tasks.ReminderRepository;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.CaseClosed;
import org.casewell.events.ClosureProposed;
import org.casewell.events.Standing;
import org.casewell.platform.access.Actor;
import org.casewell.rules.tables.Procedures;
import org.jspecify.annotations.Nullable;

/**
 * The way by which all coverage ends or becomes less. A closure is a proposal, which changes no
 * coverage, until its notice is reported as mailed. The caller holds the case's lock.
 */
@Singleton
public class NoticeGate {
  private final ClosureRepository closures;
  private final MemberRepository members;
  private final CoverageTimeline timeline;
  private final TaskRepository tasks;
  private final ReminderRepository reminders;
  private final CaseJournal journal;
  private final HouseholdLetters letters;
  private final Event<ClosureConfirmed> confirmations;

  NoticeGate(
      ClosureRepository closures,
      MemberRepository members,
      CoverageTimeline timeline,
      TaskRepository tasks,
      ReminderRepository reminders,
      CaseJournal journal,
      HouseholdLetters letters,
      Event<ClosureConfirmed> confirmations) {
    this.closures = closures;
    this.members = members;
    this.timeline = timeline;
    this.tasks = tasks;
    this.reminders = reminders;
    this.journal = journal;
    this.letters = letters;
    this.confirmations = confirmations;
  }

  public static AdvanceNotice noticeOf(CaseFile file, @Nullable LocalDate notBefore) {
    return new AdvanceNotice(
        file.policy().get(Procedures.NOTICE_DAYS),
        file.policy().get(Procedures.TO_MONTH_END),
        notBefore);
  }

  public Closure propose(CaseFile file, ClosureProposal proposal, Actor actor) {
    return propose(file, proposal, LetterContent.of(List.of()), actor);
  }

  /** The same, with the rest of what the closure's letter must say. */
  public Closure propose(CaseFile file, ClosureProposal proposal, LetterContent rest, Actor actor) {
    LocalDate today = actor.today();
    AdvanceNotice notice =
        proposal.reason().needsAdvanceNotice() ? noticeOf(file, proposal.day()) : null;
    LocalDate lastDay =
        notice != null ? notice.lastCoveredDay(today) : requireNonNullElse(proposal.day(), today);
    List<Member> ending =
        proposal.people().stream().map(person -> file.member(person.ref())).toList();
    boolean secondReason =
        notice != null
            && ending.stream()
                .allMatch(
                    member ->
                        closures.looming(member, today).stream()
                            .anyMatch(
                                other ->
                                    other.status() != ClosureStatus.UNDER_APPEAL
                                        && other.status() != ClosureStatus.HELD));
    Map<String, String> codes = file.policy().get(Procedures.NOTICE_CODES);
    Closure closure =
        closures.add(
            new Closure(
                UUID.randomUUID(),
                file.id(),
                proposal.reason(),
                proposal.noticeCode() != null
                    ? proposal.noticeCode()
                    : codes.get(proposal.reason().name()),
                ClosureStatus.AWAITING_NOTICE,
                today,
                notice,
                null,
                lastDay,
                proposal.secondTry(),
                proposal.afterHearing(),
                proposal.people()));
    if (proposal.reason().isOutsideTheFacts()) {
      ending.forEach(member -> members.setStage(member, Stage.CLOSED));
    }
    journal.record(
        file,
        "closure.proposed",
        "Closure proposed for " + CaseJournal.names(ending) + ": " + closure.reason() + ".",
        actor);
    tasks.awaitMailing(file.id(), closure.id(), "closure", actor);
    LetterContent message =
        rest.and(
            closure.people().stream()
                .map(person -> person.news(lastDay.isBefore(today) ? lastDay : today))
                .toList());
    letters.send(
        file.id(),
        words ->
            new ClosureProposed(
                words.household(),
                closure.id(),
                closure.reason().name(),
                joined(secondReason ? codes.get("SECOND_REASON") : null, closure.noticeCode()),
                notice,
                lastDay,
                secondReason,
                closure.afterHearing(),
                words.results(message)),
        actor);
    return notice == null ? confirm(file, closure, actor) : closure;
  }

  private static @Nullable String joined(@Nullable String first, @Nullable String second) {
    return first == null ? second : second == null ? first : first + ", " + second;
  }

  /** Fixes the last covered day by the first report of a mailing. Any other id is passed over. */
  public void mailed(CaseFile file, UUID id, LocalDate mailedOn, Actor actor) {
    closures
        .find(file.id(), id)
        .filter(closure -> closure.noticeMailedOn() == null)
        .ifPresent(
            closure -> {
              AdvanceNotice notice = closure.notice();
              if (notice == null || closure.status() != ClosureStatus.AWAITING_NOTICE) {
                closures.replace(closure.mailed(mailedOn, closure.lastCoveredDay()));
                return;
              }
              // A case that a client has dated does not live by the real clock.
              LocalDate today =
                  file.datedByClient() && !actor.datedByClient() ? mailedOn : actor.today();
              confirm(
                  file,
                  closure.mailed(
                      mailedOn,
                      notice.lastCoveredDay(Dates.later(mailedOn, closure.proposedOn()), today)),
                  actor);
            });
  }

  /** Where the state sends one unasked, has a certificate follow once the gap counts as a loss. */
  public void scheduleCertificate(CaseFile file, Member member, LocalDate lastCoveredDay) {
    if (file.policy().get(Procedures.CERTIFICATE_AT_END)) {
      reminders.set(
          file.id(),
          Reminder.Kind.CERTIFICATE,
          member.ref(),
          lastCoveredDay.plusDays(file.policy().get(Procedures.CERTIFICATE_GAP_DAYS) + 2L));
    }
  }

  /** Ends one person's coverage as a closure says, and gives their part with the days taken. */
  private Ending take(CaseFile file, Closure closure, Ending ending, Actor actor) {
    UUID person = file.member(ending.ref()).id();
    List<Holding> taken =
        timeline.of(person, file.state()).after(closure.lastCoveredDay(), ending.takes(file.id()));
    timeline.edit(
        person,
        file.state(),
        held -> ending.applyTo(held, file.id(), closure.lastCoveredDay()),
        actor);
    return ending.having(taken);
  }

  private Closure confirm(CaseFile file, Closure closure, Actor actor) {
    Closure confirmed =
        closures.replace(
            closure.with(
                ClosureStatus.CONFIRMED,
                ending -> ending.lifted() ? ending : take(file, closure, ending, actor)));
    List<Member> ended = file.where(member -> confirmed.ends(member.ref()));
    if (closure.reason() != ClosureReason.DEATH) {
      ended.forEach(member -> scheduleCertificate(file, member, closure.lastCoveredDay()));
    }
    journal.record(
        file,
        "closure.confirmed",
        "The last covered day of "
            + CaseJournal.names(ended)
            + " is "
            + closure.lastCoveredDay()
            + ".",
        actor);
    List<Standing> people = ended.stream().map(member -> timeline.standingOf(member.id())).toList();
    letters.send(
        file.id(),
        words ->
            new CaseClosed(
                words.household(),
                closure.id(),
                closure.reason().name(),
                closure.lastCoveredDay(),
                people),
        actor);
    confirmations.fire(new ClosureConfirmed(file.id(), actor));
    return confirmed;
  }
}
