package org.casewell.eligibility.renewals.renewal;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.tables.RenewalSettings;
import org.jspecify.annotations.Nullable;

/** Sends a packet because a worker asks for one. */
@ApplicationScoped
class SendRenewalPacket {
  private static final int MOST_DAYS = 150;

  private final CaseRepository cases;
  private final RenewalFileLoader renewalFiles;
  private final AdvanceRenewals advanceRenewals;
  private final SendReapplications sendReapplications;

  SendRenewalPacket(
      CaseRepository cases,
      RenewalFileLoader renewalFiles,
      AdvanceRenewals advanceRenewals,
      SendReapplications sendReapplications) {
    this.cases = cases;
    this.renewalFiles = renewalFiles;
    this.advanceRenewals = advanceRenewals;
    this.sendReapplications = sendReapplications;
  }

  /** Data is still tried first. A packet that is out is replaced, and its time starts again. */
  @Transactional
  List<Renewal> demand(
      UUID caseId,
      @Nullable List<String> people,
      @Nullable LocalDate dueOn,
      IfMatch ifMatch,
      Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    LocalDate earliest = actor.today().plusDays(file.policy().get(RenewalSettings.RESPONSE_DAYS));
    LocalDate latest = actor.today().plusDays(MOST_DAYS);
    if (dueOn != null && (dueOn.isBefore(earliest) || dueOn.isAfter(latest))) {
      throw Refusal.invalid("dueOn", "must be from " + earliest + " to " + latest);
    }
    Set<String> refs =
        (people == null ? file.members() : file.named("people", people))
            .stream().map(Member::ref).collect(toSet());
    var demand = new PacketOrder(refs, dueOn);
    RenewalFile before = renewalFiles.of(caseId, actor);
    List<Renewal> changed =
        sendReapplications
            .send(advanceRenewals.advance(before, demand, actor), demand, actor)
            .renewals()
            .stream()
            .filter(renewal -> !before.renewals().contains(renewal))
            .toList();
    if (changed.isEmpty()) {
      throw Refusal.wrongState(
          "NOT_DUE", "Nobody named has a period that ends within 150 days and still needs a form.");
    }
    return changed;
  }
}
