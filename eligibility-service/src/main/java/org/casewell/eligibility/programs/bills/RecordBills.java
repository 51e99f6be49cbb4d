package org.casewell.eligibility.programs.bills;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.deciding.spenddown.BillDetails;
import org.casewell.eligibility.deciding.spenddown.MedicalBill;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.jspecify.annotations.Nullable;

/**
 * Records the spend-downs that workers enter and the medical bills that households report, and has
 * the bills counted again after each change.
 */
@ApplicationScoped
class RecordBills {
  private static final int MOST_MONTHS = 6;
  private static final int MOST_BILLS = 5000;

  private final SpendDownRepository spendDowns;
  private final MedicalBillRepository bills;
  private final SettleSpendDowns settleSpendDowns;

  RecordBills(
      SpendDownRepository spendDowns,
      MedicalBillRepository bills,
      SettleSpendDowns settleSpendDowns) {
    this.spendDowns = spendDowns;
    this.bills = bills;
    this.settleSpendDowns = settleSpendDowns;
  }

  /** It takes the place of a computed one that has not been met. */
  @CaseAction
  SpendDown enter(RequestedCase target, NewSpendDown asked, IfMatch ifMatch) {
    if (asked.end().isBefore(asked.start())
        || !asked.end().isBefore(asked.start().plusMonths(MOST_MONTHS))) {
      throw Refusal.invalid("end", "must be from start to six months on (42 CFR 435.831(a))");
    }
    LockedCase locked = target.edit(ifMatch);
    List<Member> people = locked.named("people", asked.people());
    List<Member> relatives =
        locked.named("billsOf", requireNonNullElse(asked.billsOf(), List.<String>of()));
    List<String> billsOf =
        Stream.concat(people.stream(), relatives.stream()).map(Member::ref).distinct().toList();
    if (people.stream().anyMatch(RecordBills::isSanctionedOrClosed)) {
      throw Refusal.wrongState(
          "NOT_OPEN",
          "Someone named is sanctioned, closed or withdrawn. Lift the sanction, reinstate or reopen first.");
    }
    for (SpendDown other : spendDowns.of(locked)) {
      if (people.stream()
          .anyMatch(member -> other.overlaps(member.ref(), asked.start(), asked.end()))) {
        if (other.monthlyExcess() == null || other.coveredFrom() != null) {
          throw Refusal.wrongState(
              "PERIODS_OVERLAP",
              "There is a spend-down from " + other.start() + " to " + other.end() + ".");
        }
        spendDowns.save(locked, other.replace());
      }
    }
    List<String> refs = people.stream().map(Member::ref).toList();
    SpendDown period =
        SpendDown.open(
            locked.id(), refs, billsOf, asked.start(), asked.end(), asked.amount(), null);
    spendDowns.add(locked, period);
    locked.note(
        "spend-down.entered",
        "Spend-down of $%s for %s, %s to %s."
            .formatted(period.amount(), CaseJournal.names(people), period.start(), period.end()));
    settleSpendDowns.settle(locked);
    return spendDowns.get(locked, period.id());
  }

  @CaseAction
  SpendDown withdrawPeriod(RequestedCase target, UUID id) {
    LockedCase locked = target.edit();
    SpendDown period = spendDowns.get(locked, id);
    if (period.coveredFrom() != null) {
      throw Refusal.wrongState(
          "ALREADY_MET", "This spend-down has given coverage, which ends only by a closure.");
    }
    locked.note(
        "spend-down.withdrawn",
        "The spend-down of " + period.start() + " to " + period.end() + " was withdrawn.");
    return spendDowns.save(locked, period.replace());
  }

  @CaseAction
  MedicalBill report(RequestedCase target, BillDetails details, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    check(locked, details);
    if (bills.of(locked).size() >= MOST_BILLS) {
      throw Refusal.byRule("TOO_MANY_BILLS", "A case holds at most " + MOST_BILLS + " bills.");
    }
    var bill = new MedicalBill(UUID.randomUUID(), locked.id(), details, locked.today(), false);
    return noteAndSettle(locked, bills.add(locked, bill), "reported");
  }

  /**
   * A corrected bill keeps its place in the order of reporting. With no details it is withdrawn.
   */
  @CaseAction
  MedicalBill correct(
      RequestedCase target, UUID id, @Nullable BillDetails details, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    MedicalBill bill = bills.get(locked, id);
    if (details != null) {
      check(locked, details);
    }
    locked.note("bill.replaced", "Was: " + describe(bill) + ".");
    boolean withdrawn = details == null;
    BillDetails now = requireNonNullElse(details, bill.bill());
    var changed = new MedicalBill(id, locked.id(), now, bill.reportedOn(), withdrawn);
    return noteAndSettle(
        locked, bills.save(locked, changed), withdrawn ? "withdrawn" : "corrected");
  }

  private MedicalBill noteAndSettle(LockedCase locked, MedicalBill bill, String verb) {
    locked.note("bill." + verb, "Bill " + verb + ": " + describe(bill) + ".");
    settleSpendDowns.settle(locked);
    return bill;
  }

  private static boolean isSanctionedOrClosed(Member member) {
    return member.person().sanction() != null || (member.isAlive() && !member.stage().isInPlay());
  }

  private static String describe(MedicalBill bill) {
    BillDetails it = bill.bill();
    return "$" + it.incurred() + " from " + it.provider().name() + " for " + it.serviceDate();
  }

  private static void check(LockedCase locked, BillDetails details) {
    LocalDate born = locked.named("person", details.person()).person().birthDate();
    Dates.since("serviceDate", details.serviceDate(), born, "this person was born", locked.actor());
    if (details.incurred().signum() < 0) {
      throw Refusal.invalid("paidByOthers", "is more than amount");
    }
  }
}
