package org.casewell.eligibility.renewal;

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
import org.casewell.eligibility.cases.CaseFile;
import org.casewell.eligibility.cases.Member;
import org.casewell.eligibility.cases.Members;
import org.casewell.eligibility.cases.Stage;
import org.casewell.eligibility.closure.Closure;
import org.casewell.eligibility.closure.ClosureReason;
import org.casewell.eligibility.closure.ClosureStatus;
import org.casewell.eligibility.closure.Ending;
import org.casewell.eligibility.closure.Lifting;
import org.casewell.eligibility.decision.Announcing;
import org.casewell.eligibility.letters.News;
import org.casewell.eligibility.policy.Engines;
import org.casewell.eligibility.requests.InformationRequest;
import org.casewell.eligibility.requests.InformationRequests;
import org.casewell.eligibility.requests.RequestAnswered;
import org.casewell.eligibility.spenddown.SpendDownsOpened;
import org.casewell.platform.access.Actor;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.RenewalSettings;

/**
 * Follows a closure at renewal, or a move, until it takes effect, and a late form until it is
 * decided.
 */
@Singleton
public class Aftermath {
  private final Engines engines;
  private final Dossiers dossiers;
  private final Renewals renewals;
  private final Members members;
  private final Lifting lifting;
  private final Reconsidering reconsidering;
  private final Announcing announcing;
  private final Event<SpendDownsOpened> opened;
  private final InformationRequests requests;

  Aftermath(
      Engines engines,
      Dossiers dossiers,
      Renewals renewals,
      Members members,
      Lifting lifting,
      Reconsidering reconsidering,
      Announcing announcing,
      Event<SpendDownsOpened> opened,
      InformationRequests requests) {
    this.engines = engines;
    this.dossiers = dossiers;
    this.renewals = renewals;
    this.members = members;
    this.lifting = lifting;
    this.reconsidering = reconsidering;
    this.announcing = announcing;
    this.opened = opened;
    this.requests = requests;
  }

  public Dossier follow(Dossier dossier, Actor actor) {
    boolean acted = false;
    for (Member member : dossier.file().members()) {
      if (hasRunOut(member, dossier)) {
        // Decisions left this person alone while the old period ran out.
        members.setStage(member, Stage.DECIDED);
        opened.fire(new SpendDownsOpened(member.caseId(), actor));
        acted = true;
      }
      acted |= resumeLateForm(dossier, member, actor);
    }
    for (Closure closure : dossier.closures()) {
      List<Member> spared =
          dossier
              .file()
              .where(
                  member ->
                      closure.loomsOver(member.ref(), actor.today())
                          && waitedFor(member, dossier).filter(closure::equals).isPresent()
                          && hasLostItsGround(closure, member, dossier));
      if (!spared.isEmpty()) {
        lift(dossier, closure, spared, actor);
        acted = true;
      }
    }
    return acted ? dossiers.of(dossier.file().id(), actor) : dossier;
  }

  public static Stream<LocalDate> nextDays(Dossier dossier) {
    return dossier.file().members().stream()
        .flatMap(
            member ->
                waitedFor(member, dossier).filter(closure -> leadsOn(closure, member)).stream())
        .filter(closure -> closure.status() == ClosureStatus.CONFIRMED)
        .map(closure -> closure.lastCoveredDay().plusDays(1));
  }

  private static Optional<Closure> waitedFor(Member member, Dossier dossier) {
    return dossier
        .lastClosureOf(member)
        .filter(
            closure ->
                member.stage() == Stage.CLOSED
                    && member.removedOn() == null
                    && closure.reason().comesFromRenewal());
  }

  private static boolean hasRunOut(Member member, Dossier dossier) {
    return waitedFor(member, dossier)
        .filter(
            closure ->
                leadsOn(closure, member) && !closure.loomsOver(member.ref(), dossier.today()))
        .isPresent();
  }

  /** Someone who is closed for paperwork, with nothing left, stays closed until a form comes. */
  private static boolean leadsOn(Closure closure, Member member) {
    return closure.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL || member.hasOngoingCoverage();
  }

  /**
   * As when a job ends between the form and the end of the period, or the wage file arrives late.
   */
  private boolean hasLostItsGround(Closure closure, Member member, Dossier dossier) {
    if (member.byHand()) {
      return false;
    }
    Renewal renewal = dossier.renewalOf(member).orElseThrow();
    Ending ending =
        closure.endings().stream()
            .filter(part -> part.ref().equals(member.ref()))
            .findFirst()
            .orElseThrow();
    Member restored = member.with(member.timeline().grantAll(ending.daysEnded()), renewal.dueOn());
    var review =
        new Review(
            Review.Occasion.RENEWAL,
            dossier.periodStart(member),
            renewal.startedOn(),
            Review.Cure.OPEN);
    var assessor =
        new Assessor(
            dossier.with(restored),
            engines.current(),
            renewal.nextPeriodFrom(dossier.today()),
            who -> review);
    boolean movedOnOlderFacts =
        !ending.remaining().isEmpty()
            && dossier
                .file()
                .anyone(
                    other -> other.versionOn(LocalDate.MAX).from().isAfter(closure.proposedOn()));
    if (closure.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL || movedOnOlderFacts) {
      return assessor.onStatement(List.of(restored)).get(0).keepsCoverage();
    }
    return !renewal.hasForm()
        && !Round.getsNoSecondReview(member, renewal.packet(), dossier)
        && assessor.onData(List.of(restored), dossier.sources()).get(0).renews();
  }

  /** The renewal goes on from its form, or without one from the beginning. */
  private void lift(Dossier dossier, Closure closure, List<Member> spared, Actor actor) {
    lifting.reinstate(
        dossiers.of(closure.caseId(), actor).file(),
        closure,
        spared.stream().map(Member::ref).collect(toSet()),
        LocalDate.MIN,
        actor);
    for (Member member : spared) {
      Renewal renewal = dossier.renewalOf(member).orElseThrow();
      Renewal again = Renewal.begun(renewal.id(), member, renewal.dueOn(), renewal.startedOn());
      members.setRenewalDue(member, renewal.dueOn());
      renewals.replace(
          closure.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL
              ? again.with(RenewalStatus.AWAITING_FORM, renewal.packet())
              : again);
    }
  }

  /** A late form that lacked a fact is decided once the request for it has been answered. */
  private boolean resumeLateForm(Dossier dossier, Member member, Actor actor) {
    Lapse lapse =
        Lapse.of(member, dossier)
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
        dossier.requests().stream()
            .filter(request -> !request.askedOn().isBefore(returnedOn))
            .toList();
    if (returnedOn.isBefore(lapse.closure().proposedOn())
        || since.isEmpty()
        || since.stream()
            .anyMatch(request -> request.status() != InformationRequest.RequestStatus.ANSWERED)) {
      return false;
    }
    reconsidering
        .reconsider(dossier, member, Gap.of(lapse), actor)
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
    var news = new ArrayList<News>();
    for (Member closed :
        file.where(member -> member.stage() == Stage.CLOSED && member.removedOn() == null)) {
      Dossier dossier = dossiers.of(file.id(), actor);
      Member member = dossier.file().member(closed.ref());
      Gap.unscheduled(actor.today(), member, dossier)
          .filter(
              gap ->
                  member.timeline().ongoing().isEmpty()
                      && requests.missedBy(member, false, actor.today()).isEmpty())
          .flatMap(gap -> reconsidering.reconsider(dossier, member, gap, actor))
          .ifPresent(news::add);
    }
    if (!news.isEmpty()) {
      tell(file.id(), answered.requestId(), news, actor);
    }
  }

  /** Bills that are on file may meet a spend-down that one of the months has opened. */
  private void tell(UUID caseId, UUID cause, List<News> news, Actor actor) {
    announcing.announce(caseId, cause, news, null, null, actor);
    opened.fire(new SpendDownsOpened(caseId, actor));
  }
}
