package org.casewell.eligibility.renewals.evidence;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.RecordDeath;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.events.Address;
import org.casewell.platform.access.Actor;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.tables.RenewalSettings;

/**
 * What evidence brings about on the day it arrives. Income and assets are weighed by the daily run.
 * The caller holds the case's lock.
 */
@Singleton
class ActOnEvidence {
  private final CaseRepository cases;
  private final MemberRepository members;
  private final RecordDeath recordDeath;
  private final RequestInformation requestInformation;
  private final TaskRepository tasks;
  private final CaseJournal journal;

  ActOnEvidence(
      CaseRepository cases,
      MemberRepository members,
      RecordDeath recordDeath,
      RequestInformation requestInformation,
      TaskRepository tasks,
      CaseJournal journal) {
    this.cases = cases;
    this.members = members;
    this.recordDeath = recordDeath;
    this.requestInformation = requestInformation;
    this.tasks = tasks;
    this.journal = journal;
  }

  /**
   * {@code earlier} is the member's own evidence before this, and {@code all} the case's with it.
   */
  void act(
      CaseFile file,
      Member member,
      Datum datum,
      List<Evidence> earlier,
      List<Evidence> all,
      Actor actor) {
    if (datum.kind().isDeath()) {
      died(cases.get(file.id(), actor), member.ref(), datum, earlier, actor);
    } else if (datum.address() != null) {
      moved(cases.get(file.id(), actor), member, datum, datum.address(), earlier, actor);
    } else if (Objects.equals(datum.confirmed(), true)) {
      requestInformation.statusProved(file, member.ref(), actor);
    } else if (datum.confirmed() != null) {
      ask(file, member, RequestedItem.ItemKind.PROOF_OF_STATUS, actor);
    } else if (datum.bearsOnEngagement()
        && file.decideBy().isPresent()
        && !file.policy().get(EngagementSettings.GROUPS).isEmpty()) {
      CaseFile now = cases.get(file.id(), actor);
      now.where(
              other ->
                  other.stage() == Stage.PENDING
                      && (other.ref().equals(member.ref()) || DataSources.isSpouse(other, member)))
          .forEach(
              applicant -> addToApplication(applicant, now, new DataSources(all, now.policy())));
    }
  }

  /**
   * A death that has been reversed is not recorded again on the same word. One from before the
   * application is likely a wrong match.
   */
  private void died(CaseFile file, String ref, Datum datum, List<Evidence> earlier, Actor actor) {
    Member member = file.member(ref);
    LocalDate day =
        Dates.since(
            "dateOfDeath",
            datum.dateOfDeath(),
            member.person().birthDate(),
            "this person was born",
            actor);
    if (!member.isAlive()) {
      return;
    }
    boolean fact =
        datum.kind() == EvidenceKind.DEATH_MASTER_FILE
            && file.policy().get(RenewalSettings.DEATH_FILE_ENDS)
            && !day.isBefore(member.appliedOn());
    boolean repeated =
        earlier.stream()
            .map(Evidence::datum)
            .anyMatch(was -> was.kind() == datum.kind() && day.equals(was.dateOfDeath()));
    if (fact && !repeated) {
      recordDeath.record(file, member, day, actor);
      return;
    }
    tell(member, datum, "a death on " + day + ". Confirm it before you close.", actor);
    if (!repeated) {
      ask(file, member, RequestedItem.ItemKind.RESIDENCY, actor);
    }
  }

  private void moved(
      CaseFile file,
      Member member,
      Datum datum,
      Address address,
      List<Evidence> earlier,
      Actor actor) {
    // An address that a worker has put right since must not come back with the next file.
    boolean known =
        address.equals(file.contact().address())
            || earlier.stream()
                .map(Evidence::datum)
                .filter(was -> was.address() != null)
                .max(comparing(Datum::asOf))
                .filter(
                    newest ->
                        address.equals(newest.address()) || newest.asOf().isAfter(datum.asOf()))
                .isPresent();
    if (known) {
      return;
    }
    String where =
        "an address at %s, %s, %s %s."
            .formatted(address.line1(), address.city(), address.state(), address.zip());
    if (!address.state().equals(file.state().name())) {
      tell(member, datum, where + " The household has been asked about it.", actor);
      ask(file, member, RequestedItem.ItemKind.RESIDENCY, actor);
    } else if (file.policy().get(RenewalSettings.ADDRESS_UPDATES)
        && member.ref().equals(file.caseName().ref())
        && datum.asOf().isAfter(file.appliedOn())) {
      cases.setContact(file.id(), file.contact().at(address));
      journal.record(
          file,
          "case.contact-changed",
          datum.source()
              + " reports "
              + where
              + " Letters now go there, in place of "
              + file.contact().address().line1()
              + ".",
          actor);
    } else {
      tell(member, datum, where + " See whether letters should go there.", actor);
    }
  }

  /** 42 CFR 435.557: data is checked before an applicant is asked. It can only help. */
  private void addToApplication(Member member, CaseFile file, DataSources sources) {
    DatedFacts latest = member.versionOn(LocalDate.MAX);
    Engagement known = requireNonNullElse(latest.facts().engagement(), Engagement.NONE);
    Engagement more =
        known
            .and(sources.monthsOf(member, file))
            .excludedAs(
                Stream.concat(
                        known.exclusions().stream(), sources.exclusionsOf(member.ref()).stream())
                    .distinct()
                    .toList());
    members.addFacts(
        member, new DatedFacts(latest.from(), latest.facts().edit().engagement(more).done()));
  }

  private void ask(CaseFile file, Member member, RequestedItem.ItemKind kind, Actor actor) {
    if ((member.hasOngoingCoverage() || member.stage() == Stage.PENDING)
        && !requestInformation.awaits(member, kind)) {
      requestInformation.send(file, List.of(RequestedItem.of(member.ref(), kind)), null, actor);
    }
  }

  private void tell(Member member, Datum datum, String what, Actor actor) {
    tasks.raise(
        member.caseId(),
        TaskKind.DATA_MATCH,
        member.ref() + " " + datum.kind(),
        actor.today(),
        member.name().full() + ": " + datum.source() + " reports " + what,
        actor);
  }
}
