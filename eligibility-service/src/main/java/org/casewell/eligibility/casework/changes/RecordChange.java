package org.casewell.eligibility.casework.changes;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.casewell.eligibility.core.PersonId;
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
import org.casewell.eligibility.core.cases.UnreportedBirth;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.CancelGroundlessClosures;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.platform.input.JsonBodies;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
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
  private final JsonBodies bodies;

  RecordChange(
      ChangeRepository changes,
      IdentifyNewcomers identifyNewcomers,
      CancelGroundlessClosures cancelGroundlessClosures,
      RequestInformation requestInformation,
      JsonBodies bodies) {
    this.changes = changes;
    this.identifyNewcomers = identifyNewcomers;
    this.cancelGroundlessClosures = cancelGroundlessClosures;
    this.requestInformation = requestInformation;
    this.bodies = bodies;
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
    return record(locked, change, Delivery::motherOf);
  }

  /** {@code motherOf} finds the member who gave birth to a newcomer, on the case as it was. */
  Change record(
      LockedCase locked,
      NewChange change,
      BiFunction<Person, CaseFile, Optional<Member>> motherOf) {
    LocalDate occurredOn = change.occurredOn();
    Dates.orToday("occurredOn", occurredOn, locked.actor());
    LocalDate earliest = requireNonNullElse(occurredOn, LocalDate.MIN);
    LocalDate reportedOn =
        Dates.since("reportedOn", change.reportedOn(), earliest, "occurredOn", locked.actor());
    CaseFile before = locked.file();
    ChangeCheck.before(before, change, locked.today());

    var stored = new ArrayList<DatedFacts>();
    change.people().forEach(facts -> stored.addAll(restate(locked, facts, occurredOn)));
    stored.addAll(amend(locked, change));
    for (Member was : before.members()) {
      BenefitBeforeJanuary.versions(was, locked.member(was.ref()), locked.policy())
          .forEach(version -> locked.update(was, edit -> edit.addFacts(version)));
    }
    stored.addAll(add(locked, before, change, reportedOn, motherOf));
    Optional<LocalDate> firstStored =
        stored.stream().map(DatedFacts::from).min(Comparator.naturalOrder());
    LocalDate day = requireNonNullElse(occurredOn, firstStored.orElse(before.appliedOn()));
    List<Member> leaving =
        locked.where(one -> change.remove().contains(one.ref()) && one.removedOn() == null);
    leaving.forEach(member -> remove(locked, member, day));
    change
        .exclude()
        .forEach(ref -> locked.update(locked.member(ref), edit -> edit.stage(Stage.EXCLUDED)));
    ChangeCheck.after(locked.file(), change, day);
    cancelGroundlessClosures.afterChange(locked, before);
    Map<String, Person> people = new LinkedHashMap<>();
    stored.forEach(version -> people.put(version.facts().ref(), version.facts()));
    people.keySet().forEach(ref -> UnreportedBirth.followUp(locked, locked.member(ref)));

    boolean matters = !stored.isEmpty() || !leaving.isEmpty();
    LocalDate decideBy =
        matters ? schedule(locked, day, occurredOn == null ? null : reportedOn) : null;
    CaseDeadlines.followApplications(locked);
    String dates = "Change of " + occurredOn + " reported on " + reportedOn;
    String what = occurredOn == null ? "Facts corrected" : dates;
    locked.note("change.recorded", what + (matters ? "." : ", with nothing new."));
    locked.report(new Happening.FactsChanged());

    LocalDate due = occurredOn == null ? null : CaseDeadlines.reportDueOn(day, locked.policy());
    boolean late = due != null && reportedOn.isAfter(due) && !day.isBefore(before.appliedOn());

    List<String> left = leaving.stream().map(Member::ref).toList();
    UUID id = UUID.randomUUID();
    List<String> excluded = change.exclude();
    return changes.add(
        locked,
        new Change(
            id,
            locked.id(),
            occurredOn,
            reportedOn,
            due,
            late,
            decideBy,
            List.copyOf(people.values()),
            left,
            excluded));
  }

  private static List<DatedFacts> restate(
      LockedCase locked, Person facts, @Nullable LocalDate occurredOn) {
    Member member = locked.member(facts.ref());
    LocalDate from = firstDay(member, occurredOn);
    List<DatedFacts> versions =
        RestatedFacts.of(
            member,
            DatedFacts.of(from, CarriedRights.into(facts, member, from, occurredOn == null)));
    versions.forEach(version -> store(locked, member, version));
    return versions;
  }

  /** Gives the first new version of each member whose facts differ. */
  private List<DatedFacts> amend(LockedCase locked, NewChange change) {
    var stored = new ArrayList<DatedFacts>();
    var faults = new LinkedHashSet<Fault>();
    for (int i = 0; i < change.amend().size(); i++) {
      Amendment amendment = change.amend().get(i);
      Member member = locked.member(amendment.ref());
      List<DatedFacts> versions =
          AmendedFacts.of(
              member,
              amendment,
              firstDay(member, change.occurredOn()),
              locked.file().retroactive());
      for (DatedFacts version : versions) {
        for (Fault fault : newFaults(member, version)) {
          faults.add(new Fault("amend[" + i + "]." + fault.field(), fault.message()));
        }
        store(locked, member, version);
      }
      versions.stream().findFirst().ifPresent(stored::add);
    }
    Refusal.unlessEmpty(List.copyOf(faults));
    return stored;
  }

  /** Facts that came from a file may lack something already. That does not stop an amendment. */
  private List<Fault> newFaults(Member member, DatedFacts version) {
    List<Fault> known = bodies.faultsOf(member.factsOn(version.from()));
    return bodies.faultsOf(version.facts()).stream()
        .filter(fault -> !known.contains(fault))
        .toList();
  }

  /** A correction holds from the day on which the present facts began. */
  private static LocalDate firstDay(Member member, @Nullable LocalDate occurredOn) {
    return requireNonNullElse(occurredOn, member.versionOn(LocalDate.MAX).from());
  }

  private static void store(LockedCase locked, Member member, DatedFacts version) {
    locked.update(member, edit -> edit.addFacts(version));
    boolean lasts =
        !version.from().isBefore(member.appliedOn())
            || !locked.member(member.ref()).facts().applies();
    if (!version.facts().applies() && member.stage() == Stage.PENDING && lasts) {
      locked.update(member, edit -> edit.stage(Stage.DECIDED));
    }
  }

  /** A deemed newborn needs no application; anyone else applies on the day they are reported. */
  private List<DatedFacts> add(
      LockedCase locked,
      CaseFile before,
      NewChange change,
      LocalDate reportedOn,
      BiFunction<Person, CaseFile, Optional<Member>> motherOf) {
    identifyNewcomers.requireInScope("add", change.add(), locked.actor().scope());
    List<PersonId> ids = identifyNewcomers.identify(locked, "add", change.add());
    LocalDate joinedOn = requireNonNullElse(change.occurredOn(), before.appliedOn());
    var added = new ArrayList<DatedFacts>();
    for (int i = 0; i < ids.size(); i++) {
      Person facts = change.add().get(i).facts();
      LocalDate born = facts.birthDate();
      Member mother = motherOf.apply(facts, before).orElse(null);
      if (mother != null && facts.motherCoveredBy() == null) {
        facts = facts.edit().motherCoveredBy(mother.programOn(born).orElse(null)).done();
      }
      LocalDate from = mother != null ? born : Dates.later(joinedOn, born);
      boolean motherWaits = mother != null && mother.stage() == Stage.PENDING;
      boolean infant = !reportedOn.isAfter(born.plusYears(1));
      boolean deemed = infant && (facts.motherCoveredBy() != null || motherWaits);
      LocalDate appliedOn = deemed || change.occurredOn() == null ? from : reportedOn;
      DatedFacts first = DatedFacts.of(from, facts);
      locked.addMember(ids.get(i), first, appliedOn, from);
      if (mother != null) {
        List<DatedFacts> delivered =
            Delivery.versionsOf(locked.member(mother.ref()), born, locked.file());
        delivered.forEach(version -> locked.update(mother, edit -> edit.addFacts(version)));
        delivered.stream().findFirst().ifPresent(added::add);
      }
      added.add(first);
    }
    return added;
  }

  private static void remove(LockedCase locked, Member member, LocalDate day) {
    locked.update(member, edit -> edit.removedOn(day));
    if (member.hasOngoingCoverage()) {
      locked.raiseTask(
          TaskKind.NEEDS_OWN_CASE,
          member.ref(),
          member.name().full()
              + " has left the household and is still covered. Register a case at the new address.");
    } else {
      locked.update(member, edit -> edit.stage(Stage.CLOSED));
    }
  }

  /**
   * Gives the day by which the case must be decided, if it must. A correction has no day of report.
   */
  private static @Nullable LocalDate schedule(
      LockedCase locked, LocalDate day, @Nullable LocalDate reportedOn) {
    CaseFile file = locked.file();
    CaseDeadlines.retryUncovered(locked, day, reportedOn);
    boolean decidedBefore = file.decidedAsOf() != null || file.anyone(Member::hasOngoingCoverage);
    boolean covered = file.anyone(member -> member.coverage().reaches(locked.today()));
    if ((!decidedBefore && !day.isAfter(file.appliedOn())) || (reportedOn == null && !covered)) {
      return locked.file().decideBy().orElse(null);
    }
    String why = reportedOn == null ? "facts were corrected" : "a change was reported";
    return CaseDeadlines.requireDecision(locked, Dates.later(day, file.appliedOn()), why);
  }
}
