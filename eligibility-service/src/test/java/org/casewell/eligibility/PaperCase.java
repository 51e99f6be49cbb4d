package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.PaperGate;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.weighing.Act;
import org.casewell.eligibility.deciding.weighing.DecisionPlan;
import org.casewell.eligibility.deciding.weighing.DecisionRequest;
import org.casewell.eligibility.deciding.weighing.IncomeCheck;
import org.casewell.events.Address;
import org.casewell.events.Name;
import org.casewell.platform.access.Actor;
import org.casewell.policy.State;
import org.casewell.rules.Engine;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.tables.EligibilityTables;

/**
 * A case kept in memory, for testing the rules with no server. It does what their acts call for.
 */
public final class PaperCase {
  public static final Engine ENGINE = new Engine(EligibilityTables.builtIn());

  public final CaseId id = new CaseId(UUID.randomUUID());
  public final List<Closure> closures = new ArrayList<>();
  public final List<InformationRequest> requests = new ArrayList<>();
  public final List<SpendDown> spendDowns = new ArrayList<>();
  public final List<Act.Announce> letters = new ArrayList<>();

  private final Map<String, Member> members = new LinkedHashMap<>();
  private final List<LocalDate> reviewDays = new ArrayList<>();
  private final State state;
  private final LocalDate appliedOn;
  private LocalDate today;
  private LocalDate decidedAsOf;

  private PaperCase(State state, LocalDate appliedOn) {
    this.state = state;
    this.appliedOn = appliedOn;
    this.today = appliedOn;
  }

  /** An application that is decided on its day. */
  public static PaperCase decided(State state, String day, Person... people) {
    var paper = new PaperCase(state, LocalDate.parse(day));
    for (Person facts : people) {
      var person =
          new Individual(
              new PersonId(UUID.randomUUID()),
              "S1",
              new Name(facts.ref(), "Orr"),
              facts.birthDate(),
              null,
              false,
              null,
              false,
              null,
              null,
              null,
              null);
      paper.put(
          new Member(
              paper.id,
              facts.ref(),
              person,
              Stage.PENDING,
              paper.today,
              null,
              null,
              null,
              false,
              false,
              null,
              null,
              null,
              null,
              null,
              List.of(DatedFacts.of(paper.today, facts)),
              Timeline.EMPTY));
    }
    return paper.decide();
  }

  public static PersonEdit ana(int wages) {
    return PersonEdit.citizen("ana", LocalDate.of(1990, 4, 2))
        .incomes(monthly(IncomeType.WAGES, wages));
  }

  public static Person cleo() {
    return PersonEdit.citizen("cleo", LocalDate.of(2017, 2, 10)).childOf(List.of("ana")).done();
  }

  public static List<Income> monthly(IncomeType type, int dollars) {
    return List.of(
        new Income(type, BigDecimal.valueOf(dollars), Frequency.MONTHLY, null, null, null));
  }

  public PaperCase on(String day) {
    today = LocalDate.parse(day);
    return this;
  }

  public Actor actor() {
    return new Actor("test", today, true);
  }

  public CaseFile file() {
    var contact =
        new Contact(
            "en", new Address("12 Elm Street", null, "Erie", state.name(), "16501"), null, null);
    return new CaseFile(
        id,
        "1",
        false,
        appliedOn,
        false,
        contact,
        null,
        "test",
        null,
        List.copyOf(reviewDays),
        decidedAsOf,
        true,
        1,
        List.copyOf(members.values()),
        ENGINE.book().on(state, today));
  }

  public Member member(String ref) {
    return members.get(ref);
  }

  public void put(Member member) {
    members.put(member.ref(), member);
  }

  /** Records facts that hold from today, and decides nothing. */
  public PaperCase restate(Person facts) {
    put(member(facts.ref()).edit().addFacts(DatedFacts.of(today, facts)).done());
    return this;
  }

  /**
   * Reports a change, and decides. As on a stored case, anyone whose coverage has an end is tried
   * again.
   */
  public PaperCase change(Person facts) {
    members.replaceAll(
        (ref, member) ->
            member.hasOngoingCoverage() ? member : member.edit().retryFrom(today).done());
    reviewDays.add(today);
    return restate(facts).decide();
  }

  public PaperCase decide() {
    var plan =
        new DecisionPlan(
            file(),
            List.copyOf(closures),
            List.copyOf(spendDowns),
            DecisionRequest.PLAIN,
            member -> true,
            IncomeCheck.NONE,
            ENGINE,
            actor());
    decidedAsOf = plan.decision().orElseThrow().facts().date();
    reviewDays.clear();
    return carryOut(plan.acts());
  }

  public PaperCase carryOut(List<Act> acts) {
    for (Act act : acts) {
      if (act instanceof Act.Grant grant) {
        assertThat(grant.member().timeline().keepsAllOf(member(grant.member().ref()).timeline()))
            .as("A grant takes no day away")
            .isTrue();
        put(grant.member());
      } else if (act instanceof Act.KeepSpendDowns kept) {
        spendDowns.addAll(kept.periods());
      } else if (act instanceof Act.Supersede out) {
        closures.removeIf(closure -> closure.id().equals(out.closureId()));
      } else if (act instanceof Act.Announce letter
          && (!letter.news().isEmpty() || letter.closure() != null)) {
        letters.add(letter);
        Optional.ofNullable(letter.closure())
            .ifPresent(proposal -> PaperGate.propose(this, proposal));
      }
    }
    return this;
  }

  public PaperCase mailClosure() {
    PaperGate.mailLast(this);
    return this;
  }

  public Closure lastClosure() {
    return closures.get(closures.size() - 1);
  }

  public Act.Announce lastLetter() {
    return letters.get(letters.size() - 1);
  }

  /** Runs of days as "MEDICAID ADULT 2026-01-01 null". */
  public List<String> coverage(String ref) {
    return member(ref).timeline().days().stream()
        .map(days -> days.program() + " " + days.category() + " " + days.start() + " " + days.end())
        .toList();
  }
}
