package org.casewell.eligibility.deciding.requests;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Person;
import org.casewell.rules.income.Benefits;

/**
 * Refuses a worker's request for information that names unknown people, gives too little time, or
 * asks for resources where there is no resource test.
 */
final class RequestCheck {
  private static final int AGED = 65;

  private RequestCheck() {}

  static void check(CaseFile file, NewRequest request, int days, LocalDate today) {
    var faults = new ArrayList<Fault>();
    List<RequestedItem> items = request.items();
    for (int i = 0; i < items.size(); i++) {
      RequestedItem item = items.get(i);
      if (file.find(item.person()).isEmpty()) {
        faults.add(new Fault("items[" + i + "].person", "is not the ref of anyone on this case"));
      }
      if (item.kind() == ItemKind.OTHER && requireNonNullElse(item.detail(), "").isBlank()) {
        faults.add(new Fault("items[" + i + "].detail", "is required for OTHER"));
      }
      if ((item.kind() == ItemKind.PROOF_OF_STATUS)
          != (items.get(0).kind() == ItemKind.PROOF_OF_STATUS)) {
        faults.add(
            new Fault(
                "items[" + i + "].kind",
                "needs a request of its own, because PROOF_OF_STATUS has its own deadline"));
      }
    }
    LocalDate earliest = today.plusDays(days);
    if (request.dueOn() != null && request.dueOn().isBefore(earliest)) {
      faults.add(new Fault("dueOn", "must not be before " + earliest));
    }
    Refusal.unlessEmpty(faults);
    if (items.stream()
        .anyMatch(
            item ->
                item.kind() == ItemKind.RESOURCES
                    && file.nobody(
                        member ->
                            item.bearsOn(member) && hasResourceTest(member, file.policy())))) {
      throw Refusal.byRule(
          "NOT_NEEDED",
          "The income-based groups have no resource test, so resources may not be asked for (42 CFR 435.603(g)).");
    }
  }

  private static boolean hasResourceTest(Member member, Policy policy) {
    Person facts = Benefits.withWhatTheyProve(member.facts(), policy);
    return member.byHand()
        || facts.disabled()
        || facts.blind()
        || facts.medicare()
        || !facts.youngerThan(AGED, policy.date());
  }
}
