package org.casewell.eligibility.casework.applications;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.CaseView;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.DelayReason;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.deciding.requests.InformationRequestRepository;
import org.casewell.events.MemberResult;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/** Ends applications without a determination, and begins them again. */
@ApplicationScoped
class EndOrReopenApplication {
  private final CaseRepository cases;
  private final MemberRepository members;
  private final DispositionRepository dispositions;
  private final InformationRequestRepository requests;

  private final AnnounceDecision announceDecision;
  private final CaseDeadlines deadlines;
  private final TaskRepository tasks;
  private final CaseJournal journal;

  EndOrReopenApplication(
      CaseRepository cases,
      MemberRepository members,
      DispositionRepository dispositions,
      InformationRequestRepository requests,
      AnnounceDecision announceDecision,
      CaseDeadlines deadlines,
      TaskRepository tasks,
      CaseJournal journal) {
    this.cases = cases;
    this.members = members;
    this.dispositions = dispositions;
    this.requests = requests;

    this.announceDecision = announceDecision;
    this.deadlines = deadlines;
    this.tasks = tasks;
    this.journal = journal;
  }

  @Transactional
  Disposition deny(UUID caseId, NewDenial denial, IfMatch ifMatch, Actor actor) {
    if (denial.reason() == Disposition.Cause.WITHDRAWN) {
      throw Refusal.invalid("reason", "is not a denial; post a withdrawal instead");
    }
    String basis = Ssn.maskIn(requireNonNullElse(denial.basis(), "")).strip();
    if ((denial.reason() == Disposition.Cause.NOT_DISABLED) == basis.isEmpty()) {
      throw Refusal.invalid("basis", "is required for NOT_DISABLED, and is for nothing else");
    }
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    List<Member> waiting = waiting(file, denial.people());
    List<Member> concerned =
        waiting.stream()
            .filter(
                member ->
                    denial.people() != null || concerns(denial.reason(), member, actor.today()))
            .toList();
    if (concerned.isEmpty() && denial.reason() == Disposition.Cause.NOT_DISABLED) {
      throw Refusal.wrongState(
          "NOT_PENDING", "Nobody who applied as blind or disabled has a waiting application.");
    }
    List<Member> denied = concerned.isEmpty() ? waiting : concerned;
    deadlines.checkDelay(file, actor);
    return end(
        file,
        denial.reason(),
        denied,
        member ->
            switch (denial.reason()) {
              case INFORMATION_NOT_PROVIDED ->
                  List.of(
                      Finding.INFORMATION_NOT_PROVIDED.with(
                          requests.requireMissed(member, false, actor.today())));
              case NOT_DISABLED -> notDisabled(member, basis);
              default -> List.of(Finding.WHEREABOUTS_UNKNOWN.with().citing("42 CFR 435.914(b)(3)"));
            },
        actor);
  }

  @Transactional
  Disposition withdraw(UUID caseId, @Nullable List<String> refs, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    return end(
        file,
        Disposition.Cause.WITHDRAWN,
        waiting(file, refs),
        member -> List.of(Finding.APPLICATION_WITHDRAWN.with()),
        actor);
  }

  /** A sanction stays with its person, who is then denied again for it. */
  @Transactional
  Versioned<CaseView> reopen(UUID caseId, Reopening reopening, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    LocalDate appliedOn =
        Dates.since(
            "appliedOn",
            reopening.appliedOn(),
            file.appliedOn(),
            "the last application, of " + file.appliedOn(),
            actor);
    Predicate<Member> canApply =
        member ->
            member.isAlive()
                && member.stage() != Stage.PENDING
                && member.facts().applies()
                && !member.coverage().reaches(actor.today())
                && !member.person().birthDate().isAfter(appliedOn);
    List<Member> applicants =
        reopening.people() == null
            ? file.where(
                canApply.and(
                    member -> member.removedOn() == null && member.stage() != Stage.EXCLUDED))
            : file.named("people", reopening.people());
    if (applicants.isEmpty() || !applicants.stream().allMatch(canApply)) {
      throw Refusal.wrongState(
          "NOT_REOPENABLE",
          "Only living applicants who have neither coverage on this case nor a waiting application can apply again. For coverage that has yet to end, reinstate.");
    }
    for (Member member : applicants) {
      members.pend(member, appliedOn);
      members.setRemoved(member, null);
    }
    cases.reapply(caseId, appliedOn, reopening.retroactive());
    IdentifyNewcomers.checkSize(cases.get(caseId, actor));
    deadlines.updateApplication(caseId, actor);
    journal.record(
        file,
        "case.reopened",
        "Application of " + appliedOn + " registered for " + CaseJournal.names(applicants) + ".",
        actor);
    return cases.view(caseId, actor);
  }

  @Transactional
  Versioned<CaseView> explainDelay(UUID caseId, DelayReason reason, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    cases.setDelayReason(caseId, reason);
    tasks.finish(caseId, TaskKind.GIVE_DELAY_REASON, null, actor);
    journal.record(file, "case.delay-explained", "Reason for the delay: " + reason + ".", actor);
    return cases.view(caseId, actor);
  }

  private Disposition end(
      CaseFile file,
      Disposition.Cause cause,
      List<Member> people,
      Function<Member, List<Step>> grounds,
      Actor actor) {
    boolean withdrawn = cause == Disposition.Cause.WITHDRAWN;
    List<MemberNews> news =
        people.stream()
            .map(
                member ->
                    MemberNews.of(
                        member.ref(),
                        withdrawn ? MemberResult.Result.WITHDRAWN : MemberResult.Result.DENIED,
                        grounds.apply(member),
                        actor.today()))
            .toList();
    people.forEach(member -> members.setStage(member, withdrawn ? Stage.WITHDRAWN : Stage.DENIED));
    Disposition disposition =
        dispositions.add(
            new Disposition(
                UUID.randomUUID(),
                file.id(),
                cause,
                people.stream().map(Member::ref).toList(),
                actor.today(),
                actor.user()));
    deadlines.updateApplication(file.id(), actor);
    journal.record(
        file,
        withdrawn ? "case.withdrawn" : "case.denied",
        "The application of " + CaseJournal.names(people) + " ended: " + cause + ".",
        actor);
    announceDecision.announce(file.id(), disposition.id(), news, null, null, actor);
    return disposition;
  }

  private boolean concerns(Disposition.Cause cause, Member member, LocalDate today) {
    return switch (cause) {
      case INFORMATION_NOT_PROVIDED -> requests.missedBy(member, false, today).isPresent();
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

  private static List<Member> waiting(CaseFile file, @Nullable List<String> refs) {
    List<Member> people =
        refs == null
            ? file.where(member -> member.stage() == Stage.PENDING)
            : file.named("people", refs);
    if (people.isEmpty() || people.stream().anyMatch(member -> member.stage() != Stage.PENDING)) {
      throw Refusal.wrongState(
          "NOT_PENDING",
          "Only a waiting application can be denied or withdrawn. Coverage ends by a closure.");
    }
    return people;
  }
}
