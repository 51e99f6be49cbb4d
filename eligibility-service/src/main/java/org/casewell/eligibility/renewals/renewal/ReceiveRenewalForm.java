package org.casewell.eligibility.renewals.renewal;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.casework.changes.NewChange;
import org.casewell.eligibility.casework.changes.RecordChange;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.deciding.decision.DecideCase;
import org.casewell.eligibility.deciding.decision.DecisionRequest;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.spenddown.SpendDownsOpened;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Person;

/** Takes renewal forms, in time or late, and decides on them at once. */
@ApplicationScoped
class ReceiveRenewalForm {
  private final CaseRepository cases;
  private final MemberRepository members;
  private final RenewalFileLoader renewalFiles;
  private final RenewalRepository renewals;
  private final AdvanceRenewals advanceRenewals;
  private final ReconsiderGap reconsiderGap;
  private final RecordChange recordChange;
  private final DecideCase decideCase;
  private final AnnounceDecision announceDecision;
  private final ReinstateCoverage reinstateCoverage;
  private final RequestInformation requestInformation;
  private final TaskRepository tasks;
  private final CaseJournal journal;
  private final Event<SpendDownsOpened> opened;

  ReceiveRenewalForm(
      CaseRepository cases,
      MemberRepository members,
      RenewalFileLoader renewalFiles,
      RenewalRepository renewals,
      AdvanceRenewals advanceRenewals,
      ReconsiderGap reconsiderGap,
      RecordChange recordChange,
      DecideCase decideCase,
      AnnounceDecision announceDecision,
      ReinstateCoverage reinstateCoverage,
      RequestInformation requestInformation,
      TaskRepository tasks,
      CaseJournal journal,
      Event<SpendDownsOpened> opened) {
    this.cases = cases;
    this.members = members;
    this.renewalFiles = renewalFiles;
    this.renewals = renewals;
    this.advanceRenewals = advanceRenewals;
    this.reconsiderGap = reconsiderGap;
    this.recordChange = recordChange;
    this.decideCase = decideCase;
    this.announceDecision = announceDecision;
    this.reinstateCoverage = reinstateCoverage;
    this.requestInformation = requestInformation;
    this.tasks = tasks;
    this.journal = journal;
    this.opened = opened;
  }

  @Transactional
  List<Renewal> take(UUID caseId, RenewalForm form, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    RenewalFile renewalFile = renewalFiles.of(caseId, actor);
    LocalDate returnedOn = Dates.orToday("returnedOn", form.returnedOn(), actor);
    List<Renewal> concerned = concerned(renewalFile, returnedOn);
    check(file, form, concerned, returnedOn);
    journal.record(
        file,
        "renewal.form-returned",
        "A renewal form came back on "
            + returnedOn
            + (form.missing().isEmpty() ? "." : ", incomplete."),
        actor);
    boolean hadChanges = !file.reviewDays().isEmpty();
    recordFacts(
        caseId,
        form,
        form.earlier().isEmpty() ? firstDayLost(renewalFile, returnedOn) : returnedOn,
        returnedOn,
        actor);
    var news = new ArrayList<MemberNews>();
    concerned.forEach(
        renewal -> receive(renewal, form.missing(), returnedOn, actor).ifPresent(news::add));
    if (!news.isEmpty()) {
      announceDecision.announce(caseId, concerned.get(0).id(), news, null, null, actor);
      opened.fire(new SpendDownsOpened(caseId, actor));
    }
    askForTheRest(caseId, form.missing(), concerned, actor);
    decideTheRest(
        advanceRenewals.advance(renewalFiles.of(caseId, actor), actor).file(),
        concerned,
        hadChanges,
        actor);
    if (cases
        .get(caseId, actor)
        .anyone(
            member ->
                member.stage() == Stage.PENDING
                    && concerned.stream()
                        .anyMatch(
                            one ->
                                one.status() == RenewalStatus.REAPPLY
                                    && one.person().equals(member.ref())))) {
      decideCase.decide(cases.get(caseId, actor), DecisionRequest.PLAIN, actor);
    }
    return renewals.of(caseId).stream()
        .filter(renewal -> concerned.stream().anyMatch(one -> one.id().equals(renewal.id())))
        .toList();
  }

  private Optional<MemberNews> receive(
      Renewal was, List<RequestedItem> missing, LocalDate returnedOn, Actor actor) {
    RenewalFile renewalFile = renewalFiles.of(was.caseId(), actor);
    Member member = renewalFile.file().member(was.person());
    Packet sent = requireNonNull(was.packet());
    Packet packet =
        sent.returned(
            returnedOn,
            missing.stream()
                .filter(
                    item ->
                        sent.asks(item)
                            || item.person().equals(member.ref())
                            || (item.kind() != RequestedItem.ItemKind.RESOURCES
                                && item.bearsOn(member)))
                .map(RequestedItem::masked)
                .toList());
    Renewal renewal = renewals.replace(was.with(was.status(), packet));
    LapsedRenewal lapse = LapsedRenewal.of(member, renewalFile).orElse(null);
    Optional<MemberNews> news = Optional.empty();
    if (!packet.isComplete()) {
      return news;
    }
    if (was.status() == RenewalStatus.REAPPLY) {
      members.pend(member, Dates.later(was.dueOn().plusDays(1), returnedOn));
    } else if (lapse != null
        && lapse.closure().status() == ClosureStatus.CONFIRMED
        && !member.byHand()) {
      news =
          reconsiderGap.reconsider(
              renewalFile, member, new CoverageGap(lapse.closure(), renewal), actor);
    } else if (!was.status().isOpen()) {
      // No day has been taken yet, or only a worker can tell: the form is as good as in time.
      if (lapse != null) {
        reinstateCoverage.reinstate(
            renewalFile.file(), lapse.closure(), Set.of(member.ref()), LocalDate.MIN, actor);
      }
      members.setRenewalDue(member, renewal.dueOn());
      renewals.replace(
          Renewal.begun(renewal.id(), member, renewal.dueOn(), renewal.startedOn())
              .with(RenewalStatus.AWAITING_FORM, packet));
    }
    if (sent.asks(RequestedItem.of(member.ref(), RequestedItem.ItemKind.PROOF_OF_STATUS))) {
      requestInformation.statusProved(cases.get(was.caseId(), actor), member.ref(), actor);
    }
    return news;
  }

  /** Names what a packet asked for and did not get. Anything else comes in a packet of its own. */
  private void askForTheRest(
      UUID caseId, List<RequestedItem> missing, List<Renewal> concerned, Actor actor) {
    List<RequestedItem> items =
        missing.stream()
            .filter(
                item ->
                    item.kind() != RequestedItem.ItemKind.PROOF_OF_STATUS
                        && concerned.stream()
                            .anyMatch(renewal -> requireNonNull(renewal.packet()).asks(item)))
            .toList();
    if (!items.isEmpty()) {
      requestInformation.send(cases.get(caseId, actor), items, null, actor);
    }
  }

  /** The application for the next spend-down period is taken for as long as a late form is. */
  private static boolean awaitsApplication(Renewal renewal, LocalDate day, Policy policy) {
    return renewal.status() == RenewalStatus.REAPPLY
        && !renewal.hasForm()
        && !day.isAfter(RenewalSchedule.reconsideredThrough(renewal.dueOn(), policy));
  }

  private void recordFacts(
      UUID caseId, RenewalForm form, LocalDate from, LocalDate returnedOn, Actor actor) {
    List<Member> before = cases.get(caseId, actor).members();
    for (int i = 0; i < form.earlier().size(); i++) {
      RenewalForm.FactsFrom facts = form.earlier().get(i);
      try {
        recordChange.record(
            cases.get(caseId, actor),
            new NewChange(
                facts.from(), returnedOn, facts.people(), List.of(), List.of(), List.of()),
            actor);
      } catch (Refusal refusal) {
        throw refusal.within("earlier[" + i + "]");
      }
    }
    // Whoever the form does not restate is again as they were before those months.
    List<Person> present =
        Stream.concat(
                form.people().stream(),
                before.stream()
                    .filter(
                        member ->
                            form.earlier().stream().anyMatch(facts -> names(facts.people(), member))
                                && !names(form.people(), member))
                    .map(Member::facts))
            .toList();
    if (!present.isEmpty() || !form.add().isEmpty() || !form.remove().isEmpty()) {
      LocalDate day =
          form.earlier().isEmpty()
              ? from
              : Dates.later(
                  YearMonth.from(returnedOn).atDay(1),
                  form.earlier().stream()
                      .map(facts -> facts.from().plusDays(1))
                      .filter(next -> !next.isAfter(returnedOn))
                      .reduce(LocalDate.MIN, Dates::later));
      recordChange.record(
          cases.get(caseId, actor),
          new NewChange(day, returnedOn, present, form.add(), form.remove(), List.of()),
          actor);
    }
  }

  /** The form's facts are a change for anyone whom the renewal did not decide. */
  private void decideTheRest(
      CaseFile file, List<Renewal> concerned, boolean hadChanges, Actor actor) {
    if (file.reviewDays().isEmpty() || hadChanges) {
      return;
    }
    cases.markDecided(file.id(), requireNonNullElse(file.decidedAsOf(), file.appliedOn()));
    tasks.finish(file.id(), TaskKind.DECIDE_CHANGE, null, actor);
    if (file.anyone(
        member ->
            !member.byHand()
                && (member.stage() == Stage.PENDING
                    || (member.hasOngoingCoverage()
                        && member.stage().isInPlay()
                        && concerned.stream()
                            .noneMatch(renewal -> renewal.person().equals(member.ref())))))) {
      cases.addReviewDay(file.id(), actor.today());
      decideCase.decide(cases.get(file.id(), actor), DecisionRequest.PLAIN, actor);
    }
  }

  private static List<Renewal> concerned(RenewalFile renewalFile, LocalDate returnedOn) {
    List<LapsedRenewal> lapses = LapsedRenewal.allOf(renewalFile).toList();
    List<Renewal> concerned =
        Stream.concat(
                renewalFile.renewals().stream()
                    .filter(
                        renewal ->
                            renewal.packet() != null
                                && (renewal.status().isOpen()
                                    || awaitsApplication(
                                        renewal, returnedOn, renewalFile.policy()))),
                lapses.stream()
                    .filter(lapse -> lapse.isOpenOn(returnedOn, renewalFile.policy()))
                    .map(LapsedRenewal::renewal))
            .toList();
    if (concerned.isEmpty()) {
      throw lapses.isEmpty()
          ? Refusal.wrongState(
              "NO_PACKET_OUT",
              "Nobody on this case is waiting for a renewal form. Record a change instead.")
          : Refusal.byRule(
              "TOO_LATE",
              "A late form was taken through "
                  + RenewalSchedule.reconsideredThrough(
                      lapses.get(0).closure().lastCoveredDay(), renewalFile.policy())
                  + ". Register it as a new application.");
    }
    return concerned;
  }

  private static LocalDate firstDayLost(RenewalFile renewalFile, LocalDate returnedOn) {
    return LapsedRenewal.allOf(renewalFile)
        .filter(
            lapse ->
                lapse.closure().status() == ClosureStatus.CONFIRMED
                    && lapse.isOpenOn(returnedOn, renewalFile.policy()))
        .map(LapsedRenewal::firstDayLost)
        .reduce(returnedOn, Dates::earlier);
  }

  private static void check(
      CaseFile file, RenewalForm form, List<Renewal> concerned, LocalDate returnedOn) {
    var faults = new ArrayList<Fault>();
    LocalDate begun = concerned.stream().map(Renewal::startedOn).min(naturalOrder()).orElseThrow();
    if (returnedOn.isBefore(begun)) {
      faults.add(new Fault("returnedOn", "is before the renewal began, on " + begun));
    }
    for (int i = 0; i < form.missing().size(); i++) {
      if (file.find(form.missing().get(i).person()).isEmpty()) {
        faults.add(new Fault("missing[" + i + "].person", "is not the ref of anyone on this case"));
      }
    }
    for (int i = 0; i < form.earlier().size(); i++) {
      LocalDate from = form.earlier().get(i).from();
      if (from.isAfter(returnedOn) || from.isBefore(begun)) {
        faults.add(
            new Fault("earlier[" + i + "].from", "must be from " + begun + " to " + returnedOn));
      }
    }
    Refusal.unlessEmpty(faults);
  }

  private static boolean names(List<Person> people, Member member) {
    return people.stream().anyMatch(person -> person.ref().equals(member.ref()));
  }
}
