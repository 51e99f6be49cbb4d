package org.casewell.eligibility.renewals.renewal;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.requests.InformationRequest.RequestStatus;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.deciding.weighing.Act;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.renewals.evidence.DataSources;
import org.casewell.rules.Engine;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.RenewalSettings;

/**
 * Works out what to ask a household when data that arrives between renewals would cost someone
 * coverage: 42 CFR 435.952(d). It never closes. Stores nothing.
 */
public final class NewDataReview {
  private NewDataReview() {}

  public static List<Act> plan(RenewalFile file, Engine engine) {
    DataSources sources = file.sources();
    var reported = new HashMap<String, LocalDate>();
    for (Member member : file.members()) {
      sources
          .meansReceivedOn(member.ref())
          .filter(day -> isSinceRenewal(day, file) && !wasAskedSince(day, member.ref(), file))
          .ifPresent(day -> reported.put(member.ref(), day));
    }
    if (reported.isEmpty()) {
      return List.of();
    }
    // Data that comes shortly before someone's renewal is left to that renewal.
    int days = file.policy().get(RenewalSettings.EVIDENCE_WAITS_DAYS);
    LocalDate waitsUntil = Collections.min(reported.values()).plusDays(days);
    List<Member> members =
        file.betweenRenewals().stream()
            .filter(member -> !member.byHand())
            .filter(one -> one.renewalDue() == null || one.renewalDue().isAfter(waitsUntil))
            .toList();
    var assessor = new RenewalAssessor(file, engine, file.today(), member -> Review.NOT_DUE);
    List<RequestedItem> items =
        assessor.onData(members, sources).stream()
            .filter(Assessment::isAdverse)
            .flatMap(assessment -> DataVerification.meansOf(assessment).stream())
            .filter(item -> reported.containsKey(item.person()))
            .distinct()
            .toList();
    return items.isEmpty() ? List.of() : List.of(new Act.Ask(items));
  }

  /** Data can come on the day of a renewal from data, and after it. */
  private static boolean isSinceRenewal(LocalDate day, RenewalFile file) {
    for (Renewal one : file.renewals()) {
      boolean byData = one.status() == RenewalStatus.RENEWED_EX_PARTE && one.packet() == null;
      if (one.endedOn() != null && !day.isAfter(one.endedOn().minusDays(byData ? 1 : 0))) {
        return false;
      }
    }
    return true;
  }

  private static boolean wasAskedSince(LocalDate day, String ref, RenewalFile renewalFile) {
    return renewalFile
        .lastRequest(ref, ItemKind.INCOME)
        .filter(
            request ->
                !request.askedOn().isBefore(day)
                    || (request.status() != RequestStatus.ANSWERED
                        && !request.dueOn().isBefore(renewalFile.today())))
        .isPresent();
  }
}
