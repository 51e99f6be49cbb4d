package org.casewell.eligibility.lives;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.casewell.events.ClosureProposed;
import org.casewell.events.Event;
import org.casewell.events.MemberResult;
import org.casewell.rules.facts.ImpossibleFactsException;

/** Takes one {@link Life} through the agency, day by day, and shows every step to the checks. */
final class Simulation {
  /** Five times what a busy life takes. */
  private static final int MOST_STEPS = 900;

  final Life script;
  final Agency agency;
  final Caseworker worker;
  final Household household = new Household(this);
  final Mailroom mailroom = new Mailroom(this);
  final Oracle oracle = new Oracle(this);
  final List<Check> checks;

  /** The family as it is. */
  final Family truth;

  /** The family as it has told the agency. */
  Family reported;

  /** The family as the data sources last showed it, if they have. */
  Family data;

  LocalDate dataOn;

  /** Those whose coverage or application ended for a reason that no change of facts cures. */
  final Set<String> mustApplyAgain = new HashSet<>();

  final Map<String, LocalDate> deaths = new HashMap<>();
  final Map<String, LocalDate> askedToClose = new HashMap<>();

  /** The family has left the state, or has no adult left. It does nothing more. */
  boolean familyIsGone;

  boolean appliedForFood;
  boolean wonAnAppeal;
  int appealsOpen;

  UUID caseId;
  LocalDate today;
  LocalDate runsResumeOn = LocalDate.MIN;
  CaseState state = CaseState.NONE;
  int steps;

  private final Map<LocalDate, Deque<Runnable>> agenda = new HashMap<>();
  private final List<String> story = new ArrayList<>();
  private long lastSeq;

  private Simulation(Life script, Agency agency) {
    this.script = script;
    this.agency = agency;
    this.today = script.start();
    this.truth = script.family().copy();
    this.reported = truth.copy();
    this.worker = new Caseworker(this);
    this.checks =
        List.of(
            new NoticeComesFirst(this),
            new GoodNewsTakesNothing(this),
            new EligibleStayCovered(this),
            new SameFactsSameCoverage(this),
            new LettersAreTrue(this),
            new MoneyFollowsLetters(this),
            new AdultsGetOutreach(this));
  }

  /** Gives the life as it ended, or throws the first broken promise. */
  static Simulation of(Life script, Agency agency) {
    var life = new Simulation(script, agency);
    try {
      life.live();
    } catch (BrokenPromise broken) {
      broken.story = life.story();
      throw broken;
    } catch (ImpossibleFactsException e) {
      BrokenPromise broken =
          Promise.SOUND_REQUESTS_ARE_TAKEN.broken(
              "the simulator made impossible facts", e.getMessage());
      broken.story = life.story();
      throw broken;
    }
    return life;
  }

  private void live() {
    story.add(script.state() + (script.retroactive() ? ", with earlier months: " : ": ") + truth);
    script.events().forEach(dated -> schedule(dated.day(), dated.event()));
    worker.register();
    var tasks = new TaskRound(this);
    for (; !today.isAfter(script.end()); today = today.plusDays(1)) {
      runIfDue();
      checks.forEach(Check::dayBegan);
      if (!familyIsGone) {
        worker.matchDataIfDue();
      }
      for (Deque<Runnable> due = agenda.get(today); due != null && !due.isEmpty(); ) {
        due.remove().run();
      }
      tasks.work();
      mailroom.work();
      checks.forEach(Check::dayEnded);
    }
    checks.forEach(Check::lifeEnded);
  }

  private void schedule(LocalDate day, LifeEvent event) {
    inFamily(
        day,
        () -> {
          story.add(today + " * " + event);
          event.happen(this);
        });
  }

  /** As in production, a run takes the case only on a day that the service has noted for it. */
  private void runIfDue() {
    if (awaitsRun() && !today.isBefore(runsResumeOn)) {
      step(
          Step.Kind.DAILY_RUN,
          "daily run",
          () -> send("POST", "/v1/daily-runs", Map.of("caseId", caseId)));
    }
  }

  /** Whether the next daily run would take the case. */
  boolean awaitsRun() {
    return state.nextRunOn() != null && !state.nextRunOn().isAfter(today);
  }

  /** Something that the agency or the post will do on a day. */
  void inOffice(LocalDate day, Runnable action) {
    agenda.computeIfAbsent(day, unused -> new ArrayDeque<>()).add(action);
  }

  /** Something that the family will do on a day, if it is still there. */
  void inFamily(LocalDate day, Runnable action) {
    inOffice(
        day,
        () -> {
          if (!familyIsGone) {
            action.run();
          }
        });
  }

  void step(Step.Kind kind, String what, Runnable action) {
    int line = story.size();
    story.add(today + " " + what);
    action.run();
    if (++steps > MOST_STEPS) {
      throw Promise.TASKS_CAN_BE_ENDED.broken("the case never comes to rest", what);
    }
    CaseState before = state;
    state = agency.look(caseId, lastSeq);
    state.published().forEach(one -> lastSeq = one.seq());
    List<Event> events = state.published().stream().map(CaseState.Published::event).toList();
    List<Letter> letters = mailroom.take(events);
    letters.forEach(letter -> story.add("    letter: " + letter));
    state.members().stream()
        .filter(member -> !member.spans().equals(before.member(member.ref()).spans()))
        .forEach(member -> story.add("    " + member));
    if (kind == Step.Kind.DAILY_RUN && story.size() == line + 1) {
      story.remove(line);
    }
    letters.forEach(this::followStanding);
    var step = new Step(kind, before, state, events, letters);
    checks.forEach(check -> check.stepped(step));
  }

  private void followStanding(Letter letter) {
    boolean byFacts =
        letter
            .closure()
            .map(ClosureProposed::reason)
            .filter(Set.of("NO_LONGER_ELIGIBLE", "INELIGIBLE_AT_RENEWAL")::contains)
            .isPresent();
    for (MemberResult person : letter.people()) {
      String ref = state.refOf(person.personId());
      if (Letter.isLoss(person)
          ? !byFacts
          : person.reasons().stream()
              .anyMatch(reason -> reason.code().equals("INFORMATION_NOT_PROVIDED"))) {
        mustApplyAgain.add(ref);
      } else if (Set.of(
              MemberResult.Result.APPROVED,
              MemberResult.Result.RENEWED,
              MemberResult.Result.RESTORED)
          .contains(person.result())) {
        mustApplyAgain.remove(ref);
      }
    }
  }

  /** The agency has now been told the whole truth. */
  void believe() {
    int year = today.getYear();
    for (Relative one : truth.all()) {
      int change =
          one.socialSecurity - reported.find(one.ref).map(was -> was.socialSecurity).orElse(0);
      if (change != 0 && change != one.rises.getOrDefault(year, 0)) {
        // Nobody can tell this year's rise from an earlier one that is reported late.
        one.benefitSince = year;
      }
    }
    reported = truth.copy();
  }

  /** A birth or a death is a fact for every source at once. */
  void inEveryAccount(Consumer<Family> change) {
    Stream.of(truth, reported, data).filter(Objects::nonNull).forEach(change);
  }

  /** Whether nobody on the case has had this ref. */
  boolean isNew(String ref) {
    return state.member(ref).id() == null;
  }

  /** The members who live in the home. */
  List<CaseState.Insured> atHome() {
    return state.members().stream().filter(member -> reported.has(member.ref())).toList();
  }

  String path(String underCase) {
    return "/v1/cases/" + caseId + "/" + underCase;
  }

  Agency.Answer post(String underCase, Object body, String... expectedRefusals) {
    return send("POST", path(underCase), body, expectedRefusals);
  }

  Agency.Answer send(String method, String path, Object body, String... expectedRefusals) {
    Agency.Answer answer = agency.send(method, path, body, today);
    if (answer.status() >= 300 && !List.of(expectedRefusals).contains(answer.code())) {
      throw Promise.SOUND_REQUESTS_ARE_TAKEN.broken(
          path.substring(path.lastIndexOf('/') + 1) + " gave " + answer.code(),
          body + " " + answer.body());
    }
    return answer;
  }

  String story() {
    return String.join("\n", story);
  }
}
