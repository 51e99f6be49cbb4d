package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.casework.changes.NewChange;
import org.casewell.eligibility.casework.changes.RecordChange;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.decision.DecideCase;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;

/** Takes a renewal form, in time or late, records its facts and decides on them at once. */
@ApplicationScoped
class ReceiveRenewalForm {
  private final RenewalFileLoader renewalFiles;
  private final RenewalRepository renewals;
  private final RecordChange recordChange;
  private final RequestInformation requestInformation;
  private final AdvanceRenewals advanceRenewals;
  private final RenewalFollowUp followUp;
  private final ReconsiderGap reconsiderGap;
  private final DecideCase decideCase;

  ReceiveRenewalForm(
      RenewalFileLoader renewalFiles,
      RenewalRepository renewals,
      RecordChange recordChange,
      RequestInformation requestInformation,
      AdvanceRenewals advanceRenewals,
      RenewalFollowUp followUp,
      ReconsiderGap reconsiderGap,
      DecideCase decideCase) {
    this.renewalFiles = renewalFiles;
    this.renewals = renewals;
    this.recordChange = recordChange;
    this.requestInformation = requestInformation;
    this.advanceRenewals = advanceRenewals;
    this.followUp = followUp;
    this.reconsiderGap = reconsiderGap;
    this.decideCase = decideCase;
  }

  @CaseAction
  List<Renewal> take(RequestedCase target, RenewalForm sent, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    LocalDate returnedOn = Dates.orToday("returnedOn", sent.returnedOn(), target.actor());
    var form = new RenewalFormReview(sent, returnedOn, renewalFiles.of(locked));
    locked.note(
        "renewal.form-returned",
        "A renewal form came back on "
            + returnedOn
            + (sent.missing().isEmpty() ? "." : ", incomplete."));
    boolean hadChanges = !locked.file().reviewDays().isEmpty();
    recordFacts(locked, form);
    var gaps = new HashMap<String, CoverageGap>();
    for (Renewal renewal : form.renewals) {
      receive(locked, renewal, form).ifPresent(gap -> gaps.put(renewal.person(), gap));
    }
    reconsiderGap.reconsider(locked, form.renewals.get(0).id(), gaps);
    form.renewals.forEach(renewal -> takeProof(locked, renewals.get(locked, renewal.id())));
    if (!form.stillOwed().isEmpty()) {
      requestInformation.send(locked, form.stillOwed(), null);
    }
    advanceRenewals.advance(locked, PacketOrder.NONE);
    if (!hadChanges) {
      decideTheRest(locked, form);
    }
    if (form.renewals.stream()
        .anyMatch(
            one ->
                one.status() == RenewalStatus.REAPPLY
                    && locked.member(one.person()).stage() == Stage.PENDING)) {
      decideCase.decide(locked);
    }
    return renewals.of(locked).stream()
        .filter(renewal -> form.renewals.stream().anyMatch(one -> one.id().equals(renewal.id())))
        .toList();
  }

  private void recordFacts(LockedCase locked, RenewalFormReview form) {
    List<NewChange> earlier = form.earlierChanges();
    for (int i = 0; i < earlier.size(); i++) {
      try {
        recordChange.record(locked, earlier.get(i));
      } catch (Refusal refusal) {
        throw refusal.within("earlier[" + i + "]");
      }
    }

    form.presentChanges().forEach(change -> recordChange.record(locked, change));

    locked.runReactions();
  }

  /**
   * Files one member's part of the form. Gives their gap, if the form comes after a closure that
   * has taken days.
   */
  private Optional<CoverageGap> receive(LockedCase locked, Renewal was, RenewalFormReview form) {
    Member member = locked.member(was.person());
    Packet packet = form.packetOf(was, member);
    Closure closure =
        LapsedRenewal.of(member, renewalFiles.of(locked)).map(LapsedRenewal::closure).orElse(null);
    Renewal renewal = renewals.save(locked, was.with(was.status(), packet));
    if (!packet.isComplete() || was.status().isOpen()) {
      return Optional.empty();
    }
    if (was.status() == RenewalStatus.REAPPLY) {
      locked.update(
          member,
          edit ->
              edit.applyOn(
                  Dates.later(was.dueOn().plusDays(1), requireNonNull(packet.returnedOn()))));
    } else if (closure == null) {
      followUp.reopen(locked, member);
    } else if (closure.status() == ClosureStatus.CONFIRMED && !member.byHand()) {
      return Optional.of(new CoverageGap(closure, renewal));
    } else {
      // No day has been taken yet, or only a worker can tell: the form is as good as in time.
      followUp.reopen(locked, closure, List.of(member));
    }
    return Optional.empty();
  }

  /** A complete form brings any proof of status that its packet asked for. */
  private void takeProof(LockedCase locked, Renewal renewal) {
    if (renewal.hasForm()
        && requireNonNull(renewal.packet())
            .asks(RequestedItem.of(renewal.person(), ItemKind.PROOF_OF_STATUS))) {
      requestInformation.statusProved(locked, renewal.person());
    }
  }

  /** The form's facts are a change for anyone whom the renewal did not decide. */
  private void decideTheRest(LockedCase locked, RenewalFormReview form) {
    CaseFile file = locked.file();
    if (file.reviewDays().isEmpty()) {
      return;
    }
    locked.markDecided(requireNonNullElse(file.decidedAsOf(), file.appliedOn()));
    if (file.anyone(
        member ->
            !member.byHand()
                && (member.stage() == Stage.PENDING
                    || (member.hasOngoingCoverage()
                        && member.stage().isInPlay()
                        && !form.answersFor(member))))) {
      locked.addReviewDay(locked.today());
      decideCase.decide(locked);
    }
  }
}
