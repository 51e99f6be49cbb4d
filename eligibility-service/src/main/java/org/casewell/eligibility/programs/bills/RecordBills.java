package org.casewell.eligibility.programs.bills;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.spenddown.BillDetails;
import org.casewell.eligibility.deciding.spenddown.MedicalBill;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.jspecify.annotations.Nullable;

/** Takes workers' spend-downs and households' bills. */
@ApplicationScoped
class RecordBills {
  private static final int MOST_MONTHS = 6;
  private static final int MOST_BILLS = 5000;

  private final CaseRepository cases;
  private final SpendDownRepository spendDowns;
  private final MedicalBillRepository bills;
  private final SettleSpendDowns settleSpendDowns;
  private final CaseJournal journal;

  RecordBills(
      CaseRepository cases,
      SpendDownRepository spendDowns,
      MedicalBillRepository bills,
      SettleSpendDowns settleSpendDowns,
      CaseJournal journal) {
    this.cases = cases;
    this.spendDowns = spendDowns;
    this.bills = bills;
    this.settleSpendDowns = settleSpendDowns;
    this.journal = journal;
  }

  /** It takes the place of a computed one that has not been met. */
  @Transactional
  SpendDown enter(UUID caseId, NewSpendDown asked, IfMatch ifMatch, Actor actor) {
    if (asked.end().isBefore(asked.start())
        || !asked.end().isBefore(asked.start().plusMonths(MOST_MONTHS))) {
      throw Refusal.invalid("end", "must be from start to six months on (42 CFR 435.831(a))");
    }
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    List<Member> people = file.named("people", asked.people());
    List<String> billsOf =
        Stream.concat(
                people.stream(),
                file
                    .named("billsOf", requireNonNullElse(asked.billsOf(), List.<String>of()))
                    .stream())
            .map(Member::ref)
            .distinct()
            .toList();
    if (people.stream()
        .anyMatch(
            member ->
                member.person().sanction() != null
                    || (member.isAlive() && !member.stage().isInPlay()))) {
      throw Refusal.wrongState(
          "NOT_OPEN",
          "Someone named is sanctioned, closed or withdrawn. Lift the sanction, reinstate or reopen first.");
    }
    for (SpendDown other : spendDowns.of(caseId)) {
      if (people.stream()
          .anyMatch(member -> other.overlaps(member.ref(), asked.start(), asked.end()))) {
        if (other.monthlyExcess() == null || other.coveredFrom() != null) {
          throw Refusal.wrongState(
              "PERIODS_OVERLAP",
              "There is a spend-down from " + other.start() + " to " + other.end() + ".");
        }
        spendDowns.replace(other.replace());
      }
    }
    SpendDown period =
        spendDowns.add(
            SpendDown.open(
                caseId,
                people.stream().map(Member::ref).toList(),
                billsOf,
                asked.start(),
                asked.end(),
                asked.amount(),
                null));
    journal.record(
        file,
        "spend-down.entered",
        "Spend-down of $"
            + period.amount()
            + " for "
            + CaseJournal.names(people)
            + ", "
            + period.start()
            + " to "
            + period.end()
            + ".",
        actor);
    settleSpendDowns.settle(caseId, actor);
    return spendDowns.get(caseId, period.id());
  }

  @Transactional
  SpendDown withdrawPeriod(UUID caseId, UUID id, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    SpendDown period = spendDowns.get(caseId, id);
    if (period.coveredFrom() != null) {
      throw Refusal.wrongState(
          "ALREADY_MET", "This spend-down has given coverage, which ends only by a closure.");
    }
    journal.record(
        file,
        "spend-down.withdrawn",
        "The spend-down of " + period.start() + " to " + period.end() + " was withdrawn.",
        actor);
    return spendDowns.replace(period.replace());
  }

  @Transactional
  MedicalBill report(UUID caseId, BillDetails details, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    check(file, details, actor);
    if (bills.of(caseId).size() >= MOST_BILLS) {
      throw Refusal.byRule("TOO_MANY_BILLS", "A case holds at most " + MOST_BILLS + " bills.");
    }
    return settled(
        file,
        bills.add(new MedicalBill(UUID.randomUUID(), caseId, details, actor.today(), false)),
        "reported",
        actor);
  }

  /**
   * A corrected bill keeps its place in the order of reporting. With no details it is withdrawn.
   */
  @Transactional
  MedicalBill correct(
      UUID caseId, UUID id, @Nullable BillDetails details, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    MedicalBill bill = bills.get(caseId, id);
    if (details != null) {
      check(file, details, actor);
    }
    journal.record(file, "bill.replaced", "Was: " + describe(bill) + ".", actor);
    return settled(
        file,
        bills.replace(
            new MedicalBill(
                id,
                caseId,
                requireNonNullElse(details, bill.bill()),
                bill.reportedOn(),
                details == null)),
        details == null ? "withdrawn" : "corrected",
        actor);
  }

  private MedicalBill settled(CaseFile file, MedicalBill bill, String verb, Actor actor) {
    journal.record(file, "bill." + verb, "Bill " + verb + ": " + describe(bill) + ".", actor);
    settleSpendDowns.settle(file.id(), actor);
    return bill;
  }

  private static String describe(MedicalBill bill) {
    return "$"
        + bill.bill().incurred()
        + " from "
        + bill.bill().provider().name()
        + " for "
        + bill.bill().serviceDate();
  }

  private static void check(CaseFile file, BillDetails details, Actor actor) {
    Dates.since(
        "serviceDate",
        details.serviceDate(),
        file.named("person", details.person()).person().birthDate(),
        "this person was born",
        actor);
    if (details.incurred().signum() < 0) {
      throw Refusal.invalid("paidByOthers", "is more than amount");
    }
  }
}
