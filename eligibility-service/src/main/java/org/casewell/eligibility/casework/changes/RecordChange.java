package org.casewell.eligibility.casework.changes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.CaseStatus;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.FactsChanged;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.CancelGroundlessClosures;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.platform.access.Actor;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.facts.Person;
import org.casewell.rules.tables.Procedures;
import org.jspecify.annotations.Nullable;

/** Records changes of circumstances, and has the next decision look at them. */
@ApplicationScoped
public class RecordChange {
  private final CaseRepository cases;
  private final MemberRepository members;
  private final ChangeRepository changes;
  private final IdentifyNewcomers identifyNewcomers;
  private final CaseDeadlines deadlines;
  private final TaskRepository tasks;
  private final CaseJournal journal;
  private final CancelGroundlessClosures cancelGroundlessClosures;
  private final RequestInformation requestInformation;
  private final Event<FactsChanged> factsChanged;

  RecordChange(
      CaseRepository cases,
      MemberRepository members,
      ChangeRepository changes,
      IdentifyNewcomers identifyNewcomers,
      CaseDeadlines deadlines,
      TaskRepository tasks,
      CaseJournal journal,
      CancelGroundlessClosures cancelGroundlessClosures,
      RequestInformation requestInformation,
      Event<FactsChanged> factsChanged) {
    this.cases = cases;
    this.members = members;
    this.changes = changes;
    this.identifyNewcomers = identifyNewcomers;
    this.deadlines = deadlines;
    this.tasks = tasks;
    this.journal = journal;
    this.cancelGroundlessClosures = cancelGroundlessClosures;
    this.requestInformation = requestInformation;
    this.factsChanged = factsChanged;
  }

  @Transactional
  Change record(UUID caseId, NewChange change, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    Change recorded = record(file, change, actor);
    LocalDate occurredOn = recorded.occurredOn();
    if (occurredOn != null
        && file.status() == CaseStatus.ACTIVE
        && file.policy().get(Procedures.CHANGE_NEEDS_PROOF)
        && !recorded.people().isEmpty()) {
      requestInformation.send(
          cases.get(caseId, actor),
          recorded.people().stream().map(facts -> proofOf(facts, file, occurredOn)).toList(),
          null,
          actor);
    }
    return recorded;
  }

  private static RequestedItem proofOf(Person facts, CaseFile before, LocalDate day) {
    boolean income =
        before
            .find(facts.ref())
            .filter(member -> !member.factsOn(day).incomes().equals(facts.incomes()))
            .isPresent();
    return new RequestedItem(
        facts.ref(), income ? RequestedItem.ItemKind.INCOME : RequestedItem.ItemKind.CHANGE, null);
  }

  /** The caller holds the case's lock. */
  public Change record(CaseFile file, NewChange change, Actor actor) {
    LocalDate occurredOn =
        change.occurredOn() == null
            ? null
            : Dates.orToday("occurredOn", change.occurredOn(), actor);
    LocalDate reportedOn =
        Dates.since(
            "reportedOn",
            change.reportedOn(),
            requireNonNullElse(occurredOn, LocalDate.MIN),
            "occurredOn",
            actor);
    ChangeCheck.before(file, change, actor.today());
    var stored = new ArrayList<DatedFacts>();
    change
        .people()
        .forEach(
            facts -> restate(file.member(facts.ref()), facts, occurredOn).ifPresent(stored::add));
    stored.addAll(add(file, change, reportedOn, actor));
    LocalDate day =
        requireNonNullElse(
            occurredOn,
            stored.stream()
                .map(DatedFacts::from)
                .min(Comparator.naturalOrder())
                .orElse(file.appliedOn()));
    List<Member> leaving =
        file.where(member -> change.remove().contains(member.ref()) && member.removedOn() == null);
    leaving.forEach(member -> remove(member, day, actor));
    file.where(member -> change.exclude().contains(member.ref()))
        .forEach(member -> members.setStage(member, Stage.EXCLUDED));

    CaseFile changed = cases.get(file.id(), actor);
    ChangeCheck.after(changed, change, day);
    cancelGroundlessClosures.forNewlyProtected(file, changed, actor);
    boolean matters = !stored.isEmpty() || !leaving.isEmpty();
    LocalDate decideBy =
        matters
            ? schedule(
                cases.get(file.id(), actor), day, occurredOn == null ? null : reportedOn, actor)
            : null;
    deadlines.updateApplication(file.id(), actor);
    LocalDate reportDue =
        occurredOn == null
            ? null
            : file.policy()
                .get(Procedures.WORKING_DAYS)
                .after(occurredOn, file.policy().get(Procedures.REPORT_DAYS));
    journal.record(
        changed,
        "change.recorded",
        (occurredOn == null
                ? "Facts corrected"
                : "Change of " + occurredOn + " reported on " + reportedOn)
            + (matters ? "." : ", with nothing new."),
        actor);
    factsChanged.fire(new FactsChanged(file.id(), actor));
    return changes.add(
        new Change(
            UUID.randomUUID(),
            file.id(),
            occurredOn,
            reportedOn,
            reportDue,
            reportDue != null && reportedOn.isAfter(reportDue) && !day.isBefore(file.appliedOn()),
            decideBy,
            stored.stream().map(DatedFacts::facts).toList(),
            leaving.stream().map(Member::ref).toList(),
            change.exclude()));
  }

  private Optional<DatedFacts> restate(
      Member member, Person facts, @Nullable LocalDate occurredOn) {
    LocalDate from = requireNonNullElse(occurredOn, member.versionOn(LocalDate.MAX).from());
    DatedFacts version =
        DatedFacts.of(from, CarriedRights.into(facts, member, from, occurredOn == null));
    if (version.facts().equals(member.versionOn(from).facts())) {
      return Optional.empty();
    }
    members.addFacts(member, version);
    if (!facts.applies() && member.stage() == Stage.PENDING && !from.isBefore(member.appliedOn())) {
      members.setStage(member, Stage.DECIDED);
    }
    return Optional.of(version);
  }

  /** A deemed newborn needs no application; anyone else applies on the day they are reported. */
  private List<DatedFacts> add(CaseFile file, NewChange change, LocalDate reportedOn, Actor actor) {
    List<UUID> ids =
        identifyNewcomers.identify(
            file.id(),
            "add",
            change.add(),
            file.members().stream().map(Member::id).toList(),
            actor);
    var added = new ArrayList<DatedFacts>();
    for (int i = 0; i < ids.size(); i++) {
      Person stated = change.add().get(i).facts();
      Optional<Member> mother =
          file
              .where(
                  parent ->
                      stated.parents().contains(parent.ref())
                          && parent.wasPregnantUntil(stated.birthDate()))
              .stream()
              .findFirst();
      Person facts =
          stated.motherCoveredBy() != null
              ? stated
              : stated
                  .edit()
                  .motherCoveredBy(
                      mother.flatMap(parent -> parent.programOn(stated.birthDate())).orElse(null))
                  .done();
      LocalDate from =
          mother.isPresent()
              ? facts.birthDate()
              : Dates.later(
                  requireNonNullElse(change.occurredOn(), file.appliedOn()), facts.birthDate());
      boolean deemed =
          (facts.motherCoveredBy() != null
                  || mother.filter(parent -> parent.stage() == Stage.PENDING).isPresent())
              && !reportedOn.isAfter(facts.birthDate().plusYears(1));
      added.add(DatedFacts.of(from, facts));
      members.add(
          file.id(),
          ids.get(i),
          added.get(i),
          deemed || change.occurredOn() == null ? from : reportedOn,
          from);
    }
    return added;
  }

  private void remove(Member member, LocalDate day, Actor actor) {
    members.setRemoved(member, day);
    if (member.hasOngoingCoverage()) {
      tasks.raise(
          member.caseId(),
          TaskKind.NEEDS_OWN_CASE,
          member.ref(),
          actor.today(),
          member.name().full()
              + " has left the household and is still covered. Register a case at the new address.",
          actor);
    } else {
      members.setStage(member, Stage.CLOSED);
    }
  }

  /**
   * Whoever was denied or closed on the old facts is tried again: from the day of the report, or
   * after a correction from their own application.
   */
  private @Nullable LocalDate schedule(
      CaseFile file, LocalDate day, @Nullable LocalDate reportedOn, Actor actor) {
    boolean beforeApplication = day.isBefore(file.appliedOn());
    for (Member member :
        file.where(
            member ->
                member.stage() == Stage.DECIDED
                    && member.facts().applies()
                    && member.isAlive()
                    && member.removedOn() == null)) {
      if (beforeApplication && file.retroactive() && member.appliedOn().equals(file.appliedOn())) {
        members.retry(member, member.appliedOn());
      } else if (member.timeline().ongoing().isEmpty()) {
        // Days that were covered and then closed are not decided again.
        LocalDate closedFrom =
            member.coverage().days().stream()
                .filter(days -> !days.program().standsBeside())
                .map(days -> requireNonNull(days.end()).plusDays(1))
                .filter(first -> !first.isAfter(actor.today()))
                .reduce(member.appliedOn(), Dates::later);
        members.retry(member, Dates.later(closedFrom, requireNonNullElse(reportedOn, day)));
      }
    }
    boolean decidedBefore = file.decidedAsOf() != null || file.anyone(Member::hasOngoingCoverage);
    if (!decidedBefore && !day.isAfter(file.appliedOn())) {
      return file.decideBy().orElse(null);
    }
    if (reportedOn == null && file.nobody(member -> member.coverage().reaches(actor.today()))) {
      return cases.get(file.id(), actor).decideBy().orElse(null);
    }
    return deadlines.changed(
        file,
        Dates.later(day, file.appliedOn()),
        reportedOn == null ? "facts were corrected" : "a change was reported",
        actor);
  }
}
