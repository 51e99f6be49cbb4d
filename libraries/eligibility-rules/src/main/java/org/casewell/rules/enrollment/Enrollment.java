package org.casewell.rules.enrollment;

import java.time.LocalDate;
import java.util.List;
import org.casewell.rules.Engine;
import org.casewell.rules.PersonResult;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.EarlierFacts;

/**
 * An application decided in full: each applicant's result, and the days that it gives.
 *
 * @param awards in the order of {@code people}
 */
public record Enrollment(List<PersonResult> people, List<Award> awards) {

  public static Enrollment decide(Engine engine, Application application, boolean retroactive) {
    return decide(engine, application, retroactive, List.of());
  }

  /** The same, with the facts of earlier days, by date, where they were not the application's. */
  public static Enrollment decide(
      Engine engine, Application application, boolean retroactive, List<EarlierFacts> earlier) {
    return decide(engine, application, retroactive, earlier, application.date());
  }

  /**
   * The same for a decision that is made on a later day than the application's, which QMB starts
   * from.
   */
  public static Enrollment decide(
      Engine engine,
      Application application,
      boolean retroactive,
      List<EarlierFacts> earlier,
      LocalDate decidedOn) {
    List<PersonResult> people = engine.decide(application).people();
    var dates = new CoverageDates(engine, application, retroactive, earlier, decidedOn);
    return new Enrollment(people, people.stream().map(dates::award).toList());
  }
}
