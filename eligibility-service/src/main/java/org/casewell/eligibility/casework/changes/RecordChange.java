package org.casewell.eligibility.casework.changes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseStatus;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.CancelGroundlessClosures;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.facts.Person;
import org.casewell.rules.tables.Procedures;
import org.jspecify.annotations.Nullable;

/** Records changes of circumstances, and has the next decision look at them. */
@ApplicationScoped
public class RecordChange {
  private final ChangeRepository changes;
  private final IdentifyNewcomers identifyNewcomers;
  private final CancelGroundlessClosures cancelGroundlessClosures;
  private final RequestInformation requestInformation;

  RecordChange(
      ChangeRepository changes,
      IdentifyNewcomers identifyNewcomers,
      CancelGroundlessClosures cancelGroundlessClosures,
      RequestInformation requestInformation) {
    this.changes = changes;
    this.identifyNewcomers = identifyNewcomers;
    this.cancelGroundlessClosures = cancelGroundlessClosures;
    this.requestInformation = requestInformation;
  }

  @CaseAction
  Change record(RequestedCase target, NewChange change, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    CaseFile before = locked.file();
    Change recorded = record(locked, change);
    LocalDate occurredOn = recorded.occurredOn();
    if (occurredOn != null
        && locked.status() == CaseStatus.ACTIVE
        && locked.policy().get(Procedures.CHANGE_NEEDS_PROOF)
        && !recorded.people().isEmpty()) {
      requestInformation.send(
          locked,
          recorded.people().stream().map(facts -> proofOf(facts, before, occurredOn)).toList(),
          null);
    }
    return recorded;
  }

  private static RequestedItem proofOf(Person facts, CaseFile before, LocalDate day) {
    boolean income =
        before
            .find(facts.ref())
            .filter(member -> !member.factsOn(day).incomes().equals(facts.incomes()))
            .isPresent();
    return new RequestedItem(facts.ref(), income ? ItemKind.INCOME : ItemKind.CHANGE, null);
  }

  public Change record(LockedCase locked, NewChange change) {
    LocalDate occurredOn =
        change.occurredOn() == null
            ? null
            : Dates.orToday("occurredOn", change.occurredOn(), locked.actor());
    LocalDate reportedOn =
        Dates.since(
            "reportedOn",
            change.reportedOn(),
            requireNonNullElse(occurredOn, LocalDate.MIN),
            "occurredOn",
            locked.actor());
    CaseFile before = locked.file();
    ChangeCheck.before(before, change, locked.today());
    var stored = new ArrayList<DatedFacts>();
    change
        .people()
        .forEach(
            facts ->
                restate(locked, locked.member(facts.ref()), facts, occurredOn)
                    .ifPresent(stored::add));
    stored.addAll(add(locked, before, change, reportedOn));
    LocalDate day =
        requireNonNullElse(
            occurredOn,
            stored.stream()
                .map(DatedFacts::from)
                .min(Comparator.naturalOrder())
                .orElse(locked.file().appliedOn()));
    List<Member> leaving =
        locked.where(
            member -> change.remove().contains(member.ref()) && member.removedOn() == null);
    leaving.forEach(member -> remove(locked, member, day));
    locked
        .where(member -> change.exclude().contains(member.ref()))
        .forEach(member -> locked.update(member, edit -> edit.stage(Stage.EXCLUDED)));

    ChangeCheck.after(locked.file(), change, day);
    cancelGroundlessClosures.afterChange(locked, before);
    boolean matters = !stored.isEmpty() || !leaving.isEmpty();
    LocalDate decideBy =
        matters ? schedule(locked, day, occurredOn == null ? null : reportedOn) : null;
    CaseDeadlines.followApplications(locked);
    LocalDate reportDue =
        occurredOn == null
            ? null
            : locked
                .policy()
                .get(Procedures.WORKING_DAYS)
                .after(occurredOn, locked.policy().get(Procedures.REPORT_DAYS));
    locked.note(
        "change.recorded",
        (occurredOn == null
                ? "Facts corrected"
                : "Change of " + occurredOn + " reported on " + reportedOn)
            + (matters ? "." : ", with nothing new."));
    locked.report(new Happening.FactsChanged());
    return changes.add(
        locked,
        new Change(
            UUID.randomUUID(),
            locked.id(),
            occurredOn,
            reportedOn,
            reportDue,
            reportDue != null
                && reportedOn.isAfter(reportDue)
                && !day.isBefore(locked.file().appliedOn()),
            decideBy,
            stored.stream().map(DatedFacts::facts).toList(),
            leaving.stream().map(Member::ref).toList(),
            change.exclude()));
  }

  private Optional<DatedFacts> restate(
      LockedCase locked, Member member, Person facts, @Nullable LocalDate occurredOn) {
    LocalDate from = requireNonNullElse(occurredOn, member.versionOn(LocalDate.MAX).from());
    DatedFacts version =
        DatedFacts.of(from, CarriedRights.into(facts, member, from, occurredOn == null));
    if (version.facts().equals(member.versionOn(from).facts())) {
      return Optional.empty();
    }
    locked.update(member, edit -> edit.addFacts(version));
    if (!facts.applies() && member.stage() == Stage.PENDING && !from.isBefore(member.appliedOn())) {
      locked.update(member, edit -> edit.stage(Stage.DECIDED));
    }
    return Optional.of(version);
  }

  /** A deemed newborn needs no application; anyone else applies on the day they are reported. */
  private List<DatedFacts> add(
      LockedCase locked, CaseFile before, NewChange change, LocalDate reportedOn) {
    List<UUID> ids = identifyNewcomers.identify(locked, "add", change.add());
    var added = new ArrayList<DatedFacts>();
    for (int i = 0; i < ids.size(); i++) {
      Person stated = change.add().get(i).facts();
      Optional<Member> mother =
          before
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
                  requireNonNullElse(change.occurredOn(), locked.file().appliedOn()),
                  facts.birthDate());
      boolean deemed =
          (facts.motherCoveredBy() != null
                  || mother.filter(parent -> parent.stage() == Stage.PENDING).isPresent())
              && !reportedOn.isAfter(facts.birthDate().plusYears(1));
      added.add(DatedFacts.of(from, facts));
      locked.addMember(
          ids.get(i),
          added.get(i),
          deemed || change.occurredOn() == null ? from : reportedOn,
          from);
    }
    return added;
  }

  private void remove(LockedCase locked, Member member, LocalDate day) {
    locked.update(member, edit -> edit.removedOn(day));
    if (member.hasOngoingCoverage()) {
      locked.raiseTask(
          TaskKind.NEEDS_OWN_CASE,
          member.ref(),
          locked.today(),
          member.name().full()
              + " has left the household and is still covered. Register a case at the new address.");
    } else {
      locked.update(member, edit -> edit.stage(Stage.CLOSED));
    }
  }

  /**
   * Whoever was denied or closed on the old facts is tried again: from the day of the report, or
   * after a correction from their own application.
   */
  private @Nullable LocalDate schedule(
      LockedCase locked, LocalDate day, @Nullable LocalDate reportedOn) {
    boolean beforeApplication = day.isBefore(locked.file().appliedOn());
    for (Member member :
        locked.where(
            member ->
                member.stage() == Stage.DECIDED
                    && member.facts().applies()
                    && member.isAlive()
                    && member.removedOn() == null)) {
      if (beforeApplication
          && locked.file().retroactive()
          && member.appliedOn().equals(locked.file().appliedOn())) {
        locked.update(member, edit -> edit.retryFrom(member.appliedOn()));
      } else if (member.timeline().ongoing().isEmpty()) {
        // Days that were covered and then closed are not decided again.
        LocalDate closedFrom =
            member.coverage().days().stream()
                .filter(days -> !days.program().standsBeside())
                .map(days -> requireNonNull(days.end()).plusDays(1))
                .filter(first -> !first.isAfter(locked.today()))
                .reduce(member.appliedOn(), Dates::later);
        locked.update(
            member,
            edit -> edit.retryFrom(Dates.later(closedFrom, requireNonNullElse(reportedOn, day))));
      }
    }
    boolean decidedBefore =
        locked.file().decidedAsOf() != null || locked.anyone(Member::hasOngoingCoverage);
    if (!decidedBefore && !day.isAfter(locked.file().appliedOn())) {
      return locked.file().decideBy().orElse(null);
    }
    if (reportedOn == null && locked.nobody(member -> member.coverage().reaches(locked.today()))) {
      return locked.file().decideBy().orElse(null);
    }
    return CaseDeadlines.requireDecision(
        locked,
        Dates.later(day, locked.file().appliedOn()),
        reportedOn == null ? "facts were corrected" : "a change was reported");
  }
}
