package org.casewell.eligibility.programs.ssi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.people.Identifiers;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.events.Address;
import org.casewell.events.Name;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.facts.SsiHistory;
import org.casewell.rules.trace.Category;
import org.jspecify.annotations.Nullable;

/** A record of a new SSI recipient that has all that it needs. */
record Recipient(
    SsiChange change,
    Ssn ssn,
    State state,
    Name name,
    LocalDate birthDate,
    Address address,
    BigDecimal amount) {

  /** A 400 lists each field that is missing or impossible. */
  static Recipient of(SsiChange change, Actor actor) {
    var faults = new ArrayList<Fault>();
    Ssn ssn = Ssn.of(change.ssn()).orElse(null);
    require("ssn", ssn, faults);
    require("state", change.state(), faults);
    require("name", change.name(), faults);
    require("birthDate", change.birthDate(), faults);
    require("address", change.address(), faults);
    require("ssiAmount", change.ssiAmount(), faults);
    if (change.sves() == SsiChange.Sves.DISAGREES) {
      faults.add(
          new Fault(
              "sves", "cannot be DISAGREES for BEGAN; settle that with Social Security first"));
    }
    if (Boolean.TRUE.equals(change.premiumFreePartA()) && !change.medicare()) {
      faults.add(new Fault("premiumFreePartA", "can be true only with medicare"));
    }
    Refusal.unlessEmpty(faults);
    LocalDate born = requireNonNull(change.birthDate());
    Dates.since("effectiveOn", change.effectiveOn(), born, "this person was born", actor);
    return new Recipient(
        change,
        requireNonNull(ssn),
        requireNonNull(change.state()),
        requireNonNull(change.name()),
        born,
        requireNonNull(change.address()),
        requireNonNull(change.ssiAmount()));
  }

  /** The Medicaid date that Social Security gives. */
  LocalDate from() {
    return change.effectiveOn();
  }

  Identifiers numbers() {
    return new Identifiers(ssn.digits(), null, null, null, null);
  }

  Contact contact() {
    return new Contact(requireNonNullElse(change.language(), "en"), address, null, null);
  }

  /** These facts with what the record shows. An SSI payment that is on file stays. */
  Person onto(Person facts) {
    YearMonth first = YearMonth.from(from());
    var incomes = new ArrayList<>(facts.incomes());
    if (ssiOf(facts).isEmpty()) {
      incomes.removeIf(
          income ->
              income.type() == IncomeType.SSI
                  && income.frequency() != Frequency.ONCE
                  && income.runsIn(first));
      incomes.add(Income.builder(IncomeType.SSI, amount, Frequency.MONTHLY).from(first).build());
    }
    BigDecimal benefit = change.socialSecurity();
    if (benefit != null
        && benefit.signum() > 0
        && incomes.stream().noneMatch(income -> income.type() == IncomeType.SOCIAL_SECURITY)) {
      incomes.add(Income.builder(IncomeType.SOCIAL_SECURITY, benefit, Frequency.MONTHLY).build());
    }
    PersonEdit edit = facts.edit().withIncomes(incomes);
    if (facts.citizenship() == null) {
      edit.citizenship(change.citizenship());
    }
    return change.medicare() ? change.withMedicare(edit.done()) : edit.done();
  }

  /** Whether this member's facts show that the SSI which this record is about has since ended. */
  boolean hasEndedFor(Member member) {
    SsiHistory history = member.facts().ssiHistory();
    YearMonth last = history == null ? null : history.lastMonth();
    return ssiOf(member.facts()).isEmpty()
        && last != null
        && !last.isBefore(YearMonth.from(from()));
  }

  /**
   * Whether this member has been given Medicaid as a recipient, from the record's date or before.
   */
  boolean isEnrolledAs(Member member) {
    Income ssi = ssiOf(member.facts()).orElse(null);
    CoveredDays held = member.timeline().on(from()).map(Holding::days).orElse(null);
    return ssi != null
        && held != null
        && held.program() == CoverageProgram.MEDICAID
        && (held.category() == Category.SSI || YearMonth.from(from()).equals(ssi.from()));
  }

  /** The SSI payment that has no last month. */
  static Optional<Income> ssiOf(Person facts) {
    return facts.incomes().stream()
        .filter(
            income ->
                income.type() == IncomeType.SSI
                    && income.frequency() != Frequency.ONCE
                    && income.until() == null)
        .findFirst();
  }

  private static void require(String field, @Nullable Object value, List<Fault> faults) {
    if (value == null) {
      faults.add(new Fault(field, "is required for BEGAN"));
    }
  }

  /** Leaves the number out. */
  @Override
  public String toString() {
    return "Recipient";
  }
}
