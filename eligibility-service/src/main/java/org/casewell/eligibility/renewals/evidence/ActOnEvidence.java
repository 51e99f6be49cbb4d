package org.casewell.eligibility.renewals.evidence;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.RecordDeath;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.events.Address;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.tables.EngagementChoices;
import org.casewell.rules.tables.RenewalSettings;

/**
 * Acts on evidence of a death, an address, a status or work hours on the day it arrives. Income and
 * assets are weighed by the daily run.
 */
@Singleton
class ActOnEvidence {
  private final RecordDeath recordDeath;
  private final RequestInformation requestInformation;

  ActOnEvidence(RecordDeath recordDeath, RequestInformation requestInformation) {
    this.recordDeath = recordDeath;
    this.requestInformation = requestInformation;
  }

  /**
   * {@code earlier} is the member's own evidence before this, and {@code all} the case's with it.
   */
  void act(
      LockedCase locked, Member member, Datum datum, List<Evidence> earlier, List<Evidence> all) {
    if (datum.kind().isDeath()) {
      died(locked, member, datum, earlier);
    } else if (datum.address() != null) {
      moved(locked, member, datum, datum.address(), earlier);
    } else if (Objects.equals(datum.confirmed(), true)) {
      requestInformation.statusProved(locked, member.ref());
    } else if (datum.confirmed() != null) {
      ask(locked, member, ItemKind.PROOF_OF_STATUS);
    } else if (datum.bearsOnEngagement()
        && locked.file().decideBy().isPresent()
        && !EngagementChoices.of(locked.policy()).groups().isEmpty()) {
      var sources = new DataSources(all, locked.policy());
      for (Member other : locked.where(one -> one.stage() == Stage.PENDING)) {
        if (other.ref().equals(member.ref()) || DataSources.isSpouse(other, member)) {
          addToApplication(other, locked, sources);
        }
      }
    }
  }

  /**
   * A death that has been reversed is not recorded again on the same word. One from before the
   * application is likely a wrong match.
   */
  private void died(LockedCase locked, Member member, Datum datum, List<Evidence> earlier) {
    LocalDate day = Dates.inLifeOf(member, "dateOfDeath", datum.dateOfDeath(), locked.actor());
    if (!member.isAlive()) {
      return;
    }
    boolean fact =
        datum.kind() == EvidenceKind.DEATH_MASTER_FILE
            && locked.policy().get(RenewalSettings.DEATH_FILE_ENDS)
            && !day.isBefore(member.appliedOn());
    boolean repeated =
        earlier.stream()
            .map(Evidence::datum)
            .anyMatch(was -> was.kind() == datum.kind() && day.equals(was.dateOfDeath()));
    if (fact && !repeated) {
      recordDeath.record(locked, member, day);
      return;
    }
    tellWorker(locked, member, datum, "a death on " + day + ". Confirm it before you close.");
    if (!repeated) {
      ask(locked, member, ItemKind.RESIDENCY);
    }
  }

  private void moved(
      LockedCase locked, Member member, Datum datum, Address address, List<Evidence> earlier) {
    CaseFile file = locked.file();
    Address was = file.contact().address();
    // An address that a worker has put right since must not come back with the next file.
    boolean known =
        address.equals(was)
            || earlier.stream()
                .map(Evidence::datum)
                .filter(older -> older.address() != null)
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
    if (!address.state().equals(locked.state().name())) {
      tellWorker(locked, member, datum, where + " The household has been asked about it.");
      ask(locked, member, ItemKind.RESIDENCY);
    } else if (locked.policy().get(RenewalSettings.ADDRESS_UPDATES)
        && member.ref().equals(file.caseName().ref())
        && datum.asOf().isAfter(file.appliedOn())) {
      locked.setContact(file.contact().at(address));
      String moved = " Letters now go there, in place of " + was.line1() + ".";
      locked.note("case.contact-changed", datum.source() + " reports " + where + moved);
    } else {
      tellWorker(locked, member, datum, where + " See whether letters should go there.");
    }
  }

  /** 42 CFR 435.557: data is checked before an applicant is asked. It can only help. */
  private static void addToApplication(Member member, LockedCase locked, DataSources sources) {
    DatedFacts latest = member.versionOn(LocalDate.MAX);
    Engagement known = requireNonNullElse(latest.facts().engagement(), Engagement.NONE);
    Engagement more =
        known
            .and(sources.monthsOf(member, locked.file()))
            .excludedAs(
                Stream.concat(
                        known.exclusions().stream(), sources.exclusionsOf(member.ref()).stream())
                    .distinct()
                    .toList());
    locked.update(
        member,
        edit ->
            edit.addFacts(
                new DatedFacts(latest.from(), latest.facts().edit().engagement(more).done())));
  }

  private void ask(LockedCase locked, Member member, ItemKind kind) {
    if ((member.hasOngoingCoverage() || member.stage() == Stage.PENDING)
        && !requestInformation.awaits(locked, member, kind)) {
      requestInformation.send(locked, List.of(RequestedItem.of(member.ref(), kind)), null);
    }
  }

  private static void tellWorker(LockedCase locked, Member member, Datum datum, String what) {
    String text = member.name().full() + ": " + datum.source() + " reports " + what;
    locked.raiseTask(TaskKind.DATA_MATCH, member.ref() + " " + datum.kind(), text);
  }
}
