package org.casewell.eligibility.deciding.requests;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.events.Enclosure;
import org.casewell.events.InformationRequested;
import org.casewell.events.Inquiry;
import org.casewell.events.InquiryEnded;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Citizenship;
import org.casewell.rules.tables.EnclosureKind;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.tables.Procedures;
import org.jspecify.annotations.Nullable;

/** Asks households for information, and keeps the time that they have to answer. */
@ApplicationScoped
public class RequestInformation {
  private final CaseRepository cases;
  private final InformationRequestRepository requests;
  private final TaskRepository tasks;
  private final CaseJournal journal;
  private final HouseholdLetters letters;
  private final Event<RequestAnswered> answered;

  RequestInformation(
      CaseRepository cases,
      InformationRequestRepository requests,
      TaskRepository tasks,
      CaseJournal journal,
      HouseholdLetters letters,
      Event<RequestAnswered> answered) {
    this.cases = cases;
    this.requests = requests;
    this.tasks = tasks;
    this.journal = journal;
    this.letters = letters;
    this.answered = answered;
  }

  @Transactional
  InformationRequest ask(UUID caseId, NewRequest request, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    RequestCheck.check(file, request, daysFor(file, request.items()), actor.today());
    return send(file, request.items(), request.dueOn(), actor);
  }

  /** Makes a request that has a letter of its own. */
  public InformationRequest send(
      CaseFile file, List<RequestedItem> items, @Nullable LocalDate dueOn, Actor actor) {
    InformationRequest request = open(file, items, dueOn, false, actor);
    List<Enclosure> forms =
        items.stream()
            .filter(item -> item.kind() == RequestedItem.ItemKind.ACCIDENT)
            .map(item -> file.member(item.person()))
            .distinct()
            .map(
                member ->
                    Enclosure.about(
                        EnclosureKind.ACCIDENT_QUESTIONNAIRE.name(),
                        member.name(),
                        member.person().stateId()))
            .toList();
    letters.send(
        file.id(),
        words -> new InformationRequested(words.household(), inquiry(file, request), forms),
        actor);
    return request;
  }

  /**
   * Replaces what earlier decisions asked for. The decision's own letter carries what this gives.
   */
  public Optional<Inquiry> forDecision(CaseFile file, List<RequestedItem> items, Actor actor) {
    List<InformationRequest> open =
        requests.of(file.id()).stream()
            .filter(
                request ->
                    request.byDecision()
                        && request.status() != InformationRequest.RequestStatus.ANSWERED)
            .toList();
    if (open.stream()
        .anyMatch(
            request ->
                request.items().equals(items)
                    && request.status() == InformationRequest.RequestStatus.OPEN)) {
      return Optional.empty();
    }
    open.forEach(request -> finish(request, actor));
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(inquiry(file, open(file, items, null, true, actor)));
  }

  @Transactional
  InformationRequest answer(UUID caseId, UUID id, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    InformationRequest request = unanswered(caseId, id);
    journal.record(
        file, "request.answered", "The request of " + request.askedOn() + " was answered.", actor);
    InformationRequest finished = finish(request, actor);
    answered.fire(new RequestAnswered(file, request.id(), actor));
    return finished;
  }

  public boolean awaits(Member member, RequestedItem.ItemKind kind) {
    return requests.of(member.caseId()).stream()
        .anyMatch(
            request ->
                request.status() != InformationRequest.RequestStatus.ANSWERED
                    && request.asks(member.ref(), kind));
  }

  /** Stops asking for one person's proof of status, which has come some other way. */
  public void statusProved(CaseFile file, String ref, Actor actor) {
    for (InformationRequest request : requests.of(file.id())) {
      if (request.status() != InformationRequest.RequestStatus.ANSWERED
          && request.asks(ref, RequestedItem.ItemKind.PROOF_OF_STATUS)) {
        List<RequestedItem> rest =
            request.items().stream().filter(item -> !item.person().equals(ref)).toList();
        if (rest.isEmpty()) {
          finish(request, actor);
        } else {
          requests.replace(request.narrowedTo(rest));
        }
        answered.fire(new RequestAnswered(file, request.id(), actor));
      }
    }
  }

  /** 42 CFR 435.956(b)(2)(ii)(B): only a noncitizen's reasonable opportunity may be extended. */
  @Transactional
  InformationRequest extend(UUID caseId, UUID id, LocalDate dueOn, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    InformationRequest request = unanswered(caseId, id);
    if (!dueOn.isAfter(request.dueOn())) {
      throw Refusal.invalid("dueOn", "must be after the present deadline, " + request.dueOn());
    }
    if (request.items().stream()
        .anyMatch(
            item ->
                item.kind() == RequestedItem.ItemKind.PROOF_OF_STATUS
                    && file.member(item.person()).facts().citizenship() == Citizenship.CITIZEN)) {
      throw Refusal.byRule(
          "NOT_EXTENDABLE", "A citizen's reasonable opportunity period cannot be extended.");
    }
    journal.record(
        file,
        "request.extended",
        "The request of " + request.askedOn() + " is now due on " + dueOn + ".",
        actor);
    return track(request.with(request.status(), dueOn), actor);
  }

  /** Starts the time of a request whose letter has gone out. Any other id is passed over. */
  public void mailed(CaseFile file, UUID id, LocalDate mailedOn, Actor actor) {
    requests
        .find(file.id(), id)
        .filter(request -> request.status() == InformationRequest.RequestStatus.AWAITING_NOTICE)
        .ifPresent(
            request ->
                track(
                    request.with(
                        InformationRequest.RequestStatus.OPEN,
                        Dates.later(request.dueOn(), mailedOn.plusDays(request.days()))),
                    actor));
  }

  /** A request that never arrived cannot be missed, so it waits for a letter again. */
  public void returned(CaseFile file, UUID id) {
    requests
        .find(file.id(), id)
        .filter(request -> request.status() == InformationRequest.RequestStatus.OPEN)
        .ifPresent(
            request ->
                requests.replace(
                    request.with(
                        InformationRequest.RequestStatus.AWAITING_NOTICE, request.dueOn())));
  }

  private InformationRequest open(
      CaseFile file,
      List<RequestedItem> items,
      @Nullable LocalDate dueOn,
      boolean byDecision,
      Actor actor) {
    int days = daysFor(file, items);
    journal.record(
        file,
        "request.made",
        "Asked for "
            + items.stream()
                .map(item -> item.kind() + " of " + file.member(item.person()).name().full())
                .collect(joining(", "))
            + ".",
        actor);
    List<RequestedItem> masked = items.stream().map(RequestedItem::masked).toList();
    return track(
        requests.add(
            new InformationRequest(
                UUID.randomUUID(),
                file.id(),
                InformationRequest.RequestStatus.AWAITING_NOTICE,
                actor.today(),
                masked,
                byDecision,
                days,
                requireNonNullElse(dueOn, actor.today().plusDays(days)))),
        actor);
  }

  private InformationRequest track(InformationRequest request, Actor actor) {
    tasks.raise(
        request.caseId(),
        TaskKind.INFORMATION_DUE,
        request.id(),
        request.dueOn(),
        "See whether the request of " + request.askedOn() + " has been answered.",
        actor);
    return requests.replace(request);
  }

  private InformationRequest finish(InformationRequest request, Actor actor) {
    tasks.finish(request.caseId(), TaskKind.INFORMATION_DUE, request.id(), actor);
    if (request.status() == InformationRequest.RequestStatus.AWAITING_NOTICE
        && !request.byDecision()) {
      letters.send(
          request.caseId(), words -> new InquiryEnded(words.household(), request.id()), actor);
    }
    return requests.replace(
        request.with(InformationRequest.RequestStatus.ANSWERED, request.dueOn()));
  }

  private InformationRequest unanswered(UUID caseId, UUID id) {
    InformationRequest request = requests.get(caseId, id);
    if (request.status() == InformationRequest.RequestStatus.ANSWERED) {
      throw Refusal.wrongState("ALREADY_ANSWERED", "This request has been answered.");
    }
    return request;
  }

  private static Inquiry inquiry(CaseFile file, InformationRequest request) {
    LocalDate later =
        request.dueOn().isAfter(request.askedOn().plusDays(request.days()))
            ? request.dueOn()
            : null;
    return new Inquiry(
        request.id(), request.askedOn(), request.days(), later, itemsOf(file, request.items()));
  }

  /** The items as a letter has them. */
  public static List<Inquiry.Item> itemsOf(CaseFile file, List<RequestedItem> items) {
    return items.stream()
        .map(
            item ->
                new Inquiry.Item(
                    file.member(item.person()).id(),
                    file.member(item.person()).name(),
                    item.kind().name(),
                    item.detail()))
        .toList();
  }

  /**
   * A request about community engagement is the notice of noncompliance, and gives at least the
   * cure period.
   */
  public static int withCurePeriod(int days, List<RequestedItem> items, Policy policy) {
    return items.stream().anyMatch(item -> item.kind() == RequestedItem.ItemKind.ENGAGEMENT)
        ? Math.max(days, policy.get(EngagementSettings.CURE_DAYS))
        : days;
  }

  private static int daysFor(CaseFile file, List<RequestedItem> items) {
    int days =
        file.policy()
            .get(
                items.stream()
                        .anyMatch(item -> item.kind() == RequestedItem.ItemKind.PROOF_OF_STATUS)
                    ? Procedures.OPPORTUNITY_DAYS
                    : Procedures.RESPONSE_DAYS);
    return withCurePeriod(days, items, file.policy());
  }
}
