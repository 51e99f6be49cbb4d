package org.casewell.eligibility.triggers.dailyrun;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.renewals.evidence.DataSources;
import org.casewell.eligibility.renewals.renewal.RenewalAssessor;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.eligibility.renewals.renewal.RenewalFileLoader;
import org.casewell.eligibility.renewals.renewal.RenewalStatus;
import org.casewell.platform.access.Actor;
import org.casewell.rules.Outcome;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.RenewalSettings;

/**
 * Asks the household when data that arrives between renewals would cost someone coverage: 42 CFR
 * 435.952(d). It closes nothing.
 */
@Singleton
class AskAboutNewData implements DailyStep {
  private final PolicyEngines engines;
  private final RenewalFileLoader renewalFiles;
  private final RequestInformation requestInformation;

  AskAboutNewData(
      PolicyEngines engines,
      RenewalFileLoader renewalFiles,
      RequestInformation requestInformation) {
    this.engines = engines;
    this.renewalFiles = renewalFiles;
    this.requestInformation = requestInformation;
  }

  @Override
  public RenewalFile act(RenewalFile renewalFile, Actor actor) {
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
        new RenewalAssessor(renewalFile, engines.current(), actor.today(), member -> Review.NOT_DUE)
            .onData(open, sources).stream()
                .filter(
                    assessment ->
                        !assessment.keepsCoverage()
                            && assessment.result().outcome() != Outcome.NEEDS_INFORMATION)
                .flatMap(assessment -> assessment.means().stream())
                .filter(item -> reported.contains(item.person()))
                .distinct()
                .toList();
    if (items.isEmpty()) {
      return renewalFile;
    }
    requestInformation.send(renewalFile.file(), items, null, actor);
    return renewalFiles.of(renewalFile.file().id(), actor);
  }

  /** Evidence brings its case to the next run by itself. */
  @Override
  public Stream<LocalDate> days(RenewalFile renewalFile) {
    return Stream.empty();
  }

  private static boolean wasAskedSince(LocalDate day, String ref, RenewalFile renewalFile) {
    return renewalFile
        .lastRequest(ref, RequestedItem.ItemKind.INCOME)
        .filter(
            request ->
                !request.askedOn().isBefore(day)
                    || (request.status() != InformationRequest.RequestStatus.ANSWERED
                        && !request.dueOn().isBefore(renewalFile.today())))
        .isPresent();
  }
}
