package org.casewell.eligibility.deciding.weighing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.Person;

/** What data sources have reported of the income of one case's members. */
public interface IncomeData {
  /** A member's incomes as the sources show them, and the day on which the last report arrived. */
  record Report(List<Income> incomes, LocalDate receivedOn) {}

  /** Nothing when there is no recent report. */
  Optional<Report> of(Person stated, Member member);
}
