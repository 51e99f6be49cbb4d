package org.casewell.eligibility.renewals.renewal;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.casewell.eligibility.casework.changes.Amendment;
import org.casewell.eligibility.casework.changes.NewChange;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.facts.Person;

/**
 * Compares a returned renewal form with its case: which renewals it answers, what it still lacks,
 * and which facts it changes. Stores nothing.
 */
final class RenewalFormReview {
  /** The renewals that wait for a form, or can still take a late one. */
  final List<Renewal> renewals;

  private final RenewalForm form;
  private final LocalDate returnedOn;
  private final RenewalFile renewalFile;
  private final List<LapsedRenewal> inTime;

  /** Refuses a form that nobody waits for, or that names people or days that it cannot. */
  RenewalFormReview(RenewalForm form, LocalDate returnedOn, RenewalFile renewalFile) {
    this.form = form;
    this.returnedOn = returnedOn;
    this.renewalFile = renewalFile;
    List<LapsedRenewal> lapsed = LapsedRenewal.allOf(renewalFile).toList();
    inTime =
        lapsed.stream().filter(lapse -> lapse.isOpenOn(returnedOn, renewalFile.policy())).toList();
    renewals =
        Stream.concat(
                renewalFile.renewals().stream().filter(this::awaitsForm),
                inTime.stream().map(LapsedRenewal::renewal))
            .toList();
    if (renewals.isEmpty()) {
      throw lapsed.isEmpty()
          ? Refusal.wrongState(
              "NO_PACKET_OUT",
              "Nobody on this case is waiting for a renewal form. Record a change instead.")
          : Refusal.byRule(
              "TOO_LATE",
              "A late form was taken through "
                  + RenewalSchedule.reconsideredThrough(
                      lapsed.get(0).closure().lastCoveredDay(), renewalFile.policy())
                  + ". Register it as a new application.");
    }
    check();
  }

  boolean answersFor(Member member) {
    return renewals.stream().anyMatch(renewal -> renewal.person().equals(member.ref()));
  }

  /**
   * One member's packet as it has come back. What is missing holds up only those whom it bears on.
   */
  Packet packetOf(Renewal renewal, Member member) {
    Packet sent = requireNonNull(renewal.packet());
    return sent.returned(
        returnedOn,
        form.missing().stream()
            .filter(
                item ->
                    sent.asks(item)
                        || item.person().equals(member.ref())
                        || (item.kind() != ItemKind.RESOURCES && item.bearsOn(member)))
            .map(RequestedItem::masked)
            .toList());
  }

  /**
   * What a packet asked for and did not get. Anything else that is missing comes in a packet of its
   * own.
   */
  List<RequestedItem> stillOwed() {
    return form.missing().stream()
        .filter(
            item ->
                item.kind() != ItemKind.PROOF_OF_STATUS
                    && renewals.stream()
                        .anyMatch(renewal -> requireNonNull(renewal.packet()).asks(item)))
        .toList();
  }

  /** The facts of the months since coverage ended, where a late form gives them. */
  List<NewChange> earlierChanges() {
    return form.earlier().stream()
        .map(
            facts ->
                new NewChange(
                    facts.from(),
                    returnedOn,
                    facts.people(),
                    List.of(),
                    List.of(),
                    List.of(),
                    facts.amend()))
        .toList();
  }

  /**
   * The present facts, if they differ. Whoever the form restates for earlier months only is again
   * as they were before those, and an amendment is laid over that.
   */
  List<NewChange> presentChanges() {
    Map<Boolean, List<Person>> asBefore =
        renewalFile.where(this::isRestatedForEarlierMonthsOnly).stream()
            .map(Member::facts)
            .collect(partitioningBy(facts -> amends(form.amend(), facts.ref())));
    List<Person> toAmend = asBefore.getOrDefault(true, List.of());
    List<Person> present =
        Stream.concat(form.people().stream(), asBefore.getOrDefault(false, List.of()).stream())
            .toList();
    var changes = new ArrayList<NewChange>();
    if (!toAmend.isEmpty()) {
      changes.add(
          new NewChange(presentFrom(), returnedOn, toAmend, List.of(), List.of(), List.of()));
    }
    if (Stream.of(present, form.add(), form.remove(), form.amend())
        .anyMatch(part -> !part.isEmpty())) {
      changes.add(
          new NewChange(
              presentFrom(),
              returnedOn,
              present,
              form.add(),
              form.remove(),
              List.of(),
              form.amend()));
    }
    return changes;
  }

  private boolean isRestatedForEarlierMonthsOnly(Member member) {
    return !names(form.people(), member)
        && form.earlier().stream()
            .anyMatch(
                facts -> names(facts.people(), member) || amends(facts.amend(), member.ref()));
  }

  /** With no facts for earlier months, a late form's hold from the end of coverage. */
  private LocalDate presentFrom() {
    return form.earlier().isEmpty()
        ? inTime.stream()
            .filter(lapse -> lapse.closure().status() == ClosureStatus.CONFIRMED)
            .map(LapsedRenewal::firstDayLost)
            .reduce(returnedOn, Dates::earlier)
        : form.earlier().stream()
            .map(facts -> facts.from().plusDays(1))
            .filter(next -> !next.isAfter(returnedOn))
            .reduce(returnedOn.withDayOfMonth(1), Dates::later);
  }

  /** The application for the next spend-down period is taken for as long as a late form is. */
  private boolean awaitsForm(Renewal renewal) {
    return renewal.packet() != null
        && (renewal.status().isOpen()
            || (renewal.status() == RenewalStatus.REAPPLY
                && !renewal.hasForm()
                && !returnedOn.isAfter(
                    RenewalSchedule.reconsideredThrough(renewal.dueOn(), renewalFile.policy()))));
  }

  private void check() {
    var faults = new ArrayList<Fault>();
    LocalDate begun = renewals.stream().map(Renewal::startedOn).min(naturalOrder()).orElseThrow();
    if (returnedOn.isBefore(begun)) {
      faults.add(new Fault("returnedOn", "is before the renewal began, on " + begun));
    }
    for (int i = 0; i < form.missing().size(); i++) {
      if (renewalFile.find(form.missing().get(i).person()).isEmpty()) {
        faults.add(new Fault("missing[" + i + "].person", "is not the ref of anyone on this case"));
      }
    }
    for (int i = 0; i < form.earlier().size(); i++) {
      RenewalForm.FactsFrom facts = form.earlier().get(i);
      if (facts.people().isEmpty() && facts.amend().isEmpty()) {
        faults.add(
            new Fault("earlier[" + i + "].people", "must not be empty unless amend is given"));
      }
      LocalDate from = facts.from();
      if (from.isAfter(returnedOn) || from.isBefore(begun)) {
        faults.add(
            new Fault("earlier[" + i + "].from", "must be from " + begun + " to " + returnedOn));
      }
    }
    Refusal.unlessEmpty(faults);
  }

  private static boolean names(List<Person> people, Member member) {
    return people.stream().anyMatch(person -> person.ref().equals(member.ref()));
  }

  private static boolean amends(List<Amendment> amendments, String ref) {
    return amendments.stream().anyMatch(amendment -> amendment.ref().equals(ref));
  }
}
