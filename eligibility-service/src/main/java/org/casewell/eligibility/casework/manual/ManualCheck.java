package org.casewell.eligibility.casework.manual;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.Procedures;

/**
 * Refuses a manual decision that has impossible dates or ends protected coverage. It runs when the
 * decision is made, and again when it is approved.
 */
final class ManualCheck {
  private ManualCheck() {}

  static void check(CaseFile file, List<ManualResult> people) {
    var faults = new ArrayList<Fault>();
    var refs = new HashSet<String>();
    for (int i = 0; i < people.size(); i++) {
      ManualResult result = people.get(i);
      Member member = file.find(result.ref()).orElse(null);
      String path = "people[" + i + "].";
      if (member == null || !refs.add(result.ref())) {
        faults.add(
            new Fault(
                path + "ref",
                member == null ? "is not the ref of anyone on this case" : "is listed twice"));
      } else {
        faultOf(result, member, file.policy())
            .ifPresent(fault -> faults.add(new Fault(path + fault.field(), fault.message())));
      }
    }
    Refusal.unlessEmpty(faults);
    people.forEach(result -> checkRights(result, file.member(result.ref()), file.policy()));
  }

  private static Optional<Fault> faultOf(ManualResult result, Member member, Policy policy) {
    LocalDate start = result.start();
    LocalDate end = result.end();
    if (result.program() == null) {
      return Optional.of(new Fault("program", "is required with a category or dates"))
          .filter(fault -> result.category() != null || start != null || end != null);
    }
    if (result.category() == null || start == null) {
      return Optional.of(
          new Fault(start == null ? "start" : "category", "is required with a program"));
    }
    if (start.isBefore(member.person().birthDate()) || start.isAfter(policy.date().plusYears(1))) {
      return Optional.of(
          new Fault("start", "must be from this person's birth to a year from today"));
    }
    if (end != null && (end.isBefore(start) || end.isAfter(policy.date()))) {
      return Optional.of(
          new Fault("end", "must be from start to today; coverage that goes on ends by a closure"));
    }
    if (result.program() == CoverageProgram.PRESUMPTIVE) {
      return Optional.of(new Fault("program", "is a hospital's to give"));
    }
    boolean missing =
        result.program() == CoverageProgram.STATE_PROGRAM
            && Procedures.stateProgram(policy.on(start)).isEmpty();
    return missing
        ? Optional.of(new Fault("program", "is not one that this state has on the first day"))
        : Optional.empty();
  }

  private static void checkRights(ManualResult result, Member member, Policy policy) {
    String who = member.name().full();
    if (result.ruling().isAdverseTo(member)) {
      member
          .protection(policy)
          .ifPresent(
              step -> {
                throw Refusal.byRule("COVERAGE_PROTECTED", who + ": " + step.explain().text());
              });
    } else if (result.program() != null
        && result.end() == null
        && (member.person().sanction() != null || member.stage() == Stage.CLOSED)) {
      throw Refusal.wrongState(
          "NOT_OPEN",
          who + " is sanctioned or closed. Lift the sanction, reinstate or reopen first.");
    }
  }
}
