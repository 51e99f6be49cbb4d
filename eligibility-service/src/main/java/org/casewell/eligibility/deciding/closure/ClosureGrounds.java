package org.casewell.eligibility.deciding.closure;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.MissedDeadlines;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;

/**
 * Works out whose coverage a worker's closure may end, and on what ground. Each person is weighed
 * alone. Stores nothing.
 */
record ClosureGrounds(CaseFile file, List<Closure> closures, List<InformationRequest> requests) {
  /**
   * Naming someone who cannot be closed is refused. With nobody named, such people are left out.
   */
  List<Ending> endingsFor(NewClosure asked) {
    LocalDate today = file.policy().date();
    List<Member> weighed =
        asked.people() != null
            ? file.named("people", asked.people())
            // The household's move says nothing of a member who has a home elsewhere.
            : file.where(
                member ->
                    member.coverage().reaches(today)
                        && !(asked.reason() == ClosureReason.MOVED_OUT_OF_STATE
                            && (member.facts().livesElsewhere() || member.removedOn() != null)));
    var endings = new ArrayList<Ending>();
    Refusal obstacle =
        Refusal.wrongState("NOT_COVERED", "This case covers nobody whom that reason can apply to.");
    for (Member member : weighed) {
      try {
        endings.add(endingOf(member, asked, today));
      } catch (Refusal spared) {
        if (asked.people() != null) {
          throw spared;
        }
        obstacle = spared;
      }
    }
    if (endings.isEmpty()) {
      throw obstacle;
    }
    return endings;
  }

  /** One person's part, or the refusal that spares them. */
  private Ending endingOf(Member member, NewClosure asked, LocalDate today) {
    ClosureReason reason = asked.reason();
    String who = member.name().full();
    if (!member.coverage().reaches(today) || !member.isAlive()) {
      throw Refusal.wrongState("NOT_COVERED", "This case does not cover " + who + ".");
    }
    if (Closure.looming(closures, member, today).stream()
        .anyMatch(
            closure ->
                closure.reason() == reason
                    && !(reason == ClosureReason.OWN_REQUEST
                        && closure
                            .lastCoveredDay()
                            .isAfter(requireNonNullElse(asked.notBefore(), today))))) {
      throw Refusal.wrongState(
          "ALREADY_CLOSING", who + "'s coverage is already ending for this reason.");
    }
    Optional<Step> protection =
        member.protection(file.policy()).filter(step -> !reason.endsProtectedCoverage());
    if (protection.isPresent()) {
      throw Refusal.byRule(
          "COVERAGE_PROTECTED",
          who
              + ": "
              + protection.get().explain().text()
              + " ("
              + protection.get().citation()
              + ")");
    }
    var deadlines = new MissedDeadlines(requests, today);
    return switch (reason) {
      case MOVED_OUT_OF_STATE ->
          Ending.of(member.ref(), List.of(Finding.MOVED_OUT_OF_STATE.with(file.state())), null);
      case OWN_REQUEST -> Ending.of(member.ref(), List.of(Finding.ASKED_TO_END.with()), null);
      case WHEREABOUTS_UNKNOWN ->
          Ending.of(member.ref(), List.of(Finding.WHEREABOUTS_UNKNOWN.with()), null);
      case INFORMATION_NOT_PROVIDED ->
          Ending.of(
              member.ref(),
              List.of(Finding.INFORMATION_NOT_PROVIDED.with(deadlines.require(member, false))),
              null);
      case STATUS_NOT_VERIFIED -> Ending.forUnprovedStatus(member, deadlines.require(member, true));
      default -> throw new IllegalArgumentException(reason + " is not a worker's reason");
    };
  }
}
