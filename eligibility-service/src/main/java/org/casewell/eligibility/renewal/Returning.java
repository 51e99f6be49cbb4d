package org.casewell.eligibility.renewal;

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
import org.casewell.eligibility.cases.CaseFile;
import org.casewell.eligibility.cases.Cases;
import org.casewell.eligibility.cases.Journal;
import org.casewell.eligibility.cases.Member;
import org.casewell.eligibility.cases.Members;
import org.casewell.eligibility.cases.PastDays;
import org.casewell.eligibility.cases.Stage;
import org.casewell.eligibility.changes.Changing;
import org.casewell.eligibility.changes.NewChange;
import org.casewell.eligibility.closure.ClosureStatus;
import org.casewell.eligibility.closure.Lifting;
import org.casewell.eligibility.decision.Announcing;
import org.casewell.eligibility.decision.Deciding;
import org.casewell.eligibility.decision.DecisionRequest;
import org.casewell.eligibility.letters.News;
import org.casewell.eligibility.requests.Asking;
import org.casewell.eligibility.requests.RequestedItem;
import org.casewell.eligibility.spenddown.SpendDownsOpened;
import org.casewell.eligibility.tasks.TaskKind;
import org.casewell.eligibility.tasks.Tasks;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Person;

/** Takes renewal forms, in time or late, and decides on them at once. */
@ApplicationScoped
class Returning {
  private final Cases cases;
  private final Members members;
  private final Dossiers dossiers;
  private final Renewals renewals;
  private final Renewing renewing;
  private final Reconsidering reconsidering;
  private final Changing changing;
  private final Deciding deciding;
  private final Announcing announcing;
  private final Lifting lifting;
  private final Asking asking;
  private final Tasks tasks;
  private final Journal journal;
  private final Event<SpendDownsOpened> opened;

  Returning(
      Cases cases,
      Members members,
      Dossiers dossiers,
      Renewals renewals,
      Renewing renewing,
      Reconsidering reconsidering,
      Changing changing,
      Deciding deciding,
      Announcing announcing,
      Lifting lifting,
      Asking asking,
      Tasks tasks,
      Journal journal,
      Event<SpendDownsOpened> opened) {
    this.cases = cases;
    this.members = members;
    this.dossiers = dossiers;
    this.renewals = renewals;
    this.renewing = renewing;
    this.reconsidering = reconsidering;
    this.changing = changing;
    this.deciding = deciding;
    this.announcing = announcing;
    this.lifting = lifting;
    this.asking = asking;
    this.tasks = tasks;
    this.journal = journal;
    this.opened = opened;
  }

  @Transactional
  List<Renewal> take(UUID caseId, RenewalForm form, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    Dossier dossier = dossiers.of(caseId, actor);
    LocalDate returnedOn = PastDays.orToday("returnedOn", form.returnedOn(), actor);
    List<Renewal> concerned = concerned(dossier, returnedOn);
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
        form.earlier().isEmpty() ? firstDayLost(dossier, returnedOn) : returnedOn,
        returnedOn,
        actor);
    var news = new ArrayList<News>();
    concerned.forEach(
        renewal -> receive(renewal, form.missing(), returnedOn, actor).ifPresent(news::add));
    if (!news.isEmpty()) {
      announcing.announce(caseId, concerned.get(0).id(), news, null, null, actor);
      opened.fire(new SpendDownsOpened(caseId, actor));
    }
    askForTheRest(caseId, form.missing(), concerned, actor);
    decideTheRest(
        renewing.advance(dossiers.of(caseId, actor), actor).file(), concerned, hadChanges, actor);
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
      deciding.decide(cases.get(caseId, actor), DecisionRequest.PLAIN, actor);
    }
    return renewals.of(caseId).stream()
        .filter(renewal -> concerned.stream().anyMatch(one -> one.id().equals(renewal.id())))
        .toList();
  }

  private Optional<News> receive(
      Renewal was, List<RequestedItem> missing, LocalDate returnedOn, Actor actor) {
    Dossier dossier = dossiers.of(was.caseId(), actor);
    Member member = dossier.file().member(was.person());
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
    Lapse lapse = Lapse.of(member, dossier).orElse(null);
    Optional<News> news = Optional.empty();
    if (!packet.isComplete()) {
      return news;
    }
    if (was.status() == RenewalStatus.REAPPLY) {
      members.pend(member, PastDays.later(was.dueOn().plusDays(1), returnedOn));
    } else if (lapse != null
        && lapse.closure().status() == ClosureStatus.CONFIRMED
        && !member.byHand()) {
      news = reconsidering.reconsider(dossier, member, new Gap(lapse.closure(), renewal), actor);
    } else if (!was.status().isOpen()) {
      // No day has been taken yet, or only a worker can tell: the form is as good as in time.
      if (lapse != null) {
        lifting.reinstate(
            dossier.file(), lapse.closure(), Set.of(member.ref()), LocalDate.MIN, actor);
      }
      members.setRenewalDue(member, renewal.dueOn());
      renewals.replace(
          Renewal.begun(renewal.id(), member, renewal.dueOn(), renewal.startedOn())
              .with(RenewalStatus.AWAITING_FORM, packet));
    }
    if (sent.asks(RequestedItem.of(member.ref(), RequestedItem.ItemKind.PROOF_OF_STATUS))) {
      asking.statusProved(cases.get(was.caseId(), actor), member.ref(), actor);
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
      asking.send(cases.get(caseId, actor), items, null, actor);
    }
  }

  /** The application for the next spend-down period is taken for as long as a late form is. */
  private static boolean awaitsApplication(Renewal renewal, LocalDate day, Policy policy) {
    return renewal.status() == RenewalStatus.REAPPLY
        && !renewal.hasForm()
        && !day.isAfter(Schedule.reconsideredThrough(renewal.dueOn(), policy));
  }

  private void recordFacts(
      UUID caseId, RenewalForm form, LocalDate from, LocalDate returnedOn, Actor actor) {
    List<Member> before = cases.get(caseId, actor).members();
    for (int i = 0; i < form.earlier().size(); i++) {
      RenewalForm.FactsFrom facts = form.earlier().get(i);
      try {
        changing.record(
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
              : PastDays.later(
                  YearMonth.from(returnedOn).atDay(1),
                  form.earlier().stream()
                      .map(facts -> facts.from().plusDays(1))
                      .filter(next -> !next.isAfter(returnedOn))
                      .reduce(LocalDate.MIN, PastDays::later));
      changing.record(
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
      deciding.decide(cases.get(file.id(), actor), DecisionRequest.PLAIN, actor);
    }
  }

  private static List<Renewal> concerned(Dossier dossier, LocalDate returnedOn) {
    List<Lapse> lapses = Lapse.allOf(dossier).toList();
    List<Renewal> concerned =
        Stream.concat(
                dossier.renewals().stream()
                    .filter(
                        renewal ->
                            renewal.packet() != null
                                && (renewal.status().isOpen()
                                    || awaitsApplication(renewal, returnedOn, dossier.policy()))),
                lapses.stream()
                    .filter(lapse -> lapse.isOpenOn(returnedOn, dossier.policy()))
                    .map(Lapse::renewal))
            .toList();
    if (concerned.isEmpty()) {
      throw lapses.isEmpty()
          ? Refusal.wrongState(
              "NO_PACKET_OUT",
              "Nobody on this case is waiting for a renewal form. Record a change instead.")
          : Refusal.byRule(
              "TOO_LATE",
              "A late form was taken through "
                  + Schedule.reconsideredThrough(
                      lapses.get(0).closure().lastCoveredDay(), dossier.policy())
                  + ". Register it as a new application.");
    }
    return concerned;
  }

  private static LocalDate firstDayLost(Dossier dossier, LocalDate returnedOn) {
    return Lapse.allOf(dossier)
        .filter(
            lapse ->
                lapse.closure().status() == ClosureStatus.CONFIRMED
                    && lapse.isOpenOn(returnedOn, dossier.policy()))
        .map(Lapse::firstDayLost)
        .reduce(returnedOn, PastDays::earlier);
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
