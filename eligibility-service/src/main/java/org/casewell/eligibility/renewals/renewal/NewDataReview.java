package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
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

  public static List<Act> plan(RenewalFile renewalFile, Engine engine) {
    DataSources sources = renewalFile.sources();
    int left = renewalFile.policy().get(RenewalSettings.EVIDENCE_WAITS_DAYS);
    // Data can come on the day of a renewal from data, and after it.
    LocalDate lastRenewed =
        renewalFile.renewals().stream()
            .flatMap(
                renewal ->
                    Stream.ofNullable(renewal.endedOn())
                        .map(
                            day ->
                                day.minusDays(
                                    renewal.status() == RenewalStatus.RENEWED_EX_PARTE
                                            && renewal.packet() == null
                                        ? 1
                                        : 0)))
            .reduce(LocalDate.MIN, Dates::later);
    List<String> reported =
        renewalFile.file().members().stream()
            .map(Member::ref)
            .filter(
                ref ->
                    sources
                        .meansReceivedOn(ref)
                        .filter(
                            day ->
                                day.isAfter(lastRenewed) && !wasAskedSince(day, ref, renewalFile))
                        .isPresent())
            .toList();
    List<Member> open =
        reported.isEmpty()
            ? List.of()
            : renewalFile.betweenRenewals().stream()
                .filter(
                    member ->
                        !member.byHand()
                            && (member.renewalDue() == null
                                || reported.stream()
                                    .anyMatch(
                                        ref ->
                                            sources
                                                .meansReceivedOn(ref)
                                                .orElseThrow()
                                                .isBefore(
                                                    requireNonNull(member.renewalDue())
                                                        .minusDays(left)))))
                .toList();
    List<RequestedItem> items =
        new RenewalAssessor(renewalFile, engine, renewalFile.today(), member -> Review.NOT_DUE)
            .onData(open, sources).stream()
                .filter(Assessment::isAdverse)
                .flatMap(assessment -> DataVerification.meansOf(assessment).stream())
                .filter(item -> reported.contains(item.person()))
                .distinct()
                .toList();
    return items.isEmpty() ? List.of() : List.of(new Act.Ask(items));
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
