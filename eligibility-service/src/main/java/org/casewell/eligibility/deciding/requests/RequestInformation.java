package org.casewell.eligibility.deciding.requests;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.requests.InformationRequest.RequestStatus;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.events.Enclosure;
import org.casewell.events.InformationRequested;
import org.casewell.events.Inquiry;
import org.casewell.events.InquiryEnded;
import org.casewell.events.MonthsAssessed;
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
public class RequestInformation implements AwaitsNotice {
  private final InformationRequestRepository requests;
  private final HouseholdLetters letters;

  RequestInformation(InformationRequestRepository requests, HouseholdLetters letters) {
    this.requests = requests;
    this.letters = letters;
  }

  @CaseAction
  InformationRequest ask(RequestedCase target, NewRequest request, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    RequestCheck.check(locked.file(), request, daysFor(locked, request.items()), target.today());
    return send(locked, request.items(), request.dueOn());
  }

  /** Makes a request that has a letter of its own. */
  public InformationRequest send(
      LockedCase locked, List<RequestedItem> items, @Nullable LocalDate dueOn) {
    return send(locked, items, dueOn, Map.of());
  }

  /**
   * The same for a notice of noncompliance. {@code months} are those that each person must show, by
   * ref.
   */
  public InformationRequest send(
      LockedCase locked,
      List<RequestedItem> items,
      @Nullable LocalDate dueOn,
      Map<String, MonthsAssessed> months) {
    InformationRequest request = open(locked, items, dueOn, false);
    List<Enclosure> forms =
        items.stream()
            .filter(item -> item.kind() == ItemKind.ACCIDENT)
            .map(item -> locked.member(item.person()))
            .distinct()
            .map(
                member ->
                    Enclosure.about(
                        EnclosureKind.ACCIDENT_QUESTIONNAIRE.name(),
                        member.name(),
                        member.person().stateId()))
            .toList();
    letters.send(
        locked,
        words ->
            new InformationRequested(words.household(), inquiry(locked, request, months), forms));
    return request;
  }

  /**
   * Replaces what earlier decisions asked for. The decision's own letter carries what this gives.
   */
  public Optional<Inquiry> forDecision(LockedCase locked, List<RequestedItem> items) {
    List<InformationRequest> open =
        requests.of(locked).stream()
            .filter(request -> request.byDecision() && request.status() != RequestStatus.ANSWERED)
            .toList();
    if (open.stream()
        .anyMatch(
            request ->
                request.items().equals(items)
                    && request.status() == RequestStatus.OPEN
                    && locked.nobody(
                        member ->
                            member.stage() == Stage.PENDING
                                && member.appliedOn().isAfter(request.dueOn())))) {
      return Optional.empty();
    }
    open.forEach(request -> finish(locked, request));
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(inquiry(locked, open(locked, items, null, true), Map.of()));
  }

  @CaseAction
  InformationRequest answer(RequestedCase target, UUID id, @Nullable String explanation) {
    LockedCase locked = target.edit();
    InformationRequest request = unanswered(locked, id);
    locked.note("request.answered", "The request of " + request.askedOn() + " was answered.");
    String words = explanation == null ? null : Ssn.maskIn(explanation);
    InformationRequest finished =
        requests.save(locked, finish(locked, request).answered(locked.today(), words));
    askAgainIfStillMissing(locked, request);
    locked.report(new Happening.RequestAnswered(request.id()));
    return finished;
  }

  /**
   * Ends the tasks of the requests that bear on these members, who have just been denied, withdrawn
   * or closed. A request keeps its task while another applicant waits for it, or until its deadline
   * while it bears on someone who is covered. All of them can still be answered.
   */
  public void stopWaitingFor(LockedCase locked, Collection<String> refs) {
    for (InformationRequest request : requests.of(locked)) {
      List<Member> concerned =
          locked.where(member -> request.items().stream().anyMatch(item -> item.bearsOn(member)));
      boolean missed =
          request.status() == RequestStatus.OPEN && request.dueOn().isBefore(locked.today());
      boolean othersWait =
          concerned.stream()
              .anyMatch(
                  other ->
                      !refs.contains(other.ref())
                          && other.canBeDecided()
                          && (other.stage() == Stage.PENDING
                              || (other.hasOngoingCoverage() && !missed)));
      if (request.status() != RequestStatus.ANSWERED
          && !othersWait
          && concerned.stream().anyMatch(member -> refs.contains(member.ref()))) {
        locked.finishTask(TaskKind.INFORMATION_DUE, request.id());
      }
    }
  }

  /**
   * An applicant whose answer leaves a fact missing gets a new request with the next decision,
   * which would otherwise have nothing new to say. The work rule has one cure period only.
   */
  private static void askAgainIfStillMissing(LockedCase locked, InformationRequest answered) {
    for (RequestedItem item : answered.items()) {
      Member member = locked.member(item.person());
      if (answered.byDecision()
          && item.kind() != ItemKind.ENGAGEMENT
          && member.stage() == Stage.PENDING) {
        locked.update(member, edit -> edit.lastResult(null));
      }
    }
  }

  public boolean awaits(LockedCase locked, Member member, ItemKind kind) {
    return requests.of(locked).stream()
        .anyMatch(
            request ->
                request.status() != RequestStatus.ANSWERED && request.asks(member.ref(), kind));
  }

  /** Stops asking for one person's proof of status, which has come some other way. */
  public void statusProved(LockedCase locked, String ref) {
    for (InformationRequest request : requests.of(locked)) {
      if (request.status() != RequestStatus.ANSWERED
          && request.asks(ref, ItemKind.PROOF_OF_STATUS)) {
        List<RequestedItem> rest =
            request.items().stream().filter(item -> !item.person().equals(ref)).toList();
        if (rest.isEmpty()) {
          finish(locked, request);
        } else {
          requests.save(locked, request.narrowedTo(rest));
        }
        locked.report(new Happening.RequestAnswered(request.id()));
      }
    }
  }

  /**
   * Stops asking for items that no longer matter. A request with none left ends, and a letter that
   * is still in the office is withdrawn.
   */
  public void withdraw(LockedCase locked, Predicate<RequestedItem> moot) {
    for (InformationRequest request : requests.of(locked)) {
      List<RequestedItem> rest = request.items().stream().filter(moot.negate()).toList();
      if (request.status() == RequestStatus.ANSWERED || rest.size() == request.items().size()) {
        continue;
      }
      if (rest.isEmpty()) {
        finish(locked, request);
      } else if (request.status() == RequestStatus.AWAITING_NOTICE && !request.byDecision()) {
        finish(locked, request);
        send(locked, rest, null);
      } else {
        requests.save(locked, request.narrowedTo(rest));
      }
    }
  }

  /** 42 CFR 435.956(b)(2)(ii)(B): only a noncitizen's reasonable opportunity may be extended. */
  @CaseAction
  InformationRequest extend(RequestedCase target, UUID id, LocalDate dueOn) {
    LockedCase locked = target.edit();
    InformationRequest request = unanswered(locked, id);
    if (!dueOn.isAfter(request.dueOn())) {
      throw Refusal.invalid("dueOn", "must be after the present deadline, " + request.dueOn());
    }
    if (request.items().stream()
        .anyMatch(
            item ->
                item.kind() == ItemKind.PROOF_OF_STATUS
                    && locked.member(item.person()).facts().citizenship() == Citizenship.CITIZEN)) {
      throw Refusal.byRule(
          "NOT_EXTENDABLE", "A citizen's reasonable opportunity period cannot be extended.");
    }
    locked.note(
        "request.extended",
        "The request of " + request.askedOn() + " is now due on " + dueOn + ".");
    return track(locked, request.with(request.status(), dueOn));
  }

  @Override
  public void mailed(LockedCase locked, UUID id, LocalDate mailedOn) {
    requests
        .find(locked, id)
        .filter(request -> request.status() == RequestStatus.AWAITING_NOTICE)
        .ifPresent(
            request ->
                track(
                    locked,
                    request.with(
                        RequestStatus.OPEN,
                        Dates.later(request.dueOn(), mailedOn.plusDays(request.days())))));
  }

  /** A request that never arrived cannot be missed, so it waits for a letter again. */
  @Override
  public Optional<String> returned(LockedCase locked, UUID id) {
    requests
        .find(locked, id)
        .filter(request -> request.status() == RequestStatus.OPEN)
        .ifPresent(
            request -> {
              requests.save(locked, request.with(RequestStatus.AWAITING_NOTICE, request.dueOn()));
              locked.report(new Happening.RequestCameBack());
            });
    return Optional.empty();
  }

  private InformationRequest open(
      LockedCase locked, List<RequestedItem> items, @Nullable LocalDate dueOn, boolean byDecision) {
    int days = daysFor(locked, items);
    locked.note(
        "request.made",
        "Asked for "
            + items.stream()
                .map(item -> item.kind() + " of " + locked.member(item.person()).name().full())
                .collect(joining(", "))
            + ".");
    List<RequestedItem> masked = items.stream().map(RequestedItem::masked).toList();
    return track(
        locked,
        new InformationRequest(
            UUID.randomUUID(),
            locked.id(),
            RequestStatus.AWAITING_NOTICE,
            locked.today(),
            masked,
            byDecision,
            days,
            requireNonNullElse(dueOn, locked.today().plusDays(days))));
  }

  private InformationRequest track(LockedCase locked, InformationRequest request) {
    locked.raiseTask(
        TaskKind.INFORMATION_DUE,
        request.id(),
        request.dueOn(),
        "See whether the request of " + request.askedOn() + " has been answered.");
    return requests.save(locked, request);
  }

  private InformationRequest finish(LockedCase locked, InformationRequest request) {
    locked.finishTask(TaskKind.INFORMATION_DUE, request.id());
    if (request.status() == RequestStatus.AWAITING_NOTICE) {
      letters.send(locked, words -> new InquiryEnded(words.household(), request.id()));
    }
    return requests.save(locked, request.with(RequestStatus.ANSWERED, request.dueOn()));
  }

  private InformationRequest unanswered(LockedCase locked, UUID id) {
    InformationRequest request = requests.get(locked, id);
    if (request.status() == RequestStatus.ANSWERED) {
      throw Refusal.wrongState("ALREADY_ANSWERED", "This request has been answered.");
    }
    return request;
  }

  private static Inquiry inquiry(
      LockedCase locked, InformationRequest request, Map<String, MonthsAssessed> months) {
    LocalDate later =
        request.dueOn().isAfter(request.askedOn().plusDays(request.days()))
            ? request.dueOn()
            : null;
    return new Inquiry(
        request.id(),
        request.askedOn(),
        request.days(),
        later,
        itemsOf(locked.file(), request.items(), months));
  }

  /** The items as a letter has them. */
  public static List<Inquiry.Item> itemsOf(
      CaseFile file, List<RequestedItem> items, Map<String, MonthsAssessed> months) {
    return items.stream()
        .map(
            item ->
                new Inquiry.Item(
                    file.member(item.person()).id().value(),
                    file.member(item.person()).name(),
                    item.kind().name(),
                    item.detail(),
                    item.kind() == ItemKind.ENGAGEMENT ? months.get(item.person()) : null))
        .toList();
  }

  /**
   * A request about community engagement is the notice of noncompliance, and gives at least the
   * cure period.
   */
  public static int withCurePeriod(int days, List<RequestedItem> items, Policy policy) {
    return items.stream().anyMatch(item -> item.kind() == ItemKind.ENGAGEMENT)
        ? Math.max(days, policy.get(EngagementSettings.CURE_DAYS))
        : days;
  }

  private static int daysFor(LockedCase locked, List<RequestedItem> items) {
    int days =
        locked
            .policy()
            .get(
                items.stream().anyMatch(item -> item.kind() == ItemKind.PROOF_OF_STATUS)
                    ? Procedures.OPPORTUNITY_DAYS
                    : Procedures.RESPONSE_DAYS);
    return withCurePeriod(days, items, locked.policy());
  }
}
