package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.InformationRequestRepository;
import org.casewell.eligibility.deciding.requests.RequestAnswered;
import org.casewell.eligibility.deciding.spenddown.SpendDownsOpened;
import org.casewell.platform.access.Actor;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.RenewalSettings;

/**
 * Follows a closure at renewal, or a move, until it takes effect, and a late form until it is
 * decided.
 */
@Singleton
public class RenewalFollowUp {
  private final PolicyEngines engines;
  private final RenewalFileLoader renewalFiles;
  private final RenewalRepository renewals;
  private final MemberRepository members;
  private final ReinstateCoverage reinstateCoverage;
  private final ReconsiderGap reconsiderGap;
  private final AnnounceDecision announceDecision;
  private final Event<SpendDownsOpened> opened;
  private final InformationRequestRepository requests;

  RenewalFollowUp(
      PolicyEngines engines,
      RenewalFileLoader renewalFiles,
      RenewalRepository renewals,
      MemberRepository members,
      ReinstateCoverage reinstateCoverage,
      ReconsiderGap reconsiderGap,
      AnnounceDecision announceDecision,
      Event<SpendDownsOpened> opened,
      InformationRequestRepository requests) {
    this.engines = engines;
    this.renewalFiles = renewalFiles;
    this.renewals = renewals;
    this.members = members;
    this.reinstateCoverage = reinstateCoverage;
    this.reconsiderGap = reconsiderGap;
    this.announceDecision = announceDecision;
    this.opened = opened;
    this.requests = requests;
  }

  public RenewalFile follow(RenewalFile renewalFile, Actor actor) {
    boolean acted = false;
    for (Member member : renewalFile.file().members()) {
      if (hasRunOut(member, renewalFile)) {
        // Decisions left this person alone while the old period ran out.
        members.setStage(member, Stage.DECIDED);
        opened.fire(new SpendDownsOpened(member.caseId(), actor));
        acted = true;
      }
      acted |= resumeLateForm(renewalFile, member, actor);
    }
    for (Closure closure : renewalFile.closures()) {
      List<Member> spared =
          renewalFile
              .file()
              .where(
                  member ->
                      closure.loomsOver(member.ref(), actor.today())
                          && waitedFor(member, renewalFile).filter(closure::equals).isPresent()
                          && hasLostItsGround(closure, member, renewalFile));
      if (!spared.isEmpty()) {
        lift(renewalFile, closure, spared, actor);
        acted = true;
      }
    }
    return acted ? renewalFiles.of(renewalFile.file().id(), actor) : renewalFile;
  }

  public static Stream<LocalDate> nextDays(RenewalFile renewalFile) {
    return renewalFile.file().members().stream()
        .flatMap(
            member ->
                waitedFor(member, renewalFile).filter(closure -> leadsOn(closure, member)).stream())
        .filter(closure -> closure.status() == ClosureStatus.CONFIRMED)
        .map(closure -> closure.lastCoveredDay().plusDays(1));
  }

  private static Optional<Closure> waitedFor(Member member, RenewalFile renewalFile) {
    return renewalFile
        .lastClosureOf(member)
        .filter(
            closure ->
                member.stage() == Stage.CLOSED
                    && member.removedOn() == null
                    && closure.reason().comesFromRenewal());
  }

  private static boolean hasRunOut(Member member, RenewalFile renewalFile) {
    return waitedFor(member, renewalFile)
        .filter(
            closure ->
                leadsOn(closure, member) && !closure.loomsOver(member.ref(), renewalFile.today()))
        .isPresent();
  }

  /** Someone who is closed for paperwork, with nothing left, stays closed until a form comes. */
  private static boolean leadsOn(Closure closure, Member member) {
    return closure.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL || member.hasOngoingCoverage();
  }

  /**
   * As when a job ends between the form and the end of the period, or the wage file arrives late.
   */
  private boolean hasLostItsGround(Closure closure, Member member, RenewalFile renewalFile) {
    if (member.byHand()) {
      return false;
    }
    Renewal renewal = renewalFile.renewalOf(member).orElseThrow();
    Ending ending =
        closure.endings().stream()
            .filter(part -> part.ref().equals(member.ref()))
            .findFirst()
            .orElseThrow();
    Member restored = member.with(member.timeline().grantAll(ending.daysEnded()), renewal.dueOn());
    var review =
        new Review(
            Review.Occasion.RENEWAL,
            renewalFile.periodStart(member),
            renewal.startedOn(),
            Review.Cure.OPEN);
    var assessor =
        new RenewalAssessor(
            renewalFile.with(restored),
            engines.current(),
            renewal.nextPeriodFrom(renewalFile.today()),
            who -> review);
    boolean movedOnOlderFacts =
        !ending.remaining().isEmpty()
            && renewalFile
                .file()
                .anyone(
                    other -> other.versionOn(LocalDate.MAX).from().isAfter(closure.proposedOn()));
    if (closure.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL || movedOnOlderFacts) {
      return assessor.onStatement(List.of(restored)).get(0).keepsCoverage();
    }
    return !renewal.hasForm()
        && !RenewalPlan.getsNoSecondReview(member, renewal.packet(), renewalFile)
        && assessor.onData(List.of(restored), renewalFile.sources()).get(0).renews();
  }

  /** The renewal goes on from its form, or without one from the beginning. */
  private void lift(RenewalFile renewalFile, Closure closure, List<Member> spared, Actor actor) {
    reinstateCoverage.reinstate(
        renewalFiles.of(closure.caseId(), actor).file(),
        closure,
        spared.stream().map(Member::ref).collect(toSet()),
        LocalDate.MIN,
        actor);
    for (Member member : spared) {
      Renewal renewal = renewalFile.renewalOf(member).orElseThrow();
      Renewal again = Renewal.begun(renewal.id(), member, renewal.dueOn(), renewal.startedOn());
      members.setRenewalDue(member, renewal.dueOn());
      renewals.replace(
          closure.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL
              ? again.with(RenewalStatus.AWAITING_FORM, renewal.packet())
              : again);
    }
  }

  /** A late form that lacked a fact is decided once the request for it has been answered. */
  private boolean resumeLateForm(RenewalFile renewalFile, Member member, Actor actor) {
    LapsedRenewal lapse =
        LapsedRenewal.of(member, renewalFile)
            .filter(
                found ->
                    found.renewal().hasForm()
                        && found.closure().status() == ClosureStatus.CONFIRMED
                        && !member.byHand())
            .orElse(null);
    if (lapse == null) {
      return false;
    }
    LocalDate returnedOn = requireNonNull(requireNonNull(lapse.renewal().packet()).returnedOn());
    List<InformationRequest> since =
        renewalFile.requests().stream()
            .filter(request -> !request.askedOn().isBefore(returnedOn))
            .toList();
    if (returnedOn.isBefore(lapse.closure().proposedOn())
        || since.isEmpty()
        || since.stream()
            .anyMatch(request -> request.status() != InformationRequest.RequestStatus.ANSWERED)) {
      return false;
    }
    reconsiderGap
        .reconsider(renewalFile, member, CoverageGap.of(lapse), actor)
        .ifPresent(news -> tell(member.caseId(), lapse.renewal().id(), List.of(news), actor));
    return true;
  }

  /** An answer that comes after its closure took effect is decided as a late form is. */
  void takeLateAnswer(@Observes RequestAnswered answered) {
    CaseFile file = answered.file();
    Actor actor = answered.actor();
    if (!file.policy().get(RenewalSettings.UNSCHEDULED_COUNTS)) {
      return;
    }
    var news = new ArrayList<MemberNews>();
    for (Member closed :
        file.where(member -> member.stage() == Stage.CLOSED && member.removedOn() == null)) {
      RenewalFile renewalFile = renewalFiles.of(file.id(), actor);
      Member member = renewalFile.file().member(closed.ref());
      CoverageGap.unscheduled(actor.today(), member, renewalFile)
          .filter(
              gap ->
                  member.timeline().ongoing().isEmpty()
                      && requests.missedBy(member, false, actor.today()).isEmpty())
          .flatMap(gap -> reconsiderGap.reconsider(renewalFile, member, gap, actor))
          .ifPresent(news::add);
    }
    if (!news.isEmpty()) {
      tell(file.id(), answered.requestId(), news, actor);
    }
  }

  /** Bills that are on file may meet a spend-down that one of the months has opened. */
  private void tell(UUID caseId, UUID cause, List<MemberNews> news, Actor actor) {
    announceDecision.announce(caseId, cause, news, null, null, actor);
    opened.fire(new SpendDownsOpened(caseId, actor));
  }
}
