package org.casewell.eligibility.casework.applications;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseView;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.DelayReason;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.deciding.requests.InformationRequestRepository;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.events.MemberResult;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * Denies or withdraws an application without the rules engine, reopens one, and records why one is
 * late.
 */
@ApplicationScoped
class EndOrReopenApplication {
  private final DispositionRepository dispositions;
  private final InformationRequestRepository requests;

  private final RequestInformation requestInformation;
  private final AnnounceDecision announceDecision;

  EndOrReopenApplication(
      DispositionRepository dispositions,
      InformationRequestRepository requests,
      RequestInformation requestInformation,
      AnnounceDecision announceDecision) {
    this.dispositions = dispositions;
    this.requests = requests;
    this.requestInformation = requestInformation;
    this.announceDecision = announceDecision;
  }

  @CaseAction
  Disposition deny(RequestedCase target, NewDenial denial, IfMatch ifMatch) {
    if (denial.reason() == Disposition.Cause.WITHDRAWN) {
      throw Refusal.invalid("reason", "is not a denial; post a withdrawal instead");
    }
    String basis = Ssn.maskIn(requireNonNullElse(denial.basis(), "")).strip();
    if ((denial.reason() == Disposition.Cause.NOT_DISABLED) == basis.isEmpty()) {
      throw Refusal.invalid("basis", "is required for NOT_DISABLED, and is for nothing else");
    }
    LockedCase locked = target.edit(ifMatch);
    List<Member> waiting = waiting(locked, denial.people());
    List<Member> concerned =
        waiting.stream()
            .filter(member -> denial.people() != null || concerns(locked, denial.reason(), member))
            .toList();
    if (concerned.isEmpty() && denial.reason() == Disposition.Cause.NOT_DISABLED) {
      throw Refusal.wrongState(
          "NOT_PENDING", "Nobody who applied as blind or disabled has a waiting application.");
    }
    List<Member> denied = concerned.isEmpty() ? waiting : concerned;
    CaseDeadlines.askWhyLate(locked);
    return end(
        locked,
        denial.reason(),
        denied,
        member ->
            switch (denial.reason()) {
              case INFORMATION_NOT_PROVIDED -> List.of(requests.missed(locked).notProvided(member));
              case NOT_DISABLED -> notDisabled(member, basis);
              default -> List.of(Finding.WHEREABOUTS_UNKNOWN.with().citing("42 CFR 435.914(b)(3)"));
            });
  }

  @CaseAction
  Disposition withdraw(RequestedCase target, @Nullable List<String> refs, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    return end(
        locked,
        Disposition.Cause.WITHDRAWN,
        waiting(locked, refs),
        member -> List.of(Finding.APPLICATION_WITHDRAWN.with()));
  }

  /** A sanction stays with its person, who is then denied again for it. */
  @CaseAction
  Versioned<CaseView> reopen(RequestedCase target, Reopening reopening, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    LocalDate last = locked.file().appliedOn();
    LocalDate appliedOn =
        Dates.since(
            "appliedOn",
            reopening.appliedOn(),
            last,
            "the last application, of " + last,
            target.actor());
    Predicate<Member> canApply =
        member ->
            member.isAlive()
                && member.stage() != Stage.PENDING
                && member.facts().applies()
                && !member.coverage().reaches(target.today())
                && !member.person().birthDate().isAfter(appliedOn);
    List<Member> applicants =
        reopening.people() == null
            ? locked.where(
                canApply.and(
                    member -> member.removedOn() == null && member.stage() != Stage.EXCLUDED))
            : locked.named("people", reopening.people());
    if (applicants.isEmpty() || !applicants.stream().allMatch(canApply)) {
      throw Refusal.wrongState(
          "NOT_REOPENABLE",
          "Only living applicants who have neither coverage on this case nor a waiting application can apply again. For coverage that has yet to end, reinstate.");
    }
    for (Member member : applicants) {
      locked.update(member, edit -> edit.applyOn(appliedOn).removedOn(null));
    }
    locked.reapply(appliedOn, reopening.retroactive());
    IdentifyNewcomers.checkSize(locked.file());
    CaseDeadlines.followApplications(locked);
    locked.note(
        "case.reopened",
        "Application of " + appliedOn + " registered for " + CaseJournal.names(applicants) + ".");
    return locked.view();
  }

  @CaseAction
  Versioned<CaseView> explainDelay(RequestedCase target, DelayReason reason, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    locked.setDelayReason(reason);
    locked.finishTask(TaskKind.GIVE_DELAY_REASON, null);
    locked.note("case.delay-explained", "Reason for the delay: " + reason + ".");
    return locked.view();
  }

  private Disposition end(
      LockedCase locked,
      Disposition.Cause cause,
      List<Member> people,
      Function<Member, List<Step>> grounds) {
    boolean withdrawn = cause == Disposition.Cause.WITHDRAWN;
    var word = withdrawn ? MemberResult.Result.WITHDRAWN : MemberResult.Result.DENIED;
    List<MemberNews> news =
        people.stream()
            .map(one -> MemberNews.of(one.ref(), word, grounds.apply(one), locked.today()))
            .toList();
    Stage stage = withdrawn ? Stage.WITHDRAWN : Stage.DENIED;
    people.forEach(member -> locked.update(member, edit -> edit.stage(stage)));
    List<String> refs = people.stream().map(Member::ref).toList();
    String worker = locked.actor().user();
    var disposition =
        new Disposition(UUID.randomUUID(), locked.id(), cause, refs, locked.today(), worker);
    dispositions.add(locked, disposition);
    requestInformation.stopWaitingFor(locked, refs);
    CaseDeadlines.followApplications(locked);
    locked.note(
        withdrawn ? "case.withdrawn" : "case.denied",
        "The application of " + CaseJournal.names(people) + " ended: " + cause + ".");
    announceDecision.announce(locked, disposition.id(), news, null, null);
    return disposition;
  }

  private boolean concerns(LockedCase locked, Disposition.Cause cause, Member member) {
    return switch (cause) {
      case INFORMATION_NOT_PROVIDED -> requests.missed(locked).of(member, false).isPresent();
      case NOT_DISABLED -> member.facts().disabled() || member.facts().blind();
      default -> true;
    };
  }

  /** Nobody is denied as not disabled before the other categories have been tried. */
  private static List<Step> notDisabled(Member member, String basis) {
    if (member.lastResult() == null) {
      throw Refusal.wrongState(
          "NOT_YET_TRIED",
          "Decide the case first, so that "
              + member.name().full()
              + " is tried in every other category.");
    }
    return List.of(Finding.NOT_DISABLED.with(basis));
  }

  private static List<Member> waiting(LockedCase locked, @Nullable List<String> refs) {
    List<Member> people =
        refs == null
            ? locked.where(member -> member.stage() == Stage.PENDING)
            : locked.named("people", refs);
    if (people.isEmpty() || people.stream().anyMatch(member -> member.stage() != Stage.PENDING)) {
      throw Refusal.wrongState(
          "NOT_PENDING",
          "Only a waiting application can be denied or withdrawn. Coverage ends by a closure.");
    }
    return people;
  }
}
